package org.vbdjme.editor;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.style.Attributes;
import com.simsilica.lemur.style.Styles;

/** The editor's colours and measures, and Lemur's style of them. */
final class Theme {
    /** In pixels: the height of every row, and the margin of a panel. */
    static final int ROW = 28, MARGIN = 6;

    static final ColorRGBA PANEL = colour(0x252a33), BAR = colour(0x1a1e25), WELL = colour(0x12151a);
    static final ColorRGBA BUTTON = colour(0x3c4452), HOVER = colour(0x515c6f), ACCENT = colour(0x2469c8);
    static final ColorRGBA TEXT = colour(0xf0f2f5), QUIET = colour(0xb4bdca), FADED = colour(0x6b7482);
    static final ColorRGBA GO = colour(0x24804a), ALARM = colour(0xa82e2e), HEADING = colour(0x8fbdff);
    static final ColorRGBA SELECTION = colour(0xf28500), PIN = colour(0xe619c8);

    private static final String STYLE = "editor";

    private Theme() {}

    static void install() {
        Styles styles = GuiGlobals.getInstance().getStyles();
        Attributes all = styles.getSelector(STYLE);
        all.set("color", TEXT);
        all.set("textVAlignment", VAlignment.Center);

        Attributes button = styles.getSelector("button", STYLE);
        button.set("highlightColor", TEXT);
        button.set("focusColor", TEXT);
        styles.getSelector("slider", "range", STYLE).set("background", fill(WELL));
        styles.getSelector("slider.thumb.button", STYLE).set("background", fill(HEADING));
        styles.getSelector("slider.thumb.button", STYLE).set("text", "");
        styles.getSelector("textField", STYLE).set("insets", new Insets3f(2, 2, 2, 2));
        styles.setDefaultStyle(STYLE);
    }

    static QuadBackgroundComponent fill(ColorRGBA colour) {
        return new QuadBackgroundComponent(colour);
    }

    static ColorRGBA colour(int rgb) {
        return new ColorRGBA().setAsSrgb((rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, 1);
    }
}
