package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Wraps points in their convex hull, taking the furthest first, so that it is near the truth whenever it stops.
 *
 * <p>The points are rounded to a grid on which a long holds every volume exactly. No two faces then disagree about a
 * point, however many lie in one plane.
 */
public final class ConvexHull {
    /** The most corners that a hull has. A ball of this many is true to 0.3% of its radius. */
    static final int MOST_CORNERS = 1024;

    private static final int GRID_STEPS = 1 << 19;
    /** A point fewer steps than this outside is left there. */
    private static final double TOLERANCE = 1e-4 * GRID_STEPS;
    /** Of points equally far out, one in the middle of an edge would leave slivers. This favours the ends. */
    private static final double OUTLYING = 1e-3 / GRID_STEPS;

    private final float[] positions;
    /** The points on the grid, about their middle, and a spare. */
    private final Vec3[] grid;

    private final List<Face> faces = new ArrayList<>();

    private final class Face {
        final int[] corners;
        final Vec3 normal;
        final int furthest;
        final double reach;

        Face(int a, int b, int c) {
            corners = new int[] {a, b, c};
            normal = grid[b].minus(grid[a]).cross(grid[c].minus(grid[a]));
            Vec3 unit = normal.unit();
            double level = unit.dot(grid[a]);
            furthest = furthest(point -> unit.dot(point) - level);
            reach = furthest < 0 ? 0 : unit.dot(grid[furthest]) - level;
        }

        boolean sees(int point) {
            Vec3 out = grid[point].minus(grid[corners[0]]);
            return Math.round(normal.x()) * Math.round(out.x())
                            + Math.round(normal.y()) * Math.round(out.y())
                            + Math.round(normal.z()) * Math.round(out.z())
                    > 0;
        }
    }

    private ConvexHull(float[] positions) {
        this.positions = positions;
        Vec3[] points = Vec3.unpack(positions);
        Bounds bounds = Bounds.of(points, IntStream.range(0, points.length).toArray());
        double scale = bounds.longestSide() > 0 ? GRID_STEPS / bounds.longestSide() : 0;
        grid = new Vec3[points.length + 1];
        for (int i = 0; i < points.length; i++) {
            grid[i] = rounded(points[i].minus(bounds.centre()).times(scale));
        }
    }

    /**
     * Returns the hull of points, of three numbers each. It is one-sided, unless the points have no volume: then it is
     * a sheet, a segment or a lone point.
     *
     * @throws IllegalArgumentException if there is no point, or one is not finite
     */
    public static Shell of(float[] positions) {
        if (positions.length < 3) {
            throw new IllegalArgumentException("a hull needs a point");
        }
        MeshChecks.requireFinite(positions);
        return new ConvexHull(positions).wrap();
    }

    private Shell wrap() {
        int a = Math.max(0, furthest(Vec3::length));
        int b = furthest(grid[a]::distance);
        if (b < 0) {
            return shell(new int[] {a, a, a}, false);
        }
        Vec3 along = grid[b].minus(grid[a]).unit();
        int c = furthest(point -> point.minus(grid[a]).cross(along).length());
        if (c < 0) {
            return shell(new int[] {a, b, b}, false);
        }
        Vec3 normal = along.cross(grid[c].minus(grid[a])).unit();
        int d = furthest(point -> Math.abs(point.minus(grid[a]).dot(normal)));
        int spare = grid.length - 1;
        if (d < 0) {
            // A flat hull is the base of a pyramid.
            d = spare;
            grid[d] = rounded(grid[a].toward(grid[b], 0.5).plus(normal, GRID_STEPS / 2.0));
        }
        int[] base = grid[d].minus(grid[a]).dot(normal) > 0 ? new int[] {a, c, b} : new int[] {a, b, c};
        faces.add(new Face(base[0], base[1], base[2]));
        for (int k = 0; k < 3; k++) {
            faces.add(new Face(base[(k + 1) % 3], base[k], d));
        }
        grow();
        int[] corners = faces.stream()
                .filter(face -> Arrays.stream(face.corners).noneMatch(corner -> corner == spare))
                .flatMapToInt(face -> Arrays.stream(face.corners))
                .toArray();
        return shell(corners, d != spare);
    }

    private void grow() {
        for (int corners = 4; corners < MOST_CORNERS; corners++) {
            Interruption.check();
            int point = faces.stream()
                    .max(Comparator.comparingDouble(face -> face.reach))
                    .orElseThrow()
                    .furthest;
            if (point < 0) {
                return;
            }
            List<Face> seen = faces.stream().filter(face -> face.sees(point)).toList();
            faces.removeAll(seen);
            Set<Long> sides = new HashSet<>();
            for (Face face : seen) {
                for (int k = 0; k < 3; k++) {
                    sides.add(KeyIndex.pair(face.corners[k], face.corners[Sides.next(k)]));
                }
            }
            for (Face face : seen) {
                for (int k = 0; k < 3; k++) {
                    int from = face.corners[k], to = face.corners[Sides.next(k)];
                    if (!sides.contains(KeyIndex.pair(to, from))) {
                        faces.add(new Face(from, to, point));
                    }
                }
            }
        }
    }

    /** Returns the point that is furthest by some measure, or -1 if all are within the tolerance. */
    private int furthest(ToDoubleFunction<Vec3> measure) {
        int best = -1;
        double most = 0;
        for (int i = 0; i < grid.length - 1; i++) {
            double distance = measure.applyAsDouble(grid[i]);
            if (distance > TOLERANCE && distance + OUTLYING * grid[i].dot(grid[i]) > most) {
                most = distance + OUTLYING * grid[i].dot(grid[i]);
                best = i;
            }
        }
        return best;
    }

    private Shell shell(int[] corners, boolean oneSided) {
        KeyIndex used = new KeyIndex(corners.length);
        float[] points = new float[3 * corners.length];
        int[] renumbered = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            renumbered[i] = used.add(corners[i]);
            System.arraycopy(positions, 3 * corners[i], points, 3 * renumbered[i], 3);
        }
        return new Shell(Arrays.copyOf(points, 3 * used.size()), renumbered, oneSided, false);
    }

    private static Vec3 rounded(Vec3 point) {
        return new Vec3(Math.rint(point.x()), Math.rint(point.y()), Math.rint(point.z()));
    }
}
