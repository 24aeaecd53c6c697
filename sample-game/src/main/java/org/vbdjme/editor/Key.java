package org.vbdjme.editor;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.vbdjme.game.EachFrame;

/** A button that keeps its own looks up to date: lit while what it chooses is on, and faded while it cannot act. */
final class Key extends Button {
    private static final int PADDING = 20;
    /** How much lighter it is under the mouse. */
    private static final float GLOW = 0.06f;

    private final QuadBackgroundComponent face = new QuadBackgroundComponent(Theme.BUTTON, 2, 0);
    private ColorRGBA resting = Theme.BUTTON;
    private Supplier<String> text;
    private BooleanSupplier lit = () -> false;
    private BooleanSupplier usable = () -> true;

    /** Is as wide as its label needs. */
    Key(String label, Runnable action) {
        this(label, Math.round(Widgets.widthOf(label)) + PADDING, action);
    }

    Key(String label, float width, Runnable action) {
        super("");
        text = () -> label;
        setName(label);
        setBackground(face);
        setInsets(new Insets3f(2, 2, 2, 2));
        setTextHAlignment(HAlignment.Center);
        Widgets.sized(this, width, Theme.ROW);
        addClickCommands(source -> action.run());
        addControl(new EachFrame(tpf -> refresh()));
        refresh();
    }

    Key litWhen(BooleanSupplier condition) {
        lit = condition;
        return refresh();
    }

    Key usableWhen(BooleanSupplier condition) {
        usable = condition;
        return refresh();
    }

    Key saying(Supplier<String> label) {
        text = label;
        return refresh();
    }

    Key coloured(ColorRGBA colour) {
        resting = colour;
        return refresh();
    }

    /** Makes it an entry of a list. */
    Key flat() {
        setTextHAlignment(HAlignment.Left);
        setInsets(new Insets3f(0, 2, 0, 2));
        return coloured(Theme.WELL);
    }

    Key hint(String hint) {
        return Widgets.hinted(this, hint);
    }

    private Key refresh() {
        boolean enabled = usable.getAsBoolean();
        if (enabled != isEnabled()) {
            setEnabled(enabled);
        }
        Widgets.setText(this, text.get());
        ColorRGBA ink = enabled ? Theme.TEXT : Theme.FADED;
        if (!ink.equals(getColor())) {
            setColor(ink);
        }
        ColorRGBA colour = lit.getAsBoolean() ? Theme.ACCENT : resting;
        face.setColor(enabled && isHighlightOn() ? colour.clone().interpolateLocal(Theme.TEXT, GLOW) : colour);
        return this;
    }
}
