package org.vbdjme.sim.collision;

import com.jme3.math.Transform;
import org.jspecify.annotations.Nullable;

/** A shape that pushes bodies and is not pushed back. */
public final class Collider {
    /** Where it is. Only a shell takes its scale. */
    public final Track track;

    /** What the game knows it by. */
    public volatile @Nullable Object owner;

    final Shape shape;
    Filter filter = Filter.DEFAULT;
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

    /** Sets what it collides with. */
    public void setFilter(Filter filter) {
        this.filter = filter;
        revision++;
    }

    /** Sets its coefficient of friction. */
    public void setFriction(float friction) {
        this.friction = friction;
        revision++;
    }
}
