package org.vbdjme;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** The contact listeners of one Control, or of the AppState. They may come and go while they are being called. */
final class ContactListeners {
    private static final class Entry {
        final VbdContactListener listener;
        boolean removed;
        /** A fault that comes back in every step would flood the log. */
        boolean logged;

        Entry(VbdContactListener listener) {
            this.listener = listener;
        }
    }

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    /** Those of the chain that the Control is a link of, which hear all that these do. */
    @Nullable
    ContactListeners above;

    void add(VbdContactListener listener) {
        entries.add(new Entry(Require.present("listener", listener)));
    }

    void remove(VbdContactListener listener) {
        for (Entry entry : entries) {
            if (entry.listener.equals(listener)) {
                entry.removed = true;
                entries.remove(entry);
                return;
            }
        }
    }

    boolean isEmpty() {
        return entries.isEmpty() && (above == null || above.isEmpty());
    }

    void tell(VbdContact contact) {
        for (Entry entry : entries) {
            try {
                if (!entry.removed) {
                    entry.listener.onContact(contact);
                }
            } catch (RuntimeException e) {
                if (!entry.logged) {
                    entry.logged = true;
                    VbdControl.LOGGER.log(Level.WARNING, "A VbdContactListener has thrown an exception", e);
                }
            }
        }
        if (above != null) {
            above.tell(contact);
        }
    }
}
