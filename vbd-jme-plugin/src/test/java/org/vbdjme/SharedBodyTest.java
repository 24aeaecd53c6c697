package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** In Java, the threads share each colour of a body that is most of the work. */
class SharedBodyTest {
    @Test
    void aLargeClothGivesTheSameBitsOnAnyThreads() {
        assertSameOnAnyThreads(game -> {
            VbdClothControl cloth = Cloths.add(game, 45);
            cloth.getSpatial().move(0, 0.02f, 0);
            return cloth;
        });
    }

    @Test
    void aLargeSolidGivesTheSameBitsOnAnyThreads() {
        assertSameOnAnyThreads(game -> {
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0.27f, 0);
            cube.setResolution(13);
            return cube;
        });
    }

    private static void assertSameOnAnyThreads(Function<HeadlessGame, VbdDeformableControl> add) {
        assertEquals(land(add, 1), land(add, 3));
    }

    private static List<Vector3f> land(Function<HeadlessGame, VbdDeformableControl> add, int threads) {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.physics.setThreads(threads);
            Scenes.addFloor(game);
            VbdDeformableControl body = add.apply(game);
            body.setVelocity(new Vector3f(0, -1, 0));
            game.run(5);
            assertTrue(game.physics.getStats().getVertices() > 2000);
            assertTrue(body.getVelocity(null).y > -1.2f, "the floor has slowed it");
            return Drawn.vertices(body.getSpatial());
        }
    }
}
