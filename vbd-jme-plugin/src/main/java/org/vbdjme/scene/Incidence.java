package org.vbdjme.scene;

import java.util.Arrays;

/** An index list turned round: for each vertex, the places in the list that name it. */
final class Incidence {
    private final int[] first;
    private final int[] corners;

    Incidence(int[] indices, int vertexCount) {
        first = new int[vertexCount + 1];
        for (int vertex : indices) {
            first[vertex]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            first[v + 1] += first[v];
        }
        corners = new int[indices.length];
        for (int corner = indices.length - 1; corner >= 0; corner--) {
            corners[--first[indices[corner]]] = corner;
        }
    }

    int[] cornersAt(int vertex) {
        return Arrays.copyOfRange(corners, first[vertex], first[vertex + 1]);
    }
}
