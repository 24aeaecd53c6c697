package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What comes and goes leaves nothing behind. */
class LeakTest extends GameTest {
    private final TetMesh block = Blocks.of(1, 1, 1, 0.5f);

    @OnBothBackends
    void aThousandBodiesComeAndGo(Backend backend) throws InterruptedException {
        game.physics.setBackend(backend);
        game.physics.setSubsteps(1);
        Scenes.addFloor(game);
        Geometry model = new Geometry("block", VbdSoftBodyControl.surfaceOf(block));
        visit(model);
        game.run(2);
        long deviceBytes = game.physics.getStats().getDeviceBytes(), directBytes = directBytes(), threads = threads();

        for (int round = 0; round < 1000; round++) {
            visit(model);
        }
        game.run(2);

        assertEquals(0, game.physics.getStats().getBodies());
        assertEquals(deviceBytes, game.physics.getStats().getDeviceBytes());
        assertEquals(threads, threads());
        assertDirectMemoryFallsTo(directBytes);
    }

    @OnBothBackends
    void theStateRestartsTwentyTimes(Backend backend) throws InterruptedException {
        game.physics.setBackend(backend);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        Mesh rest = ((Geometry) body.getSpatial()).getMesh();
        long threads = threads(), directBytes = 0;
        for (int round = 0; round <= 20; round++) {
            game.getStateManager().attach(game.physics);
            game.run(3);
            assertTrue(body.getVelocity(null).y < 0);
            game.close();

            assertFalse(body.isReady());
            assertSame(rest, ((Geometry) body.getSpatial()).getMesh());
            assertEquals(threads, threads());
            directBytes = round == 0 ? directBytes() : directBytes;
        }
        assertDirectMemoryFallsTo(directBytes);
    }

    private void visit(Geometry model) {
        VbdSoftBodyControl body = game.add(model.clone(), Scenes.cubeControl());
        body.setTetMesh(block);
        game.run(5);
        assertTrue(body.isReady());
        body.getSpatial().removeFromParent();
    }

    private static long threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("vbd-"))
                .count();
    }

    private static long directBytes() throws InterruptedException {
        System.gc();
        // Another thread frees the buffers that the collector has found.
        Thread.sleep(50);
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getTotalCapacity)
                .sum();
    }

    private static void assertDirectMemoryFallsTo(long bytes) throws InterruptedException {
        long used = directBytes();
        for (int tries = 0; tries < 40 && used > bytes; tries++) {
            used = directBytes();
        }
        assertTrue(used <= bytes, used + " bytes, from " + bytes);
    }
}
