package org.vbdjme.mesh;

import java.util.Arrays;

/** A priority queue of longs, least first, without boxing them. */
final class LongHeap {
    private long[] keys = new long[16];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
        }
        keys[at] = key;
    }

    long remove() {
        long least = keys[0], last = keys[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (last <= keys[child]) {
                break;
            }
            keys[at] = keys[child];
        }
        keys[at] = last;
        return least;
    }
}
