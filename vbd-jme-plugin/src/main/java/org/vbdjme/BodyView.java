package org.vbdjme;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnModel;

/** Draws a body between its last two snapshots. */
final class BodyView {
    private final Spatial spatial;
    private final DrawnModel model;
    private final Twin twin;
    private final Transform frame = new Transform();
    private final Transform shift = new Transform();
    private final Transform nextShift = new Transform();
    private final Vector3f centre = new Vector3f();
    private @Nullable Snapshot older;
    private @Nullable Snapshot newer;
    private float blend = 1;
    private boolean outdated;

    BodyView(Spatial spatial, DrawnModel model, Twin twin) {
        this.spatial = spatial;
        this.model = model;
        this.twin = twin;
        centre.set(twin.restCentre);
    }

    @Nullable
    Snapshot latest() {
        return newer;
    }

    /**
     * Moves on to a time, counted in steps, and returns whether that changes anything.
     *
     * @param jump the mark of the last teleport, across which there is nothing to blend
     */
    boolean seek(double time, long jump) {
        long step = (long) Math.ceil(time);
        boolean news = false;
        for (Snapshot next = twin.poll(step); next != null; next = twin.poll(step)) {
            if (older != null) {
                twin.recycle(older);
            }
            older = newer;
            newer = next;
            news = true;
        }
        if (newer == null) {
            return false;
        }
        boolean continuous =
                older != null && older.carrier == newer.carrier && (older.mark >= jump || newer.mark < jump);
        float wanted = continuous ? FastMath.clamp((float) (time - (double) newer.step + 1), 0, 1) : 1;
        if (!news && wanted == blend) {
            return false;
        }
        blend = wanted;
        frame.set(newer.frame);
        centre.set(newer.centre);
        if (older != null && blend < 1) {
            frame.interpolateTransforms(older.frame, newer.frame, blend);
            centre.interpolateLocal(older.centre, 1 - blend);
        }
        outdated = true;
        return true;
    }

    /** Returns the world pose of the frame that the snapshots are in, at the time sought. */
    Transform frame() {
        return frame;
    }

    /** Writes the meshes, with the snapshots' frame at a world pose, or at the spatial's own if that is null. */
    void draw(@Nullable Transform framePose) {
        if (framePose == null) {
            nextShift.loadIdentity();
        } else {
            Poses.relative(framePose, spatial.getWorldTransform(), nextShift);
        }
        if (newer != null && (outdated || !nextShift.equals(shift))) {
            shift.set(nextShift);
            model.show(
                    older == null ? newer.meshes : older.meshes, newer.meshes, blend, framePose == null ? null : shift);
            outdated = false;
        }
    }

    Vector3f centreOfMass(Vector3f store) {
        return spatial.getWorldRotation()
                .multLocal(shift.transformVector(centre, store))
                .addLocal(spatial.getWorldTranslation());
    }
}
