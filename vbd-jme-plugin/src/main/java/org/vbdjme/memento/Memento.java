package org.vbdjme.memento;

import java.util.List;

/** How some objects once were. It never changes, so it can be restored any number of times. */
public final class Memento {
    private final List<Entry> entries;
    private final Tape tape;

    /** One object, and how to read it from the tape. */
    record Entry(Object object, Kind kind) {}

    Memento(List<Entry> entries, Tape tape) {
        this.entries = entries;
        this.tape = tape;
    }

    /** Puts the objects back, in place. No other thread may be using them. */
    public void restore() {
        Tape.Reader reader = tape.new Reader();
        for (Entry entry : entries) {
            entry.kind.read(entry.object, reader);
        }
        for (Entry entry : entries) {
            if (entry.object instanceof Restorable restorable) {
                restorable.restored();
            }
        }
    }
}
