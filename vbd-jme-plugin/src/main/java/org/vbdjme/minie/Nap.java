package org.vbdjme.minie;

import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/**
 * Holds a body where our sleeping bodies carry it, until Bullet sleeps too. Minie cannot be told to: a body must be
 * slow for one tick and then be left alone for another. One that may not sleep is held for good.
 */
final class Nap {
    /** In m/s. */
    private static final float STILL = 0.02f;

    final Transform pose;

    private final PhysicsRigidBody body;
    /** The velocity that the last tick left, by which a push from the game shows. */
    private final Vector3f left = new Vector3f(), leftSpin = new Vector3f();

    private int ticks;

    Nap(PhysicsRigidBody body, Transform pose) {
        this.body = body;
        this.pose = pose;
        halt();
    }

    /** Returns whether it goes on. */
    boolean beforeTick() {
        if (!left.equals(body.getLinearVelocity(null)) || !leftSpin.equals(body.getAngularVelocity(null))) {
            return false;
        }
        Flight.place(body, pose);
        body.setDeactivationTime(PhysicsBody.getDeactivationDeadline() + 1);
        return true;
    }

    /** Returns whether it goes on. It is over once Bullet sleeps, carries the body itself, or has knocked it. */
    boolean afterTick(float tick) {
        body.getLinearVelocity(left);
        body.getAngularVelocity(leftSpin);
        float fall = tick * ++ticks, speed = left.length();
        // A body that has only lost its support, in any way that its other contacts allow, has no more speed than this.
        boolean knocked = speed * speed > 1.5f * fall * left.dot(body.getGravity(null)) + STILL * STILL;
        if (knocked || !body.isActive() || speed + leftSpin.length() == 0) {
            return false;
        }
        Flight.place(body, pose);
        if (ticks == 2) {
            halt();
        }
        return true;
    }

    /** Takes away the speed of the fall that it was allowed. */
    void halt() {
        ticks = 0;
        body.setLinearVelocity(left.zero());
        body.setAngularVelocity(leftSpin.zero());
    }
}
