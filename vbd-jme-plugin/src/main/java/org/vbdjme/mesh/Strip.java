package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * The faces opposite one vertex, as a triangle strip, so that each of its tets costs about one position fetch instead
 * of three.
 *
 * @param vertices the strip; entry k closes the triangle of entries k - 2, k - 1 and k
 * @param tets the tet whose face each entry closes, or -1 where the entry only turns or restarts the strip
 */
public record Strip(int[] vertices, int[] tets) {
    /** Walks greedily over the faces opposite the given corners, which are places in {@code meshTets}. */
    static Strip around(int[] meshTets, int[] corners) {
        return new Walk(meshTets, corners).finish();
    }

    private static final class Walk {
        private final int[] meshTets;
        private final int[] unvisited;
        private final int[] vertices;
        private final int[] tets;
        private int remaining;
        private int length;

        Walk(int[] meshTets, int[] corners) {
            this.meshTets = meshTets;
            unvisited = corners.clone();
            remaining = corners.length;
            vertices = new int[3 * remaining];
            tets = new int[3 * remaining];
            Arrays.fill(tets, -1);
        }

        Strip finish() {
            close(0);
            while (remaining > 0) {
                int last = vertices[length - 1];
                int next = faceWith(last, vertices[length - 2]);
                if (next >= 0) {
                    close(next, last, vertices[length - 2]);
                } else if ((next = faceWith(last, vertices[length - 3])) >= 0) {
                    turn();
                    close(next, last, vertices[length - 2]);
                } else if ((next = faceWith(last, last)) >= 0) {
                    close(next, last);
                } else {
                    close(0);
                }
            }
            return new Strip(Arrays.copyOf(vertices, length), Arrays.copyOf(tets, length));
        }

        /** Rewrites the ending a b c as a b a c, which closes the same face and leaves by its other edge. */
        private void turn() {
            vertices[length] = vertices[length - 1];
            tets[length] = tets[length - 1];
            vertices[length - 1] = vertices[length - 3];
            tets[length - 1] = -1;
            length++;
        }

        /** Appends those vertices of an unvisited face that do not already end the strip. */
        private void close(int face, int... present) {
            int corner = unvisited[face];
            unvisited[face] = unvisited[--remaining];
            for (int k = 1; k < 4; k++) {
                int vertex = meshTets[corner ^ k];
                if (present.length == 0 || (vertex != present[0] && vertex != present[present.length - 1])) {
                    vertices[length++] = vertex;
                }
            }
            tets[length - 1] = corner / 4;
        }

        private int faceWith(int a, int b) {
            for (int face = 0; face < remaining; face++) {
                if (has(unvisited[face], a) && has(unvisited[face], b)) {
                    return face;
                }
            }
            return -1;
        }

        private boolean has(int corner, int vertex) {
            return meshTets[corner ^ 1] == vertex || meshTets[corner ^ 2] == vertex || meshTets[corner ^ 3] == vertex;
        }
    }
}
