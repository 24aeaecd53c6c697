package org.vbdjme.minie;

import com.jme3.bullet.collision.PhysicsCollisionObject;
import org.vbdjme.sim.collision.Filter;

/** What stands in our world for one of Minie's objects, for as long as that keeps its kind. */
interface Mirror {
    /** Returns whether the object is static or asleep, so that only the game can have changed it. */
    boolean isDormant();

    /** Looks at the object, while Bullet does not step. */
    void exchange();

    /** Sends the world what was seen, without touching Bullet. */
    void send();

    /** Takes it out of our world. */
    void remove();

    static Filter filterOf(PhysicsCollisionObject object) {
        return new Filter(object.getCollisionGroup(), object.getCollideWithGroups());
    }

    /** Bullet allows a negative friction, which has no geometric mean. */
    static float frictionOf(PhysicsCollisionObject object) {
        return Math.max(0, object.getFriction());
    }
}
