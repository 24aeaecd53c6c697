package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What frames cost, in bytes, which unlike times are the same on every machine. */
class CostTest extends GameTest {
    CostTest() {
        weightless();
        game.physics.setSubsteps(1);
    }

    @OnBothBackends
    void aSteadyFrameAllocatesNothingForEachVertex(Backend backend) {
        game.physics.setBackend(backend);
        TetMesh block = Blocks.of(8, 8, 8, 0.1f);
        add(block, 0);
        game.run(10);
        long[] threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread ->
                        thread == Thread.currentThread() || thread.getName().startsWith("vbd-"))
                .mapToLong(Thread::getId)
                .toArray();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = allocatedBy(threads);
            game.run(4);
            least = Math.min(least, (allocatedBy(threads) - before) / 4);
        }
        assertEquals(1, game.physics.getStats().getAwakeBodies());
        // That is less than the smallest object for every other vertex, even before the JIT has removed any.
        assertTrue(least < 8L * block.getVertexCount(), least + " bytes a frame");
    }

    @Test
    void oneBodyComesAndGoesAmongTwoHundredAndNoOtherIsSentAgain() {
        Scenes.assumeOpenCl();
        game.physics.setBackend(Backend.OPENCL);
        TetMesh block = Blocks.of(1, 1, 1, 0.5f);
        VbdSoftBodyControl first = add(block, 0);
        long forOne = uploadOfOneStep();
        for (int i = 1; i < 200; i++) {
            add(block, 2 * i);
        }
        uploadOfOneStep();
        long steady = uploadOfOneStep(), memory = game.physics.getStats().getDeviceBytes();

        first.getSpatial().removeFromParent();
        assertTrue(uploadOfOneStep() < steady);
        add(block, 0);
        long extra = uploadOfOneStep() - steady;
        assertTrue(extra > 0 && extra <= forOne, extra + " bytes, and " + forOne + " for a body alone");
        assertEquals(200, game.physics.getStats().getAwakeBodies());
        assertEquals(memory, game.physics.getStats().getDeviceBytes());
    }

    private VbdSoftBodyControl add(TetMesh tets, float x) {
        Geometry model = new Geometry("block", VbdSoftBodyControl.surfaceOf(tets));
        VbdSoftBodyControl body = game.add(model.move(x, 0, 0), Scenes.cubeControl());
        body.setTetMesh(tets);
        body.setVelocity(Vector3f.UNIT_Y);
        return body;
    }

    private long uploadOfOneStep() {
        game.run(1);
        game.frame(0, () -> {});
        return game.physics.getStats().getUploadedBytes();
    }

    private static long allocatedBy(long[] threads) {
        return Arrays.stream(((ThreadMXBean) ManagementFactory.getThreadMXBean()).getThreadAllocatedBytes(threads))
                .sum();
    }
}
