package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** The heap runs out on one of the plugin's own threads. */
class OutOfMemoryTest extends GameTest {
    @Test
    void theBodiesGoOnFromWhereTheyWereDrawn() {
        List<String> heard = new ArrayList<>();
        game.physics.addFallbackListener(heard::add);
        // This keeps AUTO in Java on any machine.
        game.physics.setDevice("abacus");
        game.physics.setBackend(Backend.AUTO);
        begin(game);
        heard.clear();
        log.lines.clear();
        exhaustTheWorker();
        game.run(10);

        try (HeadlessGame other = new HeadlessGame(Backend.JAVA)) {
            begin(other);
            other.run(10);
            // The integrator starts afresh. A step that was lost would show as 50 mm.
            assertNear(Drawn.vertices(other.getRootNode()), Drawn.vertices(root), 0.01f);
        }
        assertNull(game.physics.getFailure());
        assertEquals(1, log.lines.size(), log.lines::toString);
        assertEquals(1, heard.size());
        assertTrue(heard.get(0).contains("OutOfMemoryError"), heard::toString);
    }

    @Test
    void aWorldThatRunsOutAgainAtOnceStopsAndTheGameGoesOn() {
        begin(game);
        exhaustTheWorker();
        game.run(5);
        exhaustTheWorker();
        game.run(2);
        List<Vector3f> stopped = Drawn.vertices(root);
        game.run(5);

        assertEquals(stopped, Drawn.vertices(root));
        assertInstanceOf(OutOfMemoryError.class, game.physics.getFailure());
        assertEquals(1, log.count("stopped", "OutOfMemoryError"), log.lines::toString);
    }

    private void exhaustTheWorker() {
        game.physics.simulation().post(world -> world.setListening(new long[Integer.MAX_VALUE].length > 0));
    }

    private static void begin(HeadlessGame game) {
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, -2, 0, 0);
        jelly.setVelocity(new Vector3f(1, 0, 0));
        jelly.setAngularVelocity(new Vector3f(1, 2, 0));
        Crates.add(game, 1, -4, 0, 0).setAngularVelocity(new Vector3f(0, 3, 0));
        Cloths.add(game, 5).pin(Cloths.edgeAt(0));
        Crates.addChain(game, new Vector3f(3, 2, 0), new Vector3f(3.6f, 2, 0));
        game.run(10);
    }
}
