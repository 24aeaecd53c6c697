package org.vbdjme.game;

import com.jme3.input.KeyInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.KeyInputEvent;
import java.util.BitSet;

/** Knows which keys are held, and which have been pressed since the last frame. W, A, S and D are arrows too. */
public final class Keyboard extends RawInputListenerAdapter {
    private final BitSet held = new BitSet();
    private final BitSet pressed = new BitSet();

    Keyboard() {}

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        int key =
                switch (event.getKeyCode()) {
                    case KeyInput.KEY_W -> KeyInput.KEY_UP;
                    case KeyInput.KEY_A -> KeyInput.KEY_LEFT;
                    case KeyInput.KEY_S -> KeyInput.KEY_DOWN;
                    case KeyInput.KEY_D -> KeyInput.KEY_RIGHT;
                    case KeyInput.KEY_NUMPADENTER -> KeyInput.KEY_RETURN;
                    default -> Math.max(0, event.getKeyCode());
                };
        held.set(key, event.isPressed() || event.isRepeating());
        if (event.isPressed() && !event.isRepeating()) {
            pressed.set(key);
        }
    }

    /** Returns whether a key has gone down since the last frame. */
    public boolean wasPressed(int key) {
        return pressed.get(key);
    }

    /** Returns 1 or -1 if just the first or the second of two keys has gone down since the last frame, or else 0. */
    public int nudge(int plus, int minus) {
        return Boolean.compare(pressed.get(plus), pressed.get(minus));
    }

    /** Returns 1 while just the right arrow is held, -1 while just the left one is, and otherwise 0. */
    public int right() {
        return Boolean.compare(held.get(KeyInput.KEY_RIGHT), held.get(KeyInput.KEY_LEFT));
    }

    /** Returns the same of the up and down arrows. */
    public int up() {
        return Boolean.compare(held.get(KeyInput.KEY_UP), held.get(KeyInput.KEY_DOWN));
    }

    void endFrame() {
        pressed.clear();
    }
}
