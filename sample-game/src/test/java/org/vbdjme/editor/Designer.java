package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Running.await;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.vbdjme.game.EachFrame;
import org.vbdjme.testing.Running;
import org.vbdjme.testing.Xdo;

/** Works an editor with the display's pointer and keyboard. It looks inside only to see where things are. */
record Designer(Editor editor, long window) {
    static Designer at(Editor editor) throws Exception {
        // A software driver would spend all the time on pixels, so the panels are drawn only when they are looked at.
        editor.enqueue(() -> {
            editor.getViewPort().setEnabled(false);
            editor.getGuiViewPort().setEnabled(false);
        });
        Designer designer = new Designer(editor, Xdo.windowOf(editor));
        designer.does("windowfocus " + designer.window);
        return designer;
    }

    <T> T sees(Callable<T> question) throws Exception {
        return Running.ask(editor, question);
    }

    /** Waits for the frames in which jME polls the input, acts on it, and Lemur lays out the result. */
    void does(String commands) throws Exception {
        Xdo.xdotool(commands);
        waits(3);
    }

    private void waits(int count) throws Exception {
        CountDownLatch frames = new CountDownLatch(count);
        EachFrame counter = new EachFrame(tpf -> frames.countDown());
        editor.enqueue(() -> editor.getRootNode().addControl(counter));
        assertTrue(frames.await(Running.PATIENCE_SECONDS, TimeUnit.SECONDS), "the editor has stopped");
        sees(() -> editor.getRootNode().removeControl(counter));
    }

    /** Clicks the button or field of a name. Of several, it takes the one on top. */
    void clicks(String name) throws Exception {
        await(editor, name + " is shown", () -> !named(name).isEmpty());
        clicks(sees(() -> middleOf(named(name).get(named(name).size() - 1))));
    }

    void clicks(Vector2f pixel) throws Exception {
        does(moveTo(pixel) + " click --delay 0 1");
    }

    void types(String text) throws Exception {
        Xdo.xdotool("type --delay 0 -- " + text);
        does("key Return");
    }

    void drags(Vector2f from, Vector2f to) throws Exception {
        does(moveTo(from) + " mousedown 1");
        does(moveTo(to));
        does("mouseup 1");
    }

    Vector2f pixelOf(Vector3f point) throws Exception {
        return sees(() -> new Lens(editor.getCamera()).pixelOf(point));
    }

    Vector2f pixelOf(String name) throws Exception {
        return sees(() -> middleOf(named(name).get(0)));
    }

    boolean reads(String words) throws Exception {
        return sees(() -> Scenes.all(editor.getGuiNode()).stream()
                .anyMatch(each -> each instanceof Label label && label.getText().contains(words)));
    }

    /** Checks that each label, button and field is in the window, is not cut short, and covers no other. */
    void findsItTidy() throws Exception {
        editor.enqueue(() -> editor.getGuiViewPort().setEnabled(true));
        waits(1);
        editor.enqueue(() -> editor.getGuiViewPort().setEnabled(false));
        List<String> flaws = sees(() -> {
            Spatial panels = editor.getGuiNode().getChild("panels");
            return Scenes.all(panels).stream()
                    .filter(each -> each instanceof Panel panel && isText(panel))
                    .flatMap(each -> flawsOf((Panel) each, panels).stream())
                    .toList();
        });
        assertEquals(List.of(), flaws);
    }

    private List<String> flawsOf(Panel panel, Spatial panels) {
        List<String> flaws = new ArrayList<>();
        String text = panel instanceof Label label ? label.getText() : panel.getName();
        // The status bar's hints are written for the window's first size.
        if (text.endsWith("...") && !text.equals(panel.getName()) && panel.getSize().x < Inspector.WIDTH) {
            flaws.add(text + " is cut short");
        }
        Vector3f corner = panel.getWorldTranslation(), size = panel.getSize();
        for (int i = 0; i < 4; i++) {
            Vector2f pixel = new Vector2f(corner.x + 1 + i % 2 * (size.x - 2), corner.y - 1 - i / 2 * (size.y - 2));
            List<Panel> there =
                    Widgets.at(panels, pixel).stream().filter(Designer::isText).toList();
            if (pixel.x >= editor.getCamera().getWidth() || pixel.y <= 0 || !there.equals(List.of(panel))) {
                flaws.add(text + " sticks out, or overlaps " + there);
            }
        }
        return flaws;
    }

    private static boolean isText(Panel panel) {
        return panel instanceof TextField
                || (panel instanceof Label label && !label.getText().isEmpty());
    }

    private List<Panel> named(String name) {
        return Scenes.all(editor.getGuiNode()).stream()
                .filter(each -> each instanceof Panel panel && name.equals(each.getName()) && panel.getSize().x > 0)
                .map(Panel.class::cast)
                .toList();
    }

    private static Vector2f middleOf(Panel panel) {
        Vector3f corner = panel.getWorldTranslation();
        return new Vector2f(corner.x + panel.getSize().x / 2, corner.y - panel.getSize().y / 2);
    }

    String moveTo(Vector2f pixel) {
        return "mousemove --window " + window + " " + (int) pixel.x + " "
                + (editor.getCamera().getHeight() - (int) pixel.y);
    }
}
