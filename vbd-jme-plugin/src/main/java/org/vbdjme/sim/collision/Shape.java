package org.vbdjme.sim.collision;

/**
 * A collider's shape about its own origin, in metres: a box grown by a radius, or the half-space below y = 0.
 *
 * <p>A sphere has no extent, a capsule one, a sheet two and a box three, so one distance function serves them all.
 */
public record Shape(boolean halfSpace, float halfX, float halfY, float halfZ, float radius) {
    /** Everything below y = 0. */
    public static final Shape PLANE = new Shape(true, 0, 0, 0, 0);

    /** Returns a box with the given half extents, any of which may be 0. */
    public static Shape box(float halfX, float halfY, float halfZ) {
        return new Shape(false, halfX, halfY, halfZ, 0);
    }

    /** Returns a sphere. */
    public static Shape sphere(float radius) {
        return capsule(0, radius);
    }

    /** Returns a capsule whose straight part runs along y from -halfLength to halfLength. */
    public static Shape capsule(float halfLength, float radius) {
        return new Shape(false, 0, halfLength, 0, radius);
    }
}
