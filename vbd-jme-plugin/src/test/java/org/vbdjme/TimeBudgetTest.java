package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Quality that gives way to time, on a stopwatch that makes every phase take as long as the test says. */
class TimeBudgetTest extends GameTest {
    private final AtomicLong phaseNanos = new AtomicLong(10_000_000);

    @OnBothBackends
    void aSlowMachineLosesSubstepsButNoTimeAndGetsThemBack(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        VbdSoftBodyControl resting = Scenes.addCoarseCube(game, 0, 0.25f, 0);
        VbdSoftBodyControl falling = Scenes.addCoarseCube(game, 100, 0, 0);
        start();
        game.physics.setPacing(Pacing.REAL_TIME);
        run(20);
        assertEquals(2, game.physics.getStats().getSubsteps());
        assertEquals(5, game.physics.getSubsteps());

        phaseNanos.set(100_000);
        run(140);
        VbdStats stats = game.physics.getStats();
        assertEquals(5, stats.getSubsteps());
        assertEquals(0, stats.getDroppedSteps());
        assertEquals(-Scenes.GRAVITY * (stats.getSteps() - 2) / 60, falling.getVelocity(null).y, 0.2f);
        assertTrue(resting.isAsleep());
        assertEquals(0, Drawn.min(resting.getSpatial()).y, 2e-3f);
    }

    @Test
    void lockstepKeepsItsQualityWhateverTheTime() {
        game.physics.setQuality(Quality.ULTRA);
        start();
        run(30);
        assertEquals(50, game.physics.getStats().getStepMillis());
        assertEquals(15, game.physics.getStats().getSubsteps());
        assertEquals(4, game.physics.getStats().getIterations());
    }

    @Test
    void theDefaultIsMediumAndNonsenseIsRefused() {
        assertEquals(Quality.MEDIUM.substeps, game.physics.getSubsteps());
        assertEquals(Quality.MEDIUM.iterations, game.physics.getIterations());
        assertThrows(IllegalArgumentException.class, () -> game.physics.setQuality(null));
        assertThrows(IllegalArgumentException.class, () -> game.physics.setTimeBudget(0));
        assertThrows(IllegalArgumentException.class, () -> game.physics.setDetailDistance(Float.NaN));
        assertThrows(IllegalArgumentException.class, () -> game.physics.setFreezeDistance(-1));
    }

    private void start() {
        game.physics.setTimeBudget(8);
        game.run(1);
        AtomicLong now = new AtomicLong();
        game.physics.simulation().post(world -> world.setStopwatch(() -> now.addAndGet(phaseNanos.get())));
    }

    /** Runs frames, and lets the worker finish each. */
    private void run(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            game.run(1);
            CompletableFuture<Void> done = new CompletableFuture<>();
            game.physics.simulation().post(world -> done.complete(null));
            done.join();
        }
    }
}
