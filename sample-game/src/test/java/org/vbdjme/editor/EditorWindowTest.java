package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Running.await;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeSystem;
import com.jme3.system.lwjgl.LwjglWindow;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Run;
import org.vbdjme.testing.NeedsDisplay;
import org.vbdjme.testing.Running;
import org.vbdjme.testing.Xdo;

/** A designer's whole errand, in the real window at its smallest. */
@NeedsDisplay
@EnabledOnOs(OS.LINUX)
@Tag("pointer")
class EditorWindowTest {
    @TempDir
    Path folder;

    private final Editor editor =
            new Editor(JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL()), Backend.JAVA, null);
    private final Session session = editor.session();
    private final FutureTask<Void> life = new FutureTask<>(() -> {
        editor.play();
        return null;
    });
    private Designer designer;

    @AfterEach
    void close() throws Exception {
        if (designer != null) {
            editor.stop();
            // Throws whatever has ended the editor.
            life.get(Running.PATIENCE_SECONDS, TimeUnit.SECONDS);
        }
    }

    @Test
    void aSceneIsBuiltSavedReopenedAndPlayed() throws Exception {
        open();
        assertTrue(designer.reads("Start here"));
        designer.findsItTidy();
        addAJellyAndRaiseIt();
        addAClothAndPinIt();
        designer.clicks("Chain");
        designer.clicks("Body");
        designer.findsItTidy();

        Path file = folder.resolve("yard.j3o");
        designer.does("key ctrl+s");
        designer.types(folder.resolve("yard").toString());
        assertTrue(Files.exists(file));
        designer.clicks("New");
        assertEquals(List.of(), names());
        designer.clicks("Open...");
        designer.clicks("yard.j3o");
        designer.clicks("Open");
        assertEquals(List.of("Jelly", "Cloth", "Chain"), names());

        playAndTune();
        quitAndBeAsked();
        playAsALevel(file);
    }

    private void open() throws Exception {
        Xdo.assumeUsable();
        editor.window().setResolution(Screen.LEAST_WIDTH, Screen.LEAST_HEIGHT);
        editor.window().setSamples(0);
        editor.window().setFrameRate(60);
        new Thread(life).start();
        designer = Designer.at(editor);
    }

    private void addAJellyAndRaiseIt() throws Exception {
        designer.clicks("Jelly");
        designer.findsItTidy();
        Vector3f start =
                designer.sees(() -> session.selected().getWorldTranslation().clone());
        Vector2f arrow = designer.pixelOf(start).addLocal(0, 50);
        designer.drags(arrow, arrow.add(new Vector2f(15, 30)));
        Vector3f moved =
                designer.sees(() -> session.selected().getWorldTranslation().subtract(start));
        assertTrue(moved.y > 0.15f && moved.x == 0 && moved.z == 0, moved.toString());
        designer.does("key ctrl+z");
        assertEquals(start, designer.sees(() -> session.selected().getWorldTranslation()));
        designer.clicks("Redo");
        designer.clicks("Preset");
        designer.clicks("Rubber");
        assertEquals(2e6f, designer.sees(() -> jelly(session.selected()).getYoungsModulus()));
        setResolution("3");
    }

    private void addAClothAndPinIt() throws Exception {
        designer.clicks("Cloth");
        designer.findsItTidy();
        setResolution("8");
        designer.clicks("Paint pins");
        BoundingBox sheet = designer.sees(() -> Parts.bound(session.selected()));
        designer.drags(
                designer.pixelOf(sheet.getMax(null)),
                designer.pixelOf(sheet.getMax(null).subtractLocal(2 * sheet.getXExtent(), 0, 0)));
        VbdClothControl cloth = designer.sees(() -> session.selected().getControl(VbdClothControl.class));
        float[] weights = designer.sees(() -> cloth.getWeights(cloth.getPins().get(0)));
        assertEquals(List.of(1f, 1f, 0f), List.of(weights[0], weights[24], weights[weights.length - 1]));
        designer.findsItTidy();
        designer.clicks("Move");
    }

    /** Its row is below the panel's edge. Coarse bodies are quick to run. */
    private void setResolution(String cells) throws Exception {
        for (int notch = 0; notch < 20 && !designer.reads("Resolution"); notch++) {
            designer.does(designer.moveTo(new Vector2f(Screen.LEAST_WIDTH - 350, 300)) + " click --delay 0 5");
        }
        designer.clicks("Resolution");
        designer.types(cells);
    }

    private void playAndTune() throws Exception {
        BoundingBox hung = designer.sees(() -> bound("Chain"));
        designer.clicks(designer.pixelOf(designer.sees(() -> bound("Jelly").getCenter())));
        designer.does("key space");
        Spatial jelly = designer.sees(session::selectedAsShown);
        await(editor, "the jelly lands", () -> bound("Jelly").getMin(null).y < 0.05f);
        await(editor, "the chain swings", () -> bound("Chain").getMin(null).x < hung.getMin(null).x - 0.1f);
        assertEquals(2, designer.sees(() -> bound("Cloth").getMax(null).y), 0.01f);

        designer.clicks("Friction");
        designer.types("-1");
        assertTrue(designer.reads("friction must be from 0"));
        designer.clicks("Friction");
        designer.types("0,25");
        assertEquals(0.25f, designer.sees(() -> jelly(jelly).getFriction()));
        designer.clicks(designer.pixelOf("Friction").addLocal(-75, 0));
        assertTrue(designer.sees(() -> jelly(jelly).getFriction()) > 1, "the slider's thumb jumps to a click");
        assertSame(jelly, designer.sees(session::selectedAsShown), "the run goes on");

        designer.clicks("Play");
        long paused = designer.sees(() -> editor.physics().getStats().getSteps());
        designer.clicks("Debug view");
        designer.clicks("Step");
        assertEquals(paused + 1, designer.sees(() -> editor.physics().getStats().getSteps()));
        designer.clicks("Reset");
        assertTrue(designer.sees(() -> bound("Jelly").getMin(null).y) > 0.75f);
    }

    private void quitAndBeAsked() throws Exception {
        // As the window's close button does. There is no window manager here to draw one.
        editor.enqueue(
                () -> GLFW.glfwSetWindowShouldClose(((LwjglWindow) editor.getContext()).getWindowHandle(), true));
        designer.clicks("Cancel");
        assertFalse(life.isDone());
        designer.clicks("Quit");
        assertTrue(designer.reads("not saved"));
        Vector2f discard = designer.pixelOf("Discard");
        Xdo.xdotool(designer.moveTo(discard) + " click --delay 0 1");
        life.get(Running.PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private void playAsALevel(Path file) throws Exception {
        String flags = "--backend java --frames 35 --screenshot yard.png --level " + file.getFileName();
        Run.inNewJvm(folder, Map.of(), flags.split(" ")).assertSucceeded();
        BufferedImage picture = ImageIO.read(folder.resolve("yard.png").toFile());
        IntSummaryStatistics jelly = rowsOf(picture, colour -> colour.getRed() > 2 * colour.getGreen());
        IntSummaryStatistics cloth = rowsOf(picture, colour -> colour.getGreen() > colour.getRed() + 35);
        assertTrue(jelly.getCount() > 5000 && cloth.getCount() > 5000, jelly + " " + cloth);
        assertTrue(cloth.getMax() < jelly.getMin(), "the cloth hangs, and the jelly has fallen from beside it");
    }

    /** Sums up how far down the pixels of some colours are. */
    private static IntSummaryStatistics rowsOf(BufferedImage picture, Predicate<Color> wanted) {
        int width = picture.getWidth();
        return IntStream.range(0, width * picture.getHeight())
                .filter(i -> wanted.test(new Color(picture.getRGB(i % width, i / width))))
                .map(i -> i / width)
                .summaryStatistics();
    }

    private List<String> names() throws Exception {
        return designer.sees(() ->
                session.scene().getChildren().stream().map(Spatial::getName).toList());
    }

    private BoundingBox bound(String name) {
        return Parts.bound(session.preview.shown().getChild(name));
    }

    private static VbdSoftBodyControl jelly(Spatial spatial) {
        return spatial.getControl(VbdSoftBodyControl.class);
    }
}
