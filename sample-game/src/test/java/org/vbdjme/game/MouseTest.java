package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;
import static org.vbdjme.testing.Xdo.xdotool;

import com.jme3.app.state.AbstractAppState;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Label;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.Backend;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.levels.Levels;
import org.vbdjme.testing.NeedsDisplay;
import org.vbdjme.testing.Xdo;

/** Plays the game with the display's own pointer and keyboard. */
@NeedsDisplay
@EnabledOnOs(OS.LINUX)
@Tag("pointer")
class MouseTest {
    @TempDir
    Path folder;

    private Game game;
    private long window;

    @AfterEach
    void close() {
        if (game != null) {
            game.stop(true);
        }
    }

    @Test
    void theMenuLeadsToLevelsThatThePointerAndTheKeysPlay() throws Exception {
        open();
        click("1  Cut the ropes");
        awaitLevel("cut");
        pointAt(new Vector3f(-3.6f, 4.1f, 0));
        xdotool("mousedown 3");
        pointAt(new Vector3f(0.8f, 4.1f, 0));
        await(game, "the jelly is lost", () -> label("Oh no!") != null);
        xdotool("mouseup 3");
        click("Enter: try again");
        await(game, "the level starts again", () -> game.state().stage().outcome() == null);

        xdotool("windowfocus " + window + " key Escape");
        await(game, "the menu opens", () -> label("Quit") != null);
        xdotool("key Down Return");
        awaitLevel("squeeze");
        xdotool("keydown Right");
        await(game, "the jelly rolls", () -> jelly().getWorldTranslation().x > -4.2f);
        xdotool("keyup Right");

        start("scales");
        carryAJellyAndTurnTheCamera();
        for (Level level : Levels.ALL) {
            start(level.id());
            assertTrue(shareOfWarmPixels() > 0.02, level.id() + " shows more than sea and sky");
            assertNotNull(ask(game, () -> label(level.hint())));
        }
    }

    private void carryAJellyAndTurnTheCamera() throws Exception {
        Spatial jelly = ask(game, this::jelly);
        VbdSoftBodyControl body = jelly.getControl(VbdSoftBodyControl.class);
        await(game, "the jelly lands", () -> game.state().stage().seconds() > 0.6f);
        Vector3f start = ask(game, () -> body.getCenterOfMass(null));
        Vector3f eye = ask(game, () -> game.getCamera().getLocation().clone());

        pointAt(start);
        xdotool("mousedown 1");
        Vector3f lifted = start.add(1.2f, 1.2f, 0);
        pointAt(lifted);
        await(game, "the jelly is carried", () -> body.getCenterOfMass(null).distance(lifted) < 0.6f);
        xdotool("mouseup 1");
        await(game, "the jelly falls", () -> body.getCenterOfMass(null).y < start.y + 0.5f);
        assertTrue(ask(game, () -> body.getCenterOfMass(null).x) > start.x + 0.4f);
        assertEquals(eye, ask(game, () -> game.getCamera().getLocation().clone()));

        xdotool("mousemove --window " + window + " 250 60 mousedown 1 mousemove_relative 100 0 mouseup 1");
        await(game, "the camera turns", () -> game.getCamera().getLocation().x < eye.x - 1);
        xdotool("key v i");
        await(game, "the debug view opens", game.physics()::isDebugEnabled);
        await(game, "the statistics show", () -> label("bodies awake") != null);
        xdotool("key v r");
        await(game, "the level restarts", () -> jelly() != jelly && !body.isReady());
    }

    private void open() throws Exception {
        Xdo.assumeUsable();
        game = new Game(Player.ASSETS, null, Backend.JAVA, null);
        // Few pixels, for a software driver's sake.
        game.window().setResolution(480, 270);
        game.window().setSamples(0);
        game.start();
        window = Xdo.windowOf(game);
    }

    private void start(String id) throws Exception {
        game.enqueue(() -> game.state().start(Levels.find(id).orElseThrow()));
        awaitLevel(id);
    }

    private void awaitLevel(String id) throws Exception {
        Play play = ask(game, game::state);
        await(
                game,
                id + " runs",
                () -> play.level().id().equals(id)
                        && !play.isInMenu()
                        && play.stage().seconds() > 0
                        && label("Quit") == null);
    }

    private double shareOfWarmPixels() throws Exception {
        Path file = folder.resolve("level.png");
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        game.getStateManager().attach(new AbstractAppState() {
            @Override
            public void postRender() {
                new Screenshot(file).take(game.getRenderer(), game.getCamera());
                taken.complete(game.getStateManager().detach(this));
            }
        });
        await(game, "the picture is taken", taken::isDone);
        return WindowTest.share(file, colour -> colour.getGreen() > colour.getBlue() + 25);
    }

    private Spatial jelly() {
        return game.state().stage().find("Jelly");
    }

    /** Returns a label on the screen that has some words, or null. */
    private Label label(String words) {
        return game.getGuiNode().descendantMatches(Label.class).stream()
                .filter(label -> label.getText().contains(words))
                .findFirst()
                .orElse(null);
    }

    private void click(String words) throws Exception {
        await(game, words + " is shown", () -> label(words) != null);
        moveTo(ask(game, () -> label(words).localToWorld(label(words).getSize().mult(0.5f, -0.5f, 0), null)));
        xdotool("click 1");
    }

    private void pointAt(Vector3f point) throws Exception {
        moveTo(ask(game, () -> game.getCamera().getScreenCoordinates(point)));
    }

    private void moveTo(Vector3f pixel) throws Exception {
        int fromTop = game.getCamera().getHeight() - (int) pixel.y;
        xdotool("mousemove --window " + window + " " + (int) pixel.x + " " + fromTop);
    }
}
