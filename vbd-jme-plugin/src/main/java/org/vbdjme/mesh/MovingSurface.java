package org.vbdjme.mesh;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;

/** Triangles whose corners move, and what rays and volumes meet of them. A move refits its tree, and builds none. */
public final class MovingSurface {
    /** A ray is searched as this many stretches, so that the box about a slanting one stays small. */
    private static final int STRETCHES = 24;

    /** Roughly the six axes. They are askew so that they do not run along a regular mesh's edges. */
    private static final Vec3[] SIGHTS = {
        new Vec3(1, 0.0131, 0.0297), new Vec3(-1, 0.0173, -0.0239), new Vec3(0.0191, 1, -0.0113),
        new Vec3(-0.0283, -1, 0.0149), new Vec3(0.0107, -0.0227, 1), new Vec3(-0.0163, 0.0311, -1)
    };

    /**
     * Where a ray passes through a triangle.
     *
     * @param normal a unit vector, on the side that the ray came from
     */
    public record Crossing(int triangle, float distance, Vector3f normal) {}

    private final float[] points;
    private final int[] triangles;
    private final SweptTree tree;
    private final float[] box = new float[6];

    // What the search under way has found.
    private int found;
    private double foundAt;
    private int winding;

    /** Keeps both arrays. The caller may edit the points, and must then call {@link #refit}. */
    public MovingSurface(float[] points, int[] triangles) {
        this.points = points;
        this.triangles = triangles;
        tree = new SweptTree(points, triangles, 3);
    }

    /** Follows the points to where they now are. */
    public void refit() {
        tree.fit(points, points);
    }

    /** Returns the first crossing, from either side, within a distance along a unit direction, or null. */
    public @Nullable Crossing cast(Vector3f origin, Vector3f direction, float limit) {
        Vec3 along = of(direction);
        trace(of(origin), along, limit, true);
        if (found < 0) {
            return null;
        }
        Vec3 front = triangle(found).areaVector().unit(), normal = front.dot(along) > 0 ? front.times(-1) : front;
        return new Crossing(
                found, (float) foundAt, new Vector3f((float) normal.x(), (float) normal.y(), (float) normal.z()));
    }

    /** Returns whether a triangle has a point in a ball. */
    public boolean meetsBall(Vector3f centre, float radius) {
        Vec3 middle = of(centre);
        found = -1;
        tree.searchNearest(centre.x, centre.y, centre.z, radius, (t, reach) -> {
            found = triangle(t).closestPoint(middle).distance(middle) <= radius ? t : found;
            return found < 0 ? reach : 0;
        });
        return found >= 0;
    }

    /** Returns whether a triangle has a point in a box that lies along the axes. */
    public boolean meetsBox(Vector3f centre, Vector3f halfExtents) {
        Vec3 middle = of(centre), half = of(halfExtents);
        found = -1;
        tree.search(enclose(middle.minus(half), middle.plus(half)), 0, (t, reach) -> {
            found = found < 0 && !isApart(triangle(t), middle, half) ? t : found;
            return reach;
        });
        return found >= 0;
    }

    /** Returns whether the triangles surround a point. Most directions must agree, so a model may have holes. */
    public boolean surrounds(Vector3f point) {
        int votes = 0;
        for (Vec3 sight : SIGHTS) {
            trace(of(point), sight, Double.POSITIVE_INFINITY, false);
            votes += winding == 0 ? 0 : 1;
        }
        return 2 * votes > SIGHTS.length;
    }

    /** Finds the first crossing and, unless it may stop there, sums the directions of all. */
    private void trace(Vec3 origin, Vec3 direction, double limit, boolean stopAtFirst) {
        found = -1;
        foundAt = Double.POSITIVE_INFINITY;
        winding = 0;
        if (triangles.length == 0) {
            return;
        }
        // A flat cloth's box has no depth, and rounding must not lose it.
        float slack = 1e-5f * size();
        double entry = 0, exit = limit;
        for (int axis = 0; axis < 3; axis++) {
            double low = (tree.bound(axis) - slack - origin.get(axis)) / direction.get(axis);
            double high = (tree.bound(axis + 3) + slack - origin.get(axis)) / direction.get(axis);
            entry = Math.max(entry, Math.min(low, high));
            exit = Math.min(exit, Math.max(low, high));
        }
        double stride = (exit - entry) / STRETCHES;
        for (int i = 0; i < STRETCHES && stride >= 0 && !(stopAtFirst && found >= 0); i++) {
            double from = entry + i * stride, to = i + 1 < STRETCHES ? entry + (i + 1) * stride : Math.nextUp(exit);
            tree.search(enclose(origin.plus(direction, from), origin.plus(direction, to)), slack, (t, reach) -> {
                Triangle triangle = triangle(t);
                double distance = distanceTo(triangle, origin, direction);
                // A triangle may be found in several stretches, but is crossed in one.
                if (distance >= from && distance < to) {
                    winding += triangle.areaVector().dot(direction) > 0 ? 1 : -1;
                    found = distance < foundAt ? t : found;
                    foundAt = Math.min(foundAt, distance);
                }
                return reach;
            });
        }
    }

    /** Returns NaN for a miss. Two triangles get opposite numbers for the edge that they share, so no ray slips by. */
    private static double distanceTo(Triangle triangle, Vec3 origin, Vec3 direction) {
        Vec3 a = triangle.a().minus(origin),
                b = triangle.b().minus(origin),
                c = triangle.c().minus(origin);
        double ab = direction.dot(a.cross(b)), bc = direction.dot(b.cross(c)), ca = direction.dot(c.cross(a));
        if (Math.min(ab, Math.min(bc, ca)) < 0 && Math.max(ab, Math.max(bc, ca)) > 0) {
            return Double.NaN;
        }
        Vec3 normal = triangle.areaVector();
        return normal.dot(a) / normal.dot(direction);
    }

    /** Tries the separating axes, but for the box's own three, which the tree has tried. */
    private static boolean isApart(Triangle triangle, Vec3 centre, Vec3 half) {
        Vec3[] corners = {
            triangle.a().minus(centre), triangle.b().minus(centre), triangle.c().minus(centre)
        };
        boolean apart = separates(triangle.areaVector(), corners, half);
        for (int k = 0; k < 3 && !apart; k++) {
            Vec3 edge = corners[(k + 1) % 3].minus(corners[k]);
            apart = separates(new Vec3(0, -edge.z(), edge.y()), corners, half)
                    || separates(new Vec3(edge.z(), 0, -edge.x()), corners, half)
                    || separates(new Vec3(-edge.y(), edge.x(), 0), corners, half);
        }
        return apart;
    }

    private static boolean separates(Vec3 axis, Vec3[] corners, Vec3 half) {
        double reach = Math.abs(axis.x()) * half.x() + Math.abs(axis.y()) * half.y() + Math.abs(axis.z()) * half.z();
        double a = axis.dot(corners[0]), b = axis.dot(corners[1]), c = axis.dot(corners[2]);
        return Math.min(a, Math.min(b, c)) > reach || Math.max(a, Math.max(b, c)) < -reach;
    }

    private float size() {
        float size = 0;
        for (int i = 0; i < 6; i++) {
            size = Math.max(size, Math.abs(tree.bound(i)));
        }
        return size;
    }

    private float[] enclose(Vec3 first, Vec3 second) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = (float) Math.min(first.get(axis), second.get(axis));
            box[axis + 3] = (float) Math.max(first.get(axis), second.get(axis));
        }
        return box;
    }

    private Triangle triangle(int t) {
        return new Triangle(
                Vec3.at(points, triangles[3 * t]),
                Vec3.at(points, triangles[3 * t + 1]),
                Vec3.at(points, triangles[3 * t + 2]));
    }

    private static Vec3 of(Vector3f v) {
        return new Vec3(v.x, v.y, v.z);
    }
}
