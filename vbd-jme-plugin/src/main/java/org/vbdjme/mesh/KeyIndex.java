package org.vbdjme.mesh;

import java.util.Arrays;

/** Numbers distinct keys 0, 1, 2 and so on as they first appear, without boxing them. */
public final class KeyIndex {
    private long[] keys;
    /** An open-addressed table of each key's number plus 1. */
    private int[] slots;

    private int size;

    /** Makes one with room for so many keys. It grows if there are more. */
    public KeyIndex(int capacity) {
        keys = new long[capacity];
        slots = new int[4 * Integer.highestOneBit(capacity + 1)];
    }

    static long pair(int high, int low) {
        return ((long) high << 32) | low;
    }

    /** Returns the key of an edge, whichever way round its ends are given. */
    static long edge(int a, int b) {
        return pair(Math.min(a, b), Math.max(a, b));
    }

    /** Returns the key's number, giving it the next one if it is new. */
    public int add(long key) {
        int slot = slot(key);
        if (slots[slot] == 0) {
            if (size == keys.length) {
                grow();
                slot = slot(key);
            }
            keys[size++] = key;
            slots[slot] = size;
        }
        return slots[slot] - 1;
    }

    /** Returns the key's number, or -1. */
    public int find(long key) {
        return slots[slot(key)] - 1;
    }

    /** Returns the number of keys. */
    public int size() {
        return size;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size + 1);
        slots = new int[4 * Integer.highestOneBit(keys.length)];
        for (int number = 0; number < size; number++) {
            slots[slot(keys[number])] = number + 1;
        }
    }

    private int slot(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
