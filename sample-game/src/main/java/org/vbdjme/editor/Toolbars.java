package org.vbdjme.editor;

import com.simsilica.lemur.Container;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.editor.Preview.State;
import org.vbdjme.editor.Tools.Tool;

/** The rows of commands. */
final class Toolbars {
    /** In pixels: between groups of buttons, and the least that the file's name is shown in. */
    private static final int GAP = 18, TITLE = 120;

    private Toolbars() {}

    static Container main(Workshop shop, float width) {
        Session session = shop.session();
        Filing filing = shop.filing();
        Container bar = Widgets.row(
                new Key("New", filing::startAnew).hint("Starts an empty scene. (Ctrl+N)"),
                new Key("Open...", shop::open).hint("Opens a .j3o or glTF scene. (Ctrl+O)"),
                new Key("Save", filing::save).hint("Saves the scene as it is at rest. (Ctrl+S)"),
                new Key("Save as...", () -> filing.saveAs(false)).hint("Saves a .j3o with Controls. (Ctrl+Shift+S)"),
                new Key("Save as tags...", () -> filing.saveAs(true))
                        .hint("Saves a .j3o with user data in place of Controls, which the jME SDK can open."),
                gap(),
                travel("Undo", "Ctrl+Z", session::undo, () -> session.history().undoable()),
                travel("Redo", "Ctrl+Y", session::redo, () -> session.history().redoable()),
                gap(),
                new Key("Play", 84, shop::playOrPause)
                        .coloured(Theme.GO)
                        .saying(() -> session.preview.state() == State.PLAYING ? "Pause" : "Play")
                        .hint("Runs the scene, or pauses it. Properties can change while it runs. (Space)"),
                new Key("Step", shop::step).hint("Runs for 1/60 s, and pauses. (Full stop)"),
                new Key("Reset", session.preview::reset)
                        .usableWhen(session.preview::isRunning)
                        .hint("Puts everything back where it began. (Backspace)"),
                new Key("Debug view", shop::toggleDebug)
                        .litWhen(shop.physics()::isDebugEnabled)
                        .hint("Draws what the solver has during a run: edges, pins, colliders and contacts. (V)"),
                gap(),
                new Key("Quit", shop.quit()).hint("Closes the editor. It asks first if there are changes. (Ctrl+Q)"));
        float rest = width - bar.getPreferredSize().x - GAP - 2 * Theme.MARGIN;
        if (rest > TITLE) {
            Label title = Widgets.label("", rest, Theme.QUIET);
            bar.addChild(gap());
            bar.addChild(Widgets.live(title, () -> Widgets.setText(title, filing.title())));
        }
        return Widgets.backed(bar, Theme.BAR, Theme.MARGIN);
    }

    static Container tools(Workshop shop) {
        Container bar = Widgets.row();
        for (Tool tool : Tool.values()) {
            bar.addChild(new Key(tool.label, () -> shop.tools().take(tool))
                    .litWhen(() -> shop.tools().tool() == tool
                            && !shop.session().preview.isRunning())
                    .hint(tool.help + " (" + tool.key + ")"));
        }
        bar.addChild(new Key("Frame", shop::frame).hint("Points the camera at the selection, or at everything. (F)"));
        return Widgets.backed(bar, Theme.BAR, 2);
    }

    private static Key travel(String verb, String keys, Runnable action, Supplier<@Nullable String> edit) {
        Key key = new Key(verb, action).usableWhen(() -> edit.get() != null);
        return Widgets.live(
                key, () -> key.hint(verb + (edit.get() == null ? "" : ": " + edit.get()) + ". (" + keys + ")"));
    }

    private static Panel gap() {
        return Widgets.gap(GAP, 1);
    }
}
