package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.Integrator;
import org.vbdjme.VbdAppState;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** The cantilever, against its true motion. */
class BeamTest {
    private static final Map<Float, List<Double>> TRUTHS = new HashMap<>();
    private static final Map<Backend, Double> DEFAULT_ERRORS = new HashMap<>();

    @Test
    void theBenchmarksOwnAnswerIsTheReference() throws IOException {
        List<String> rows = Files.readAllLines(SharedFiles.path("reference/beam.csv"));
        assertEquals(rows.size() - 1, truth(0.3f).size());
        for (int frame = 1; frame < rows.size(); frame++) {
            assertEquals(
                    Double.parseDouble(rows.get(frame).split(",")[1]),
                    truth(0.3f).get(frame - 1),
                    2e-5);
        }
    }

    @OnBothBackends
    void isAccurateAtTheDefaults(Backend backend) {
        assertEquals(0, defaultError(backend), 0.015);
        assertEquals(0, error(backend, 0.45f, Vector3f.ZERO, physics -> {}), 0.015);
        assertEquals(0, error(backend, 0.49f, Vector3f.ZERO, physics -> {}), 0.015);
    }

    @OnBothBackends
    void isAsAccurateFiveKilometresOut(Backend backend) {
        double near = defaultError(backend);
        assertEquals(near, error(backend, 0.3f, new Vector3f(3000, 2000, -3500), physics -> {}), 2e-4);
    }

    @OnBothBackends
    void convergesAsTheBudgetGrows(Backend backend) {
        assertEquals(0, error(backend, 0.3f, Vector3f.ZERO, budget(3, 4)), 0.005);
        assertEquals(0, error(backend, 0.3f, Vector3f.ZERO, budget(8, 6)), 0.001);
    }

    @OnBothBackends
    void nearlyIncompressibleItIsStableAtAnyBudget(Backend backend) {
        for (int[] setting : new int[][] {{1, 1}, {1, 2}, {2, 3}, {3, 2}, {5, 1}, {10, 1}}) {
            assertEquals(
                    0,
                    error(backend, 0.49f, Vector3f.ZERO, budget(setting[0], setting[1])),
                    0.3,
                    Arrays.toString(setting));
        }
    }

    @Test
    void theCoarseStepAndBdf2EachPayTheirWay() {
        Backend backend = Scenes.fastestBackend();
        double both = defaultError(backend);
        assertTrue(error(backend, 0.3f, Vector3f.ZERO, physics -> physics.setCoarseStep(false)) > 5 * both);
        Consumer<VbdAppState> euler = budget(3, 4).andThen(physics -> physics.setIntegrator(Integrator.IMPLICIT_EULER));
        assertTrue(error(backend, 0.3f, Vector3f.ZERO, euler) > 5 * error(backend, 0.3f, Vector3f.ZERO, budget(3, 4)));
    }

    @Test
    void chebyshevAndOverRelaxationSpeedPlainSweeps() {
        Backend backend = Scenes.fastestBackend();
        Consumer<VbdAppState> plain = budget(5, 8).andThen(physics -> physics.setCoarseStep(false));
        double slow = error(backend, 0.3f, Vector3f.ZERO, plain);
        double fast = error(backend, 0.3f, Vector3f.ZERO, plain.andThen(physics -> physics.setChebyshev(0.7f)));
        assertTrue(fast < 0.7 * slow, fast + " against " + slow);
        double relaxed = error(backend, 0.3f, Vector3f.ZERO, plain.andThen(physics -> physics.setOverRelaxation(1.5f)));
        assertTrue(relaxed < 0.7 * slow, relaxed + " against " + slow);
    }

    private static Consumer<VbdAppState> budget(int substeps, int sweeps) {
        return physics -> {
            physics.setSubsteps(substeps);
            physics.setIterations(sweeps);
        };
    }

    private static double defaultError(Backend backend) {
        return DEFAULT_ERRORS.computeIfAbsent(backend, key -> error(key, 0.3f, Vector3f.ZERO, physics -> {}));
    }

    private static double error(Backend backend, float poisson, Vector3f at, Consumer<VbdAppState> settings) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            settings.accept(game.physics);
            return Beam.error(game, Beam.add(game, poisson, at), truth(poisson));
        }
    }

    private static List<Double> truth(float poisson) {
        return TRUTHS.computeIfAbsent(poisson, Beam::truePath);
    }
}
