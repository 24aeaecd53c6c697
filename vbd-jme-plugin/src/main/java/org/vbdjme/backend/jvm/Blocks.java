package org.vbdjme.backend.jvm;

import java.util.Arrays;
import org.vbdjme.backend.PackedBody;

/** A {@link Block} for each vertex of a batch. */
final class Blocks {
    final Lanes force = new Lanes();
    /** The Hessian is the sum of these: (xx, yy, zz), (yz, xz, xy), and a multiple of I. */
    final Lanes diagonal = new Lanes(), mixed = new Lanes();

    final float[] even = Lanes.numbers();

    // For L D L^T: the pivots' inverses, the entries (zy, zx, yx) of L, and the answer.
    private final Lanes overPivots = new Lanes(), lower = new Lanes(), moves = new Lanes();

    /** Starts each with its inertia. */
    void start(PackedBody body, int first, int count) {
        float[] aim = body.aim, shift = body.shift;
        for (int i = 0; i < count; i++) {
            int at = 4 * (first + i);
            float inertia = aim[at + 3];
            float x = aim[at] - shift[at], y = aim[at + 1] - shift[at + 1], z = aim[at + 2] - shift[at + 2];
            force.set(i, inertia * x, inertia * y, inertia * z);
            even[i] = inertia;
        }
        diagonal.clear(count);
        mixed.clear(count);
    }

    /** Adds to one a spring's force, pull e, and its Hessian, identity I + outer e e^T. */
    void addSpring(int i, float pull, float identity, float outer, float ex, float ey, float ez) {
        force.x[i] += pull * ex;
        force.y[i] += pull * ey;
        force.z[i] += pull * ez;
        diagonal.x[i] += outer * ex * ex;
        diagonal.y[i] += outer * ey * ey;
        diagonal.z[i] += outer * ez * ez;
        mixed.x[i] += outer * ey * ez;
        mixed.y[i] += outer * ex * ez;
        mixed.z[i] += outer * ex * ey;
        even[i] += identity;
    }

    /** Takes some of another's blocks, with their multiples of I in their diagonals. */
    void select(Blocks other, int[] entries, int count) {
        force.select(other.force, entries, count);
        mixed.select(other.mixed, entries, count);
        for (int i = 0; i < count; i++) {
            int from = entries[i];
            float shared = other.even[from];
            diagonal.set(
                    i,
                    other.diagonal.x[from] + shared,
                    other.diagonal.y[from] + shared,
                    other.diagonal.z[from] + shared);
        }
        Arrays.fill(even, 0, count, 0);
    }

    void set(Blocks other, int count) {
        force.copy(other.force, count);
        diagonal.copy(other.diagonal, count);
        mixed.copy(other.mixed, count);
        System.arraycopy(other.even, 0, even, 0, count);
    }

    /** Takes the same quadratics, which must be fresh from {@link #select}, about points that have moved. */
    void shift(Lanes by, int count) {
        subtractRow(force.x, diagonal.x, mixed.z, mixed.y, by, count);
        subtractRow(force.y, mixed.z, diagonal.y, mixed.x, by, count);
        subtractRow(force.z, mixed.y, mixed.x, diagonal.z, by, count);
    }

    private static void subtractRow(float[] from, float[] x, float[] y, float[] z, Lanes by, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            from[i] -= x[i] * by.x[i] + y[i] * by.y[i] + z[i] * by.z[i];
        }
    }

    Block get(int i, Block store) {
        store.clear().force.set(force.x[i], force.y[i], force.z[i]);
        float shared = even[i];
        store.addHessian(
                diagonal.x[i] + shared,
                mixed.z[i],
                mixed.y[i],
                diagonal.y[i] + shared,
                mixed.x[i],
                diagonal.z[i] + shared);
        return store;
    }

    /** Solves each for its force, as {@link Block#solve} does. The answers last until the next call. */
    Lanes solve(int count) {
        eliminateX(count);
        eliminateY(count);
        eliminateZ(count);
        findZ(count);
        findXy(count);
        return moves;
    }

    private void eliminateX(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float over = 1 / (diagonal.x[i] + even[i]), yx = mixed.z[i] * over, zx = mixed.y[i] * over;
            overPivots.x[i] = over;
            lower.z[i] = yx;
            lower.y[i] = zx;
        }
    }

    private void eliminateY(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float yy = diagonal.y[i] + even[i], coupling = mixed.x[i] - lower.y[i] * mixed.z[i];
            float over = 1 / Math.max(yy - lower.z[i] * mixed.z[i], Block.LEAST_PIVOT * yy);
            overPivots.y[i] = over;
            lower.x[i] = coupling * over;
        }
    }

    private void eliminateZ(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float zz = diagonal.z[i] + even[i], coupling = mixed.x[i] - lower.y[i] * mixed.z[i];
            float pivot = zz - lower.y[i] * mixed.y[i] - lower.x[i] * coupling;
            overPivots.z[i] = 1 / Math.max(pivot, Block.LEAST_PIVOT * zz);
        }
    }

    /** Leaves the reduced force along y in the place of its move. */
    private void findZ(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float reduced = force.y[i] - lower.z[i] * force.x[i];
            moves.z[i] = (force.z[i] - lower.y[i] * force.x[i] - lower.x[i] * reduced) * overPivots.z[i];
            moves.y[i] = reduced;
        }
    }

    private void findXy(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float y = moves.y[i] * overPivots.y[i] - lower.x[i] * moves.z[i];
            moves.x[i] = force.x[i] * overPivots.x[i] - lower.z[i] * y - lower.y[i] * moves.z[i];
            moves.y[i] = y;
        }
    }
}
