package org.vbdjme.mesh;

/** The edges of a welded surface. Corner 3 t + k stands for the side of triangle t that starts there. */
final class Edges {
    private final WeldedSurface surface;
    private final int[] edgeOfCorner;
    private final Adjacency cornersOfEdge;
    private final int count;

    Edges(WeldedSurface surface) {
        this.surface = surface;
        edgeOfCorner = new int[3 * surface.triangleCount()];
        KeyIndex edges = new KeyIndex(edgeOfCorner.length);
        for (int corner = 0; corner < edgeOfCorner.length; corner++) {
            edgeOfCorner[corner] = edges.add(key(corner));
        }
        cornersOfEdge = Adjacency.elementsOf(edgeOfCorner, 1);
        count = edges.size();
    }

    private long key(int corner) {
        int from = surface.vertex(corner), to = surface.nextVertex(corner);
        return KeyIndex.edge(from, to);
    }

    int count() {
        return count;
    }

    /** Returns the first side that lies on an edge, which gives the edge its direction. */
    int firstCorner(int edge) {
        return cornersOfEdge.item(edge, 0);
    }

    /** Returns the other side on the same edge, or -1 unless there are exactly two. */
    int twin(int corner) {
        int edge = edgeOfCorner[corner];
        return cornersOfEdge.size(edge) == 2 ? firstCorner(edge) + cornersOfEdge.item(edge, 1) - corner : -1;
    }

    /** Returns 1 if two sides on one edge run the same way, and -1 if not. */
    int alignment(int corner, int other) {
        return surface.vertex(corner) == surface.vertex(other) ? 1 : -1;
    }

    /** Returns how many more sides run along an edge than against it, given each triangle's sign; 0 where closed. */
    int surplus(int edge, int[] signs) {
        int surplus = 0;
        for (int i = 0; i < cornersOfEdge.size(edge); i++) {
            int corner = cornersOfEdge.item(edge, i);
            surplus += signs[corner / 3] * alignment(corner, firstCorner(edge));
        }
        return surplus;
    }
}
