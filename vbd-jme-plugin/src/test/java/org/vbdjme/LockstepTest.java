package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** In lockstep the state depends on the number of steps, and on nothing else. */
class LockstepTest {
    private static final int STEPS = 60;

    @OnBothBackends
    void neitherFrameRateNorHitchesChangeTheState(Backend backend) {
        List<IntToDoubleFunction> frameTimes = List.of(
                frame -> 1 / 30.0,
                frame -> 1 / 144.0,
                frame -> frame / 7 % 2 == 0 ? 1 / 60.0 : 0.1 / 60,
                frame -> frame % 3 == 0 ? 0 : 1 / 60.0,
                frame -> frame == 20 ? 0.5 : 1 / 60.0,
                frame -> frame == 5 ? Double.NaN : frame == 9 ? -1 : 1 / 60.0);
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            List<Vector3f> expected = toss(game, frame -> 1 / 60.0);
            for (IntToDoubleFunction frameTime : frameTimes) {
                assertEquals(expected, toss(game, frameTime));
            }
            assertEquals(26, game.physics.getStats().getDroppedSteps(), "all but four steps of the hitch");
        }
    }

    @OnBothBackends
    void theNumberOfThreadsChangesNoBit(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            List<List<Vector3f>> results = new ArrayList<>();
            for (int threads : new int[] {1, 2, 5}) {
                game.physics.setThreads(threads);
                List<VbdSoftBodyControl> bodies =
                        List.of(addTossedCube(game), addTossedCube(game), addTossedCube(game));
                bodies.get(0).setResolution(6);
                game.run(25);
                results.add(Drawn.vertices(game.getRootNode()));
                bodies.forEach(body -> body.getSpatial().removeFromParent());
            }
            assertEquals(results.get(0), results.get(1));
            assertEquals(results.get(0), results.get(2));
        }
    }

    /** The cloth is large enough for threads to share its passes, and its search for contact with itself. */
    @OnBothBackends
    void threadsThatShareOneBodyChangeNoBit(Backend backend) {
        List<List<Vector3f>> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                game.physics.setThreads(threads);
                game.physics.setSubsteps(2);
                Scenes.addFloor(game);
                Geometry sheet = new Geometry("sheet", Curtain.grid(33, 0.5f));
                game.add(sheet.rotate(-1.4f, 0, 0.2f).move(0, 0.02f, 0), new VbdClothControl())
                        .setVelocity(new Vector3f(0, -1, 0));
                game.run(15);
                results.add(Drawn.vertices(sheet));
            }
        }
        assertEquals(results.get(0), results.get(1));
    }

    @Test
    void theStatsDoNotDependOnHowSoonAStepEnds() throws InterruptedException {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.run(10);
            Thread.sleep(50);
            assertEquals(9, game.physics.getStats().getSteps());
            game.frame(0, () -> {});
            assertEquals(10, game.physics.getStats().getSteps());
        }
    }

    @OnBothBackends
    void aBodyThatStartsLateAndPausesTakesTheSamePath(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            VbdSoftBodyControl plain = Scenes.ghost(addTossedCube(game)), late = Scenes.ghost(addTossedCube(game));
            late.setEnabled(false);
            List<List<Vector3f>> path = new ArrayList<>();
            for (int frame = 0; frame < 120; frame++) {
                game.run(1);
                path.add(Drawn.vertices(plain.getSpatial()));
            }
            assertEquals(path.get(0), Drawn.vertices(late.getSpatial()));

            late.setEnabled(true);
            for (int frame = 0; frame < STEPS; frame++) {
                game.run(1);
                assertEquals(path.get(frame), Drawn.vertices(late.getSpatial()));
                if (frame == 20 || frame == 40) {
                    Consumer<Boolean> enable = frame == 20 ? late::setEnabled : game.physics::setEnabled;
                    enable.accept(false);
                    game.run(100);
                    assertEquals(path.get(frame), Drawn.vertices(late.getSpatial()));
                    enable.accept(true);
                }
            }
        }
    }

    /** Returns where a tossed cube is drawn after a fixed number of steps. */
    private static List<Vector3f> toss(HeadlessGame game, IntToDoubleFunction frameTime) {
        Spatial cube = addTossedCube(game).getSpatial();
        long end = game.physics.getStats().getSteps() + STEPS;
        for (int frame = 0; game.physics.getStats().getSteps() < end; frame++) {
            game.frame((float) frameTime.applyAsDouble(frame), () -> {});
            game.frame(0, () -> {});
        }
        List<Vector3f> vertices = Drawn.vertices(cube);
        cube.removeFromParent();
        return vertices;
    }

    private static VbdSoftBodyControl addTossedCube(HeadlessGame game) {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0.6f, 0);
        body.setVelocity(new Vector3f(1, 0, 0.5f));
        body.setAngularVelocity(new Vector3f(1, 2, 3));
        return body;
    }
}
