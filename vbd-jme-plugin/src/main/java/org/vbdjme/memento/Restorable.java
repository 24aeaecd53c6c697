package org.vbdjme.memento;

/** Has something that is cheaper to work out again than to copy. */
public interface Restorable {
    /** Hears that a {@link Memento} has put back every object, this among them. */
    void restored();
}
