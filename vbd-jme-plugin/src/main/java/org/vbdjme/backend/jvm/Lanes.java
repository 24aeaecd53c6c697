package org.vbdjme.backend.jvm;

import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Packed;

/**
 * A vector for each entry of a batch.
 *
 * <p>The loops over these are written for the compiler, which puts a loop in vector lanes only if it has no branch,
 * reads every array at its own index, ends at a {@link #bounded} count, and has at most about ten loads and stores, the
 * stores last. Merging two can make both scalar, and three times as slow. A scalar loop too should load all of an entry
 * before it stores any: one that takes turns can be twice as slow.
 */
final class Lanes {
    final float[] x = numbers(), y = numbers(), z = numbers();

    /** Returns a number for each entry. With its header it fills whole cache lines, so neighbours are aligned alike. */
    static float[] numbers() {
        return new float[Batch.MOST + 12];
    }

    /**
     * Returns where a loop over some entries ends, which may be past them. The compiler learns its range, which halves
     * its estimate of a loop's size.
     */
    static int bounded(int count) {
        return Math.min(Math.max(count, Batch.FEWEST), Batch.MOST);
    }

    /** Reads the vectors that some indices name. */
    void gather(float[] vectors, int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            int at = 4 * indices[i];
            set(i, vectors[at], vectors[at + 1], vectors[at + 2]);
        }
    }

    /** Reads a run of vectors. */
    void read(float[] vectors, int first, int count) {
        for (int i = 0; i < count; i++) {
            int at = 4 * (first + i);
            set(i, vectors[at], vectors[at + 1], vectors[at + 2]);
        }
    }

    /** Writes a run of vectors. */
    void write(float[] vectors, int first, int count) {
        for (int i = 0; i < count; i++) {
            Packed.store(vectors, 4 * (first + i), x[i], y[i], z[i]);
        }
    }

    void set(int i, float vx, float vy, float vz) {
        x[i] = vx;
        y[i] = vy;
        z[i] = vz;
    }

    /** Takes some of another's entries. */
    void select(Lanes other, int[] entries, int count) {
        for (int i = 0; i < count; i++) {
            set(i, other.x[entries[i]], other.y[entries[i]], other.z[entries[i]]);
        }
    }

    void copy(Lanes other, int count) {
        System.arraycopy(other.x, 0, x, 0, count);
        System.arraycopy(other.y, 0, y, 0, count);
        System.arraycopy(other.z, 0, z, 0, count);
    }

    static void add(float[] sum, float[] term, int count) {
        for (int i = 0, end = bounded(count); i < end; i++) {
            sum[i] += term[i];
        }
    }

    /** Adds to each entry a multiple of another's. */
    void addScaled(float[] scale, Lanes other, int count) {
        for (int i = 0, end = bounded(count); i < end; i++) {
            float s = scale[i];
            set(i, x[i] + s * other.x[i], y[i] + s * other.y[i], z[i] + s * other.z[i]);
        }
    }

    /** Sets one entry to the difference of two vectors, which are at places in an array. */
    void setDifference(int i, float[] vectors, int to, int from) {
        set(i, vectors[to] - vectors[from], vectors[to + 1] - vectors[from + 1], vectors[to + 2] - vectors[from + 2]);
    }

    void setCross(Lanes a, Lanes b, int count) {
        setMinor(x, a.y, b.z, a.z, b.y, count);
        setMinor(y, a.z, b.x, a.x, b.z, count);
        setMinor(z, a.x, b.y, a.y, b.x, count);
    }

    private static void setMinor(float[] store, float[] a, float[] b, float[] c, float[] d, int count) {
        for (int i = 0, end = bounded(count); i < end; i++) {
            store[i] = a[i] * b[i] - c[i] * d[i];
        }
    }

    void dot(Lanes other, float[] store, int count) {
        for (int i = 0, end = bounded(count); i < end; i++) {
            store[i] = x[i] * other.x[i] + y[i] * other.y[i] + z[i] * other.z[i];
        }
    }

    void clear(int count) {
        Arrays.fill(x, 0, count, 0);
        Arrays.fill(y, 0, count, 0);
        Arrays.fill(z, 0, count, 0);
    }
}
