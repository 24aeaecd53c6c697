package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.NODE_VECTORS;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.ThinNodes;

/** Solves a symmetric band of 3x3 blocks by L D L^T. Places are counted in floats. */
final class Band {
    /** The floats in a block. */
    static final int BLOCK = 12;

    private final Block pivot = new Block();
    private final Vector3f move = new Vector3f();
    private final Vector3f term = new Vector3f();

    /** Returns the place of a block, from the start of its band. */
    static int blockAt(ThinNodes nodes, int row, int column) {
        return BLOCK * (nodes.width * column + row - column);
    }

    /** Leaves L D below the diagonal of the band that begins at a place. */
    void factor(ThinNodes nodes, int band) {
        float[] a = nodes.bands;
        for (int k = 0; k < nodes.count; k++) {
            int column = band + blockAt(nodes, k, k), inverse = inverseAt(nodes, k);
            pivot.clear()
                    .addHessian(a[column], a[column + 1], a[column + 2], a[column + 5], a[column + 6], a[column + 10]);
            for (int axis = 0; axis < 3; axis++) {
                term.zero().set(axis, 1);
                store(nodes.vectors, inverse + 4 * axis, pivot.solve(term, term));
            }
            int end = column + BLOCK * Math.min(nodes.width, nodes.count - k);
            for (int m = column + BLOCK, j = k + 1; m < end; m += BLOCK, j++) {
                for (int axis = 0; axis < 3; axis++) {
                    times(nodes.vectors, inverse, term.set(a[m + axis], a[m + 4 + axis], a[m + 8 + axis]), move);
                    subtractProducts(a, m, end, move, band + blockAt(nodes, j, j) + 4 * axis, BLOCK, a);
                }
            }
        }
    }

    /** Turns the forces in the work vector, which it spoils, into the preconditioned moves. */
    void solve(ThinNodes nodes, int band) {
        float[] a = nodes.bands, vectors = nodes.vectors;
        int forces = Level.WORK * 4 * nodes.count, moves = Level.PRECONDITIONED * 4 * nodes.count;
        for (int k = 0; k < nodes.count; k++) {
            times(vectors, inverseAt(nodes, k), load(vectors, forces + 4 * k, term), move);
            int column = band + blockAt(nodes, k, k);
            subtractProducts(
                    a,
                    column + BLOCK,
                    column + BLOCK * Math.min(nodes.width, nodes.count - k),
                    move,
                    forces + 4 * k + 4,
                    4,
                    vectors);
        }
        for (int k = nodes.count - 1; k >= 0; k--) {
            store(
                    vectors,
                    moves + 4 * k,
                    times(vectors, inverseAt(nodes, k), load(vectors, forces + 4 * k, term), move));
            for (int column = Math.max(0, k + 1 - nodes.width); column < k; column++) {
                for (int axis = 0, m = band + blockAt(nodes, k, column); axis < 3; axis++, m += 4) {
                    vectors[forces + 4 * column + axis] -= a[m] * move.x + a[m + 1] * move.y + a[m + 2] * move.z;
                }
            }
        }
    }

    /** Takes each of a run of blocks, times one vector, from a run of vectors. */
    private static void subtractProducts(
            float[] a, int first, int end, Vector3f v, int firstTarget, int stride, float[] targets) {
        float x = v.x, y = v.y, z = v.z;
        for (int m = first, target = firstTarget; m < end; m += BLOCK, target += stride) {
            targets[target] -= a[m] * x + a[m + 4] * y + a[m + 8] * z;
            targets[target + 1] -= a[m + 1] * x + a[m + 5] * y + a[m + 9] * z;
            targets[target + 2] -= a[m + 2] * x + a[m + 6] * y + a[m + 10] * z;
        }
    }

    private static int inverseAt(ThinNodes nodes, int node) {
        return 4 * NODE_VECTORS * nodes.count + BLOCK * node;
    }

    private static Vector3f times(float[] blocks, int at, Vector3f v, Vector3f store) {
        return addTo(addTo(addTo(store.zero(), v.x, blocks, at), v.y, blocks, at + 4), v.z, blocks, at + 8);
    }
}
