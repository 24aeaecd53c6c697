package org.vbdjme.editor;

import com.jme3.font.BitmapFont;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.SpringGridLayout;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.game.EachFrame;

/** Lemur's elements at fixed sizes, in pixels. Text that is too long is cut short, so nothing can overlap. */
final class Widgets {
    private static final String HINT = "hint";
    private static final int INDENT = 4;

    private Widgets() {}

    static Container row(Panel... cells) {
        Container row = new Container(new SpringGridLayout(Axis.X, Axis.Y, FillMode.None, FillMode.None));
        List.of(cells).forEach(row::addChild);
        return row;
    }

    static Container column(Panel... rows) {
        Container column = new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.None));
        List.of(rows).forEach(column::addChild);
        return column;
    }

    /** Gives a panel a colour, and a margin within that. */
    static <T extends Panel> T backed(T panel, ColorRGBA colour, int margin) {
        panel.setBackground(new QuadBackgroundComponent(colour, margin, margin));
        return panel;
    }

    static <T extends Panel> T sized(T panel, float width, float height) {
        // Lemur takes each layer's depth from the size, and throws if that runs out.
        panel.setPreferredSize(new Vector3f(width, height, 1));
        return panel;
    }

    static Panel gap(float width, float height) {
        Panel gap = new Panel();
        gap.setBackground(null);
        return sized(gap, width, height);
    }

    static Label label(String text, float width, ColorRGBA colour) {
        Label label = sized(new Label(""), width, Theme.ROW);
        label.setInsets(new Insets3f(0, INDENT, 0, 0));
        label.setColor(colour);
        setText(label, text);
        return label;
    }

    /** Makes a label of as many lines as its text needs. */
    static Label paragraph(String text, float width, ColorRGBA colour) {
        Label label = new Label(text);
        label.setInsets(new Insets3f(INDENT, INDENT, INDENT, INDENT));
        label.setColor(colour);
        label.setMaxWidth(width - 2 * INDENT);
        return sized(label, width, label.getPreferredSize().y);
    }

    static void setText(Label label, String text) {
        String shown = fit(text.replace('\n', ' '), label.getPreferredSize().x - 2 * INDENT);
        if (!shown.equals(label.getText())) {
            label.setText(shown);
        }
    }

    static String fit(String text, float width) {
        if (widthOf(text) <= width) {
            return text;
        }
        int length = Math.min(text.length(), (int) width / 3);
        while (length > 0 && widthOf(text.substring(0, length) + "...") > width) {
            length--;
        }
        return text.substring(0, length) + "...";
    }

    static float widthOf(String text) {
        return font().getLineWidth(text);
    }

    static BitmapFont font() {
        return GuiGlobals.getInstance().loadFont("Interface/Fonts/Default.fnt");
    }

    /** Has a panel brought up to date now, and in every frame in which it is shown. */
    static <T extends Panel> T live(T panel, Runnable refresh) {
        refresh.run();
        panel.addControl(new EachFrame(tpf -> refresh.run()));
        return panel;
    }

    /** Sets what the status bar says while the mouse is over a panel. */
    static <T extends Panel> T hinted(T panel, String hint) {
        panel.setUserData(HINT, hint);
        return panel;
    }

    /** Returns the innermost hint of some nested panels, or "". */
    static String hintOf(List<Panel> nested) {
        String hint = "";
        for (Panel panel : nested) {
            hint = panel.getUserData(HINT) instanceof String own ? own : hint;
        }
        return hint;
    }

    /** Returns the panels at and below a spatial that cover a pixel, the outermost first. */
    static List<Panel> at(Spatial top, Vector2f pixel) {
        List<Panel> found = new ArrayList<>();
        if (top instanceof Panel panel) {
            Vector3f corner = panel.getWorldTranslation(), size = panel.getSize();
            if (pixel.x < corner.x
                    || pixel.x >= corner.x + size.x
                    || pixel.y > corner.y
                    || pixel.y <= corner.y - size.y) {
                return found;
            }
            found.add(panel);
        }
        if (top instanceof Node node) {
            node.getChildren().forEach(child -> found.addAll(at(child, pixel)));
        }
        return found;
    }
}
