package org.vbdjme.game;

import com.jme3.app.Application;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.ColoredComponent;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import java.util.List;

/** The colours and the lettering of the game's panels. */
final class Look {
    /** The panels are laid out for a window of this many pixels, and shrink or grow with another. */
    static final float WIDTH = 1280, HEIGHT = 720;

    static final ColorRGBA NAVY = colour(0x10283c, 0.96f), BUTTON = colour(0x24506b, 1), INK = colour(0x10283c, 1);
    static final ColorRGBA CREAM = colour(0xfff6e4, 1), QUIET = colour(0xb5d2de, 1);
    static final ColorRGBA GOLD = colour(0xffc53d, 1), CORAL = colour(0xff7d6b, 1);

    private static final int CORNER = 12;

    private Look() {}

    static void install(Application game) {
        GuiGlobals.initialize(game);
        // The menu reads the arrows and Enter itself.
        GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
    }

    /** Returns a rounded panel, whose children are stacked along an axis. */
    static Container card(Axis axis, Panel... children) {
        Container card = stack(axis, children);
        card.setBackground(rounded(NAVY, 16, 10));
        return card;
    }

    static Container stack(Axis axis, Panel... children) {
        Axis across = axis == Axis.X ? Axis.Y : Axis.X;
        Container stack = new Container(new SpringGridLayout(axis, across, FillMode.None, FillMode.Even));
        stack.setBackground(null);
        List.of(children).forEach(stack::addChild);
        return stack;
    }

    static Label text(String words, ColorRGBA colour) {
        Label label = new Label(words);
        label.setColor(colour);
        return label;
    }

    /** Returns a label in the game's own font. */
    static Label heading(String words, float size, ColorRGBA colour) {
        return inCapitals(text(words, colour), size);
    }

    @SuppressWarnings("unchecked") // Lemur takes its commands as varargs.
    static Button button(String words, Runnable action) {
        Button button = inCapitals(new Button(words), 22);
        button.setInsets(new Insets3f(3, 3, 3, 3));
        button.setBackground(rounded(BUTTON, 16, 8));
        button.addClickCommands(source -> action.run());
        light(button, false);
        return button;
    }

    /** Shows whether a button is the one that Enter presses. */
    static void light(Button button, boolean lit) {
        ((ColoredComponent) button.getBackground()).setColor(lit ? GOLD : BUTTON);
        button.setColor(lit ? INK : CREAM);
        button.setHighlightColor(lit ? INK : GOLD);
        button.setFocusColor(null);
    }

    /** Lemur lays a label out anew whenever it is given text. */
    static void write(Label label, String words) {
        if (!words.equals(label.getText())) {
            label.setText(words);
        }
    }

    static void show(Spatial panel, Node parent, boolean shown) {
        if (!shown) {
            panel.removeFromParent();
        } else if (panel.getParent() == null) {
            parent.attachChild(panel);
        }
    }

    /** Scales a layer of panels to the window, and returns the window's size in the layer's units. */
    static Vector2f fit(Node layer, Camera camera) {
        float scale = Math.max(0.1f, Math.min(camera.getWidth() / WIDTH, camera.getHeight() / HEIGHT));
        layer.setLocalScale(scale, scale, 1);
        return new Vector2f(camera.getWidth() / scale, camera.getHeight() / scale);
    }

    /** Puts a panel within a window's margin. The shares run from the left and from the bottom. */
    static void place(Panel panel, Vector2f window, float across, float up) {
        float margin = 14;
        Vector3f size = panel.getPreferredSize();
        panel.setLocalTranslation(
                Math.round(margin + across * (window.x - 2 * margin - size.x)),
                Math.round(margin + size.y + up * (window.y - 2 * margin - size.y)),
                0);
    }

    static TbtQuadBackgroundComponent rounded(ColorRGBA colour, float marginX, float marginY) {
        TbtQuadBackgroundComponent back = TbtQuadBackgroundComponent.create(
                "Interface/Card.png", 1, CORNER, CORNER, 32 - CORNER, 32 - CORNER, 0.01f, false);
        back.setColor(colour);
        back.setMargin(marginX, marginY);
        return back;
    }

    private static <T extends Label> T inCapitals(T label, float size) {
        label.setFont(GuiGlobals.getInstance().loadFont("Interface/Isles.fnt"));
        label.setFontSize(size);
        return label;
    }

    private static ColorRGBA colour(int rgb, float alpha) {
        return new ColorRGBA().setAsSrgb((rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, alpha);
    }
}
