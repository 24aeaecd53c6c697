package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.MEMORY_LOAD;
import static org.vbdjme.backend.MeetingLayout.MEMORY_NORMAL;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SIZE;
import static org.vbdjme.backend.MeetingLayout.STATE_MEMORIES;
import static org.vbdjme.backend.MeetingLayout.TOUCH_IMPULSE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_POINT;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_SIZE;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Objects;

/** Finds the mean normal of a touch. The kernels sum only its impulse, which has friction in it. */
public final class Normals {
    private Normals() {}

    /** Returns the unit normal, towards a body, of one of the touches of its last step, or zero if there is no mean. */
    public static Vector3f of(Actor actor, Touch touch) {
        Vector3f sum = new Vector3f(), term = new Vector3f();
        for (int i = 0; i < actor.nearby.size(); i++) {
            float pressure = actor.packed.touches[TOUCH_SIZE * i + TOUCH_PRESSURE];
            if (pressure > 0 && actor.nearby.get(i).owner == touch.other()) {
                addTo(sum, pressure, ofShape(actor, i, pressure));
            }
        }
        for (Encounter encounter : actor.encounters) {
            int ownSide = encounter.actor == actor ? 0 : 1;
            Object owner = encounter.collider != null
                    ? encounter.collider.owner
                    : Objects.requireNonNull(encounter.party(1 - ownSide).actor).owner;
            Watches watches = encounter.watches;
            for (int at = 0;
                    owner == touch.other() && !encounter.tied && at < watches.records.size;
                    at += Watches.SIZE) {
                int state = watches.records.values[at + Watches.STATE];
                float sign = watches.records.values[at + Watches.SIDE] == ownSide ? 1 : -1;
                addTo(sum, sign * watches.states.values[state + TOUCH_PRESSURE], ofWatch(watches, state, term));
            }
        }
        return sum.normalizeLocal();
    }

    /** A simple shape's contacts stay on the device, so it gives its own normal at the centre of the load. */
    private static Vector3f ofShape(Actor actor, int index, float pressure) {
        Collider collider = actor.nearby.get(index);
        Shape shape = collider.shape;
        Transform pose =
                actor.origin.toLocal(collider.track.now(), new Transform()).setScale(1);
        if (shape.halfSpace()) {
            return pose.getRotation().mult(Vector3f.UNIT_Y);
        }
        Vector3f point = load(actor.packed.touches, TOUCH_SIZE * index + TOUCH_POINT, new Vector3f())
                .divideLocal(pressure);
        Vector3f impulse = load(actor.packed.touches, TOUCH_SIZE * index + TOUCH_IMPULSE, new Vector3f());
        // The load is a mean over the step, in which the collider has moved.
        addTo(
                point,
                0.5f,
                collider.track
                        .now()
                        .getTranslation()
                        .subtract(collider.track.start().getTranslation()));
        // On a sharp edge, or a sheet, the impulse tells which face is meant.
        addTo(point, shape.radius() > 0 ? 0 : actor.spacing / 2, impulse.normalize());
        pose.transformInverseVector(point, point);
        Vector3f normal = new Vector3f();
        shape.distance(point, normal);
        return pose.getRotation()
                .multLocal(normal.lengthSquared() > 0 ? normal : nearestFace(shape, point))
                .normalizeLocal();
    }

    /** Returns the way out of a box. */
    private static Vector3f nearestFace(Shape box, Vector3f point) {
        float x = box.halfX() - Math.abs(point.x),
                y = box.halfY() - Math.abs(point.y),
                z = box.halfZ() - Math.abs(point.z);
        float least = Math.min(x, Math.min(y, z));
        return new Vector3f(
                x == least ? Math.copySign(1, point.x) : 0,
                y == least ? Math.copySign(1, point.y) : 0,
                z == least ? Math.copySign(1, point.z) : 0);
    }

    /** A watch remembers the normals of its last substep. */
    static Vector3f ofWatch(Watches watches, int state, Vector3f store) {
        float[] states = watches.states.values;
        store.zero();
        for (int i = 0; i < watches.memories(state); i++) {
            int memory = state + STATE_MEMORIES + MEMORY_SIZE * i;
            // One that has let go by then still counts, if all have.
            addTo(store, states[memory + MEMORY_LOAD] + 1e-9f, states, memory + MEMORY_NORMAL);
        }
        return store.normalizeLocal();
    }
}
