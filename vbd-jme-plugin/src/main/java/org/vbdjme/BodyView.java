package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.DrawnSurface;
import org.vbdjme.scene.Skin;

/** Draws a body between its last two snapshots. */
final class BodyView extends Playback {
    final DrawnSurface surface;

    private final Spatial spatial;
    private final DrawnModel model;
    private final Twin twin;

    private final Transform shift = new Transform();
    private final Transform nextShift = new Transform();
    private final Vector3f centre = new Vector3f();
    private final List<Vector3f> tears = new ArrayList<>();
    private float[] solvedPose = new float[0];

    private boolean outdated;

    /** The consumer is shown every snapshot, even one that is never drawn, and must not keep it. */
    BodyView(Spatial spatial, DrawnModel model, Twin twin, Consumer<Snapshot> onArrival) {
        super(twin, onArrival);
        this.spatial = spatial;
        this.model = model;
        this.twin = twin;

        surface = new DrawnSurface(model);
        centre.set(twin.restCentre);
    }

    @Override
    boolean seek(double time, long jump) {
        if (!super.seek(time, jump) || newer == null) {
            return false;
        }
        centre.set(newer.centre);
        if (older != null && blend < 1) {
            centre.interpolateLocal(older.centre, 1 - blend);
        }
        outdated |= newer.bent;
        return true;
    }

    @Override
    void arrived(Snapshot next) {
        if (!next.bent && older != null) {
            next.swapMeshes(older);
        }
        // A blend that was under way must be finished.
        outdated |= next.bent || (older != null && older.bent && blend < 1);
        if (!next.tears.isEmpty()) {
            tears.addAll(next.tears);
        }
        super.arrived(next);
    }

    /**
     * Writes the meshes, with the snapshots' frame at a world pose, or at the spatial's own if that is null. A skinned
     * body is brought to the pose that its skin last had.
     */
    void draw(@Nullable Transform framePose, boolean skinned) {
        if (framePose == null) {
            nextShift.loadIdentity();
        } else {
            Poses.relative(framePose, spatial.getWorldTransform(), nextShift);
        }
        if (newer != null && newer.meshes != null && (outdated || skinned || !nextShift.equals(shift))) {
            shift.set(nextShift);
            Snapshot from = older == null || !newer.bent ? newer : older;
            Skin skin = model.skin();
            if (skin != null) {
                solvedPose = blended(from.pose, newer.pose, solvedPose);
                skin.catchUpFrom(skinned && solvedPose.length > 0 ? solvedPose : null);
            }
            model.show(Objects.requireNonNull(from.meshes), newer.meshes, blend, framePose == null ? null : shift);
            outdated = false;
        }
    }

    /** Hears that the meshes no longer show what was last drawn. */
    void outdate() {
        outdated = true;
    }

    /** Returns the world points of the tears that have been drawn since the last call. */
    List<Vector3f> takeTears() {
        List<Vector3f> taken = tears.isEmpty() ? List.of() : List.copyOf(tears);
        tears.clear();
        return taken;
    }

    Vector3f centreOfMass(Vector3f store) {
        return toWorld(store.set(centre));
    }

    boolean hasParticle(int index) {
        return index < twin.anatomy.count();
    }

    /** Returns where one of a network's first particles is drawn. */
    Vector3f particle(int index, Vector3f store) {
        if (newer == null) {
            return toWorld(Packed.load(twin.anatomy.positions(), 3 * index, store));
        }
        Packed.load(newer.particles, 3 * index, store).multLocal(blend);
        return toWorld(Packed.addTo(store, 1 - blend, (older == null ? newer : older).particles, 3 * index));
    }

    private float[] blended(float[] from, float[] to, float[] spare) {
        float[] values = spare.length == to.length ? spare : new float[to.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = from.length == to.length ? from[i] + blend * (to[i] - from[i]) : to[i];
        }
        return values;
    }

    private Vector3f toWorld(Vector3f inFrame) {
        return spatial.getWorldRotation()
                .multLocal(shift.transformVector(inFrame, inFrame))
                .addLocal(spatial.getWorldTranslation());
    }
}
