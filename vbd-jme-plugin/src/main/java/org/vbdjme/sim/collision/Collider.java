package org.vbdjme.sim.collision;

import com.jme3.math.Transform;

/** A shape that pushes bodies and is not pushed back. */
public final class Collider {
    /** Where it is. Its scale is not used. */
    public final Track track;

    final Shape shape;
    float friction;
    int id;
    /** Counts the changes that must wake the bodies near it. */
    int revision;

    /** Makes one at rest. */
    public Collider(Shape shape, Transform pose, float friction) {
        this.shape = shape;
        this.friction = friction;
        track = new Track(pose);
    }

    /** Sets its coefficient of friction. */
    public void setFriction(float friction) {
        this.friction = friction;
        revision++;
    }
}
