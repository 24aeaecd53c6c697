package org.vbdjme.minie;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import org.vbdjme.sim.GuestBody.Reaction;
import org.vbdjme.sim.World;

/**
 * What acts on a body in Bullet, which decides how much of a stand-in's reaction the body still needs.
 *
 * <p>In free flight it needs all of it. But a crate on a floor is carried by both engines, and must not be carried
 * twice: it needs only what Bullet has not done to it already, and never more than our own bodies gave.
 *
 * @param pull its acceleration in free flight
 * @param carry the further acceleration that Bullet's contacts and joints gave it in the last ticks
 * @param twist the angular acceleration that they gave it
 * @param jointed whether Bullet ties it to things that we know nothing of
 * @param hold what they carried before we began to push
 * @param yielding the share of our pushes that they do not take away, which is never 0
 * @param tick the length of Bullet's ticks
 */
record Bearing(
        Vector3f pull,
        Vector3f carry,
        Vector3f twist,
        boolean jointed,
        Vector3f hold,
        float yielding,
        float tick,
        float mass,
        float linearDamping,
        float angularDamping,
        Matrix3f inverseInertia,
        Vector3f linearFactor,
        Vector3f angularFactor) {
    /** In m/s^2. Less is rounding. */
    private static final float CARRIED = 0.2f;
    /** In m/s and rad/s. A carried body is spared less than this, or Bullet could never put it to sleep. */
    static final float SLIGHT = 0.005f, SLIGHT_SPIN = 0.02f;
    /** A damping of 1 could not be run backward. */
    private static final float LEAST_KEPT = 1e-4f;

    boolean isCarried() {
        return carry.length() > CARRIED;
    }

    /** Returns whether Bullet alone bears all its weight. */
    boolean isBorne() {
        return pull.add(carry).length() < CARRIED && isCarried();
    }

    /** Returns the acceleration for a stand-in, which has our colliders to carry it but no joints. */
    Vector3f standInPull() {
        return jointed ? pull.add(hold) : pull;
    }

    /** Returns what the body needs, as of the end of the reaction's step, given the {@link Loads load} in N s. */
    Change need(Reaction reaction, float load) {
        float step = World.STEP;
        Vector3f swing = inverseInertia.mult(reaction.moment());
        if (jointed) {
            return allowed(reaction.impulse().divide(mass), swing, Vector3f.ZERO, Vector3f.ZERO);
        }
        // The reaction is measured from a free flight of one tick a step.
        Vector3f shift = pull.mult(step * (step - tick) / 2).addLocal(reaction.shift());
        if (!reaction.supported() && !isCarried()) {
            return allowed(reaction.velocity(), reaction.spin(), shift, reaction.turn());
        }
        // The load may act a radius of gyration from the centre, by way of the floor or another body.
        float inverse = (inverseInertia.get(0, 0) + inverseInertia.get(1, 1) + inverseInertia.get(2, 2)) / 3;
        float most = load / mass, mostSpin = swing.length() + load * FastMath.sqrt(inverse / mass);
        float reach = step * (step + tick) / 2;
        Change change = allowed(
                capped(reaction.velocity().subtract(carry.mult(step)), most),
                capped(reaction.spin().subtract(twist.mult(step)), mostSpin),
                capped(shift.subtractLocal(carry.mult(reach)), step * most),
                capped(reaction.turn().subtract(twist.mult(reach)), step * mostSpin));
        return isCarried()
                        && change.velocity().length() < SLIGHT
                        && change.spin().length() < SLIGHT_SPIN
                ? Change.NONE
                : change;
    }

    /**
     * Returns what a change comes to in some seconds, which may be negative. Damping that came late would add energy.
     */
    Change aged(Change change, float seconds) {
        float linear = kept(linearDamping, seconds), angular = kept(angularDamping, seconds);
        return new Change(
                change.velocity().mult(linear),
                change.spin().mult(angular),
                change.velocity()
                        .mult(seconds * kept(linearDamping, (seconds + tick) / 2))
                        .addLocal(change.shift()),
                change.spin()
                        .mult(seconds * kept(angularDamping, (seconds + tick) / 2))
                        .addLocal(change.turn()));
    }

    /** Returns what Bullet's ticks would do to a body in some seconds, which may be negative. */
    Change coasting(Flight flight, float seconds) {
        Change own = new Change(flight.velocity(), flight.spin(), Vector3f.ZERO, Vector3f.ZERO);
        // A contact's acceleration is too sudden to go on with.
        Vector3f gain = isCarried() ? Vector3f.ZERO : pull.mult(seconds * kept(linearDamping, (seconds - tick) / 2));
        Change fall = new Change(gain, Vector3f.ZERO, gain.mult((seconds + tick) / 2), Vector3f.ZERO);
        return aged(own, seconds).plus(own.times(-1)).plus(fall);
    }

    private static float kept(float damping, float seconds) {
        return FastMath.pow(Math.max(1 - damping, LEAST_KEPT), seconds);
    }

    private Change allowed(Vector3f velocity, Vector3f spin, Vector3f shift, Vector3f turn) {
        Change change = new Change(
                velocity.mult(linearFactor),
                spin.mult(angularFactor),
                shift.mult(linearFactor),
                turn.mult(angularFactor));
        return change.isFinite() ? change : Change.NONE;
    }

    private static Vector3f capped(Vector3f vector, float most) {
        return vector.length() > most ? vector.multLocal(most / vector.length()) : vector;
    }
}
