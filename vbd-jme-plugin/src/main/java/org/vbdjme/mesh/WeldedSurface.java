package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The drawn surface with its seams welded, and without its zero-area and repeated triangles. It may be empty. */
final class WeldedSurface {
    /** Vertices weld when they round to one point of a grid with this many steps along the longest side. */
    private static final int WELD_STEPS = 1 << 20;
    /** A triangle has no area if its height is under this share of its longest edge. */
    private static final double FLAT = 1e-9;

    private final Vec3[] points;
    private final int[] corners;
    private final Triangle[] triangles;
    private final BitSet twoSided = new BitSet();
    private final Bounds bounds;
    private final BoxTree tree;

    WeldedSurface(Vec3[] drawnPoints, int[] drawnTriangles) {
        points = drawnPoints;
        int[] withArea = withArea(drawnTriangles);
        bounds = Bounds.of(points, withArea);
        corners = distinct(weld(withArea));
        Interruption.check();
        triangles = new Triangle[corners.length / 3];
        for (int t = 0; t < triangles.length; t++) {
            triangles[t] = Triangle.of(points, corners, t);
        }
        tree = new BoxTree(points, corners, 3);
    }

    private int[] withArea(int[] indices) {
        int[] kept = new int[indices.length];
        int count = 0;
        for (int t = 0; t < indices.length / 3; t++) {
            if (hasArea(Triangle.of(points, indices, t))) {
                System.arraycopy(indices, 3 * t, kept, 3 * count++, 3);
            }
        }
        return Arrays.copyOf(kept, 3 * count);
    }

    private static boolean hasArea(Triangle t) {
        return t.area() > FLAT * (t.a().distanceSquared(t.b()) + t.a().distanceSquared(t.c()));
    }

    /** Replaces each index with the first one that names the same place. */
    private int[] weld(int[] indices) {
        KeyIndex places = new KeyIndex(points.length);
        int[] firstAtPlace = new int[points.length];
        int[] replacements = new int[points.length];
        Arrays.fill(replacements, -1);
        double scale = WELD_STEPS / size();
        int[] welded = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            int v = indices[i];
            if (replacements[v] < 0) {
                int known = places.size();
                int place = places.add(gridKey(points[v].minus(bounds.min()).times(scale)));
                if (place == known) {
                    firstAtPlace[place] = v;
                }
                replacements[v] = firstAtPlace[place];
            }
            welded[i] = replacements[v];
        }
        return withArea(welded);
    }

    private static long gridKey(Vec3 steps) {
        return (Math.round(steps.x()) << 42) | (Math.round(steps.y()) << 21) | Math.round(steps.z());
    }

    /** Keeps the first of the triangles on the same three vertices, noting whether another faces the other way. */
    private int[] distinct(int[] indices) {
        KeyIndex lowEdges = new KeyIndex(indices.length / 3), faces = new KeyIndex(indices.length / 3);
        int[] kept = new int[indices.length];
        for (int t = 0; t < indices.length / 3; t++) {
            int known = faces.size();
            int face = faces.add(faceKey(indices, t, lowEdges));
            if (face == known) {
                System.arraycopy(indices, 3 * t, kept, 3 * face, 3);
            } else if (ascends(indices, t) != ascends(kept, face)) {
                twoSided.set(face);
            }
        }
        return Arrays.copyOf(kept, 3 * faces.size());
    }

    private static long faceKey(int[] indices, int t, KeyIndex lowEdges) {
        int a = indices[3 * t], b = indices[3 * t + 1], c = indices[3 * t + 2];
        int low = Math.min(a, Math.min(b, c)), high = Math.max(a, Math.max(b, c));
        return KeyIndex.pair(lowEdges.add(KeyIndex.pair(low, a + b + c - low - high)), high);
    }

    /** Returns whether some rotation of the triangle's indices is in ascending order. */
    private static boolean ascends(int[] indices, int t) {
        int a = indices[3 * t], b = indices[3 * t + 1], c = indices[3 * t + 2];
        return !((a < b) ^ (b < c) ^ (c < a));
    }

    int triangleCount() {
        return triangles.length;
    }

    Triangle triangle(int t) {
        return triangles[t];
    }

    /** Returns the drawn vertex at corner k of triangle t, given as 3 t + k. */
    int vertex(int corner) {
        return corners[corner];
    }

    /** Returns the vertex that follows a corner's own around its triangle. */
    int nextVertex(int corner) {
        return corners[corner % 3 == 2 ? corner - 2 : corner + 1];
    }

    /** Returns the number of drawn vertices, whether or not a triangle still names them. */
    int pointCount() {
        return points.length;
    }

    Vec3 point(int vertex) {
        return points[vertex];
    }

    /** Returns the vertices that the triangles name, in an order that keeps neighbours together. */
    int[] usedVertices() {
        boolean[] seen = new boolean[points.length];
        int[] used = new int[points.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int v = corners[3 * tree.item(0, i / 3) + i % 3];
            if (!seen[v]) {
                seen[v] = true;
                used[count++] = v;
            }
        }
        return Arrays.copyOf(used, count);
    }

    boolean isTwoSided(int t) {
        return twoSided.get(t);
    }

    Bounds bounds() {
        return bounds;
    }

    /** Returns the longest side of the bounds, the length to which every tolerance is relative. */
    double size() {
        return bounds.longestSide();
    }

    BoxTree tree() {
        return tree;
    }

    /** Returns the point of the surface nearest to p, or null if none is within {@code reach}. */
    @Nullable
    Vec3 closestPoint(Vec3 p, double reach) {
        int nearest =
                tree.nearest(p, reach * reach, t -> triangles[t].closestPoint(p).distanceSquared(p));
        return nearest < 0 ? null : triangles[nearest].closestPoint(p);
    }
}
