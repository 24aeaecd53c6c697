package org.vbdjme.io;

import org.vbdjme.mesh.KeyIndex;

/** Maps the ids that a file gives its items, in any order and with any gaps, to their places in the file. */
final class Numbering {
    static final int ABSENT = -1;

    private final String item;

    // Most files count up by one from first to last, so only the ids after the first break go into the table.
    private long firstId;
    private int consecutive;
    private final KeyIndex others = new KeyIndex(0);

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
        if (others.size() == 0 && id == firstId + consecutive) {
            consecutive++;
        } else {
            others.add(id);
        }
    }

    int indexOf(long id) {
        if (id >= firstId && id < firstId + consecutive) {
            return (int) (id - firstId);
        }
        int other = others.find(id);
        return other < 0 ? ABSENT : consecutive + other;
    }
}
