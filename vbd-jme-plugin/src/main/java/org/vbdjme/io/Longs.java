package org.vbdjme.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Integers from a file, each with the offset at which it stands, for errors that show only later. They are kept in
 * pages, so growing copies nothing.
 */
final class Longs {
    private static final int PAGE = 1 << 10;

    private final List<long[]> values = new ArrayList<>();
    private final List<int[]> offsets = new ArrayList<>();
    private int size;

    void add(long value, int offset) {
        if (size % PAGE == 0) {
            values.add(new long[PAGE]);
            offsets.add(new int[PAGE]);
        }
        values.get(size / PAGE)[size % PAGE] = value;
        offsets.get(size / PAGE)[size % PAGE] = offset;
        size++;
    }

    int size() {
        return size;
    }

    long get(int index) {
        return values.get(index / PAGE)[index % PAGE];
    }

    int offset(int index) {
        return offsets.get(index / PAGE)[index % PAGE];
    }
}
