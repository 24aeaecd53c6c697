package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.benchmark.cost.Soak;
import org.vbdjme.testing.Child;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What comes and goes leaves nothing behind. */
class LeakTest extends GameTest {
    /** The benchmark runs the whole length. On a device each step costs several times as much. */
    @OnBothBackends
    void memoryStaysFlatWhileBodiesComeAndGo(Backend backend, @TempDir Path folder) throws Exception {
        String steps = String.valueOf(backend == Backend.JAVA ? Soak.STEPS / 5 : Soak.STEPS / 50);
        new Child(
                        folder,
                        Map.of(),
                        "-XX:SoftRefLRUPolicyMSPerMB=0",
                        "-XX:MarkSweepDeadRatio=0",
                        Soaking.class.getName(),
                        backend.name(),
                        steps)
                .assertEnds(0, "direct=0, device=0");
    }

    static final class Soaking {
        public static void main(String[] arguments) {
            Soak.Memory gain = Soak.gain(Backend.valueOf(arguments[0]), Integer.parseInt(arguments[1]));
            System.out.println(gain);
            assertTrue(gain.heap() <= Soak.HEAP_SLACK);
        }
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
