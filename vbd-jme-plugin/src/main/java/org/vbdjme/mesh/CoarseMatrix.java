package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;

/** Assembles P^T H P: the Hessian H of a substep at the rest pose, seen through a coarse level's weights P. */
public final class CoarseMatrix {
    private final Grain grain;
    private final RestBody body;
    private final CoarseLevel level;
    private final Moduli moduli;
    private final BitSet pinned;
    private final double[][] lower;

    // The nodes of the element in hand, and a vector for each: the element's own vectors, summed by weight.
    private final int[] nodes = new int[4 * CoarseLevel.CORNERS];
    private final double[][] vectors = new double[nodes.length][3];
    private int count;

    private CoarseMatrix(Grain grain, CoarseLevel level, Moduli moduli, BitSet pinned) {
        this.grain = grain;
        body = grain.body;
        this.level = level;
        this.moduli = moduli;
        this.pinned = pinned;
        lower = new double[3 * level.nodeCount()][3 * level.nodeCount()];
    }

    /** Assembles and factors the matrix. Pinned vertices have no weights. */
    public static InverseCholesky factor(Grain grain, CoarseLevel level, Moduli moduli, BitSet pinned) {
        CoarseMatrix matrix = new CoarseMatrix(grain, level, moduli, pinned);
        matrix.addInertia();
        matrix.addTets();
        if (moduli.viscosity() > 0) {
            matrix.addDashpots();
        }
        return new InverseCholesky(matrix.lower);
    }

    private void addInertia() {
        double[] unit = {1, 0, 0};
        for (int v = 0; v < body.vertexCount(); v++) {
            collect(v, unit, 1);
            flush((double) moduli.inertia() * body.amounts[v], 0, 0);
        }
    }

    /** Hooke's law: V (mu (ga . gb) I + (lambda - mu) ga gb^T + mu gb ga^T). */
    private void addTets() {
        double[][] gradients = new double[4][3];
        for (int t = 0; t < body.tetCount(); t++) {
            double volume = grain.gradients(t, gradients);
            for (int k = 0; k < 4; k++) {
                collect(body.tets[4 * t + k], gradients[k], 1);
            }
            flush(volume * moduli.mu(), volume * (moduli.lambda() - moduli.mu()), volume * moduli.mu());
        }
    }

    private void addDashpots() {
        double[] along = new double[3];
        for (int v = 0; v < body.vertexCount(); v++) {
            for (int edge = body.neighbours.starts()[v]; edge < body.neighbours.starts()[v + 1]; edge++) {
                int other = body.neighbours.items()[edge];
                if (other < v) {
                    for (int axis = 0; axis < 3; axis++) {
                        along[axis] = body.positions[3 * other + axis] - body.positions[3 * v + axis];
                    }
                    collect(other, along, 1);
                    collect(v, along, -1);
                    flush(0, moduli.viscosity() * (grain.edgeDashpots[edge] / body.distanceSquared(v, other)), 0);
                }
            }
        }
    }

    private void collect(int vertex, double[] vector, int sign) {
        if (pinned.get(vertex)) {
            return;
        }
        for (int place = CoarseLevel.CORNERS * vertex; place < CoarseLevel.CORNERS * (vertex + 1); place++) {
            if (level.nodes()[place] >= 0) {
                double[] sum = vectorOf(level.nodes()[place]);
                for (int axis = 0; axis < 3; axis++) {
                    sum[axis] += sign * vector[axis] * level.weights()[place];
                }
            }
        }
    }

    private double[] vectorOf(int node) {
        for (int i = 0; i < count; i++) {
            if (nodes[i] == node) {
                return vectors[i];
            }
        }
        nodes[count] = node;
        Arrays.fill(vectors[count], 0);
        return vectors[count++];
    }

    /** Adds inner (a . b) I + outer a b^T + transposed b a^T for each pair of collected vectors, and forgets them. */
    private void flush(double inner, double outer, double transposed) {
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                if (nodes[j] > nodes[i]) {
                    continue;
                }
                double[] a = vectors[i], b = vectors[j];
                double diagonal = inner * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
                int column = 3 * nodes[j];
                for (int axis = 0; axis < 3; axis++) {
                    double[] row = lower[3 * nodes[i] + axis];
                    double p = outer * a[axis], q = transposed * b[axis];
                    row[column] += p * b[0] + q * a[0];
                    row[column + 1] += p * b[1] + q * a[1];
                    row[column + 2] += p * b[2] + q * a[2];
                    row[column + axis] += diagonal;
                }
            }
        }
        count = 0;
    }
}
