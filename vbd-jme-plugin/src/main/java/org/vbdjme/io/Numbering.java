package org.vbdjme.io;

import java.util.HashMap;
import java.util.Map;

/** Maps the ids that a file gives its items, in any order and with any gaps, to their places in the file. */
final class Numbering {
    static final int ABSENT = -1;

    private final String item;

    // Most files count up by one from first to last, so only the ids after the first break go into the map.
    private long firstId;
    private int consecutive;
    private final Map<Long, Integer> others = new HashMap<>();

    Numbering(String item) {
        this.item = item;
    }

    /** Reads the id of the next item. */
    void read(Tokenizer in, Scalar type) {
        long id = in.integer(type, "an id");
        if (indexOf(id) != ABSENT) {
            throw in.error("duplicate " + item + " id " + id);
        }
        if (consecutive == 0) {
            firstId = id;
        }
        if (others.isEmpty() && id == firstId + consecutive) {
            consecutive++;
        } else {
            others.put(id, consecutive + others.size());
        }
    }

    int indexOf(long id) {
        return id >= firstId && id < firstId + consecutive ? (int) (id - firstId) : others.getOrDefault(id, ABSENT);
    }
}
