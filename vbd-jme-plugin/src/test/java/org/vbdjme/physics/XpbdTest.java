package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.Solver;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Clusters;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.testing.Bars;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Solids that XPBD solves. */
class XpbdTest extends GameTest {
    @Test
    void theBenchmarksBeamIsWithinThreeCentimetresAtThirtySubsteps() throws IOException {
        game.physics.setBackend(Scenes.fastestBackend());
        game.physics.setSubsteps(30);
        Geometry beam = Beam.add(game, 0.3f, Vector3f.ZERO);
        beam.getControl(VbdSoftBodyControl.class).setSolver(Solver.XPBD);
        List<Double> truth = Files.readAllLines(SharedFiles.path("reference/beam.csv")).stream()
                .skip(1)
                .map(row -> Double.valueOf(row.split(",")[1]))
                .toList();
        assertEquals(0, Beam.error(game, beam, truth), 0.03);
    }

    @OnBothBackends
    void blocksLeaveABodyAtRestAloneAndSingleConstraintsDoNot(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdSoftBodyControl blocks = Bars.add(game, "blocks", 3, 3, 0.05f, Vector3f.ZERO);
        VbdSoftBodyControl single = Bars.add(game, "single", 3, 3, 0.05f, Vector3f.UNIT_Z);
        blocks.setSolver(Solver.XPBD);
        single.setSolver(Solver.XPBD_DECOUPLED);
        game.run(20);
        Vector3f size = new Vector3f(0.15f, 0.15f, 0.15f);
        Drawn.assertNear(size, Drawn.size(blocks.getSpatial()), 1e-5f);
        float error = size.distance(Drawn.size(single.getSpatial()));
        assertTrue(error > 1e-4f && error < 0.05f, "single constraints err by " + error);
    }

    @OnBothBackends
    void itBearsAndIsBorneByOtherBodies(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        List<VbdSoftBodyControl> stack = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            stack.add(Bars.add(game, "cube", 2, 2, 0.1f, new Vector3f(0.01f * i, 0.02f + 0.22f * i, 0.01f * i)));
            stack.get(i).setYoungsModulus(3e5f);
            stack.get(i).setSolver(i == 1 ? Solver.VBD : Solver.XPBD);
        }
        assertTrue(Scenes.runUntilAsleep(game, stack.get(2), 300));
        float top = 0;
        for (VbdSoftBodyControl cube : stack) {
            assertEquals(top, Drawn.min(cube.getSpatial()).y, 0.01f);
            top = Drawn.max(cube.getSpatial()).y;
        }
        assertEquals(0.6f, top, 0.025f);
    }

    @OnBothBackends
    void itKeepsItsMomentaWhenTheSolverChangesInFlight(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0, 0);
        cube.setVelocity(new Vector3f(3, 0, 0));
        cube.setAngularVelocity(new Vector3f(0, 5, 0));
        for (Solver solver : List.of(Solver.XPBD, Solver.VBD, Solver.XPBD)) {
            cube.setSolver(solver);
            game.run(20);
        }
        Drawn.assertNear(new Vector3f(3, 0, 0), cube.getVelocity(null), 0.03f);
        Drawn.assertNear(new Vector3f(0, 5, 0), cube.getAngularVelocity(null), 0.25f);
    }

    @Test
    void clustersOfOneColourShareNoVertexAndNeedFewColours() {
        int[] tets = Mesher.generate(Blocks.surfaceOf(Blocks.of(1, 1, 1, 1)), 7)
                .mesh()
                .getTets();
        Clusters clusters = Clusters.of(tets, 5);
        assertArrayEquals(
                IntStream.range(0, tets.length / 4).toArray(),
                IntStream.of(clusters.tets().items()).sorted().toArray());
        for (int colour = 0; colour < clusters.colourCount(); colour++) {
            Map<Integer, Integer> owners = new HashMap<>();
            for (int c = clusters.colourStarts()[colour]; c < clusters.colourStarts()[colour + 1]; c++) {
                assertTrue(clusters.tets().size(c) <= 5);
                for (int t : clusters.tets().row(c)) {
                    for (int k = 0; k < 4; k++) {
                        owners.putIfAbsent(tets[4 * t + k], c);
                        assertEquals(c, owners.get(tets[4 * t + k]));
                    }
                }
            }
        }
        int alone = Clusters.of(tets, 1).colourCount();
        assertTrue(clusters.colourCount() < 0.6 * alone, clusters.colourCount() + " against " + alone);
    }
}
