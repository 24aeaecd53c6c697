package org.vbdjme.memento;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes mementos. It follows references through the plugin's objects, jME's vectors, arrays and collections, and stops
 * at anything else.
 */
public final class Recorder {
    private final Predicate<Object> boundary;
    /** A class that has none is only ever referred to. */
    private final Map<Class<?>, Optional<Kind>> kinds = new HashMap<>();
    /** It lasts only as long as the caller keeps its memento. */
    private WeakReference<@Nullable Tape> lastTape = new WeakReference<>(null);

    private int lastCount = 32;

    /** Makes one that also stops at the objects that a test selects, unless they are roots. */
    public Recorder(Predicate<Object> boundary) {
        this.boundary = boundary;
    }

    /**
     * Remembers some objects, and all that they lead to. No other thread may be using them.
     *
     * @param refresh is given a test of what is about to be copied, and may first bring the numbers in that up to date
     */
    public Memento record(List<?> roots, Consumer<Predicate<Object>> refresh) {
        Survey survey = new Survey();
        roots.forEach(survey::add);
        for (int i = 0; i < survey.entries.size(); i++) {
            Memento.Entry entry = survey.entries.get(i);
            entry.kind().forEachPart(entry.object(), survey);
        }
        refresh.accept(survey.found::contains);

        Tape tape = new Tape(lastTape.get());
        survey.entries.forEach(entry -> entry.kind().write(entry.object(), tape));
        tape.close();
        lastTape = new WeakReference<>(tape);
        lastCount = survey.entries.size();
        return new Memento(survey.entries, tape);
    }

    private static Optional<Kind> kindOf(Class<?> type) {
        Container container = Container.of(type);
        return Optional.ofNullable(container != null ? container : Fields.of(type));
    }

    private final class Survey implements Consumer<@Nullable Object> {
        final List<Memento.Entry> entries = new ArrayList<>(lastCount);
        final Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>(lastCount));

        @Override
        public void accept(@Nullable Object part) {
            Value value = Value.of(part);
            if (part != null && value != null) {
                // It leads nowhere, so it does no harm if it is listed twice.
                entries.add(new Memento.Entry(part, value));
            } else if (part != null && !boundary.test(part)) {
                add(part);
            }
        }

        void add(Object object) {
            Optional<Kind> kind = kinds.computeIfAbsent(object.getClass(), Recorder::kindOf);
            if (kind.isPresent() && found.add(object)) {
                entries.add(new Memento.Entry(object, kind.get()));
            }
        }
    }
}
