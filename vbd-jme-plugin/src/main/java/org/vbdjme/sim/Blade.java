package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import org.vbdjme.sim.collision.Origin;

/**
 * The part of a plane that cuts: all of it, or what lies within two edges.
 *
 * @param centre a point on it
 * @param normal square to it
 * @param left measured from the centre, it ends where the product with this passes the reach
 * @param right likewise
 * @param reach see above
 */
public record Blade(Vector3f centre, Vector3f normal, Vector3f left, Vector3f right, float reach) {
    /** Returns a whole plane. */
    public static Blade plane(Vector3f point, Vector3f normal) {
        return new Blade(point, normal, new Vector3f(), new Vector3f(), 1);
    }

    /** Returns the strip that a segment sweeps along a direction that is not its own. */
    public static Blade sweeping(Vector3f from, Vector3f to, Vector3f direction) {
        Vector3f normal = to.subtract(from).crossLocal(direction).normalizeLocal(), across = direction.cross(normal);
        return new Blade(
                from.add(to).multLocal(0.5f),
                normal,
                across.negate(),
                across,
                Math.abs(across.dot(to.subtract(from))) / 2);
    }

    /** Returns the wedge between two rays from a point. */
    public static Blade wedge(Vector3f apex, Vector3f first, Vector3f second) {
        Vector3f normal = first.cross(second).normalizeLocal();
        return new Blade(apex.clone(), normal, first.cross(normal), normal.cross(second), 0);
    }

    Blade seenFrom(Origin origin) {
        return new Blade(origin.toLocal(centre, new Vector3f()), normal, left, right, reach);
    }

    float height(Vector3f point) {
        return normal.dot(point) - normal.dot(centre);
    }

    boolean reaches(Vector3f point) {
        Vector3f offset = point.subtract(centre);
        return left.dot(offset) <= reach && right.dot(offset) <= reach;
    }
}
