package org.vbdjme.memento;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The contents of a memento's objects, which are read in the order in which they were written. */
final class Tape {
    private final List<@Nullable Object> references = new ArrayList<>();
    /** Of arrays of numbers, by their originals. They are never edited, so tapes share them. */
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

    private long[] numbers = new long[256];
    private int size;
    /** The tape before, while this one is written. */
    private @Nullable Tape earlier;

    Tape(@Nullable Tape earlier) {
        this.earlier = earlier;
    }

    void putNumber(long bits) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = bits;
    }

    void putReference(@Nullable Object reference) {
        references.add(reference);
    }

    /** An array that has not changed since the tape before, such as a sleeping body's, takes no more room. */
    void putArray(Object array) {
        Object copy = earlier == null ? null : earlier.copies.get(array);
        if (copy == null || !Objects.deepEquals(array, copy)) {
            copy = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
            System.arraycopy(array, 0, copy, 0, Array.getLength(array));
        }
        copies.put(array, copy);
    }

    /** Ends the writing. */
    void close() {
        numbers = Arrays.copyOf(numbers, size);
        earlier = null;
    }

    /** One pass over the tape. */
    final class Reader {
        private int nextNumber, nextReference;

        long number() {
            return numbers[nextNumber++];
        }

        @Nullable
        Object reference() {
            return references.get(nextReference++);
        }

        void fill(Object array) {
            System.arraycopy(Objects.requireNonNull(copies.get(array)), 0, array, 0, Array.getLength(array));
        }
    }
}
