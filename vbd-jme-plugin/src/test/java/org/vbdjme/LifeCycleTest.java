package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Torus;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vbdjme.backend.opencl.BadDriver;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** States that run side by side, and that are detached at bad moments. */
@Timeout(300)
class LifeCycleTest extends GameTest {
    private final Set<Thread> earlierThreads = ourThreads();

    @OnBothBackends
    void twoGamesOnTwoThreadsEachGiveTheBitsOfOneAlone(Backend backend) {
        List<Vector3f> brief = toss(backend, 5), longer = toss(backend, 30);
        CompletableFuture<List<Vector3f>> other = CompletableFuture.supplyAsync(() -> toss(backend, 30));
        // These start and end while the other runs.
        assertEquals(brief, toss(backend, 5));
        assertEquals(brief, toss(backend, 5));
        assertEquals(longer, other.join());
    }

    @Test
    void ofTwoStatesInOneGameTheFirstHasTheBodiesUntilItIsDetached() {
        VbdAppState second = new VbdAppState();
        second.setBackend(Backend.JAVA);
        second.setPacing(Pacing.LOCKSTEP);
        second.setGravity(new Vector3f(6, 0, 0));
        game.getStateManager().attach(second);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(7);
        Drawn.assertNear(new Vector3f(0, -Scenes.GRAVITY / 10, 0), body.getVelocity(null), 0.01f);

        game.getStateManager().detach(game.physics);
        game.run(7);
        Drawn.assertNear(new Vector3f(0.6f, 0, 0), body.getVelocity(null), 0.01f);
        game.getStateManager().detach(second);
    }

    @Test
    void detachingInMidMeshingLeavesNothing() throws InterruptedException {
        game.physics.setPacing(Pacing.REAL_TIME);
        Geometry ring = new Geometry("ring", new Torus(100, 100, 1, 3));
        Mesh rest = ring.getMesh();
        VbdSoftBodyControl body = game.add(ring, new VbdSoftBodyControl());
        body.setResolution(48);
        runUntil(() -> ourThreads().stream()
                .flatMap(thread -> Stream.of(thread.getStackTrace()))
                .anyMatch(frame -> frame.getClassName().endsWith("mesh.Mesher")));
        assertFalse(body.isReady());
        WeakReference<Simulation> world = detach();

        assertEquals(List.of(), newThreads());
        assertCollected(world);
        assertSame(rest, ring.getMesh());
        assertNull(body.getFailure());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void detachingInMidCompileDoesNotWaitAndLeavesOneThreadUntilTheDriverReturns() throws InterruptedException {
        Scenes.assumeOpenCl();
        game.physics.setPacing(Pacing.REAL_TIME);
        game.physics.setBackend(Backend.OPENCL);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        try (BadDriver driver = new BadDriver()) {
            driver.at("make a queue", 1, driver::hang);
            for (int round = 0; round < 3; round++) {
                game.getStateManager().attach(game.physics);
                game.run(2);
                runUntil(driver.stuck()::isDone);
                WeakReference<Simulation> world = detach();
                assertEquals(List.of("vbd-driver"), newThreads());
                assertCollected(world);
            }
            driver.free();
        }
        assertEquals(List.of(), newThreads());
        assertEquals(List.of(), log.lines);

        game.getStateManager().attach(game.physics);
        runUntil(() -> body.getCenterOfMass(null).y < -0.01f);
        assertTrue(game.physics.getStats().getLaunches() > 0);
    }

    @Test
    void detachingDoesNotWaitForAStepThatIsHung() throws InterruptedException {
        Scenes.assumeOpenCl();
        game.physics.setBackend(Backend.OPENCL);
        Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);
        game.physics.setPacing(Pacing.REAL_TIME);
        try (BadDriver driver = new BadDriver()) {
            driver.at("run", 1, driver::hang);
            runUntil(driver.stuck()::isDone);
            detach();
            assertTrue(driver.stuck().join().isAlive());
            driver.free();
        }
        runUntil(() -> newThreads().isEmpty());
        assertEquals(List.of(), log.lines);
    }

    private WeakReference<Simulation> detach() {
        WeakReference<Simulation> world = new WeakReference<>(game.physics.simulation());
        game.close();
        return world;
    }

    private static void assertCollected(WeakReference<Simulation> world) {
        System.gc();
        assertNull(world.get());
    }

    private List<String> newThreads() {
        return ourThreads().stream()
                .filter(thread -> !earlierThreads.contains(thread))
                .map(Thread::getName)
                .toList();
    }

    private static Set<Thread> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("vbd-"))
                .collect(Collectors.toSet());
    }

    private static List<Vector3f> toss(Backend backend, int frames) {
        try (HeadlessGame own = new HeadlessGame(backend)) {
            Scenes.addFloor(own);
            VbdSoftBodyControl body = Scenes.addCoarseCube(own, 0, 0.3f, 0);
            body.setAngularVelocity(new Vector3f(1, 2, 3));
            own.run(frames);
            return Drawn.vertices(body.getSpatial());
        }
    }
}
