package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Transform;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.mesh.InverseCholesky;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.World;
import org.vbdjme.testing.OnBothBackends;

/** With enough sweeps, a step is the minimum that Newton's method finds for the textbook energy. */
class NewtonTest {
    private static final double H = World.STEP;

    @OnBothBackends
    void aConvergedStepIsNewtons(Backend backend) {
        TetMesh mesh = Blocks.of(3, 1, 2, 0.2f);
        NeoHookean textbook = new NeoHookean(mesh, 1e5, 0.4, 1000);
        Random random = new Random(4);
        float[] start = mesh.getPositions();
        for (int i = 0; i < start.length; i++) {
            start[i] += 0.06f * (random.nextFloat() - 0.5f) + (i % 3 == 1 ? start[i - 1] * start[i - 1] / 2 : 0);
        }
        double[] expected = newton(textbook, start);

        for (boolean coarseStep : new boolean[] {false, true}) {
            try (Bench bench = new Bench(backend)) {
                bench.world.setSettings(new Settings(1, 200, false, coarseStep, 0, false));
                Solid solid = Bench.solidOf(mesh);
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

    /** Takes one step of implicit Euler from rest, with a Hessian by central differences. */
    private static double[] newton(NeoHookean solid, float[] start) {
        double[] x = IntStream.range(0, start.length).mapToDouble(i -> start[i]).toArray();
        for (int iteration = 0; iteration < 12; iteration++) {
            double[][] hessian = new double[x.length][x.length];
            for (int i = 0; i < x.length; i++) {
                double[] ahead = x.clone(), behind = x.clone();
                ahead[i] += 1e-6;
                behind[i] -= 1e-6;
                double[] less = residual(solid, start, ahead), more = residual(solid, start, behind);
                Arrays.setAll(hessian[i], j -> (more[j] - less[j]) / 2e-6);
            }
            double[] move = new InverseCholesky(hessian).solve(residual(solid, start, x));
            Arrays.setAll(x, i -> x[i] + move[i]);
        }
        assertArrayEquals(new double[x.length], residual(solid, start, x), 1e-6, "Newton has converged");
        return x;
    }

    private static double[] residual(NeoHookean solid, float[] start, double[] x) {
        double[] force = new double[x.length];
        solid.evaluate(x, force);
        Arrays.setAll(
                force, i -> force[i] + solid.masses[i / 3] * ((start[i] - x[i]) / (H * H) - (i % 3 == 1 ? 9.81 : 0)));
        return force;
    }
}
