package org.vbdjme.sim;

import com.jme3.math.Vector3f;

/**
 * A plane, or a strip of one, that cuts.
 *
 * @param centre a point on it, midway across the strip
 * @param normal square to it
 * @param across from the centre, the strip ends where the product with this is 1 or -1; zero for the whole plane
 */
public record Blade(Vector3f centre, Vector3f normal, Vector3f across) {
    /** Returns the strip that a segment sweeps along a direction that is not its own. */
    public static Blade sweeping(Vector3f from, Vector3f to, Vector3f direction) {
        Vector3f normal = to.subtract(from).crossLocal(direction).normalizeLocal(), across = direction.cross(normal);
        return new Blade(from.add(to).multLocal(0.5f), normal, across.multLocal(2 / across.dot(to.subtract(from))));
    }

    float height(Vector3f point) {
        return normal.dot(point) - normal.dot(centre);
    }

    boolean reaches(Vector3f point) {
        return Math.abs(across.dot(point) - across.dot(centre)) <= 1;
    }
}
