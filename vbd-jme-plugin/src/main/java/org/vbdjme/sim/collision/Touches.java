package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.TOUCH_IMPULSE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_POINT;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_SIZE;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.PackedThin;

/** Reads what a body has pressed on in a step, from its probes' sums and its encounters' watches. */
public final class Touches {
    /** Hears of the impulse at one point, which is measured from the body's origin. */
    public interface Listener {
        /** The vectors last until it returns. {@code ours} is whether the other is a body, and no guest. */
        void touched(@Nullable Object owner, boolean ours, Vector3f point, Vector3f impulse, float pressure);
    }

    private Touches() {}

    /** Tells a listener of every touch but those on the body itself. Ties count only if asked for. */
    public static void visit(Actor actor, boolean ties, Listener listener) {
        Vector3f point = new Vector3f(), impulse = new Vector3f(), shift = new Vector3f();
        for (int i = 0; actor.packed.conditions.listening && i < actor.nearby.size(); i++) {
            float pressure = read(actor.packed.touches, TOUCH_SIZE * i, point, impulse);
            if (pressure > 0) {
                listener.touched(actor.nearby.get(i).owner, false, point, impulse, pressure);
            }
        }
        for (Encounter encounter : actor.encounters) {
            int ownSide = encounter.actor == actor ? 0 : 1;
            Party other = encounter.party(1 - ownSide);
            Object owner =
                    encounter.collider != null ? encounter.collider.owner : Objects.requireNonNull(other.actor).owner;
            IntList records = encounter.watches.records;
            for (int at = 0;
                    at < records.size && other.actor != actor && (ties || !encounter.tied);
                    at += Watches.SIZE) {
                int side = records.values[at + Watches.SIDE];
                float pressure =
                        read(encounter.watches.states.values, records.values[at + Watches.STATE], point, impulse);
                if (pressure > 0) {
                    point.addLocal(actor.origin.toLocal(originOf(encounter, side), shift));
                    listener.touched(
                            owner,
                            other.actor != null && !other.actor.guest,
                            point,
                            impulse.multLocal(side == ownSide ? 1 : -1),
                            pressure);
                }
            }
        }
    }

    /** Adds to a list one touch for each owner. */
    public static void list(Actor actor, List<Touch> into) {
        visit(actor, false, (owner, ours, point, impulse, pressure) -> {
            Touch touch = new Touch(owner, actor.origin.toWorld(point, new Vector3f()), impulse.clone(), pressure);
            for (int i = 0; i < into.size(); i++) {
                Touch known = into.get(i);
                if (known.other() == owner) {
                    float sum = known.pressure() + pressure;
                    known.point().interpolateLocal(touch.point(), pressure / sum);
                    into.set(i, new Touch(owner, known.point(), known.impulse().addLocal(impulse), sum));
                    return;
                }
            }
            into.add(touch);
        });
    }

    /**
     * Adds to an acceleration the damping of the hung cloths and nets that a body lies in. They are damped in
     * proportion to their own mass, and a load many times that would bounce in them for ever. What hangs from a
     * rope is left to swing.
     */
    public static void addDrag(Actor actor, float mass, Vector3f acceleration) {
        float weight = mass * acceleration.length() * actor.lookAhead();
        for (int i = 0; i < actor.encounters.size() && weight > 0; i++) {
            Encounter encounter = actor.encounters.get(i);
            Actor partner = encounter.partnerOf(actor);
            if (partner != null
                    && !encounter.tied
                    && !(actor.packed instanceof PackedThin)
                    && partner.packed instanceof PackedThin net
                    && net.thin.anchored) {
                float share = Math.min(1, encounter.old.pressure() / weight), rate = share * partner.loadDamping;
                addTo(addTo(acceleration, -rate, actor.velocity), rate, net.thin.calm);
            }
        }
    }

    /** Returns what the corners of one side of an encounter are measured from. */
    static Origin originOf(Encounter encounter, int side) {
        Actor actor = encounter.party(side).actor;
        return (actor == null || actor.frozen ? encounter.home() : actor).origin;
    }

    private static float read(float[] touches, int at, Vector3f point, Vector3f impulse) {
        load(touches, at + TOUCH_IMPULSE, impulse);
        load(touches, at + TOUCH_POINT, point).divideLocal(touches[at + TOUCH_PRESSURE]);
        return touches[at + TOUCH_PRESSURE];
    }
}
