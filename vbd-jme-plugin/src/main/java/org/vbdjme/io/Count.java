package org.vbdjme.io;

import org.vbdjme.mesh.Limit;

/**
 * A number of items that a file announces, held against the data that follows. It never sizes an array, so an absurd
 * count costs no memory.
 *
 * @param items what is counted, in the plural
 * @param offset where the count stands in the file
 */
record Count(Tokenizer in, long value, String items, int offset) {
    Count {
        if (value < 0) {
            throw in.file().error(offset, "the number of " + items + " is negative: " + value);
        }
    }

    /** Refuses, before any is read, items that would pass a limit together with those announced earlier. */
    void requireWithin(Limit limit, long earlier, int bytesEach) {
        try {
            limit.require(earlier + value, bytesEach);
        } catch (IllegalArgumentException e) {
            String cause =
                    value > in.remainingBytes() ? "only " + in.remainingBytes() + " bytes follow" : e.getMessage();
            throw in.file().error(offset, value + " " + items + " are announced, but " + cause);
        }
    }

    static Count read(Tokenizer in, String items) {
        return new Count(in, in.integer("the number of " + items), items, in.offset());
    }

    static Count read(Tokenizer in, Scalar type, String items) {
        return new Count(in, in.integer(type, "the number of " + items), items, in.offset());
    }

    /** Reads the items, however they are spread over lines. */
    void forEach(Runnable readItem) {
        for (long i = 0; i < value; i++) {
            if (!(in.file().isBinary() ? in.remainingBytes() > 0 : in.hasData())) {
                throw in.error(announcement() + ", but the data ends after " + i);
            }
            readItem.run();
        }
    }

    /** Reads one item from each line, which must hold nothing else. */
    void forEachRow(Runnable readRow) {
        forEach(() -> {
            in.beginRow();
            readRow.run();
            in.endRow();
        });
    }

    /**
     * Reads one item from the start of each line, up to the end of the section. Further columns are ignored, but all
     * rows must have equally many: a row that differs has lost or gained a value, and nothing tells which.
     */
    void forEachTableRow(Runnable readLeadingColumns) {
        int[] usualExtras = {-1};
        forEach(() -> {
            in.beginRow();
            readLeadingColumns.run();
            int extras = in.skipRestOfRow();
            if (usualExtras[0] >= 0 && extras != usualExtras[0]) {
                String comparison = extras > usualExtras[0] ? "more" : "fewer";
                throw in.error("this row has " + comparison + " columns than the " + items + " before it");
            }
            usualExtras[0] = extras;
        });
        expectNoMore();
    }

    void expectNoMore() {
        if (in.hasData()) {
            throw in.error(announcement() + ", but more data follows them");
        }
    }

    void expectTotal(long found) {
        if (found != value) {
            throw in.file().error(offset, value + " " + items + " are announced, but there are " + found);
        }
    }

    private String announcement() {
        return in.file().place(offset) + " announces " + value + " " + items;
    }
}
