package org.vbdjme;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;

/**
 * The game's listeners of one kind. They may come and go on any thread, even while they are being called, and whatever
 * one throws is logged.
 */
class Listeners<L> {
    private static final class Entry<L> {
        final L listener;
        volatile boolean removed;
        /** A fault that comes back in every step would flood the log. */
        boolean logged;

        Entry(L listener) {
            this.listener = listener;
        }
    }

    private final Class<L> kind;
    private final List<Entry<L>> entries = new CopyOnWriteArrayList<>();

    Listeners(Class<L> kind) {
        this.kind = kind;
    }

    final void add(L listener) {
        entries.add(new Entry<>(Require.present("listener", listener)));
    }

    final void remove(L listener) {
        entries.stream()
                .filter(entry -> entry.listener.equals(listener))
                .findFirst()
                .ifPresent(entry -> {
                    entry.removed = true;
                    entries.remove(entry);
                });
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Calls each in the order of adding. One that is added meanwhile waits for the next event. */
    final void callEach(Consumer<L> call) {
        for (Entry<L> entry : entries) {
            try {
                if (!entry.removed) {
                    call.accept(entry.listener);
                }
            } catch (Throwable thrown) {
                if (!entry.logged) {
                    entry.logged = true;
                    VbdControl.LOGGER.log(
                            Level.WARNING, "A " + kind.getSimpleName() + " has thrown an exception", thrown);
                }
            }
        }
    }
}
