package org.vbdjme.backend;

import java.util.Arrays;

/** An array of ints that grows, and is used again without allocating. */
public final class IntList {
    /** The numbers, and spare room. Growing replaces it. */
    public int[] values = new int[16];
    /** How many are in use. */
    public int size;

    /** Makes an empty one. */
    public IntList() {}

    /** Appends a number. */
    public void add(int value) {
        resize(size + 1);
        values[size - 1] = value;
    }

    /** Appends some zeros, and returns where they begin. */
    public int extend(int count) {
        resize(size + count);
        Arrays.fill(values, size - count, size, 0);
        return size - count;
    }

    /** Appends all of another, and returns where that begins. */
    public int append(IntList other) {
        resize(size + other.size);
        System.arraycopy(other.values, 0, values, size - other.size, other.size);
        return size - other.size;
    }

    /** Sets the size. Any new numbers are left as they were. */
    public void resize(int count) {
        if (count > values.length) {
            values = Arrays.copyOf(values, count + count / 2);
        }
        size = count;
    }
}
