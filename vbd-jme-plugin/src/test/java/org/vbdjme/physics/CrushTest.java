package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.Backend;
import org.vbdjme.Solver;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Bodies at the ends of their ranges, and beyond what they can bear, come back to their shape. */
class CrushTest extends GameTest {
    @OnBothBackends
    void cubesThatAPressHasDrivenIntoTheFloorStandUpAgain(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Spatial press = new Geometry("press", new Box(20, 0.5f, 20)).move(0, 1.1f, 0);
        game.add(press, new VbdColliderControl());
        List<VbdSoftBodyControl> cubes = new ArrayList<>();
        for (Solver solver : Solver.values()) {
            cubes.add(addCube(5 * cubes.size(), solver));
        }
        for (int frame = 0; frame < 30; frame++) {
            float rise = frame < 15 ? -0.04f : frame < 20 ? 0 : 0.4f;
            frame(() -> press.move(0, rise, 0));
        }
        press.removeFromParent();

        assertRegainShape(cubes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pinned", "glued", "grabbed"})
    void aHeldCubeThatIsCrushedToAPointRegainsItsShape(String hold) {
        weightless();
        List<VbdSoftBodyControl> cubes =
                List.of(addCube(0, Solver.VBD), addCube(5, Solver.XPBD), addCube(10, Solver.VBD));
        cubes.get(2).setQuasistatic(true);
        for (VbdSoftBodyControl cube : cubes) {
            Vector3f top = cube.getSpatial().getLocalTranslation().add(0, 0.25f, 0);
            switch (hold) {
                case "pinned" -> cube.pinVertices(0);
                case "grabbed" -> cube.grab(top);
                default ->
                    Scenes.addCoarseCube(game, top.x, top.y + 0.25f, 0)
                            .glue(new BoundingBox(new Vector3f(0, -0.25f, 0), 1, 0.01f, 1), cube.getSpatial());
            }
        }
        game.run(3);
        cubes.forEach(cube -> cube.deform(Vector3f::zero));
        game.run(2);

        assertRegainShape(cubes);
    }

    @Test
    void aCubeThatIsSpunUntilItBurstsRegainsItsShape() {
        weightless();
        VbdSoftBodyControl cube = addCube(0, Solver.VBD);
        cube.setAngularVelocity(new Vector3f(300, 1000, 0));
        game.run(3);

        assertRegainShape(List.of(cube));
    }

    @OnBothBackends
    void cubesOfAnySizeAndStiffnessLieOnTheFloor(Backend backend) {
        game.physics.setBackend(backend);
        game.add(new Geometry("floor", new Box(5000, 5000, 5000)).move(0, -5000, 0), new VbdColliderControl());
        List<VbdSoftBodyControl> cubes = new ArrayList<>();
        for (float side : new float[] {1e-3f, 1, 1e3f}) {
            for (float young : new float[] {1, 1e6f, 1e12f}) {
                VbdSoftBodyControl cube = Scenes.ghost(addCube(0, Solver.VBD));
                cube.getSpatial().scale(2 * side).setLocalTranslation(0, 0.55f * side, 0);
                cube.setYoungsModulus(young);
                cubes.add(cube);
            }
        }

        game.run(40);

        for (VbdSoftBodyControl cube : cubes) {
            float side = cube.getSpatial().getLocalScale().x / 2;
            String which = side + " m and " + cube.getYoungsModulus() + " Pa";
            assertNull(cube.getFailure(), which);
            assertEquals(0, Drawn.min(cube.getSpatial()).y / side, 0.1f, which);
            assertTrue(Drawn.max(cube.getSpatial()).y < 1.1f * side, which);
        }
    }

    @Test
    void theStiffestRopeSwingsAsARope() {
        VbdRopeControl rope = game.add(new Geometry("rope"), new VbdRopeControl(Vector3f.ZERO, Vector3f.UNIT_X));
        Scenes.addFloor(game).getSpatial().move(0, -0.5f, 0);
        rope.setSegments(30);
        rope.setStretchStiffness(1e10f);
        rope.pinVertices(0);

        for (int look = 0; look < 9; look++) {
            game.run(10);
            assertTrue(rope.getEndPosition(null).length() < 1.05f, () -> "its end is at " + rope.getEndPosition(null));
        }
    }

    private VbdSoftBodyControl addCube(float x, Solver solver) {
        VbdSoftBodyControl cube = Scenes.addCube(game, x, 0.25f, 0);
        cube.setResolution(2);
        cube.setSolver(solver);
        return cube;
    }

    private void assertRegainShape(List<VbdSoftBodyControl> cubes) {
        for (int look = 0; look < 20 && cubes.stream().anyMatch(cube -> miss(cube) > 0.04f); look++) {
            game.run(10);
        }
        for (VbdSoftBodyControl cube : cubes) {
            assertNull(cube.getFailure());
            assertEquals(0, miss(cube), 0.04f, "cube " + cubes.indexOf(cube));
        }
    }

    /** Returns the most by which the distance between two corners is out. */
    private static float miss(VbdSoftBodyControl cube) {
        List<Vector3f> rest = Drawn.vertices(Scenes.cube(0, 0, 0)), now = Drawn.vertices(cube.getSpatial());
        float most = 0;
        for (int a = 0; a < rest.size(); a++) {
            for (int b = 0; b < a; b++) {
                most = Math.max(
                        most,
                        Math.abs(now.get(a).distance(now.get(b)) - rest.get(a).distance(rest.get(b))));
            }
        }
        return most;
    }
}
