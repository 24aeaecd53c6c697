package org.vbdjme.memento;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How the objects of one class are remembered. */
interface Kind {
    /** Visits the other objects that must be remembered along with one. */
    default void forEachPart(Object object, Consumer<@Nullable Object> visitor) {}

    void write(Object object, Tape tape);

    void read(Object object, Tape.Reader tape);
}
