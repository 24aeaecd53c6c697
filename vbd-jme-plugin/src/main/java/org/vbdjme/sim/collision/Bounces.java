package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.TOUCH_POINT;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.Packed.addTo;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Restitution. The kernels' contacts are dead, so a blow between two rigid things is given back after the step, by one
 * impulse at the centre of its load.
 */
public final class Bounces {
    /** In steps of free fall. A slower blow is a body lying down, and would chatter. */
    private static final float LEAST_BLOW = 4;

    /** What can take an impulse. */
    public interface Rebounder {
        /** Adds its velocity at a point, which is measured from its origin, to a sum. */
        void addVelocityAt(Vector3f point, float scale, Vector3f sum);

        /** Returns the speed along a unit direction that a unit impulse along that gives a point. */
        float giveAt(Vector3f point, Vector3f direction);

        /** Applies an impulse at a point. */
        void rebound(Vector3f point, Vector3f impulse);
    }

    private final Vector3f normal = new Vector3f(),
            term = new Vector3f(),
            before = new Vector3f(),
            after = new Vector3f();
    private final Vector3f[] points = {new Vector3f(), new Vector3f()};
    private final Quaternion turn = new Quaternion();

    /** Makes one. It holds scratch. */
    public Bounces() {}

    /** Gives back the blows that a body has taken in a step. Each encounter is seen to by one of its bodies. */
    public void giveBack(Actor actor) {
        for (int i = 0; i < actor.encounters.size(); i++) {
            Encounter encounter = actor.encounters.get(i);
            Actor other = encounter.second.actor;
            float restitution = Math.max(encounter.actor.restitution, other == null ? 0 : other.restitution);
            // Another engine would not hear of the impulse.
            boolean ours = !encounter.actor.guest && (other == null || !other.guest);
            if (restitution > 0 && ours && encounter.home() == actor && encounter.isHard() && findBlow(encounter)) {
                giveBack(encounter, restitution, LEAST_BLOW * 2 * actor.fall / actor.lookAhead());
            }
        }
    }

    /** Finds the mean normal, towards the first side, and the mean point from each side's origin. */
    private boolean findBlow(Encounter encounter) {
        Watches watches = encounter.watches;
        float[] states = watches.states.values;
        Origin first = Touches.originOf(encounter, 0);
        float pressure = 0;
        normal.zero();
        points[0].zero();
        for (int at = 0; at < watches.records.size; at += Watches.SIZE) {
            int state = watches.records.values[at + Watches.STATE], side = watches.records.values[at + Watches.SIDE];
            float share = states[state + TOUCH_PRESSURE];
            pressure += share;
            addTo(normal, side == 0 ? share : -share, Normals.ofWatch(watches, state, term));
            addTo(
                    addTo(points[0], 1, states, state + TOUCH_POINT),
                    share,
                    first.toLocal(Touches.originOf(encounter, side), term));
        }
        points[0].divideLocal(pressure);
        Touches.originOf(encounter, 1).toLocal(first, points[1]).addLocal(points[0]);
        return pressure > 0 && normal.normalizeLocal().lengthSquared() > 0.5f;
    }

    private void giveBack(Encounter encounter, float restitution, float leastSpeed) {
        before.zero();
        after.zero();
        float give = 0;
        for (int side = 0; side < 2; side++) {
            Party party = encounter.party(side);
            float sign = side == 0 ? 1 : -1;
            addTo(
                    before,
                    sign / encounter.home().lookAhead(),
                    expectedMove(party, Touches.originOf(encounter, side), points[side]));
            Rebounder body = rebounderOf(party);
            if (body == null) {
                addTo(after, sign / encounter.home().lookAhead(), term);
            } else {
                body.addVelocityAt(points[side], sign, after);
                give += body.giveAt(points[side], normal);
            }
        }
        float closing = -normal.dot(before), missing = restitution * closing - normal.dot(after);
        for (int side = 0; side < 2 && closing > leastSpeed && missing > 0; side++) {
            Rebounder body = rebounderOf(encounter.party(side));
            if (body != null) {
                body.rebound(points[side], normal.mult((side == 0 ? missing : -missing) / give, term));
            }
        }
    }

    private static @Nullable Rebounder rebounderOf(Party party) {
        return party.actor == null || party.actor.frozen ? null : party.actor.rebounder;
    }

    /** Returns how far the speed that a party began with would take a point of it in a step. */
    private Vector3f expectedMove(Party party, Origin origin, Vector3f point) {
        party.end.getRotation().mult(party.start.getRotation().inverse(), turn);
        Vector3f arm = party.origin
                .toLocal(origin, new Vector3f())
                .addLocal(point)
                .subtractLocal(party.start.getTranslation());
        // The blow came at some time in the step.
        addTo(addTo(arm, -0.5f, party.end.getTranslation()), 0.5f, party.start.getTranslation());
        term.set(turn.getX(), turn.getY(), turn.getZ())
                .multLocal(Math.copySign(2, turn.getW()))
                .crossLocal(arm);
        return term.addLocal(party.end.getTranslation()).subtractLocal(party.start.getTranslation());
    }
}
