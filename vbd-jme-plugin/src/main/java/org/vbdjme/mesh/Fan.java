package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * The triangles about one vertex, in their order, so that each costs about one position fetch instead of two.
 *
 * @param vertices the rim; entry k closes the triangle of the vertex and entries k - 1 and k
 * @param corners the vertex's corner of the triangle that each entry closes, or -1 where the entry starts a rim
 */
public record Fan(int[] vertices, int[] corners) {
    /** Walks round the given corners, which are places in {@code triangles}, and spoils their list. */
    public static Fan around(int[] triangles, int[] unvisited) {
        int[] vertices = new int[2 * unvisited.length], corners = new int[vertices.length];
        int length = 0;
        for (int left = unvisited.length; left > 0; left--) {
            int found = length == 0 ? -1 : find(triangles, unvisited, left, 1, vertices[length - 1]);
            if (found < 0) {
                // An open rim is walked from its end.
                found = left - 1;
                while (found > 0 && find(triangles, unvisited, left, 2, after(triangles, unvisited[found], 1)) >= 0) {
                    found--;
                }
                vertices[length] = after(triangles, unvisited[found], 1);
                corners[length++] = -1;
            }
            vertices[length] = after(triangles, unvisited[found], 2);
            corners[length++] = unvisited[found];
            unvisited[found] = unvisited[left - 1];
        }
        return new Fan(Arrays.copyOf(vertices, length), Arrays.copyOf(corners, length));
    }

    /** Returns which of the first corners has a vertex some steps after it, or -1. */
    private static int find(int[] triangles, int[] corners, int count, int steps, int vertex) {
        int found = count - 1;
        while (found >= 0 && after(triangles, corners[found], steps) != vertex) {
            found--;
        }
        return found;
    }

    private static int after(int[] triangles, int corner, int steps) {
        return triangles[corner - corner % 3 + (corner + steps) % 3];
    }
}
