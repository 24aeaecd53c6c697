package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

class FirstJellyTest {
    @OnBothBackends
    void twoControlsAndNoSettingsMakeAJellyThatLandsOnTheFloor(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdSoftBodyControl jelly = game.add(Scenes.cube(0, 1, 0), new VbdSoftBodyControl());
            Scenes.addFloor(game);

            assertTrue(Scenes.runUntilAsleep(game, jelly, 600));
            assertEquals(0, Drawn.min(jelly.getSpatial()).y, 0.01f);
            assertEquals(backend, game.physics.getActiveBackend());
        }
    }
}
