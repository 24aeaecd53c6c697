package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What a step says of its own cost. */
class StatsTest extends GameTest {
    @OnBothBackends
    void thePhasesMakeUpTheStepAndOnlyADeviceMovesBytes(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(1);
        VbdStats first = finishedStats();
        game.run(3);
        VbdStats steady = finishedStats();

        double[] phases =
                Arrays.stream(StepPhase.values()).mapToDouble(steady::getMillis).toArray();
        assertTrue(Arrays.stream(phases).allMatch(millis -> millis >= 0), Arrays.toString(phases));
        assertEquals(steady.getStepMillis(), Arrays.stream(phases).sum(), 1e-4 * steady.getStepMillis());
        assertTrue(steady.getRenderMillis() > 0);
        if (backend == Backend.JAVA) {
            assertEquals(0, first.getUploadedBytes() + first.getDownloadedBytes());
        } else {
            assertTrue(steady.getUploadedBytes() > 0);
            assertTrue(steady.getUploadedBytes() < first.getUploadedBytes() / 10, "rest data goes up once");
            assertTrue(steady.getDownloadedBytes() >= 12L * steady.getVertices());
            assertEquals(first.getDownloadedBytes(), steady.getDownloadedBytes());
        }
    }

    @Test
    void theStepsThatAHitchDropsAreToldAtOnce() {
        Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);
        game.frame(0.5f, () -> {});
        assertEquals(26, game.physics.getStats().getDroppedSteps());
    }

    private VbdStats finishedStats() {
        game.frame(0, () -> {});
        return game.physics.getStats();
    }
}
