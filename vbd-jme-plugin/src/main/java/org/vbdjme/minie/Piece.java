package org.vbdjme.minie;

import com.jme3.math.Transform;
import org.vbdjme.sim.collision.Shape;

/**
 * One of our shapes, placed in a collision object's frame. Only a shell takes the offset's scale.
 *
 * @param clearance how far from it Bullet keeps its own bodies
 */
record Piece(Shape shape, Transform offset, float clearance) {
    Piece(Shape shape, Transform offset) {
        this(shape, offset, 0);
    }

    /** Returns its pose within a frame that has no scale. */
    Transform within(Transform frame, Transform store) {
        return store.set(offset).combineWithParent(frame);
    }
}
