package org.vbdjme.sim.collision;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.mesh.Shell;

/**
 * A shape about its own origin, in metres: a box or a shell that is grown by a radius, or the half-space below y = 0.
 *
 * <p>A sphere is a box with no extent, a capsule one with one and a sheet one with two, so one distance function serves
 * them all.
 */
public record Shape(boolean halfSpace, float halfX, float halfY, float halfZ, float radius, @Nullable Shell shell) {
    /** Everything below y = 0. */
    public static final Shape PLANE = new Shape(true, 0, 0, 0, 0, null);

    /** Returns a box with the given half extents, any of which may be 0. */
    public static Shape box(float halfX, float halfY, float halfZ) {
        return new Shape(false, halfX, halfY, halfZ, 0, null);
    }

    /** Returns a sphere. */
    public static Shape sphere(float radius) {
        return capsule(0, radius);
    }

    /** Returns a capsule whose straight part runs along y from -halfLength to halfLength. */
    public static Shape capsule(float halfLength, float radius) {
        return new Shape(false, 0, halfLength, 0, radius, null);
    }

    /** Returns a shell, grown by a radius. Unlike the others, it takes the scale of its pose; the radius does not. */
    public static Shape of(Shell shell, float radius) {
        return new Shape(false, 0, 0, 0, radius, shell);
    }

    /** Returns how far a point is outside a simple shape, and stores the unit normal there, which is 0 inside a box. */
    float distance(Vector3f point, Vector3f normal) {
        if (halfSpace) {
            normal.set(0, 1, 0);
            return point.y;
        }
        normal.set(
                point.x - FastMath.clamp(point.x, -halfX, halfX),
                point.y - FastMath.clamp(point.y, -halfY, halfY),
                point.z - FastMath.clamp(point.z, -halfZ, halfZ));
        float distance = normal.length();
        normal.normalizeLocal();
        return distance - radius;
    }

    /** Returns whether a body's points alone keep out a sphere or a capsule. A smaller one must meet its faces too. */
    static boolean isBroad(float radius, Conditions body) {
        return radius >= (body.squaredSpan > 0 ? 1.5f * FastMath.sqrt(body.squaredSpan) : 2.5f * body.spacing);
    }

    /**
     * Returns whether it is a box that a solid's points alone keep out, being no pole and no blade. Its edges would
     * only trip the solid on the seam between two tiles.
     */
    boolean isSlab(float spacing) {
        float least = Math.min(halfX, Math.min(halfY, halfZ));
        float middle = halfX + halfY + halfZ - least - Math.max(halfX, Math.max(halfY, halfZ));
        return middle > spacing && (least == 0 || least > spacing / 20);
    }

    /** Returns the radius at which a thin body's points must stay, for the cloth between them to stay outside. */
    static float grown(float radius, Conditions body) {
        return isBroad(radius, body) ? FastMath.sqrt(radius * radius + body.squaredSpan) : radius;
    }
}
