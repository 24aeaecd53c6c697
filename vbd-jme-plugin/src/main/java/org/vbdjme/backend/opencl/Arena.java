package org.vbdjme.backend.opencl;

import java.util.Map;
import java.util.TreeMap;

/** Hands out ranges of a buffer, first fit, so that a body can come or go without moving the others. */
final class Arena {
    /** Rows of a packet are loaded as aligned vectors of this many words. */
    private static final int ALIGNMENT = 16;

    /** The lengths of the gaps, by their starts. */
    private final TreeMap<Integer, Integer> gaps = new TreeMap<>();

    private int end;
    private long used;

    int take(int words) {
        int length = aligned(words);
        used += length;
        Map.Entry<Integer, Integer> gap = gaps.firstEntry();
        while (gap != null && gap.getValue() < length) {
            gap = gaps.higherEntry(gap.getKey());
        }
        if (gap == null) {
            end = Math.addExact(end, length);
            return end - length;
        }
        gaps.remove(gap.getKey());
        if (gap.getValue() > length) {
            gaps.put(gap.getKey() + length, gap.getValue() - length);
        }
        return gap.getKey();
    }

    void give(int at, int words) {
        int start = at, length = aligned(words);
        used -= length;
        Integer after = gaps.remove(start + length);
        length += after == null ? 0 : after;
        Map.Entry<Integer, Integer> before = gaps.lowerEntry(start);
        if (before != null && before.getKey() + before.getValue() == start) {
            start = before.getKey();
            length += before.getValue();
            gaps.remove(start);
        }
        if (start + length == end) {
            end = start;
        } else {
            gaps.put(start, length);
        }
    }

    /** Returns the words that the buffer must have. */
    int end() {
        return end;
    }

    long used() {
        return used;
    }

    /** Returns the words that a range takes up. */
    static int aligned(int words) {
        return Math.max(1, (words + ALIGNMENT - 1) / ALIGNMENT) * ALIGNMENT;
    }
}
