package org.vbdjme.mesh;

import java.util.Arrays;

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
    private final Fans fans;
    private final double shortest;

    /** The bits of an edge's length, which sort as the length does, above the place of its two ends. */
    private final LongHeap queue = new LongHeap();

    private int[] ends = new int[16];
    private int offered;

    private Decimation(Vec3[] points, int[] triangles, double shortest) {
        this.points = points;
        fans = new Fans(triangles, points.length);
        this.shortest = shortest;
        Sides sides = new Sides(triangles);
        for (int corner = 0; corner < triangles.length; corner++) {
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
            // Most edges have gone by the time that their turn comes.
            if (decimation.fans.between(a, b) > 0 && !decimation.collapse(a, b)) {
                decimation.collapse(b, a);
            }
        }
        return decimation.fans.remaining();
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
        if (!keepsOutline(from, onto) || !keepsShape(from, onto) || fans.linkSize(from, onto) < 6) {
            return false;
        }
        fans.collapse(from, onto);
        for (int neighbour : fans.neighbours(onto)) {
            offer(onto, neighbour);
        }
        return true;
    }

    /** A vertex on an outline, or where three sheets meet, may only slide along that, and only where it is straight. */
    private boolean keepsOutline(int from, int onto) {
        int[] outline = Arrays.stream(fans.neighbours(from))
                .filter(neighbour -> fans.between(neighbour, from) != 2)
                .toArray();
        if (outline.length != 2 || (outline[0] != onto && outline[1] != onto)) {
            return outline.length == 0;
        }
        Vec3 arriving = points[from].minus(points[outline[0]]), leaving = points[outline[1]].minus(points[from]);
        return arriving.unit().dot(leaving.unit()) > STRAIGHT;
    }

    private boolean keepsShape(int from, int onto) {
        double worstBefore = FAIR, worstAfter = 1;
        int[] moved = new int[3];
        for (int t : fans.about(from)) {
            Triangle before = Triangle.of(points, fans.corners, t);
            worstBefore = Math.min(worstBefore, fatness(before));
            if (!fans.has(t, onto)) {
                Arrays.setAll(moved, k -> fans.corners[3 * t + k] == from ? onto : fans.corners[3 * t + k]);
                Triangle after = Triangle.of(points, moved, 0);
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
