package org.vbdjme.minie;

import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.bullet.objects.PhysicsVehicle;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** Watches one body through Bullet's ticks, to learn its {@link Bearing}. */
final class Gauge {
    private static final float LEAST_YIELD = 1e-3f;

    private final PhysicsRigidBody body;
    private final Vector3f velocity = new Vector3f(), spin = new Vector3f();
    private final Vector3f term = new Vector3f();

    // Sums over the ticks since the last bearing.
    private final Vector3f pushed = new Vector3f(), turned = new Vector3f();
    private float seconds;

    private Vector3f pull;
    private Vector3f carry = new Vector3f(), twist = new Vector3f(), hold = new Vector3f();
    private float yielding = 1;

    Gauge(PhysicsRigidBody body) {
        this.body = body;
        pull = body.getGravity(null);
    }

    void beforeTick() {
        body.getLinearVelocity(velocity);
        body.getAngularVelocity(spin);
    }

    void afterTick(float tick) {
        // Gravity is among the forces until the frame's last tick is over, unless the frame found the body asleep.
        pull = body.totalAppliedForce(null).divideLocal(body.getMass());
        if (pull.lengthSquared() == 0) {
            body.getGravity(pull).multLocal(body.getLinearFactor(term));
        }
        velocity.multLocal(FastMath.pow(1 - body.getLinearDamping(), tick)).addLocal(pull.mult(tick, term));
        spin.multLocal(FastMath.pow(1 - body.getAngularDamping(), tick));
        pushed.addLocal(body.getLinearVelocity(term)).subtractLocal(velocity);
        turned.addLocal(body.getAngularVelocity(term)).subtractLocal(spin);
        seconds += tick;
        velocity.zero();
        spin.zero();
    }

    /** Takes stock, given the change of velocity that we made before the ticks, and whether a {@link Nap} holds it. */
    Bearing bearing(Vector3f ourPush, boolean held, float tick) {
        boolean jointed = body.countJoints() > 0 || body instanceof PhysicsVehicle;
        if (held || !body.isActive()) {
            carry = pull.negate();
            twist = Vector3f.ZERO;
            hold = carry;
        } else if (seconds > 0) {
            carry = pushed.divide(seconds);
            twist = turned.divide(seconds);
            if (jointed && ourPush.lengthSquared() > 0) {
                float taken = -carry.subtract(hold).dot(ourPush) * seconds / ourPush.lengthSquared();
                // A stand-in that is too heavy gives a push that is too hard, so it gains weight slowly.
                yielding = FastMath.clamp(1 - taken, Math.max(yielding / 2, LEAST_YIELD), 1);
            } else {
                hold = carry;
                yielding = 1;
            }
        }
        pushed.zero();
        turned.zero();
        seconds = 0;
        return new Bearing(
                pull,
                carry,
                twist,
                jointed,
                hold,
                yielding,
                tick,
                body.getMass(),
                body.getLinearDamping(),
                body.getAngularDamping(),
                body.getInverseInertiaWorld(null),
                body.getLinearFactor(null),
                body.getAngularFactor(null));
    }
}
