package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The coarse nodes of a cloth or a network, in an order that makes their matrix a band.
 *
 * <p>Where that band is narrow anyway, as for a rope, each vertex is a node and the coarse step is Newton's. Otherwise
 * the nodes are those of a lattice, and each is split where the mesh is, so that two sleeves or the two sides of a tear
 * share none.
 *
 * @param nodeCount the number of nodes
 * @param width the blocks in a column of the band, the diagonal one included
 * @param nodes four for each vertex, -1 where the weight is 0; a pinned vertex has none
 * @param weights their weights
 * @param exact whether each vertex that can move is a node
 */
public record ThinLevel(int nodeCount, int width, int[] nodes, float[] weights, boolean exact) {
    /** The squared width that an exact level may have, and as much more as this many over its nodes. */
    private static final int SQUARED_WIDTH = 30, ALLOWANCE = 10_000;
    /** A network's stiffnesses and masses may differ wildly, which only an exact level copes with. */
    private static final int NETWORK_FACTOR = 10;

    /** Returns a level with no nodes, for a body that takes no coarse step. */
    public static ThinLevel none(RestThin body) {
        int[] nodes = new int[4 * body.vertexCount()];
        Arrays.fill(nodes, -1);
        return new ThinLevel(0, 1, nodes, new float[nodes.length], true);
    }

    /** Returns the level of a body with some of its vertices pinned. */
    public static ThinLevel of(RestThin body, ThinLattice lattice, BitSet pinned) {
        int[] cells = body.renumber(ThinMesh.cells(body.source.triangles(), body.source.springs()));
        Embedding own = body.probes();
        int[] labels = new int[own.vertices().length];
        Arrays.setAll(labels, place -> place % 4 == 0 && !pinned.get(place / 4) ? place / 4 : -1);
        ThinLevel exact = numbered(labels, own.weights(), breadthFirst(body.neighbours), cells, true);
        long budget = (long) SQUARED_WIDTH * exact.nodeCount + ALLOWANCE;
        if (exact.cost() <= budget * (body.triangles.length == 0 ? NETWORK_FACTOR : 1)) {
            return exact;
        }
        Embedding embedded = lattice.embed(body.source.positions());
        float[] weights = new float[labels.length];
        for (int place = 0; place < labels.length; place++) {
            int from = 4 * body.sourceIndex[place / 4] + place % 4;
            labels[place] = pinned.get(place / 4) ? -1 : embedded.vertices()[from];
            weights[place] = embedded.weights()[from];
        }
        int[] split = body.neighbours.splitLabels(labels);
        int[] corners = new int[Arrays.stream(split).max().orElseThrow() + 1], pieces = new int[corners.length];
        for (int place = 0; place < labels.length; place++) {
            if (split[place] >= 0) {
                corners[split[place]] = labels[place];
                pieces[split[place]] = body.pieces[place / 4];
            }
        }
        int[] order = IntStream.range(0, corners.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> pieces[node]).thenComparingInt(node -> corners[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        return numbered(split, weights, order, cells, false);
    }

    /** Twice the products of blocks that factoring takes. */
    private long cost() {
        return (long) nodeCount * width * width;
    }

    /** Numbers the labels that are used, in the given order. */
    private static ThinLevel numbered(int[] labels, float[] weights, int[] order, int[] cells, boolean exact) {
        Adjacency uses = Adjacency.placesOf(labels, order.length);
        int[] numbers = new int[order.length], nodes = new int[labels.length];
        int count = 0, width = 1;
        for (int label : order) {
            numbers[label] = uses.size(label) > 0 ? count++ : -1;
        }
        Arrays.setAll(nodes, place -> labels[place] < 0 ? -1 : numbers[labels[place]]);
        // A vertex's own nodes meet too, even if it is in no element.
        for (int cell = 0; cell < cells.length / 4 + nodes.length / 4; cell++) {
            int low = count, high = 0;
            for (int i = 0; i < 16; i++) {
                int node = nodes[
                        4 * (4 * cell < cells.length ? cells[4 * cell + i / 4] : cell - cells.length / 4) + i % 4];
                low = node < 0 ? low : Math.min(low, node);
                high = Math.max(high, node);
            }
            width = Math.max(width, high - low + 1);
        }
        return new ThinLevel(count, width, nodes, weights, exact);
    }

    /** Cuthill and McKee's order: each piece breadth first, from the far end of an earlier search. */
    private static int[] breadthFirst(Adjacency neighbours) {
        int[] order = new int[neighbours.rows()], visits = new int[order.length];
        for (int seed = 0, done = 0; seed < order.length; seed++) {
            if (visits[seed] == 0) {
                int farthest = order[search(neighbours, seed, visits, order, done) - 1];
                done = search(neighbours, farthest, visits, order, done);
            }
        }
        return order;
    }

    private static int search(Adjacency neighbours, int seed, int[] visits, int[] order, int start) {
        int visit = ++visits[seed], end = start;
        order[end++] = seed;
        for (int next = start; next < end; next++) {
            for (int i = 0; i < neighbours.size(order[next]); i++) {
                int other = neighbours.item(order[next], i);
                if (visits[other] < visit) {
                    visits[other] = visit;
                    order[end++] = other;
                }
            }
        }
        return end;
    }
}
