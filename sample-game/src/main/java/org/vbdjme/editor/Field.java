package org.vbdjme.editor;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.core.GuiControl;
import com.simsilica.lemur.focus.FocusChangeEvent;
import com.simsilica.lemur.focus.FocusChangeListener;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A text field that shows a value, and hands over what has been typed when it loses the focus. At first all of its text
 * is selected, so that typing replaces it.
 */
final class Field extends TextField implements FocusChangeListener {
    private static final Set<Integer> FOCUS_KEYS =
            Set.of(KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER, KeyInput.KEY_TAB, KeyInput.KEY_UP, KeyInput.KEY_DOWN);

    private final QuadBackgroundComponent well = new QuadBackgroundComponent(Theme.WELL, 4, 0);
    private final Supplier<String> value;
    private final Consumer<String> commit;
    private Runnable onEnter = () -> {};
    private String before = "";
    private boolean selected;

    Field(String name, float width, Supplier<String> value, Consumer<String> commit) {
        super("");
        this.value = value;
        this.commit = commit;
        setName(name);
        setBackground(well);
        // Shortcuts moves the focus, among the fields alone.
        getActionMap().keySet().removeIf(key -> FOCUS_KEYS.contains(key.getKeyCode()));
        getControl(GuiControl.class).addFocusChangeListener(this);
        Widgets.live(Widgets.sized(this, width, Theme.ROW), this::refresh);
    }

    /** Returns the field that is being typed in, if any. */
    static @Nullable Field focused() {
        return GuiGlobals.getInstance().getCurrentFocus() instanceof Field field ? field : null;
    }

    /** Commits whatever has been typed. */
    static void finishTyping() {
        GuiGlobals.getInstance().requestFocus(null);
    }

    void setOnEnter(Runnable action) {
        onEnter = action;
    }

    void enter() {
        finishTyping();
        onEnter.run();
    }

    void cancel() {
        setText(before);
        finishTyping();
    }

    /** Hears of a key before Lemur does. */
    void expect(KeyInputEvent key) {
        int code = key.getKeyCode();
        if (selected && (key.getKeyChar() >= ' ' || code == KeyInput.KEY_BACK || code == KeyInput.KEY_DELETE)) {
            setText("");
            selected = false;
        } else if (code == KeyInput.KEY_LEFT
                || code == KeyInput.KEY_RIGHT
                || code == KeyInput.KEY_HOME
                || code == KeyInput.KEY_END) {
            selected = false;
        }
    }

    @Override
    public void focusGained(FocusChangeEvent event) {
        before = value.get();
        setText(before);
        getDocumentModel().end(false);
        selected = true;
    }

    @Override
    public void focusLost(FocusChangeEvent event) {
        selected = false;
        if (!getText().equals(before)) {
            before = getText();
            commit.accept(before);
        }
    }

    private void refresh() {
        boolean typing = this.equals(focused());
        well.setColor(selected ? Theme.ACCENT : typing ? Theme.HOVER : Theme.WELL);
        if (!typing && !value.get().equals(getText())) {
            setText(value.get());
            getDocumentModel().home(false);
        }
    }
}
