package org.vbdjme.mesh;

/** For each vertex, the elements that name it, in ascending order. */
final class Incidence {
    private final int[] starts;
    private final int[] elements;

    /** Inverts a list of elements with {@code arity} vertices each. */
    Incidence(int[] vertices, int arity) {
        int last = -1;
        for (int v : vertices) {
            last = Math.max(last, v);
        }
        starts = new int[last + 2];
        for (int v : vertices) {
            starts[v + 1]++;
        }
        for (int v = 0; v <= last; v++) {
            starts[v + 1] += starts[v];
        }
        elements = new int[vertices.length];
        int[] next = starts.clone();
        for (int i = 0; i < vertices.length; i++) {
            elements[next[vertices[i]]++] = i / arity;
        }
    }

    int count(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    int element(int vertex, int i) {
        return elements[starts[vertex] + i];
    }

    /** Returns whichever vertex has fewer elements. */
    int smaller(int a, int b) {
        return count(a) <= count(b) ? a : b;
    }
}
