package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Transform;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Newton;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.World;

/** The sweeps go downhill on the energy that an implicit step minimises, as the textbook has it. */
class DescentTest {
    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void moreSweepsNeverRaiseAStepsEnergy(@ForAll long seed, @ForAll boolean coarseStep) {
        Random random = new Random(seed);
        TetMesh mesh = Blocks.of(1 + random.nextInt(4), 1 + random.nextInt(2), 2, 0.2f);
        float young = (float) Math.pow(10, random.nextDouble(3, 7)), poisson = random.nextFloat(0.45f);
        float[] start = mesh.getPositions();
        for (int i = 0; i < start.length; i++) {
            start[i] += random.nextFloat(-0.04f, 0.04f);
        }
        Newton step =
                new Newton(new NeoHookean(mesh, young, poisson, 1000), v -> false, World.STEP, Newton.widen(start));
        Solid solid = Blocks.solidOf(mesh);
        double first = step.energy(Newton.widen(start)), least = step.energy(step.solve()), last = first;

        for (int sweeps : new int[] {2, 4, 6, 12, 40}) {
            try (Bench bench = new Bench(Backend.JAVA)) {
                bench.world.setSettings(new Settings(1, sweeps, false, coarseStep, 0, false));
                SolidBody body = bench.add(
                        new SolidBody(solid, new Material(young, poisson, 1000, 0, 0, false), bench.world.schedule()));
                body.dismissGovernor();
                body.setPositions(Transform.IDENTITY, start);
                bench.run(1);

                double energy = step.energy(Newton.widen(Bench.positions(body, solid)));
                assertTrue(energy <= last + 1e-5 * (first - least), sweeps + " sweeps: " + energy + " after " + last);
                last = energy;
            }
        }
        assertTrue(last - least < 0.01 * (first - least), "it has got most of the way down");
    }
}
