package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.backend.Packed.load;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** The VBD paper's stress tests: figures 3 and 16. */
class RecoveryTest {
    private static final Material RUBBER = new Material(2e6f, 0.4f, 1000, 0.3f, 0.6f, false);
    private static final int STEPS_PER_LOOK = 10;

    @Test
    void aFlattenedArmadilloRegainsItsShape() {
        assertRecovers(
                Scenes.fastestBackend(),
                load("armadillo.node"),
                Settings.DEFAULT,
                120,
                (index, x) -> index % 3 == 2 ? 0 : x);
    }

    @OnBothBackends
    void aScrambledTeapotRegainsItsShape(Backend backend) {
        Random random = new Random(1);
        assertRecovers(backend, load("teapot.node"), Settings.DEFAULT, 300, (index, x) -> random.nextFloat() - 0.5f);
    }

    @OnBothBackends
    void aScrambledOrCollapsedBlockRegainsItsShape(Backend backend) {
        Solid block = Blocks.solidOf(Blocks.of(5, 4, 3, 0.2f));
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            assertRecovers(backend, block, Settings.DEFAULT, 120, (index, x) -> 2 * random.nextFloat());
        }
        assertRecovers(backend, block, Settings.DEFAULT, 120, (index, x) -> 0.01f * x);
        assertRecovers(backend, block, Settings.DEFAULT, 120, (index, x) -> index % 3 == 0 ? -x : x);
    }

    @OnBothBackends
    void oneSweepAFrameIsStable(Backend backend) {
        Settings one = new Settings(1, 1, true, true, 0, false);
        assertRecovers(backend, load("armadillo.node"), one, 400, (index, x) -> index % 3 == 1 ? 3 * x : x);
    }

    private interface Distortion {
        float of(int index, float coordinate);
    }

    private static void assertRecovers(
            Backend backend, Solid solid, Settings settings, int mostSteps, Distortion distortion) {
        try (Bench bench = new Bench(backend)) {
            bench.world.setGravity(Vector3f.ZERO);
            bench.world.setSettings(settings);
            Body body = bench.add(solid, RUBBER);
            float[] x = solid.mesh().getPositions();
            for (int i = 0; i < x.length; i++) {
                x[i] = distortion.of(i, x[i]);
            }
            body.setPositions(Transform.IDENTITY, x);

            // A body that only swings through its shape would not be found in it at two looks in a row.
            Miss miss = null;
            for (int step = 0, looks = 0; step < mostSteps && looks < 2; step += STEPS_PER_LOOK) {
                bench.run(STEPS_PER_LOOK);
                miss = Miss.of(body, solid);
                looks = miss.isSmall() ? looks + 1 : 0;
            }
            assertTrue(miss.isSmall(), miss::toString);
        }
    }

    /** The RMS distance from the rest shape in metres, the number of inverted tets, and the spin in rad/s. */
    private record Miss(double distance, long invertedTets, float spin) {
        static Miss of(Body body, Solid solid) {
            float[] rest = solid.mesh().getPositions(), x = body.positions(body.pose(new Transform()), rest.clone());
            double squares = IntStream.range(0, x.length)
                    .mapToDouble(i -> Math.pow(x[i] - rest[i], 2))
                    .sum();
            return new Miss(
                    Math.sqrt(squares / solid.mesh().getVertexCount()),
                    Bench.invertedTets(body, solid),
                    body.angularVelocity(new Vector3f()).length());
        }

        boolean isSmall() {
            return distance <= 0.02 && invertedTets == 0 && spin <= 0.1f;
        }
    }

    /** Returns the model at a size of 1 m. */
    private static Solid load(String name) {
        AssetManager assets = SharedFiles.assets();
        TetLoaders.register(assets);
        TetMesh mesh = (TetMesh) assets.loadAsset(name);
        float[] positions = mesh.getPositions();
        Vector3f extent = ((BoundingBox) VbdSoftBodyControl.surfaceOf(mesh).getBound()).getExtent(null);
        for (int i = 0; i < positions.length; i++) {
            positions[i] /= 2 * Math.max(extent.x, Math.max(extent.y, extent.z));
        }
        return Blocks.solidOf(new TetMesh(positions, mesh.getTets()));
    }
}
