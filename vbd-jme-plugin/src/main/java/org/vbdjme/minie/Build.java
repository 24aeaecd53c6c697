package org.vbdjme.minie;

import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;

/**
 * What a stand-in is made with, and cannot change.
 *
 * @param inertia about the body's own axes
 */
record Build(float mass, Vector3f inertia, float friction) {
    /** An axis that is locked counts as if the mass were this many metres from it. */
    private static final float LOCKED = 10;

    static Build of(PhysicsRigidBody body) {
        Vector3f inverse = body.getInverseInertiaLocal(null);
        // Bullet's factors are along the world's axes, so only a lock on all three can be told to a stand-in.
        if (body.getAngularFactor(null).lengthSquared() == 0) {
            inverse.zero();
        }
        Vector3f inertia = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            inertia.set(axis, inverse.get(axis) > 0 ? 1 / inverse.get(axis) : body.getMass() * LOCKED * LOCKED);
        }
        return new Build(body.getMass(), inertia, Mirror.frictionOf(body));
    }
}
