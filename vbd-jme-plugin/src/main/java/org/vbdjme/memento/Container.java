package org.vbdjme.memento;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Arrays, and Java's own collections. One that is as it was is not written to, since it may be immutable. */
@SuppressWarnings("unchecked")
enum Container implements Kind {
    NUMBERS {
        @Override
        public void write(Object array, Tape tape) {
            tape.putArray(array);
        }

        @Override
        public void read(Object array, Tape.Reader tape) {
            tape.fill(array);
        }
    },
    BITS {
        @Override
        public void write(Object bits, Tape tape) {
            tape.putReference(((BitSet) bits).isEmpty() ? null : ((BitSet) bits).clone());
        }

        @Override
        public void read(Object bits, Tape.Reader tape) {
            ((BitSet) bits).clear();
            if (tape.nextReference() instanceof BitSet kept) {
                ((BitSet) bits).or(kept);
            }
        }
    },
    ARRAY {
        @Override
        Object[] itemsOf(Object array) {
            return ((Object[]) array).clone();
        }

        @Override
        void refill(Object array, Object[] items) {
            System.arraycopy(items, 0, array, 0, items.length);
        }
    },
    COLLECTION {
        @Override
        Object[] itemsOf(Object collection) {
            return ((Collection<?>) collection).toArray();
        }

        @Override
        void refill(Object collection, Object[] items) {
            ((Collection<?>) collection).clear();
            Collections.addAll((Collection<Object>) collection, items);
        }
    },
    /** Its items are each key, followed by its value. */
    MAP {
        @Override
        Object[] itemsOf(Object map) {
            List<Object> items = new ArrayList<>();
            ((Map<?, ?>) map).forEach((key, value) -> Collections.addAll(items, key, value));
            return items.toArray();
        }

        @Override
        void refill(Object map, Object[] items) {
            ((Map<?, ?>) map).clear();
            for (int i = 0; i < items.length; i += 2) {
                ((Map<Object, Object>) map).put(items[i], items[i + 1]);
            }
        }
    };

    private static final Object[] NONE = {};

    /** Returns null for any other class. Listeners are the game's, and are what copy-on-write lists hold. */
    static @Nullable Container of(Class<?> type) {
        if (type.isArray()) {
            return type.getComponentType().isPrimitive() ? NUMBERS : ARRAY;
        }
        if (!type.getName().startsWith("java.util.") || type == CopyOnWriteArrayList.class) {
            return null;
        }
        return Collection.class.isAssignableFrom(type)
                ? COLLECTION
                : Map.class.isAssignableFrom(type) ? MAP : type == BitSet.class ? BITS : null;
    }

    @Override
    public void forEachPart(Object container, Consumer<@Nullable Object> visitor) {
        for (Object item : itemsOf(container)) {
            visitor.accept(item);
        }
    }

    @Override
    public void write(Object container, Tape tape) {
        Object[] items = itemsOf(container);
        tape.putReference(items.length == 0 ? NONE : items);
    }

    @Override
    public void read(Object container, Tape.Reader tape) {
        if (tape.nextReference() instanceof Object[] items && !areSame(items, itemsOf(container))) {
            refill(container, items);
        }
    }

    Object[] itemsOf(Object container) {
        return NONE;
    }

    void refill(Object container, Object[] items) {}

    private static boolean areSame(Object[] first, Object[] second) {
        boolean same = first.length == second.length;
        for (int i = 0; same && i < first.length; i++) {
            same = first[i] == second[i];
        }
        return same;
    }
}
