package org.vbdjme.mesh;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Geometry and topology of tets, given as four indices each into an array of xyz positions. */
public final class Tets {
    /** The corners of the face opposite each corner, anticlockwise from outside a tet of positive volume. */
    private static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    private Tets() {}

    /** Returns (b - a) . ((c - a) x (d - a)) / 6. */
    public static double signedVolume(float[] positions, int a, int b, int c, int d) {
        return signedVolume(positions, 3, a, b, c, d);
    }

    static double signedVolume(float[] positions, int stride, int a, int b, int c, int d) {
        double ax = positions[stride * a], ay = positions[stride * a + 1], az = positions[stride * a + 2];
        double bx = positions[stride * b] - ax,
                by = positions[stride * b + 1] - ay,
                bz = positions[stride * b + 2] - az;
        double cx = positions[stride * c] - ax,
                cy = positions[stride * c + 1] - ay,
                cz = positions[stride * c + 2] - az;
        double dx = positions[stride * d] - ax,
                dy = positions[stride * d + 1] - ay,
                dz = positions[stride * d + 2] - az;
        return (bx * (cy * dz - cz * dy) + by * (cz * dx - cx * dz) + bz * (cx * dy - cy * dx)) / 6;
    }

    /** Returns the faces that belong to one tet only, three indices each, wound outward if the tets are positive. */
    public static int[] boundaryTriangles(int[] tets) {
        int[] neighbours = faceNeighbours(tets);
        IntStream.Builder triangles = IntStream.builder();
        for (int face = 0; face < tets.length; face++) {
            if (neighbours[face] < 0) {
                for (int k = 0; k < 3; k++) {
                    triangles.add(faceVertex(tets, face, k));
                }
            }
        }
        return triangles.build().toArray();
    }

    /** Returns, at 4 t + k, the tet across the face opposite corner k of tet t, or -1 if there is none. */
    static int[] faceNeighbours(int[] tets) {
        Adjacency stars = Adjacency.elementsOf(tets, 4);
        int[] neighbours = new int[tets.length];
        for (int face = 0; face < tets.length; face++) {
            neighbours[face] = across(tets, stars, face);
        }
        return neighbours;
    }

    /** Returns vertex k of a face, numbered as in {@link #faceNeighbours}. */
    static int faceVertex(int[] tets, int face, int k) {
        return tets[face - face % 4 + FACES[face % 4][k]];
    }

    /** Returns the chosen tets, in order. */
    static int[] select(int[] tets, BitSet chosen) {
        int[] selected = new int[4 * chosen.cardinality()];
        int count = 0;
        for (int t = chosen.nextSetBit(0); t >= 0; t = chosen.nextSetBit(t + 1)) {
            System.arraycopy(tets, 4 * t, selected, 4 * count++, 4);
        }
        return selected;
    }

    /** Returns a mesh of the tets and only the points that they use, both in order. */
    static TetMesh compact(Vec3[] points, int[] tets) {
        BitSet used = new BitSet(points.length);
        for (int v : tets) {
            used.set(v);
        }
        float[] positions = new float[3 * used.cardinality()];
        int[] numbers = new int[points.length];
        int count = 0;
        for (int v = used.nextSetBit(0); v >= 0; v = used.nextSetBit(v + 1)) {
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * count + axis] = (float) points[v].get(axis);
            }
            numbers[v] = count++;
        }
        int[] renumbered = new int[tets.length];
        for (int i = 0; i < tets.length; i++) {
            renumbered[i] = numbers[tets[i]];
        }
        return new TetMesh(positions, renumbered);
    }

    private static int across(int[] tets, Adjacency stars, int face) {
        int a = faceVertex(tets, face, 0), b = faceVertex(tets, face, 1), c = faceVertex(tets, face, 2);
        int hub = stars.shorter(a, stars.shorter(b, c));
        for (int i = 0; i < stars.size(hub); i++) {
            int t = stars.item(hub, i);
            if (t != face / 4 && has(tets, t, a) && has(tets, t, b) && has(tets, t, c)) {
                return t;
            }
        }
        return -1;
    }

    private static boolean has(int[] tets, int t, int vertex) {
        return tets[4 * t] == vertex
                || tets[4 * t + 1] == vertex
                || tets[4 * t + 2] == vertex
                || tets[4 * t + 3] == vertex;
    }
}
