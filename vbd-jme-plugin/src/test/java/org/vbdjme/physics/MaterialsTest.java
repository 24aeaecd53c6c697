package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.Backend;
import org.vbdjme.Elasticity;
import org.vbdjme.Solver;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.backend.Packed;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Grain;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.Yield;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.testing.Bars;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** The three laws, uneven stiffness and dents, against the mechanics of bars. */
class MaterialsTest extends GameTest {
    private static final float YOUNG = 1e5f, POISSON = 0.3f;
    private static final double MU = YOUNG / 2 / (1 + POISSON), LAMBDA = 2 * MU * POISSON / (1 - 2 * POISSON);

    /** The papers' formulas, in the signed principal stretches. */
    private static double density(Law law, double a, double b, double c) {
        double squares = a * a + b * b + c * c, j = a * b * c, shear = 4 * MU / 3, bulk = LAMBDA + 5 * MU / 6;
        return switch (law) {
            case NEO_HOOKEAN -> MU / 2 * squares + (LAMBDA + MU) / 2 * Math.pow(j - 1 - MU / (LAMBDA + MU), 2);
            case STABLE_NEO_HOOKEAN ->
                shear / 2 * (squares - Math.log(1 + squares)) + bulk / 2 * Math.pow(j - 1 - 0.75 * shear / bulk, 2);
            case COROTATED -> MU * (squares - 2 * (a + b + c) + 3) + LAMBDA / 2 * (j - 1) * (j - 1);
        };
    }

    @ParameterizedTest
    @EnumSource
    void theEnergyIsThePapersEvenWhenInverted(Law law) {
        Grain grain = new Grain(new RestBody(Blocks.solidOf(Blocks.of(1, 1, 1, 1))));
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Vector3f s = new Vector3f(1 + 2 * random.nextFloat(), 0.6f + random.nextFloat(), random.nextFloat() - 0.4f);
            Quaternion first = new Quaternion().fromAngles(trial, 2 * trial, 1),
                    then = new Quaternion().fromAngles(3, trial, 0);
            float[] x = new float[32];
            for (int v = 0; v < 8; v++) {
                Packed.store(
                        x,
                        4 * v,
                        then.mult(first.mult(Packed.load(grain.body.positions, 3 * v, new Vector3f()))
                                .mult(s)));
            }
            assertEquals(
                    density(law, s.x, s.y, s.z) - density(law, 1, 1, 1),
                    grain.energy(law, new Moduli(0, (float) MU, (float) (LAMBDA + MU), 0), x),
                    1e-4 * YOUNG);
        }
    }

    @OnBothBackends
    void aPulledBlockNarrowsAsItsLawSays(Backend backend) {
        for (Law law : Law.values()) {
            assertEquals(POISSON, (1 - narrowing(backend, law, 1.004f)) / 0.004f, 0.02 * POISSON, law.name());
            for (float stretch : new float[] {0.8f, 1.5f}) {
                double best = IntStream.range(5000, 15_000)
                        .mapToObj(i -> i / 1e4)
                        .min(Comparator.comparingDouble(side -> density(law, stretch, side, side)))
                        .orElseThrow();
                assertEquals(best, narrowing(backend, law, stretch), 1e-3, law + " at " + stretch);
            }
        }
    }

    @OnBothBackends
    void aHungBarStretchesByItsYoungsModulus(Backend backend) {
        hang(backend);
        List<VbdSoftBodyControl> bars = Stream.of(Elasticity.values())
                .map(elasticity -> {
                    VbdSoftBodyControl bar = hungBar(elasticity.ordinal());
                    bar.setElasticity(elasticity);
                    return bar;
                })
                .toList();
        game.run(30);
        // rho g L^2 / 2 E
        bars.forEach(bar -> assertEquals(
                1.25e-3f, Bars.reach(bar) - 0.5f, 2.5e-5f, bar.getElasticity().name()));
    }

    @OnBothBackends
    void stiffnessVariesAndChangesWhileItRuns(Backend backend) {
        hang(backend);
        VbdSoftBodyControl bar = hungBar(0);
        game.run(5);
        bar.scaleStiffness(new BoundingBox(Vector3f.ZERO, 0.25f, 1, 1), 5);
        game.run(30);
        // The upper half makes three quarters of an even bar's stretch.
        assertEquals(1.25e-3f * (0.25f + 0.75f / 5), Bars.reach(bar) - 0.5f, 3e-5f);
        bar.resetStiffness();
        game.run(30);
        assertEquals(1.25e-3f, Bars.reach(bar) - 0.5f, 2.5e-5f);
    }

    @OnBothBackends
    void aBarKeepsWhatItWasStretchedBeyondItsYield(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        List<VbdSoftBodyControl> bars = new ArrayList<>();
        Node grip = addNode("grip", 0, 0, 0);
        for (int i = 0; i < 4; i++) {
            VbdSoftBodyControl bar = Bars.add(game, "bar", 10, 1, 0.05f, new Vector3f(0, 0, i));
            bar.setYieldStrain(i == 3 ? 0.15f : 0.02f);
            bar.setElasticity(i == 1 ? Elasticity.COROTATED : Elasticity.NEO_HOOKEAN);
            bar.setSolver(i == 2 ? Solver.XPBD : Solver.VBD);
            bar.setDamping(1);
            bar.pin(Bars.section(0));
            bar.pin(Bars.section(0.5f), grip);
            bars.add(bar);
        }
        for (int frame = 0; frame < 60; frame++) {
            grip.move(frame < 50 ? 1e-3f : 0, 0, 0);
            game.run(1);
        }
        bars.forEach(bar -> bar.unpin(bar.getPins().get(1)));
        game.run(60);
        for (VbdSoftBodyControl bar : bars) {
            assertEquals(bar.getYieldStrain() < 0.1f ? 0.55f / 1.02f : 0.5f, Bars.reach(bar), 3e-3f);
            bar.clearDents();
        }
        game.run(60);
        bars.forEach(bar -> assertEquals(0.5f, Bars.reach(bar), 3e-3f));
    }

    @OnBothBackends
    void droppedClayStaysSquatKeepsItsVolumeAndSleeps(Backend backend) {
        try (Bench bench = new Bench(backend)) {
            Solid solid = Blocks.solidOf(Blocks.of(3, 3, 3, 0.07f));
            bench.addCollider(Shape.PLANE, Transform.IDENTITY, 0.5f);
            SolidBody clay = (SolidBody) bench.add(solid, Bench.CUBE);
            clay.setBehaviour(new Behaviour(Law.NEO_HOOKEAN, Behaviour.Scheme.VBD, false, new Yield(0.04f, 200)));
            clay.setVelocity(new Vector3f(0, -4, 0));
            bench.run(180);
            float[] x = Bench.positions(clay, solid);
            double top = IntStream.range(0, x.length / 3)
                    .mapToDouble(v -> x[3 * v + 1])
                    .max()
                    .orElseThrow();
            assertTrue(top < 0.19, "its top is at " + top);
            assertEquals(
                    1,
                    new TetMesh(x, solid.mesh().getTets()).getVolume()
                            / solid.mesh().getVolume(),
                    0.02);
            assertTrue(clay.isAsleep());
        }
    }

    @Test
    void dentsSaveAndClone() {
        Scenes.addFloor(game);
        VbdSoftBodyControl clay = Scenes.addCoarseCube(game, 0, 0.25f, 0);
        clay.setYieldStrain(0.08f);
        clay.setVelocity(new Vector3f(0, -4, 0));
        assertTrue(Scenes.runUntilAsleep(game, clay, 300));
        Vector3f size = Drawn.size(clay.getSpatial());
        assertTrue(size.y < 0.47f);
        List<Spatial> copies = List.of(
                clay.getSpatial().clone(false), BinaryExporter.saveAndLoad(game.getAssetManager(), clay.getSpatial()));
        copies.forEach(copy -> copy.move(root.attachChild(copy), 0, 0));
        game.run(40);
        copies.forEach(copy -> Drawn.assertNear(size, Drawn.size(copy), 2e-3f));
    }

    private void hang(Backend backend) {
        game.physics.setBackend(backend);
        game.physics.setGravity(Vector3f.UNIT_X);
    }

    /** Its top slides in a plane, and its sides in two, so that nothing keeps it from narrowing. */
    private VbdSoftBodyControl hungBar(int place) {
        VbdSoftBodyControl bar = Bars.add(game, "bar", 10, 1, 0.05f, new Vector3f(0, 0, place));
        bar.setQuasistatic(true);
        bar.pinToPlane(Bars.section(0), Vector3f.UNIT_X);
        bar.pinToPlane(new BoundingBox(Vector3f.ZERO, 1, 1e-3f, 1), Vector3f.UNIT_Y);
        bar.pinToPlane(new BoundingBox(Vector3f.ZERO, 1, 1, 1e-3f), Vector3f.UNIT_Z);
        return bar;
    }

    /** Returns the width of a unit cube whose ends slide on two planes. */
    private static double narrowing(Backend backend, Law law, float stretch) {
        try (Bench bench = new Bench(backend)) {
            bench.world.setGravity(Vector3f.ZERO);
            Solid solid = Blocks.solidOf(Blocks.of(2, 2, 2, 0.5f));
            SolidBody block = bench.add(new SolidBody(
                    solid, Bench.CUBE, Behaviour.of(law, Behaviour.Scheme.QUASISTATIC), bench.world.schedule()));
            float[] rest = solid.mesh().getPositions(), pulled = rest.clone();
            IntStream.range(0, rest.length / 3).forEach(v -> pulled[3 * v] *= stretch);
            block.setPositions(Transform.IDENTITY, pulled);
            block.hold(Hold.plane(Vector3f.UNIT_X), v -> rest[3 * v] != 0.5f);
            bench.run(15);
            float[] x = Bench.positions(block, solid);
            return Packed.load(x, 0, new Vector3f()).distance(Packed.load(x, 6, new Vector3f()));
        }
    }
}
