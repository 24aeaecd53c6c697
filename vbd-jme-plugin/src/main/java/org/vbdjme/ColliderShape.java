package org.vbdjme;

/** The shape that a {@link VbdColliderControl} or a {@link VbdRigidBodyControl} fits to each of its geometries. */
public enum ColliderShape {
    /**
     * A box, a sphere or a capsule if the mesh is one. Otherwise its triangles: as {@link #MESH} if they are terrain,
     * or are closed and face outward, and as {@link #SHEET} if not.
     */
    AUTO,
    /** Everything behind the mesh's broad face, without end. A rigid body cannot have it. */
    PLANE,
    /** A box, turned to fit. */
    BOX,
    /** A sphere. */
    SPHERE,
    /** A capsule along the mesh's length. */
    CAPSULE,
    /** A cylinder, along the axis that fits best. */
    CYLINDER,
    /** A cone, along the axis that fits best. */
    CONE,
    /** The convex hull, with at most 1,024 corners. */
    HULL,
    /** The triangles, with all that is behind them solid. */
    MESH,
    /** The triangles, from both sides. */
    SHEET
}
