package org.vbdjme.mesh;

import java.util.Arrays;

/** Which sides of some triangles lie on the same edge. Side 3 t + k starts at corner k of triangle t. */
final class Sides {
    private final int[] triangles;
    private final int[] previous;
    /** For each edge, how many more sides run up it than down. */
    private final int[] surplus;

    Sides(int[] triangles) {
        this.triangles = triangles;
        previous = new int[triangles.length];
        surplus = new int[triangles.length];
        int[] last = new int[triangles.length];
        Arrays.fill(last, -1);
        KeyIndex edges = new KeyIndex(triangles.length);
        for (int side = 0; side < triangles.length; side++) {
            int from = triangles[side], to = triangles[next(side)];
            int edge = edges.add(KeyIndex.edge(from, to));
            previous[side] = last[edge];
            last[edge] = side;
            surplus[edge] += from < to ? 1 : -1;
        }
    }

    /** Returns the next corner of the same triangle. */
    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    /** Returns the last side before this one on its edge, or -1. */
    int previous(int side) {
        return previous[side];
    }

    /** Returns the vertex of the side's triangle that is not on it. */
    int opposite(int side) {
        return triangles[next(next(side))];
    }

    /** Returns whether the triangles leave no opening. */
    boolean close() {
        return Arrays.stream(surplus).allMatch(count -> count == 0);
    }
}
