package org.vbdjme.game;

import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.KeyInputEvent;
import java.util.BitSet;

/** Knows which keys are held. */
final class Keyboard extends RawInputListenerAdapter {
    private final BitSet held = new BitSet();

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        held.set(event.getKeyCode(), event.isPressed() || event.isRepeating());
    }

    boolean isHeld(int key) {
        return held.get(key);
    }

    /** Returns 1 or -1 while just the first or the second of two keys is held, and otherwise 0. */
    int axis(int plus, int minus) {
        return Boolean.compare(held.get(plus), held.get(minus));
    }
}
