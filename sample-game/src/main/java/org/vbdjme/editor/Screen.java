package org.vbdjme.editor;

import com.jme3.math.Vector2f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import java.util.List;
import java.util.Objects;
import org.vbdjme.VbdControl;
import org.vbdjme.editor.Preview.State;
import org.vbdjme.editor.Session.Message;

/** The panels about the scene, laid out for one size of the window. */
final class Screen {
    /** A window that is smaller than this cuts the panels off. */
    static final int LEAST_WIDTH = 1000, LEAST_HEIGHT = 560;

    private static final int TOP = Theme.ROW + 2 * Theme.MARGIN, WELCOME = 340;
    private static final String VIEW_HINT =
            "Click a thing to select it.   Drag: orbit.   Right drag: pan.   Wheel: zoom.";

    final Node node = new Node("panels");

    private final Workshop shop;
    private final Palette palette;
    private final Inspector inspector;
    private final Container welcome;
    private final Label status;
    private final QuadBackgroundComponent statusFace = new QuadBackgroundComponent(Theme.BAR, Theme.MARGIN, 0);

    Screen(Workshop shop) {
        this.shop = shop;
        int top = shop.camera().getHeight(),
                width = Math.max(LEAST_WIDTH, shop.camera().getWidth());
        int middle = Math.max(LEAST_HEIGHT, top) - TOP - Theme.ROW;
        palette = new Palette(shop, middle);
        inspector = new Inspector(shop, middle);
        status = Widgets.label("", width - 2 * Theme.MARGIN, Theme.TEXT);
        Container statusBar = Widgets.row(status);
        statusBar.setBackground(statusFace);
        welcome = Widgets.backed(
                Widgets.column(
                        Widgets.label("Start here", WELCOME - 24, Theme.HEADING),
                        Widgets.paragraph(
                                "1. Click Jelly, Flag or Chain, on the left.\n2. Click Play, at the top.\n"
                                        + "3. Change its properties while it runs.",
                                WELCOME - 24,
                                Theme.TEXT)),
                Theme.PANEL,
                12);
        place(Widgets.sized(Toolbars.main(shop, width), width, TOP), 0, top);
        place(Toolbars.tools(shop), Palette.WIDTH + Theme.MARGIN, top - TOP - Theme.MARGIN);
        place(palette.panel, 0, top - TOP);
        place(inspector.panel, width - Inspector.WIDTH, top - TOP);
        place(statusBar, 0, top - TOP - middle);
        place(welcome, (Palette.WIDTH + width - Inspector.WIDTH - WELCOME) / 2, top - TOP - middle / 3);
    }

    void update(Vector2f cursor) {
        palette.update();
        inspector.update();
        if (shop.session().scene().getQuantity() > 0) {
            welcome.removeFromParent();
        } else if (welcome.getParent() == null) {
            node.attachChild(welcome);
        }
        Message message = statusFor(cursor);
        Widgets.setText(status, message.text());
        statusFace.setColor(message.complaint() ? Theme.ALARM : shop.tools().knot() != null ? Theme.ACCENT : Theme.BAR);
    }

    /** Returns the panels under a pixel, the outermost first. An open dialog hides all others. */
    List<Panel> at(Vector2f pixel) {
        return Widgets.at(Objects.<Spatial>requireNonNullElse(shop.dialogs().current(), node), pixel);
    }

    private Message statusFor(Vector2f cursor) {
        Message said = shop.session().message();
        Knot knot = shop.tools().knot();
        if (said != null) {
            return said;
        } else if (knot != null) {
            return new Message(knot.label + ": " + knot.help + "   Esc cancels.", false);
        }
        String hint = Widgets.hintOf(at(cursor));
        if (!hint.isEmpty()) {
            return new Message(hint, false);
        }
        return shop.session().preview.isRunning() ? runStatus() : new Message(nextStep(), false);
    }

    private Message runStatus() {
        Preview preview = shop.session().preview;
        Throwable failure = shop.physics().getFailure();
        if (failure != null) {
            return new Message("The solver has stopped. Save, and open the editor again. " + failure, true);
        }
        for (VbdControl control : Scenes.controls(preview.shown())) {
            if (control.getFailure() != null) {
                return new Message(control.getFailure(), true);
            }
        }
        return new Message(
                preview.state() == State.PLAYING
                        ? "Playing. Drag a body to carry it, or change its properties. Reset brings the handles back."
                        : "Paused. Step runs for 1/60 s. Reset brings the handles back.",
                false);
    }

    private String nextStep() {
        Session session = shop.session();
        if (session.scene().getQuantity() == 0) {
            return "The scene is empty. Add something from the left, or open a file.";
        }
        return session.hasSelection() || shop.tools().isPainting()
                ? shop.tools().tool().help
                : VIEW_HINT;
    }

    private void place(Panel panel, int left, int top) {
        // The overlay is drawn below them.
        panel.setLocalTranslation(left, top, 10);
        node.attachChild(panel);
    }
}
