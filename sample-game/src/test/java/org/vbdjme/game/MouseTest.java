package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;
import static org.vbdjme.testing.Xdo.xdotool;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeSystem;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.NeedsDisplay;
import org.vbdjme.testing.Xdo;

/** Plays the levels with the display's own pointer and keyboard. */
@NeedsDisplay
@EnabledOnOs(OS.LINUX)
@Tag("pointer")
class MouseTest {
    private Game game;
    private long window;

    @AfterEach
    void close() {
        if (game != null) {
            game.stop(true);
        }
    }

    @Test
    void theMouseCarriesAJellyAndTurnsTheCameraAndRRestarts() throws Exception {
        open(new Jellies());
        Spatial jelly = ask(game, this::jelly);
        VbdSoftBodyControl body = jelly.getControl(VbdSoftBodyControl.class);
        await(game, "the jelly sleeps", body::isAsleep);
        Vector3f start = ask(game, () -> body.getCenterOfMass(null));
        Vector3f eye = ask(game, () -> game.getCamera().getLocation().clone());

        pointAt(start);
        xdotool("mousedown 1");
        Vector3f lifted = start.add(-1, 1, 0);
        pointAt(lifted);
        await(game, "the jelly is carried", () -> body.getCenterOfMass(null).distance(lifted) < 0.6f);
        xdotool("mouseup 1");
        await(game, "the jelly falls", () -> body.getCenterOfMass(null).y < 0.5f);
        assertTrue(ask(game, () -> body.getCenterOfMass(null).x) < start.x - 0.4f);
        assertEquals(eye, ask(game, () -> game.getCamera().getLocation().clone()));

        xdotool("mousemove --window " + window + " 100 20 mousedown 1 mousemove_relative 100 0 mouseup 1");
        await(game, "the camera turns", () -> game.getCamera().getLocation().x < eye.x - 1);

        xdotool("windowfocus " + window + " key v");
        await(game, "the debug view opens", game.physics()::isDebugEnabled);

        xdotool("key r");
        await(game, "the level restarts", () -> jelly() != jelly && !body.isReady());
    }

    @Test
    void aStrokeCutsTheCurtainAndAPullTearsItAndKeysWindTheRope() throws Exception {
        open(new Cloths());
        VbdClothControl curtain = ready("curtain", VbdClothControl.class);
        pointAt(new Vector3f(-1.6f, 1.2f, 0));
        xdotool("mousedown 3");
        pointAt(new Vector3f(1.8f, 1.3f, 0));
        await(game, "the hem falls", () -> curtain.getPieceCount() > 1);
        xdotool("mouseup 3 windowfocus " + window + " key r");
        await(game, "the level restarts", () -> !curtain.isReady());

        VbdClothControl whole = ready("curtain", VbdClothControl.class);
        AtomicBoolean torn = new AtomicBoolean();
        whole.addTearListener((body, points) -> torn.set(true));
        // Above the runner's head.
        pointAt(new Vector3f(0, 2.1f, 0));
        assertFalse(torn.get());
        xdotool("mousedown 1");
        pointAt(new Vector3f(-2, 0.2f, 0));
        await(game, "the curtain tears", torn::get);
        xdotool("mouseup 1");

        VbdRopeControl rope = ready("rope", VbdRopeControl.class);
        xdotool("keydown Up");
        await(game, "the load rises", () -> rope.getEndPosition(null).y > 2.3f);
        xdotool("keyup Up keydown Down");
        await(game, "the load sinks", () -> rope.getEndPosition(null).y < 1);
        xdotool("keyup Down");
    }

    private void open(Level level) throws Exception {
        Xdo.assumeUsable();
        game = new Game(JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL()), level, Backend.JAVA, null);
        // Few pixels, for a software driver's sake.
        game.window().setResolution(480, 270);
        game.start();
        window = Xdo.windowOf(game);
    }

    private <T extends VbdControl> T ready(String name, Class<T> kind) throws Exception {
        T body = ask(game, () -> game.getRootNode().getChild(name).getControl(kind));
        await(game, name + " is ready", body::isReady);
        return body;
    }

    private Spatial jelly() {
        return game.getRootNode().getChild("Jelly");
    }

    private void pointAt(Vector3f point) throws Exception {
        Vector3f pixel = ask(game, () -> game.getCamera().getScreenCoordinates(point));
        int fromTop = game.getCamera().getHeight() - (int) pixel.y;
        xdotool("mousemove --window " + window + " " + (int) pixel.x + " " + fromTop);
    }
}
