package org.vbdjme.mesh;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A few nodes whose trilinear weights span a body's slow, whole-body motions.
 *
 * <p>The nodes are corners of a lattice over the body. A corner becomes one node for each connected part of the mesh
 * that it reaches, so two legs never share one.
 *
 * @param nodeCount the number of nodes
 * @param nodes eight nodes for each vertex, -1 where the weight is 0
 * @param weights eight weights for each vertex, which add up to 1
 */
public record CoarseLevel(int nodeCount, int[] nodes, float[] weights) {
    /** Nodes that carry one vertex. */
    public static final int CORNERS = 8;

    // The coarse solve is dense. These keep its cost near that of a sweep.
    private static final int VERTICES_PER_NODE = 10;
    private static final int MOST_CORNERS = 100;
    private static final int MOST_NODES = 150;

    /** A vertex within this share of a cell from a lattice plane is on it. */
    private static final float SNAP = 1e-3f;

    /** Returns the finest level that the budget allows. */
    public static CoarseLevel of(RestBody body) {
        int budget = Math.min(MOST_CORNERS, Math.max(12, body.vertexCount() / VERTICES_PER_NODE));
        Lattice lattice = new Lattice(body.positions);
        ArrayDeque<CoarseLevel> affordable = new ArrayDeque<>();
        CoarseLevel next = lattice.level();
        do {
            affordable.push(next);
            lattice.refine();
            next = lattice.level();
            // Once there is a node for each vertex, finer lattices cost more and add nothing.
        } while (next.nodeCount <= budget
                && affordable.size() < MOST_CORNERS
                && affordable.getFirst().nodeCount < body.vertexCount());
        for (CoarseLevel level : affordable) {
            CoarseLevel split = level.splitAlong(body.neighbours);
            if (split.nodeCount <= MOST_NODES) {
                return split;
            }
        }
        return affordable.getLast();
    }

    /** Returns, for each node, the places in {@link #nodes} and {@link #weights} that belong to it. */
    public Adjacency supports() {
        return Adjacency.placesOf(nodes, nodeCount);
    }

    private CoarseLevel splitAlong(Adjacency neighbours) {
        int[] split = neighbours.splitLabels(nodes);
        return new CoarseLevel(Arrays.stream(split).max().orElseThrow() + 1, split, weights);
    }

    private static final class Lattice {
        private final float[] positions;
        private final float[] low = new float[3];
        private final float[] extent = new float[3];
        private final int[] cells = {1, 1, 1};

        Lattice(float[] positions) {
            this.positions = positions;
            for (int axis = 0; axis < 3; axis++) {
                float high = positions[axis];
                low[axis] = high;
                for (int i = axis; i < positions.length; i += 3) {
                    low[axis] = Math.min(low[axis], positions[i]);
                    high = Math.max(high, positions[i]);
                }
                extent[axis] = high - low[axis];
            }
        }

        /**
         * Shortens the cells where they are longest, and alike along axes that tie, which keeps a cube symmetric.
         * Trilinear cells lock in bending, so a slender body's length counts for more than its width.
         */
        void refine() {
            double[] need = new double[3];
            Arrays.setAll(need, axis -> Math.pow(extent[axis], 1.5) / cells[axis]);
            double most = Arrays.stream(need).max().orElseThrow();
            for (int axis = 0; axis < 3; axis++) {
                cells[axis] += need[axis] > 0.99 * most ? 1 : 0;
            }
        }

        CoarseLevel level() {
            int[] nodes = new int[CORNERS * positions.length / 3];
            float[] weights = new float[nodes.length];
            int[] nodeAt = new int[(cells[0] + 1) * (cells[1] + 1) * (cells[2] + 1)];
            Arrays.fill(nodeAt, -1);
            int count = 0;
            for (int place = 0; place < nodes.length; place++) {
                int corner = 0;
                float weight = 1;
                for (int axis = 0; axis < 3; axis++) {
                    float along = cells[axis] * (positions[3 * (place / CORNERS) + axis] - low[axis]) / extent[axis];
                    along = Math.abs(along - Math.round(along)) < SNAP ? Math.round(along) : along;
                    int cell = Math.min((int) along, cells[axis] - 1), upper = (place >> axis) & 1;
                    corner = corner * (cells[axis] + 1) + cell + upper;
                    weight *= upper == 1 ? along - cell : 1 - (along - cell);
                }
                if (weight > 0 && nodeAt[corner] < 0) {
                    nodeAt[corner] = count++;
                }
                nodes[place] = weight > 0 ? nodeAt[corner] : -1;
                weights[place] = weight;
            }
            return new CoarseLevel(count, nodes, weights);
        }
    }
}
