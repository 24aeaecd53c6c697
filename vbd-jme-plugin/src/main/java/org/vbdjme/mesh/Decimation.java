package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Removes a surface's short edges, shortest first, by moving one end onto the other. Outlines, corners and creases
 * stay, and so does the way that the surface is connected.
 */
final class Decimation {
    /** The cosines of the most that an outline may turn at a vertex that goes, and that a triangle may tilt. */
    private static final double STRAIGHT = 0.85, UPRIGHT = 0.8;
    /** No collapse makes a triangle whose height is less than this share of its longest side, unless one was so. */
    private static final double FAIR = 0.2;

    private final Vec3[] points;
    private final int[] triangles;
    private final List<List<Integer>> fans = new ArrayList<>();
    private final double shortest;

    /** The bits of an edge's length, which sort as the length does, above the place of its two ends. */
    private final LongHeap queue = new LongHeap();

    private int[] ends = new int[16];
    private int offered;

    private Decimation(Vec3[] points, int[] triangles, double shortest) {
        this.points = points;
        this.triangles = triangles.clone();
        this.shortest = shortest;
        for (int v = 0; v < points.length; v++) {
            fans.add(new ArrayList<>());
        }
        Sides sides = new Sides(triangles);
        for (int corner = 0; corner < triangles.length; corner++) {
            fans.get(triangles[corner]).add(corner / 3);
            if (sides.previous(corner) < 0) {
                offer(triangles[corner], triangles[Sides.next(corner)]);
            }
        }
    }

    /** Returns the triangles that are left, on the same points. */
    static int[] of(Vec3[] points, int[] triangles, double shortest) {
        Decimation decimation = new Decimation(points, triangles, shortest);
        while (!decimation.queue.isEmpty()) {
            Interruption.check();
            int place = (int) decimation.queue.remove(), a = decimation.ends[place], b = decimation.ends[place + 1];
            // Most edges have lost an end by the time that their turn comes.
            boolean alive =
                    !decimation.fans.get(a).isEmpty() && !decimation.fans.get(b).isEmpty();
            if (alive && !decimation.collapse(a, b)) {
                decimation.collapse(b, a);
            }
        }
        return Arrays.stream(decimation.triangles).filter(v -> v >= 0).toArray();
    }

    private void offer(int a, int b) {
        double length = points[a].distance(points[b]);
        if (length < shortest) {
            if (offered == ends.length) {
                ends = Arrays.copyOf(ends, 2 * offered);
            }
            queue.add(KeyIndex.pair(Float.floatToIntBits((float) length), offered));
            ends[offered++] = a;
            ends[offered++] = b;
        }
    }

    private boolean collapse(int from, int onto) {
        Map<Integer, Integer> ring = ringOf(from);
        if (!ring.containsKey(onto) || !keepsOutline(from, onto, ring) || !keepsShape(from, onto)) {
            return false;
        }
        // The two may share only the neighbours across their own triangles, or the surface would be pinched.
        Map<Integer, Integer> other = ringOf(onto);
        int shared = (int) ring.keySet().stream().filter(other::containsKey).count();
        if (shared != ring.get(onto) || ring.size() + other.size() - shared < 6) {
            return false;
        }
        for (int t : List.copyOf(fans.get(from))) {
            boolean vanishes = fans.get(onto).contains(t);
            for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
                if (vanishes) {
                    fans.get(triangles[corner]).remove(Integer.valueOf(t));
                    triangles[corner] = -1;
                } else if (triangles[corner] == from) {
                    triangles[corner] = onto;
                    fans.get(onto).add(t);
                }
            }
        }
        fans.get(from).clear();
        ringOf(onto).keySet().forEach(neighbour -> offer(onto, neighbour));
        return true;
    }

    /** Returns a vertex's neighbours, each with the number of triangles that it shares. */
    private Map<Integer, Integer> ringOf(int vertex) {
        Map<Integer, Integer> ring = new TreeMap<>();
        for (int t : fans.get(vertex)) {
            for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
                if (triangles[corner] != vertex) {
                    ring.merge(triangles[corner], 1, Integer::sum);
                }
            }
        }
        return ring;
    }

    /** A vertex on an outline, or where three sheets meet, may only slide along that, and only where it is straight. */
    private boolean keepsOutline(int from, int onto, Map<Integer, Integer> ring) {
        List<Integer> outline = ring.entrySet().stream()
                .filter(entry -> entry.getValue() != 2)
                .map(Map.Entry::getKey)
                .toList();
        if (outline.size() != 2 || !outline.contains(onto)) {
            return outline.isEmpty();
        }
        return points[from]
                        .minus(points[outline.get(0)])
                        .unit()
                        .dot(points[outline.get(1)].minus(points[from]).unit())
                > STRAIGHT;
    }

    private boolean keepsShape(int from, int onto) {
        double worstBefore = FAIR, worstAfter = 1;
        for (int t : fans.get(from)) {
            Triangle before = Triangle.of(points, triangles, t);
            worstBefore = Math.min(worstBefore, fatness(before));
            if (!fans.get(onto).contains(t)) {
                Triangle after = Triangle.of(
                        points,
                        Arrays.stream(triangles, 3 * t, 3 * t + 3)
                                .map(v -> v == from ? onto : v)
                                .toArray(),
                        0);
                if (!(after.areaVector().unit().dot(before.areaVector().unit()) > UPRIGHT)) {
                    return false;
                }
                worstAfter = Math.min(worstAfter, fatness(after));
            }
        }
        return worstAfter >= worstBefore;
    }

    private static double fatness(Triangle t) {
        return 2
                * t.area()
                / Math.max(
                        t.a().distanceSquared(t.b()),
                        Math.max(t.b().distanceSquared(t.c()), t.c().distanceSquared(t.a())));
    }
}
