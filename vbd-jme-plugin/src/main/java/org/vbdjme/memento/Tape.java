package org.vbdjme.memento;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The contents of a memento's objects, which are read in the order in which they were written. */
final class Tape {
    private final ArrayList<@Nullable Object> references;
    /** Of arrays of numbers, by their originals. They are never edited, so tapes share them. */
    private final IdentityHashMap<Object, Object> copies;

    private int[] words;
    private int size;
    /** The tape before, while this one is written. */
    private @Nullable Tape earlier;

    Tape(@Nullable Tape earlier) {
        this.earlier = earlier;
        references = new ArrayList<>(earlier == null ? 0 : earlier.references.size());
        copies = new IdentityHashMap<>(earlier == null ? 0 : earlier.copies.size());
        words = new int[earlier == null ? 0 : earlier.size];
    }

    void putInt(int value) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size + 16);
        }
        words[size++] = value;
    }

    void putFloat(float value) {
        putInt(Float.floatToRawIntBits(value));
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
        words = Arrays.copyOf(words, size);
        references.trimToSize();
        earlier = null;
    }

    /** One pass over the tape. */
    final class Reader {
        private int word, reference;

        int nextInt() {
            return words[word++];
        }

        float nextFloat() {
            return Float.intBitsToFloat(nextInt());
        }

        @Nullable
        Object nextReference() {
            return references.get(reference++);
        }

        void fill(Object array) {
            System.arraycopy(Objects.requireNonNull(copies.get(array)), 0, array, 0, Array.getLength(array));
        }
    }
}
