package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Triangles whose edges can be collapsed, with the triangles about each vertex. */
final class Fans {
    /** Three vertices a triangle, or -1 for one that has gone. */
    final int[] corners;

    private final List<List<Integer>> fans = new ArrayList<>();

    Fans(int[] triangles, int vertexCount) {
        corners = triangles.clone();
        for (int v = 0; v < vertexCount; v++) {
            fans.add(new ArrayList<>());
        }
        for (int corner = 0; corner < corners.length; corner++) {
            fans.get(corners[corner]).add(corner / 3);
        }
    }

    /** Returns a vertex's triangles, in a list that collapses change. */
    List<Integer> about(int vertex) {
        return fans.get(vertex);
    }

    boolean has(int triangle, int vertex) {
        return corners[3 * triangle] == vertex
                || corners[3 * triangle + 1] == vertex
                || corners[3 * triangle + 2] == vertex;
    }

    /** Counts the triangles on an edge. */
    int between(int first, int second) {
        int count = 0;
        for (int triangle : about(first)) {
            count += has(triangle, second) ? 1 : 0;
        }
        return count;
    }

    /** Returns a vertex's neighbours, in ascending order. */
    int[] neighbours(int vertex) {
        int[] all = new int[3 * about(vertex).size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = corners[3 * about(vertex).get(i / 3) + i % 3];
        }
        Arrays.sort(all);
        int count = 0;
        for (int other : all) {
            if (other != vertex && (count == 0 || other != all[count - 1])) {
                all[count++] = other;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /**
     * Returns how many vertices are either end of an edge or beside one, or 0 if collapsing it would pinch the surface.
     * It would if the ends share more than the neighbours across the edge's own triangles.
     */
    int linkSize(int from, int onto) {
        int[] first = neighbours(from), second = neighbours(onto);
        int shared = 0;
        for (int vertex : first) {
            shared += Arrays.binarySearch(second, vertex) >= 0 ? 1 : 0;
        }
        return shared == between(from, onto) ? first.length + second.length - shared : 0;
    }

    /** Moves one end of an edge onto the other, and returns how many triangles that removes. */
    int collapse(int from, int onto) {
        int removed = 0;
        for (Integer triangle : List.copyOf(about(from))) {
            boolean vanishes = has(triangle, onto);
            removed += vanishes ? 1 : 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                if (vanishes) {
                    about(corners[corner]).remove(triangle);
                    corners[corner] = -1;
                } else if (corners[corner] == from) {
                    corners[corner] = onto;
                    about(onto).add(triangle);
                }
            }
        }
        about(from).clear();
        return removed;
    }

    /** Returns the triangles that are left. */
    int[] remaining() {
        return Arrays.stream(corners).filter(v -> v >= 0).toArray();
    }
}
