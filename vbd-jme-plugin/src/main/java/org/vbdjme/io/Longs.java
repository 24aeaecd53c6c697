package org.vbdjme.io;

import java.util.Arrays;

/** Integers from a file, each with the offset at which it stands, for errors that show only later. */
final class Longs {
    private long[] values = new long[64];
    private int[] offsets = new int[64];
    private int size;

    void add(long value, int offset) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            offsets = Arrays.copyOf(offsets, 2 * size);
        }
        values[size] = value;
        offsets[size++] = offset;
    }

    int size() {
        return size;
    }

    long get(int index) {
        return values[index];
    }

    int offset(int index) {
        return offsets[index];
    }

    long min() {
        return Arrays.stream(values, 0, size).min().orElseThrow();
    }

    long max() {
        return Arrays.stream(values, 0, size).max().orElseThrow();
    }
}
