package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Frames that never wait for the solver. */
@Timeout(120)
class RealTimeTest extends GameTest {
    RealTimeTest() {
        game.physics.setPacing(Pacing.REAL_TIME);
    }

    @Test
    void framesGoOnWhileTheWorkerIsStuckAndTheBacklogIsCapped() throws InterruptedException {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        runUntil(body::isReady);
        CompletableFuture<Void> stuck = new CompletableFuture<>(), freed = new CompletableFuture<>();
        body.link.simulation.post(world -> {
            stuck.complete(null);
            freed.join();
        });
        stuck.join();
        VbdStats before = game.physics.getStats();
        try {
            game.run(100);
        } finally {
            freed.complete(null);
        }
        game.physics.setPacing(Pacing.LOCKSTEP);
        game.frame(0, () -> {});

        assertEquals(4, game.physics.getStats().getSteps() - before.getSteps());
        assertEquals(96, game.physics.getStats().getDroppedSteps() - before.getDroppedSteps());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "OPENCL"})
    void framesGoOnWhileTheKernelsCompile(Backend backend) throws InterruptedException {
        Scenes.assumeOpenCl();
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        // The compiler's thread needs this lock to reach a device.
        synchronized (Device.class) {
            game.physics.setBackend(backend);
            runUntil(() -> body.isReady() && (backend == Backend.OPENCL || body.getCenterOfMass(null).y < -0.1f));
            assertEquals(0, game.physics.getStats().getLaunches());
        }
        runUntil(() -> body.getCenterOfMass(null).y < -0.1f);
    }

    @Test
    void aBodyIsDrawnAsItIsUntilItIsMeshedAndKeepsItsCommands() throws InterruptedException {
        weightless();
        VbdColliderControl floor = Scenes.addFloor(game);
        game.run(1);
        CompletableFuture<Void> freed = new CompletableFuture<>();
        floor.link.simulation.build(freed::get);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 1, 0);
        List<Vector3f> rest = Drawn.vertices(body.getSpatial());
        body.setVelocity(new Vector3f(1, 0, 0));
        game.run(10);
        body.applyImpulse(new Vector3f(0, 2 * Scenes.CUBE_MASS, 0));
        game.run(10);
        assertFalse(body.isReady());
        assertEquals(rest, Drawn.vertices(body.getSpatial()));

        freed.complete(null);
        runUntil(() -> body.getCenterOfMass(null).x > 0.1f);
        assertNear(new Vector3f(1, 2, 0), body.getVelocity(null), 1e-3f);
    }

    @Test
    void aPinKeepsItsPlaceOnAnAnchorThatMovesWhileTheBodyIsMeshed() throws InterruptedException {
        VbdColliderControl floor = Scenes.addFloor(game);
        game.run(1);
        CompletableFuture<Void> freed = new CompletableFuture<>();
        floor.link.simulation.build(freed::get);
        Node hook = addNode("hook", 0, 2.25f, 0);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 2, 0);
        body.pin(Scenes.cubeTop(), hook);
        game.run(1);
        frame(() -> hook.move(3, 0, 0));

        freed.complete(null);
        runUntil(() -> body.getCenterOfMass(null).x > 1);
        assertNear(new Vector3f(3.25f, 2.25f, 0.25f), Drawn.max(body.getSpatial()), 2e-3f);
    }

    @Test
    void aBodyAdvancesEvenlyInEveryFrameOfAFastDisplay() throws InterruptedException {
        weightless();
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        body.setVelocity(new Vector3f(5, 0, 0));
        runUntil(body::isReady);
        float last = 0;
        for (int frame = 0; frame < 600; frame++) {
            game.frame(1f / 144, () -> {});
            letTheWorkerFinish(body);
            float x = Drawn.middle(body.getSpatial()).x;
            if (frame > 20) {
                assertEquals(5f / 144, x - last, 0.03f * 5 / 144);
            }
            last = x;
        }
    }

    @Test
    void neitherATeleportNorAChangeOfPacingDrawsABodyBackwards() {
        weightless();
        game.physics.setPacing(Pacing.LOCKSTEP);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        body.setVelocity(new Vector3f(1, 0, 0));
        game.run(20);
        game.physics.setPacing(Pacing.REAL_TIME);
        for (int frame = 0; frame < 40; frame++) {
            float leap = frame == 20 ? 10 : 0, last = Drawn.middle(body.getSpatial()).x;
            game.frame(1f / 100, () -> body.getSpatial().move(leap, 0, 0));
            letTheWorkerFinish(body);
            assertEquals(leap + 0.01f, Drawn.middle(body.getSpatial()).x - last, 0.0101f, "frame " + frame);
        }
    }

    /** Stands for a machine that is fast enough, whatever this one is. */
    private static void letTheWorkerFinish(VbdControl control) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        control.link.simulation.post(world -> done.complete(null));
        done.join();
    }
}
