package org.vbdjme.editor;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.PopupState;
import com.simsilica.lemur.event.PopupState.ClickMode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What opens over the editor, one at a time: questions, the file browser and menus. */
final class Dialogs implements Prompts {
    static final int WIDTH = 560;

    private static final ColorRGBA SHADE = new ColorRGBA(0, 0, 0, 0.6f);

    /** A question may come before there is a window to ask it in. */
    private final Deque<Consumer<Camera>> waiting = new ArrayDeque<>();

    private @Nullable Panel open;

    @Override
    public void ask(String question, List<Answer> answers) {
        waiting.add(screen -> {
            Container buttons = Widgets.row();
            answers.forEach(
                    answer -> buttons.addChild(button(answer, 120).litWhen(() -> answer.equals(answers.get(0)))));
            buttons.addChild(new Key(answers.isEmpty() ? "OK" : "Cancel", 120, this::close));
            showInMiddle(
                    Widgets.column(Widgets.paragraph(question, WIDTH, Theme.TEXT), Widgets.gap(1, 12), buttons),
                    screen);
        });
    }

    @Override
    public void askForFile(FileRequest request, Consumer<Path> then) {
        waiting.add(screen -> {
            FileBrowser browser = new FileBrowser(request, this::close, then);
            showInMiddle(browser.panel(), screen);
            browser.focus();
        });
    }

    /** Drops a menu from a button, or raises it if there is no room below. */
    void choose(Panel button, List<Answer> choices) {
        waiting.add(screen -> {
            Container menu = Widgets.backed(Widgets.column(), Theme.HOVER, 2);
            choices.forEach(choice ->
                    menu.addChild(button(choice, button.getSize().x - 4).flat()));
            Vector3f corner = button.getWorldTranslation();
            menu.setLocalTranslation(corner.x, Math.max(corner.y - Theme.ROW, menu.getPreferredSize().y), 0);
            show(menu, ClickMode.ConsumeAndClose, null);
        });
    }

    void update(Camera screen) {
        if (open == null && !waiting.isEmpty()) {
            waiting.remove().accept(screen);
        }
    }

    /** Returns the one that is open, if any. */
    @Nullable
    Panel current() {
        return open;
    }

    boolean isBusy() {
        return open != null || !waiting.isEmpty();
    }

    void close() {
        if (open != null) {
            Field.finishTyping();
            popups().closePopup(open);
        }
    }

    private Key button(Answer answer, float width) {
        return new Key(answer.label(), width, () -> {
            close();
            answer.action().run();
        });
    }

    private void showInMiddle(Container dialog, Camera screen) {
        Widgets.backed(dialog, Theme.PANEL, 16);
        Widgets.live(dialog, () -> {
            Vector3f size = dialog.getPreferredSize();
            dialog.setLocalTranslation(
                    Math.round((screen.getWidth() - size.x) / 2),
                    Math.round((screen.getHeight() + size.y) / 2),
                    dialog.getLocalTranslation().z);
        });
        show(dialog, ClickMode.Consume, SHADE);
    }

    private void show(Panel popup, ClickMode outside, @Nullable ColorRGBA shade) {
        open = popup;
        popups().showPopup(popup, outside, closed -> open = null, shade);
    }

    private static PopupState popups() {
        return GuiGlobals.getInstance().getPopupState();
    }
}
