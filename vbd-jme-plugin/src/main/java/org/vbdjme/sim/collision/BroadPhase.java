package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Layout.COLLIDER_FRICTION;
import static org.vbdjme.backend.Layout.COLLIDER_HALF_EXTENTS;
import static org.vbdjme.backend.Layout.COLLIDER_HALF_SPACE;
import static org.vbdjme.backend.Layout.COLLIDER_ID;
import static org.vbdjme.backend.Layout.COLLIDER_MOVING;
import static org.vbdjme.backend.Layout.COLLIDER_POSES;
import static org.vbdjme.backend.Layout.COLLIDER_RADIUS;
import static org.vbdjme.backend.Layout.POSE_BOUND;
import static org.vbdjme.backend.Layout.POSE_ROTATION;
import static org.vbdjme.backend.Layout.POSE_SIZE;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Packed;

/** Keeps the colliders, and tells each body of those that it could reach in a step. */
public final class BroadPhase {
    /** Ids travel as floats, which count exactly this far. */
    private static final int ID_MASK = (1 << 24) - 1;

    /** In metres. */
    private static final float MOST_LEAD = 0.06f;

    final List<Collider> colliders = new ArrayList<>();
    private final float seconds;
    private final View view = new View();
    private final float[] box = new float[6];
    private int lastId;

    private final Transform start = new Transform();
    private final Transform end = new Transform();
    private final Quaternion rotation = new Quaternion();
    private final Vector3f local = new Vector3f();
    private final Vector3f half = new Vector3f();
    private final Vector3f middle = new Vector3f();
    private final Vector3f point = new Vector3f();

    /** Makes an empty one, for steps of some seconds. */
    public BroadPhase(float seconds) {
        this.seconds = seconds;
    }

    /** Adds a collider. */
    public void add(Collider collider) {
        collider.id = ++lastId & ID_MASK;
        colliders.add(collider);
        collider.follow(seconds, view, box);
    }

    /** Removes a collider. */
    public void remove(Collider collider) {
        colliders.remove(collider);
    }

    /** Returns the colliders, in a list that does not change. */
    public List<Collider> all() {
        return List.copyOf(colliders);
    }

    /** Takes the colliders through one step: see {@link Track#advance}. */
    public void advance(Tick tick) {
        for (int i = 0; i < colliders.size(); i++) {
            Collider collider = colliders.get(i);
            collider.track.advance(tick);
            collider.unsettled = collider.track.changed() ? 2 : Math.max(-1, collider.unsettled - 1);
            if (collider.unsettled >= 0) {
                collider.follow(seconds, view, box);
            }
            collider.revision += collider.track.changed() ? 1 : 0;
        }
    }

    /**
     * Packs the simple shapes within reach of a body's origin, for its probes. Shells are the {@link Crowd}'s.
     *
     * @return a hash that changes when one of them comes, goes, moves or is edited
     */
    public long gather(Actor body, float reach, int substeps) {
        Origin origin = body.origin;
        Conditions into = body.packed.conditions;
        body.nearby.clear();
        int size = COLLIDER_POSES + POSE_SIZE * (substeps + 1);
        long hash = 0;
        into.colliderCount = 0;
        for (int i = 0; i < colliders.size(); i++) {
            Collider collider = colliders.get(i);
            if (!collider.party.extent.isNear(origin, reach) || !collider.admits(body)) {
                continue;
            }
            if (collider.shape.shell() != null) {
                hash = (hash + collider.id) * 1_000_003 + collider.revision;
                continue;
            }
            origin.toLocal(collider.track.start(), start);
            origin.toLocal(collider.track.now(), end);
            // How far the collider's surface moves as the body sees it, its turning included.
            float sweep = originIn(start, point).distance(originIn(end, local));
            if (collider.shape.distance(local, point) < reach + sweep + 2 * reach * turn()) {
                int at = size * into.colliderCount++;
                body.nearby.add(collider);
                if (into.colliders.length < at + size) {
                    into.colliders = Arrays.copyOf(into.colliders, at + size);
                }
                crop(collider.shape, 4 * (reach + sweep));
                into.colliders[at + COLLIDER_RADIUS] = radiusFor(collider.shape, into);
                pack(collider, FastMath.sqrt(body.friction * collider.friction), substeps, into.colliders, at);
                hash = (hash + collider.id) * 1_000_003 + collider.revision;
            }
        }
        return hash;
    }

    /**
     * A limb is drawn a step ahead of the cape that it kicks, so a round collider grows by as much as it moves past the
     * cape's pins.
     */
    private float radiusFor(Shape shape, Conditions body) {
        if (shape.radius() == 0 || body.squaredSpan == 0) {
            return shape.radius();
        }
        float lead = 0;
        if (body.carried != null && !start.equals(end)) {
            lead = end.getTranslation().subtract(start.getTranslation(), point).distance(body.carried)
                    + 2 * turn() * shape.halfY();
        }
        return Shape.grown(shape.radius(), body) + Math.min(MOST_LEAD, lead);
    }

    private Vector3f originIn(Transform pose, Vector3f store) {
        return rotation.set(pose.getRotation())
                .inverseLocal()
                .mult(pose.getTranslation(), store)
                .negateLocal();
    }

    /** Returns the sine of half the angle of the step's turn. */
    private float turn() {
        float cosine = start.getRotation().dot(end.getRotation());
        return FastMath.sqrt(Math.max(0, 1 - cosine * cosine));
    }

    /**
     * Cuts a large shape down to a window about the body. The kernels then see only small numbers, and a body at rest
     * on a vast slope is not shaken by their rounding.
     */
    private void crop(Shape shape, float window) {
        if (shape.halfSpace()) {
            half.zero();
            middle.set(local.x, 0, local.z);
            return;
        }
        half.set(shape.halfX(), shape.halfY(), shape.halfZ());
        // A buried body must still find its way out by a true face.
        float depth =
                Math.min(half.x - Math.abs(local.x), Math.min(half.y - Math.abs(local.y), half.z - Math.abs(local.z)));
        // A power of two seldom changes, so neither does the rounding.
        float kept = 2 * Math.scalb(1f, Math.getExponent(window + shape.radius() + Math.max(0, depth)));
        for (int axis = 0; axis < 3; axis++) {
            float spare = Math.max(0, half.get(axis) - kept);
            middle.set(axis, FastMath.clamp(local.get(axis), -spare, spare));
            half.set(axis, Math.min(half.get(axis), kept));
        }
    }

    private void pack(Collider collider, float friction, int substeps, float[] records, int at) {
        Packed.store(records, at + COLLIDER_HALF_EXTENTS, half);

        records[at + COLLIDER_ID] = collider.id;
        records[at + COLLIDER_FRICTION] = friction;
        records[at + COLLIDER_HALF_SPACE] = collider.shape.halfSpace() ? 1 : 0;
        float bound = collider.shape.halfSpace()
                ? Float.MAX_VALUE
                : (half.length() + records[at + COLLIDER_RADIUS]) * (1 + 4 * turn());
        boolean moving = !start.equals(end);
        records[at + COLLIDER_MOVING] = moving ? 1 : 0;
        for (int substep = 0; substep <= substeps; substep++) {
            rotation.set(start.getRotation());
            point.set(start.getTranslation());
            if (moving) {
                rotation.nlerp(end.getRotation(), (float) substep / substeps);
                point.interpolateLocal(end.getTranslation(), (float) substep / substeps);
            }
            int pose = at + COLLIDER_POSES + POSE_SIZE * substep;
            Packed.store(records, pose, point.addLocal(rotation.mult(middle, local)));
            Packed.store(records, pose + POSE_ROTATION, rotation);
            records[pose + POSE_BOUND] = bound;
        }
    }
}
