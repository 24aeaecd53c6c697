package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.CenterQuad;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.Yield;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Track;
import org.vbdjme.testing.Bars;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Bodies with no inertia, and hard contact. {@link NewtonTest} holds their sag to Newton's. */
class QuasistaticTest extends GameTest {
    @OnBothBackends
    void itFollowsABoneWithNoJiggleAndThenSleeps(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        Node bone = addNode("bone", 0, 0, 0);
        VbdSoftBodyControl flesh = Bars.add(game, "flesh", 8, 2, 0.05f, Vector3f.ZERO);
        flesh.setQuasistatic(true);
        flesh.pin(Bars.section(0), bone);
        game.run(3);
        for (int frame = 1; frame <= 25; frame++) {
            bone.move(0, frame <= 10 ? 0.03f : 0, 0);
            game.run(1);
            assertEquals(0.1f, Drawn.size(flesh.getSpatial()).y, frame < 14 ? 0.01f : 5e-4f, "frame " + frame);
        }
        assertTrue(Scenes.runUntilAsleep(game, flesh, 40));
    }

    @Test
    void itSagsAlikeAtAnySpeedAndLandsOnASheet() {
        game.add(
                new Geometry("sheet", new CenterQuad(40, 40)).rotate(-FastMath.HALF_PI, 0, 0),
                new VbdColliderControl());
        Node runner = addNode("runner", 0, 0, 0);
        VbdSoftBodyControl free = Bars.add(game, "free", 4, 2, 0.05f, new Vector3f(0, 0.05f, 0));
        VbdSoftBodyControl lying = Bars.add(game, "lying", 12, 2, 0.05f, new Vector3f(-2, 0.05f, 0));
        free.pin(Bars.section(0), runner);
        lying.pin(Bars.section(0));
        List.of(free, lying).forEach(bar -> bar.setQuasistatic(true));
        game.run(45);
        assertEquals(0, Drawn.min(lying.getSpatial()).y, 1e-3f);
        Vector3f still = Drawn.size(free.getSpatial());
        for (int frame = 0; frame < 15; frame++) {
            frame(() -> runner.move(0, 0, 5f / 60));
        }
        Drawn.assertNear(still, Drawn.size(free.getSpatial()), 5e-3f);
    }

    @OnBothBackends
    void itSleepsOnlyOnceItHasConverged(Backend backend) {
        game.physics.setBackend(backend);
        game.physics.setGravity(new Vector3f(0, -0.05f, 0));
        VbdSoftBodyControl bar = Bars.add(game, "bar", 8, 2, 0.05f, Vector3f.ZERO);
        bar.setQuasistatic(true);
        bar.pin(Bars.section(0));
        game.physics.setCoarseStep(false);
        assertTrue(Scenes.runUntilAsleep(game, bar, 1000));
        float slept = Drawn.min(bar.getSpatial()).y;
        game.physics.setCoarseStep(true);
        bar.wake();
        game.run(30);
        assertEquals(1, slept / Drawn.min(bar.getSpatial()).y, 0.02);
    }

    @OnBothBackends
    void aBodySettledOnAFloorStaysStillWhenItGetsItsInertiaBack(Backend backend) {
        game.physics.setBackend(backend);
        game.add(new Geometry("sheet", new CenterQuad(4, 4)).rotate(-FastMath.HALF_PI, 0, 0), new VbdColliderControl());
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0.28f, 0);
        cube.setQuasistatic(true);
        assertTrue(Scenes.runUntilAsleep(game, cube, 120));
        assertEquals(0, Drawn.min(cube.getSpatial()).y, 2e-3f);
        List<Vector3f> settled = Drawn.vertices(cube.getSpatial());
        cube.setQuasistatic(false);
        for (int frame = 0; frame < 15; frame++) {
            game.run(1);
            Drawn.assertNear(settled, Drawn.vertices(cube.getSpatial()), 1e-3f);
        }
        assertEquals(List.of(), log.lines);
    }

    @Test
    void oneThatNothingHoldsIsNamedOnceAndWaits() {
        VbdSoftBodyControl bar = Bars.add(game, "biceps", 4, 1, 0.1f, Vector3f.ZERO);
        bar.setQuasistatic(true);
        game.run(50);
        assertEquals(1, log.count("biceps", "quasistatic", "nothing holds it"));
        assertEquals(0, Drawn.min(bar.getSpatial()).y, 1e-4f);
        bar.pin(Bars.section(0));
        game.run(20);
        assertTrue(Drawn.min(bar.getSpatial()).y < -0.05f);
    }

    @OnBothBackends
    void hardContactBearsALoadAtNoDepthAndSlides(Backend backend) {
        Shell sheet = Shell.of(new Surface(new float[] {-3, 0, -3, 0, 0, 6, 3, 0, -3}, new int[] {0, 1, 2}), false);
        for (Shape floor : List.of(Shape.PLANE, Shape.of(sheet, 0))) {
            assertTrue(pressedDepth(backend, floor, false) > 5e-4);
            assertEquals(0, pressedDepth(backend, floor, true), 2e-5);
        }
    }

    /** Presses a cube on a slippery floor by its top, drags it, and returns how far its lowest point is below. */
    private static double pressedDepth(Backend backend, Shape floor, boolean hard) {
        try (Bench bench = new Bench(backend)) {
            Solid solid = Blocks.solidOf(Blocks.of(2, 2, 2, 0.1f));
            float[] rest = solid.mesh().getPositions();
            bench.addCollider(floor, Transform.IDENTITY, 0);
            Body cube = bench.add(new SolidBody(
                    solid,
                    Bench.CUBE,
                    new Behaviour(Law.COROTATED, Behaviour.Scheme.QUASISTATIC, hard, Yield.NEVER),
                    bench.world.schedule()));
            Track press = new Track(new Transform());
            cube.hold(Hold.pin(press), v -> rest[3 * v + 1] > 0.15f);
            for (int step = 1; step <= 30; step++) {
                press.aim(new Transform(new Vector3f(0.01f, -0.002f, 0).multLocal(Math.min(step, 15))), Track.NO_FRAME);
                bench.run(1);
            }
            float[] x = Bench.positions(cube, solid);
            assertEquals(0.15f, x[0], 0.02f, "the base has slid along");
            return -IntStream.range(0, x.length / 3)
                    .mapToDouble(v -> x[3 * v + 1])
                    .min()
                    .orElseThrow();
        }
    }
}
