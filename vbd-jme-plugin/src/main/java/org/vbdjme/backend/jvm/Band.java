package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.NODE_VECTORS;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.ThinNodes;

/** Solves a symmetric band of 3x3 blocks by L D L^T. Places are counted in floats. */
final class Band {
    private final Block pivot = new Block();
    private final Vector3f move = new Vector3f();
    private final Vector3f term = new Vector3f();

    /** Returns the place of a block, from the start of its band. */
    static int blockAt(ThinNodes nodes, int row, int column) {
        return BAND_BLOCK * (nodes.width * column + row - column);
    }

    static void addIdentity(float[] blocks, int at, float scale) {
        blocks[at] += scale;
        blocks[at + 5] += scale;
        blocks[at + 10] += scale;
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
            int end = column + BAND_BLOCK * Math.min(nodes.width, nodes.count - k);
            for (int m = column + BAND_BLOCK, j = k + 1; m < end; m += BAND_BLOCK, j++) {
                eliminate(a, m, end, nodes.vectors, inverse, band + blockAt(nodes, j, j));
            }
        }
    }

    /** Takes from a column each of a run of blocks, times a pivot's inverse, times the first of them transposed. */
    private static void eliminate(float[] a, int first, int end, float[] inverses, int inverse, int column) {
        float xx = -inverses[inverse], xy = -inverses[inverse + 1], xz = -inverses[inverse + 2];
        float yy = -inverses[inverse + 5], yz = -inverses[inverse + 6], zz = -inverses[inverse + 10];
        float p = a[first], q = a[first + 4], r = a[first + 8];
        float ux = xx * p + xy * q + xz * r, uy = xy * p + yy * q + yz * r, uz = xz * p + yz * q + zz * r;
        p = a[first + 1];
        q = a[first + 5];
        r = a[first + 9];
        float vx = xx * p + xy * q + xz * r, vy = xy * p + yy * q + yz * r, vz = xz * p + yz * q + zz * r;
        p = a[first + 2];
        q = a[first + 6];
        r = a[first + 10];
        float wx = xx * p + xy * q + xz * r, wy = xy * p + yy * q + yz * r, wz = xz * p + yz * q + zz * r;
        for (int from = first, to = column; from < end; from += BAND_BLOCK, to += BAND_BLOCK) {
            float ax = a[from], ay = a[from + 1], az = a[from + 2], bx = a[from + 4], by = a[from + 5];
            float bz = a[from + 6], cx = a[from + 8], cy = a[from + 9], cz = a[from + 10];
            add(a, to, ax * ux + bx * uy + cx * uz, ay * ux + by * uy + cy * uz, az * ux + bz * uy + cz * uz);
            add(a, to + 4, ax * vx + bx * vy + cx * vz, ay * vx + by * vy + cy * vz, az * vx + bz * vy + cz * vz);
            add(a, to + 8, ax * wx + bx * wy + cx * wz, ay * wx + by * wy + cy * wz, az * wx + bz * wy + cz * wz);
        }
    }

    /** Turns the forces in the work vector, which it spoils, into the preconditioned moves. */
    void solve(ThinNodes nodes, int band) {
        float[] a = nodes.bands, vectors = nodes.vectors;
        int forces = Level.WORK * 4 * nodes.count, moves = Level.PRECONDITIONED * 4 * nodes.count;
        for (int k = 0; k < nodes.count; k++) {
            times(vectors, inverseAt(nodes, k), load(vectors, forces + 4 * k, term), move);
            int column = band + blockAt(nodes, k, k);
            int end = column + BAND_BLOCK * Math.min(nodes.width, nodes.count - k);
            for (int m = column + BAND_BLOCK, row = forces + 4 * k + 4; m < end; m += BAND_BLOCK, row += 4) {
                add(vectors, row, -1, times(a, m, move, term));
            }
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

    private static int inverseAt(ThinNodes nodes, int node) {
        return 4 * NODE_VECTORS * nodes.count + 12 * node;
    }

    private static Vector3f times(float[] blocks, int at, Vector3f v, Vector3f store) {
        return store.set(
                blocks[at] * v.x + blocks[at + 4] * v.y + blocks[at + 8] * v.z,
                blocks[at + 1] * v.x + blocks[at + 5] * v.y + blocks[at + 9] * v.z,
                blocks[at + 2] * v.x + blocks[at + 6] * v.y + blocks[at + 10] * v.z);
    }
}
