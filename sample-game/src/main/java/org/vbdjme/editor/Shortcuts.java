package org.vbdjme.editor;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.KeyListener;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.editor.Tools.Tool;

/** Hears each key just before a text field does. A raw listener would hear a whole frame's keys before any of them. */
final class Shortcuts implements KeyListener {
    private final Workshop shop;
    private final Session session;
    private final Spatial gui;
    private final BooleanSupplier dragging;
    private final BitSet held = new BitSet();

    Shortcuts(Workshop shop, Spatial gui, BooleanSupplier dragging) {
        this.shop = shop;
        this.gui = gui;
        this.dragging = dragging;
        session = shop.session();
    }

    /** On macOS, Command counts too. */
    boolean isControlHeld() {
        return held.get(KeyInput.KEY_LCONTROL)
                || held.get(KeyInput.KEY_RCONTROL)
                || held.get(KeyInput.KEY_LMETA)
                || held.get(KeyInput.KEY_RMETA);
    }

    boolean isShiftHeld() {
        return held.get(KeyInput.KEY_LSHIFT) || held.get(KeyInput.KEY_RSHIFT);
    }

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        int key = event.getKeyCode();
        held.set(key, event.isPressed() || event.isRepeating());
        if (!held.get(key) || dragging.getAsBoolean()) {
            return;
        }
        session.history().endDrag();
        Field typing = Field.focused();
        if (shop.dialogs().isBusy() && key == KeyInput.KEY_ESCAPE) {
            shop.dialogs().close();
        } else if (!shop.dialogs().isBusy() && isControlHeld() && command(key) != null) {
            Field.finishTyping();
            Objects.requireNonNull(command(key)).run();
        } else if (typing != null) {
            type(typing, event);
        } else if (!shop.dialogs().isBusy()
                && !isControlHeld()
                && (!event.isRepeating() || key == KeyInput.KEY_PERIOD)) {
            plain(key);
        }
    }

    private @Nullable Runnable command(int key) {
        return switch (key) {
            case KeyInput.KEY_N -> shop.filing()::startAnew;
            case KeyInput.KEY_O -> shop::open;
            case KeyInput.KEY_S -> isShiftHeld() ? () -> shop.filing().saveAs(false) : shop.filing()::save;
            case KeyInput.KEY_Z -> isShiftHeld() ? session::redo : session::undo;
            case KeyInput.KEY_Y -> session::redo;
            case KeyInput.KEY_D -> session::duplicate;
            case KeyInput.KEY_Q -> shop.quit();
            default -> null;
        };
    }

    private void plain(int key) {
        switch (key) {
            case KeyInput.KEY_W -> shop.tools().take(Tool.MOVE);
            case KeyInput.KEY_E -> shop.tools().take(Tool.TURN);
            case KeyInput.KEY_R -> shop.tools().take(Tool.SCALE);
            case KeyInput.KEY_P -> shop.tools().take(Tool.PAINT);
            case KeyInput.KEY_F -> shop.frame();
            case KeyInput.KEY_V -> shop.toggleDebug();
            case KeyInput.KEY_SPACE -> shop.playOrPause();
            case KeyInput.KEY_PERIOD -> shop.step();
            case KeyInput.KEY_BACK -> session.preview.reset();
            case KeyInput.KEY_DELETE -> session.delete();
            case KeyInput.KEY_ESCAPE -> escape();
            default -> {}
        }
    }

    private void escape() {
        session.hush();
        if (shop.tools().knot() != null) {
            shop.tools().disarm();
        } else {
            session.history().select(Address.SCENE);
        }
    }

    private void type(Field field, KeyInputEvent event) {
        switch (event.getKeyCode()) {
            case KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER -> field.enter();
            case KeyInput.KEY_ESCAPE -> field.cancel();
            case KeyInput.KEY_TAB -> {
                List<Spatial> fields = Scenes.all(
                                Objects.requireNonNullElse(shop.dialogs().current(), gui))
                        .stream()
                        .filter(Field.class::isInstance)
                        .toList();
                int next = Math.floorMod(fields.indexOf(field) + (isShiftHeld() ? -1 : 1), fields.size());
                GuiGlobals.getInstance().requestFocus(fields.get(next));
            }
            default -> field.expect(event);
        }
    }
}
