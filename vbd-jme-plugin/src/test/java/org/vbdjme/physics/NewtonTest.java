package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Transform;
import java.util.Random;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Newton;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Track;
import org.vbdjme.testing.OnBothBackends;

/** With enough sweeps, a step is the minimum that Newton's method finds for the textbook energy. */
class NewtonTest {

    @OnBothBackends
    void aConvergedStepIsNewtons(Backend backend) {
        TetMesh mesh = Blocks.of(3, 1, 2, 0.2f);
        NeoHookean textbook = new NeoHookean(mesh, 1e5, 0.4, 1000);
        Random random = new Random(4);
        float[] start = mesh.getPositions();
        for (int i = 0; i < start.length; i++) {
            start[i] += 0.06f * (random.nextFloat() - 0.5f) + (i % 3 == 1 ? start[i - 1] * start[i - 1] / 2 : 0);
        }
        double[] expected = new Newton(textbook, v -> false, World.STEP, Newton.widen(start)).solve();

        for (boolean coarseStep : new boolean[] {false, true}) {
            try (Bench bench = new Bench(backend)) {
                bench.world.setSettings(new Settings(1, 200, false, coarseStep, 0, false));
                Solid solid = Blocks.solidOf(mesh);
                Body body = bench.add(solid, new Material(1e5f, 0.4f, 1000, 0, 0, false));
                body.setPositions(Transform.IDENTITY, start);
                bench.run(1);
                float[] found = Bench.positions(body, solid);
                for (int i = 0; i < found.length; i++) {
                    assertEquals(expected[i], found[i], 2e-6);
                }
            }
        }
    }

    @OnBothBackends
    void aQuasistaticBarSagsAsNewtonSays(Backend backend) {
        for (float young : new float[] {2e5f, 1e7f}) {
            TetMesh mesh = Blocks.of(8, 1, 2, 0.1f);
            float[] rest = mesh.getPositions();
            double[] expected = new Newton(
                            new NeoHookean(mesh, young, 0.4, 1000),
                            v -> rest[3 * v] == 0,
                            Double.POSITIVE_INFINITY,
                            Newton.widen(rest))
                    .solve();
            try (Bench bench = new Bench(backend)) {
                bench.world.setSettings(Settings.DEFAULT.withEffort(1, 40));
                Solid solid = Blocks.solidOf(mesh);
                Material material = new Material(young, 0.4f, 1000, 0.3f, 0, false);
                Body bar = bench.add(new SolidBody(
                        solid,
                        material,
                        Behaviour.of(Law.NEO_HOOKEAN, Behaviour.Scheme.QUASISTATIC),
                        bench.world.schedule()));
                bar.hold(Hold.pin(new Track(Transform.IDENTITY)), v -> rest[3 * v] == 0);
                bench.run(60);
                int tip = rest.length - 2;
                assertEquals(1, (Bench.positions(bar, solid)[tip] - rest[tip]) / (expected[tip] - rest[tip]), 0.005);
            }
        }
    }
}
