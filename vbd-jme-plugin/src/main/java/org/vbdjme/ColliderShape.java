package org.vbdjme;

/** The shape that a {@link VbdColliderControl} fits to each of its geometries. */
public enum ColliderShape {
    /** Whichever of a box, a sphere and a capsule fits best. A flat mesh becomes a box with no thickness. */
    AUTO,
    /** Everything behind the mesh's broad face, without end. */
    PLANE,
    /** A box, turned to fit. */
    BOX,
    /** A sphere. */
    SPHERE,
    /** A capsule along the mesh's length. */
    CAPSULE
}
