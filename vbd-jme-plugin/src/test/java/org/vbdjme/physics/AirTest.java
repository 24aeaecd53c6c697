package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.edgeAt;
import static org.vbdjme.testing.Cloths.mean;
import static org.vbdjme.testing.Cloths.meshOf;
import static org.vbdjme.testing.Cloths.most;
import static org.vbdjme.testing.Cloths.speeds;

import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Drag, lift, wind and pressure. */
class AirTest {
    @OnBothBackends
    void aLevelSheetReachesItsTerminalSpeed(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = Cloths.add(game, 11);
            cloth.setDrag(1);
            game.run(60);
            // rho Cd v (v + 0.3) / 2 bears the weight.
            float speed = -cloth.getVelocity(null).y;
            assertEquals(0.2f * Scenes.GRAVITY, 0.6f * speed * (speed + 0.3f), 0.02f);
        }
    }

    @OnBothBackends
    void liftMakesATiltedSheetGlide(Backend backend) {
        for (float lift : new float[] {0, 1}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                VbdClothControl cloth = Cloths.add(game, 11);
                cloth.getSpatial().rotate(0.4f, 0, 0);
                cloth.setLift(lift);
                game.run(40);
                assertEquals(lift, cloth.getVelocity(null).z, lift == 0 ? 0.01f : 0.5f);
            }
        }
    }

    @OnBothBackends
    void aFlagStreamsAndFluttersAndThenHangsStill(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl flag = Cloths.add(game, 21);
            flag.getSpatial().rotate(0, 0, FastMath.HALF_PI);
            flag.pin(edgeAt(0));
            game.physics.setWind(new Vector3f(0, 0, 10));
            game.run(120);
            for (int look = 0; look < 10; look++) {
                game.run(20);
                assertTrue(flag.getCenterOfMass(null).z > 0.38f, () -> "streams: " + flag.getCenterOfMass(null));
                assertTrue(most(speeds(game, flag.getSpatial())) > 0.5, "flutters");
                assertEquals(0, mean(Curtain.strains(meshOf(flag), Curtain.grid(21, 1))), 0.02);
            }
            game.physics.setWind(Vector3f.ZERO);
            game.run(900);
            assertTrue(flag.getCenterOfMass(null).z < 0.25f, () -> "hangs: " + flag.getCenterOfMass(null));
            assertEquals(0, most(speeds(game, flag.getSpatial())), 0.03);
        }
    }

    @OnBothBackends
    void aBalloonSwellsAsLaplaceSaysAndACutLetsItDown(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            Geometry ball = new Geometry("ball", new Sphere(20, 24, 0.3f));
            VbdClothControl balloon = game.add(ball.move(0, 1, 0), new VbdClothControl());
            balloon.setPressure(400);
            balloon.setDamping(0.3f);
            balloon.setSelfCollision(false);
            game.run(180);
            // The tension K e is p r / 2, where p has fallen as the volume has grown.
            Vector3f centre = balloon.getCenterOfMass(null);
            double stretch = Drawn.vertices(ball).stream()
                            .mapToDouble(centre::distance)
                            .average()
                            .orElseThrow()
                    / 0.3;
            assertEquals(400 * 0.3 / 2 / stretch, 1000 * (stretch - 1), 4);

            balloon.cut(new Plane(new Vector3f(1, 0, 0), centre));
            game.run(120);
            assertTrue(Drawn.max(ball).y < 0.3f);
        }
    }
}
