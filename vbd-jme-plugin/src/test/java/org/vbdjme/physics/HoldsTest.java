package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.function.Consumer;
import org.vbdjme.Backend;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Vertices that are held to a line, a plane or a box. */
class HoldsTest {
    private static final BoundingBox WHOLE = new BoundingBox(Vector3f.ZERO, 1, 1, 1);

    @OnBothBackends
    void onALineABodyRunsLikeABeadOnAWire(Backend backend) {
        Vector3f along = new Vector3f(3, -1, 1).normalizeLocal();
        assertSlides(backend, cube -> cube.pinToLine(Scenes.cubeTop(), along), along.mult(-along.y));
    }

    @OnBothBackends
    void inAPlaneItRunsDownTheSteepestWay(Backend backend) {
        Vector3f normal = new Vector3f(1, 3, 0.5f).normalizeLocal();
        assertSlides(
                backend,
                cube -> cube.pinToPlane(Scenes.cubeTop(), normal),
                normal.mult(normal.y).subtractLocal(0, 1, 0));
    }

    @OnBothBackends
    void twoPlanesLeaveTheirLine(Backend backend) {
        Vector3f along = new Vector3f(2, -1, 0).normalizeLocal();
        assertSlides(
                backend,
                cube -> {
                    cube.pinToPlane(Scenes.cubeTop(), new Vector3f(1, 2, 1));
                    cube.pinToPlane(Scenes.cubeTop(), new Vector3f(1, 2, -1));
                },
                along.mult(-along.y));
    }

    @OnBothBackends
    void aBoxKeepsAThrownBodyIn(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0, 0);
            cube.pinInBox(WHOLE, new BoundingBox(Vector3f.ZERO, 1, 0.6f, 0.8f));
            cube.setVelocity(new Vector3f(4, 3, -2));
            BoundingBox room = new BoundingBox(Vector3f.ZERO, 1.02f, 0.62f, 0.82f);
            for (int frame = 0; frame < 240; frame++) {
                game.run(1);
                assertTrue(Drawn.vertices(cube.getSpatial()).stream().allMatch(room::contains), "frame " + frame);
            }
            assertEquals(-0.6f, Drawn.min(cube.getSpatial()).y, 0.01f);
        }
    }

    @OnBothBackends
    void aHangingBarStretchesAsHookeSays(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Geometry bar = new Geometry("bar", VbdSoftBodyControl.surfaceOf(Beam.TETS));
            VbdSoftBodyControl body = game.add(bar.rotate(0, 0, -FastMath.HALF_PI), Scenes.cubeControl());
            body.setTetMesh(Beam.TETS);
            body.setYoungsModulus(1e6f);
            body.setPoissonRatio(0);
            body.pin(new BoundingBox(Vector3f.ZERO, 0.01f, 1, 1));
            game.run(240);
            // The mean of rho g (L x - x^2 / 2) / E along the bar.
            float sag = 1000 * Scenes.GRAVITY / 3e6f;
            assertEquals(sag, -0.5f - body.getCenterOfMass(null).y, 0.02f * sag);
        }
    }

    /** The hold does no work, so the centre of mass has this acceleration, in units of g. */
    private static void assertSlides(Backend backend, Consumer<VbdSoftBodyControl> hold, Vector3f acceleration) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0, 0);
            cube.setYoungsModulus(1e6f);
            hold.accept(cube);
            game.run(121);
            Vector3f expected = acceleration.mult(2 * Scenes.GRAVITY);
            Drawn.assertNear(expected, cube.getCenterOfMass(null), 0.01f * expected.length());
        }
    }
}
