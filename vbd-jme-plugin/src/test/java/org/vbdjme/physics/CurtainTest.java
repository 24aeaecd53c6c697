package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Sphere;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Curtains, against their true motion. */
class CurtainTest {
    @Test
    void theBenchmarksOwnAnswerIsTheReference() throws IOException {
        List<String> rows = Files.readAllLines(SharedFiles.path("reference/curtain.csv"));
        List<Vector3f> path = Curtain.STANDARD.truePath();
        for (int frame = 1; frame < rows.size(); frame++) {
            String[] row = rows.get(frame).split(",");
            Drawn.assertNear(
                    new Vector3f(0, Float.parseFloat(row[1]), Float.parseFloat(row[2])), path.get(frame - 1), 1e-3f);
        }
    }

    @OnBothBackends
    void curtainsOfManySizesAndWeightsAreAccurateAtTheDefaults(Backend backend) {
        List<Curtain> curtains = List.of(
                Curtain.STANDARD,
                new Curtain(21, 1, 0.2f, 1000),
                new Curtain(40, 1, 0.02f, 1000),
                new Curtain(32, 1, 0.5f, 1000),
                new Curtain(48, 3, 0.05f, 1000),
                new Curtain(32, 4, 1, 8000),
                new Curtain(32, 0.5f, 0.2f, 1000));
        for (Curtain curtain : backend == Scenes.fastestBackend() ? curtains : curtains.subList(0, 2)) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                Curtain.Miss miss = curtain.miss(game, curtain.add(game, new Vector3f(3000, 0, -2000)));
                assertEquals(0, miss.path(), 0.08, curtain::toString);
                assertEquals(0, miss.stretch(), 0.01, curtain::toString);
            }
        }
    }

    @OnBothBackends
    void aCurtainFallsOnTimeInOneSubstep(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setSubsteps(1);
            Curtain.Miss miss = Curtain.STANDARD.miss(game, Curtain.STANDARD.add(game, Vector3f.ZERO));
            assertEquals(0, miss.path(), 0.08);
            assertEquals(0, miss.stretch(), 0.01);
        }
    }

    /** Solved to convergence, its worst mean strain is 1.6%. A sheet whose folds form late stays crushed meanwhile. */
    @OnBothBackends
    void aSheetGathersAboutASphereInThreeSubsteps(Backend backend) {
        Curtain sheet = new Curtain(48, 2, 0.2f, 1000);
        Mesh rest = Curtain.grid(sheet.count(), sheet.side());
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setSubsteps(3);
            game.add(new Geometry("sphere", new Sphere(32, 32, 0.5f)), new VbdColliderControl())
                    .setShape(ColliderShape.SPHERE);
            VbdClothControl cloth = sheet.add(game, new Vector3f(-1, 0.6f, -1));
            cloth.unpinAll();
            for (int frame = 0; frame < 60; frame++) {
                game.run(1);
                assertEquals(0, Curtain.meanStrain(Cloths.meshOf(cloth), rest), 0.02, "frame " + frame);
            }
        }
    }

    @OnBothBackends
    void aLayerBeatsPlainSweeps(Backend backend) {
        Curtain.Miss plain = layeredMiss(backend, false), layered = layeredMiss(backend, true);
        assertTrue(
                layered.path() < plain.path() && layered.stretch() < 0.5 * plain.stretch(),
                layered + " against " + plain);
    }

    /** A curtain that is solved so roughly is chaotic, so this is the mean of runs that differ by a rounding. */
    private static Curtain.Miss layeredMiss(Backend backend, boolean layered) {
        Curtain curtain = new Curtain(33, 1, 0.2f, 1000);
        double path = 0, stretch = 0;
        int runs = 3;
        for (int run = 0; run < runs; run++) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                game.physics.setCoarseStep(false);
                game.physics.setGravity(new Vector3f(0, -9.81f + run * Math.ulp(9.81f), 0));
                VbdClothControl cloth = curtain.add(game, Vector3f.ZERO);
                cloth.setMultiresolution(layered);
                Curtain.Miss miss = curtain.miss(game, cloth);
                path += miss.path() / runs;
                stretch += miss.stretch() / runs;
            }
        }
        return new Curtain.Miss(path, stretch);
    }

    @Test
    void overRelaxationHalvesTheErrorOfPlainSweeps() {
        double plain = pathOfSweeps(1), overRelaxed = pathOfSweeps(1.7f);
        assertTrue(overRelaxed < plain / 2, overRelaxed + " against " + plain);
    }

    private static double pathOfSweeps(float overRelaxation) {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.physics.setCoarseStep(false);
            game.physics.setIterations(16);
            game.physics.setOverRelaxation(overRelaxation);
            Curtain curtain = new Curtain(25, 1, 0.2f, 1000);
            return curtain.miss(game, curtain.add(game, Vector3f.ZERO)).path();
        }
    }

    @Test
    void withoutTheCoarseStepACurtainFallsInSlowMotion() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            game.physics.setCoarseStep(false);
            Curtain curtain = new Curtain(32, 1, 0.05f, 1000);
            assertTrue(curtain.miss(game, curtain.add(game, Vector3f.ZERO)).path() > 0.2);
        }
    }
}
