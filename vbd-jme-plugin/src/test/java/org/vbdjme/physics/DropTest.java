package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.Backend;
import org.vbdjme.InspectedSoftBody;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Any model, dropped 2 m with no settings. */
class DropTest {
    /** Five seconds, and the half second of stillness that sleep takes to notice. */
    private static final int MOST_FRAMES = 330;

    static Stream<Arguments> models() {
        Stream<Arguments> onBoth = Stream.of("Box", "Sphere", "spot.obj")
                .flatMap(name -> Stream.of(Arguments.of(name, Backend.JAVA), Arguments.of(name, Backend.OPENCL)));
        Stream<Arguments> onOne = Stream.of(
                        "stanford-bunny.obj",
                        "teapot.obj",
                        "beetle.obj",
                        "suzanne.obj",
                        "Models/gltf/duck/Duck.gltf",
                        "Models/Jaime/Jaime.j3o")
                .map(name -> Arguments.of(name, Scenes.fastestBackend()));
        return Stream.concat(onBoth, onOne);
    }

    @ParameterizedTest
    @MethodSource("models")
    void comesToRestOnItsDrawnSurfaceWithItsSeamsShutAndNoTetInverted(String name, Backend backend) {
        if (backend == Backend.OPENCL) {
            Scenes.assumeOpenCl();
        }
        Spatial model = raised(name);
        float size = longestSide(model);
        List<Vector3f> before = Drawn.vertices(model);
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            InspectedSoftBody body = game.add(model, new InspectedSoftBody());
            assertTrue(Scenes.runUntilAsleep(game, body, MOST_FRAMES));
            assertEquals(0, body.invertedTets());
            assertEquals(0, Drawn.min(model).y, 0.02f * size);

            List<Vector3f> after = Drawn.vertices(model);
            Map<Vector3f, Integer> firstAt = new HashMap<>();
            for (int v = 0; v < before.size(); v++) {
                firstAt.putIfAbsent(before.get(v), v);
                Drawn.assertNear(after.get(firstAt.get(before.get(v))), after.get(v), 1e-5f * size);
            }
        }
    }

    @OnBothBackends
    void tinyAndHugeCubesComeToRest(Backend backend) {
        for (float side : new float[] {0.02f, 20}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                Geometry cube = new Geometry("cube", new Box(side / 2, side / 2, side / 2));
                cube.setLocalTranslation(0, 1.5f * side, 0);
                VbdSoftBodyControl body = game.add(cube, Scenes.cubeControl());
                body.setYoungsModulus(1e5f * side / Scenes.CUBE_SIDE);
                body.setResolution(4);
                Scenes.addFloor(game);
                // Time scales with the root of the size.
                assertTrue(
                        Scenes.runUntilAsleep(game, body, 30 + (int) (300 * Math.sqrt(side / Scenes.CUBE_SIDE))),
                        side + " m");
                assertEquals(0, Drawn.min(cube).y, 0.005f * side);
                // A column shortens by rho g L / 2E under its own weight.
                assertEquals(0.0245f, 1 - Drawn.max(cube).y / side, 0.005f);
            }
        }
    }

    @OnBothBackends
    void everyPresetAndStiffnessSettles(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            List<VbdSoftBodyControl> bodies = new ArrayList<>();
            for (SoftPreset preset : SoftPreset.values()) {
                bodies.add(Scenes.addCoarseCube(game, 3 * bodies.size(), 1, 0));
                bodies.get(bodies.size() - 1).setPreset(preset);
            }
            for (float modulus : new float[] {3e4f, 1e6f, 1e8f, 1e10f}) {
                bodies.add(Scenes.addCoarseCube(game, 3 * bodies.size(), 1, 0));
                bodies.get(bodies.size() - 1).setYoungsModulus(modulus);
            }
            game.run(MOST_FRAMES);
            for (VbdSoftBodyControl body : bodies) {
                assertTrue(body.isAsleep(), body.getYoungsModulus() + " Pa");
                assertEquals(0, Drawn.min(body.getSpatial()).y, 0.005f);
            }
        }
    }

    private static Spatial raised(String name) {
        Spatial model =
                switch (name) {
                    case "Box" -> new Geometry(name, new Box(0.5f, 0.5f, 0.5f));
                    case "Sphere" -> new Geometry(name, new Sphere(24, 24, 0.5f));
                    default -> SharedFiles.assets().loadModel(name);
                };
        return model.move(0, 2 - Drawn.min(model).y, 0);
    }

    private static float longestSide(Spatial model) {
        Vector3f size = Drawn.size(model);
        return Math.max(size.x, Math.max(size.y, size.z));
    }
}
