package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Colliders and friction. */
class GroundTest {
    private static final float SLOPE = 20 * FastMath.DEG_TO_RAD;

    @OnBothBackends
    void aCubeSlidesDownASlopeAsCoulombSays(Backend backend) {
        for (float friction : new float[] {0, 0.2f}) {
            for (float modulus : new float[] {1e5f, 1e6f, 1e8f}) {
                try (HeadlessGame game = new HeadlessGame(backend)) {
                    VbdSoftBodyControl cube = onSlope(game, friction, modulus);
                    game.run(60);
                    float speed = cube.getVelocity(null).length();
                    game.run(60);
                    float expected = Scenes.GRAVITY * (FastMath.sin(SLOPE) - friction * FastMath.cos(SLOPE));
                    assertEquals(expected, cube.getVelocity(null).length() - speed, 0.02f * expected, modulus + " Pa");
                }
            }
        }
    }

    @OnBothBackends
    void frictionHoldsWithoutCreep(Backend backend) {
        for (float friction : new float[] {0.6f, 0.9f}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                VbdSoftBodyControl cube = onSlope(game, friction, 1e6f);
                game.run(90);
                Vector3f settled = cube.getCenterOfMass(null);
                for (int frame = 0; frame < 600; frame++) {
                    // Keeps it awake.
                    cube.applyImpulse(new Vector3f(0, 0, 1e-9f));
                    game.run(1);
                }
                Drawn.assertNear(settled, cube.getCenterOfMass(null), 1e-3f);
            }
        }
    }

    @OnBothBackends
    void noSpeedCarriesABodyThroughASheet(Backend backend) {
        for (float speed : new float[] {30, 200}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                Geometry sheet = new Geometry("sheet", new Quad(2000, 2000));
                game.add(sheet.rotate(-FastMath.HALF_PI, 0, 0).move(-1000, 0, 1000), new VbdColliderControl());
                VbdSoftBodyControl cube = Scenes.addCube(game, 0, 2, 0);
                cube.setVelocity(new Vector3f(0, -speed, 0));
                for (int frame = 0; frame < 90; frame++) {
                    game.run(1);
                    assertTrue(Drawn.min(cube.getSpatial()).y > -0.1f, speed + " m/s, frame " + frame);
                }
                assertTrue(Drawn.min(cube.getSpatial()).y > -0.02f);
            }
        }
    }

    @OnBothBackends
    void aCubeRestsOnABallAndAcrossTwoLogs(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.add(new Geometry("ball", new Sphere(32, 32, 2)).move(0, -2, 0), new VbdColliderControl());
            for (float x : new float[] {9.85f, 10.15f}) {
                Geometry log = new Geometry("log", new Cylinder(2, 32, 0.1f, 2, true));
                game.add(log.move(x, -0.1f, 0), new VbdColliderControl()).setShape(ColliderShape.CAPSULE);
            }
            for (VbdSoftBodyControl cube :
                    List.of(Scenes.addCube(game, 0, 0.3f, 0), Scenes.addCube(game, 10, 0.3f, 0))) {
                cube.setYoungsModulus(1e6f);
                assertTrue(Scenes.runUntilAsleep(game, cube, 300));
                assertEquals(0.245f, cube.getCenterOfMass(null).y, 0.008f);
            }
        }
    }

    @OnBothBackends
    void aMovingPlatformLiftsAndCarries(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Spatial platform = Scenes.addFloor(game).getSpatial();
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0.25f, 0);
            Vector3f velocity = new Vector3f(1, 0.5f, 0);
            for (int frame = 0; frame < 240; frame++) {
                game.frame(HeadlessGame.FRAME, () -> platform.move(velocity.mult(HeadlessGame.FRAME)));
            }
            Drawn.assertNear(velocity, cube.getVelocity(null), 0.01f);
        }
    }

    @OnBothBackends
    void aCubeSlidesOverTheSeamsOfATiledFloor(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            for (int tile = 0; tile < 8; tile++) {
                game.add(new Geometry("tile", new Box(0.5f, 0.1f, 1)).move(tile, -0.1f, 0), new VbdColliderControl());
            }
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0.25f, 0);
            cube.setFriction(0);
            cube.setVelocity(new Vector3f(3, 0, 0));
            game.run(120);
            assertEquals(3, cube.getVelocity(null).x, 0.03f);
        }
    }

    @OnBothBackends
    void aBodyBornInTheFloorRisesGently(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            VbdSoftBodyControl cube = Scenes.addCube(game, 0, 0, 0);
            for (int frame = 0; frame < 150; frame++) {
                game.run(1);
                assertTrue(cube.getVelocity(null).length() < 1.5f);
            }
            assertEquals(0, Drawn.min(cube.getSpatial()).y, 0.005f);
        }
    }

    /** Frictions combine as their geometric mean. */
    private static VbdSoftBodyControl onSlope(HeadlessGame game, float friction, float modulus) {
        Quaternion tilt = new Quaternion().fromAngleAxis(SLOPE, Vector3f.UNIT_Z);
        VbdColliderControl slope = Scenes.addFloor(game);
        slope.setFriction(2 * friction);
        slope.getSpatial().rotate(tilt).setLocalTranslation(tilt.mult(new Vector3f(0, -0.5f, 0)));
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0, 0);
        cube.getSpatial().rotate(tilt).setLocalTranslation(tilt.mult(new Vector3f(0, 0.25f, 0)));
        cube.setFriction(friction / 2);
        cube.setYoungsModulus(modulus);
        return cube;
    }
}
