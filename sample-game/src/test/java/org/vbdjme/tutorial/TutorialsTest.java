package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.tutorial.Player.play;

import com.jme3.anim.SkinningControl;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.VbdSoftBodyControl;

/** Each tutorial does what its page says. */
class TutorialsTest {
    private static final double G = 9.81;

    @Test
    void theTeapotComesToRestOnTheFloor() throws Exception {
        play(new HelloJelly(), game -> {
            game.runUntilAsleep("teapot");
            assertEquals(0, game.min("teapot").y, 0.02);
        });
    }

    @Test
    void aGivenModulusSagsAsTheoryHasItAndAPresetStands() throws Exception {
        play(new HelloSoftness(), game -> {
            game.runUntilAsleep("soft");
            // At small strains, a column sinks by density g h^2 / 2E.
            double sag = 1000 * G / (2 * 5e4);
            assertEquals(sag, 1 - game.max("soft").y, 0.1 * sag);
            assertEquals(1, game.max("firm").y, 0.01);
        });
    }

    @Test
    void theGemHasTheMassOfItsTetsAndLiesOnAFace() throws Exception {
        play(new HelloTets(), game -> {
            game.runUntilAsleep("gem");
            assertEquals(1000 * 4 / 3.0 * Math.pow(0.6, 3), game.body("gem").getMass(), 0.1);
            assertEquals(0.6 / Math.sqrt(3), game.place("gem").y, 0.03);
        });
    }

    @Test
    void clayKeepsItsDentAndJellyDoesNot() throws Exception {
        play(new HelloClay(), game -> {
            game.runUntil("the jelly is squashed", () -> game.max("jelly").y < 0.7);
            game.runUntil("it springs back", () -> game.max("jelly").y - game.min("jelly").y > 0.78);
            game.run(20);
            assertEquals(0, game.min("clay").y, 0.1);
            assertTrue(game.max("clay").y - game.min("clay").y < 0.65, "the clay has sprung back");
        });
    }

    @Test
    void theFlagFliesFromItsPole() throws Exception {
        play(new HelloCloth(), game -> {
            // With no wind it would hang down the pole by then.
            game.run(90);
            assertEquals(-1, game.min("flag").x, 0.02);
            assertTrue(game.max("flag").x > 0.4, "it reaches " + game.max("flag"));
            assertTrue(game.max("flag").z - game.min("flag").z > 0.1, "it is flat");
        });
    }

    @Test
    void theCurtainIsCutInTwoAndItsListenerHears() throws Exception {
        play(new HelloCut(), game -> {
            game.runUntil("a part lands", () -> game.min("curtain").y < 0.02);
            assertEquals(2, ((VbdClothControl) game.body("curtain")).getPieceCount());
            assertEquals(0.6 + 1.6 * Math.cos(0.2), game.max("curtain").y, 0.01);
            assertEquals(ColorRGBA.Red, colourOf(game.find("curtain")));
        });
    }

    @Test
    void theRopeHangsAsACatenary() throws Exception {
        play(new HelloRope(), game -> {
            game.run(240);
            // 4 m over a span of 3 m: 2a sinh(1.5 / a) = 4 gives a = 1.110, and a sag of sqrt(a^2 + 4) - a.
            double sag = 1.177, radius = 0.025;
            assertEquals(2 - sag - radius, game.min("rope").y, 0.03);
        });
    }

    @Test
    void theWeightSwingsAboutWhereHookesLawPutsIt() throws Exception {
        play(new HelloSprings(), game -> {
            // The period is 2 pi sqrt(m / k), or 75 frames.
            int frames = 4 * 75;
            double sum = 0;
            for (int frame = 0; frame < frames; frame++) {
                game.run(1);
                sum += ((VbdNetworkControl) game.body("spring")).getPosition(1, null).y;
            }
            assertEquals(2.2 - 1 - 2 * G / 50, sum / frames, 0.02);
        });
    }

    @Test
    void theBallSwingsDownAtTheChainsLength() throws Exception {
        play(new HelloChain(), game -> {
            game.runUntil("the ball is near the bottom", () -> game.place("ball").y < 0.4f);
            assertEquals(2.05, game.place("ball").distance(new Vector3f(0, 2.3f, 0)), 0.02);
        });
    }

    @Test
    void theRampStopsAtItsLimit() throws Exception {
        play(new HelloHinge(), game -> {
            game.runUntilAsleep("ramp");
            assertEquals(-0.75 + 0.75 * Math.cos(0.6), game.place("ramp").x, 0.005);
            assertEquals(1.5 - 0.75 * Math.sin(0.6), game.place("ramp").y, 0.005);
        });
    }

    @Test
    void theCapeBowsWithItsWearerAndStaysOutside() throws Exception {
        play(new HelloCape(), game -> {
            game.run(90);
            Spatial spine = game.find("hero").getControl(SkinningControl.class).getAttachmentsNode("spine");
            List<Vector3f> cape = game.vertices("cape").stream()
                    .map(vertex -> spine.worldToLocal(vertex, null))
                    .toList();
            assertTrue(spine.getLocalRotation().toAngles(null)[0] > 0.45, "the figure has not bowed");
            // A Quad's third vertex is an upper corner.
            assertEquals(0, cape.get(2).distance(new Vector3f(0.25f, 1.7f, -0.25f)), 0.01);
            for (Vector3f vertex : cape) {
                float radii = vertex.subtract(0, 0.9f, 0)
                        .divide(new Vector3f(0.2f, 0.9f, 0.2f))
                        .length();
                assertTrue(radii > 0.98, vertex + " is inside the figure");
            }
        });
    }

    @Test
    void theTrayCarriesTheJelly() throws Exception {
        play(new HelloCollider(), game -> {
            game.runUntil("the tray has gone 1.5 m", () -> game.place("tray").x > 0);
            assertEquals(game.place("tray").x, game.place("jelly").x, 0.06);
            assertEquals(0.05, game.min("jelly").y, 0.01);
        });
    }

    @Test
    void onlyDebrisPassesTheSieve() throws Exception {
        play(new HelloGroups(), game -> {
            game.runUntilAsleep("scrap");
            assertEquals(0, game.min("scrap").y, 0.01);
            assertEquals(1.02, game.min("rock").y, 0.01);
        });
    }

    @Test
    void theJellyChangesColourAsItLands() throws Exception {
        play(new HelloListener(), game -> {
            game.runUntil("it is green", () -> colourOf(game.find("jelly")).equals(ColorRGBA.Green));
            assertEquals(0, game.min("jelly").y, 0.02);
        });
    }

    @Test
    void aShotPushesTheJellyAway() throws Exception {
        HelloRay program = new HelloRay();
        play(program, game -> {
            game.run(5);
            program.shoot();
            game.run(2);
            assertEquals(
                    program.getCamera().getDirection().z, game.body("jelly").getVelocity(null).z, 0.25);
        });
    }

    @Test
    void miniesCrateComesToRestOnTheJelly() throws Exception {
        play(new HelloMinie(), game -> {
            RigidBodyControl crate = game.find("crate").getControl(RigidBodyControl.class);
            game.runUntil("the crate sleeps", () -> !crate.isActive());
            assertEquals(0.82, game.place("crate").y, 0.04);
        });
    }

    @Test
    void bothEnginesHangTheSheetByItsCorners() throws Exception {
        play(new HelloMigration(), game -> {
            game.run(60);
            for (String sheet : List.of("before", "after")) {
                assertEquals(1.5 - 1.2, game.min(sheet).y, 0.25, sheet);
                assertEquals(1.5, game.max(sheet).y, 0.03, sheet);
                assertEquals(1.2, game.max(sheet).x - game.min(sheet).x, 0.1, sheet);
            }
        });
    }

    @Test
    void theCopyFallsOnAtItsOriginalsSpeed() throws Exception {
        play(new HelloSaving(), game -> {
            game.runUntil("there is a copy", () -> game.find("copy") != null);
            game.run(12);
            // From rest it would have reached 2 m/s.
            assertEquals(-5.2, game.body("jelly").getVelocity(null).y, 0.3);
            assertEquals(
                    game.body("jelly").getVelocity(null).y, game.body("copy").getVelocity(null).y, 0.35);
        });
    }

    @Test
    void tagsMakeAFoamBallAndAFloor() throws Exception {
        play(new HelloTags(), game -> {
            game.runUntil("it lands", () -> game.min("ball").y < 0.01);
            game.run(10);
            assertTrue(game.min("ball").y > -0.02, "it fell through");
            VbdSoftBodyControl ball = (VbdSoftBodyControl) game.body("ball");
            assertEquals(List.of(0.1f, 40f), List.of(ball.getPoissonRatio(), ball.getDensity()));
        });
    }

    @Test
    void theFarJellyWaitsForTheCamera() throws Exception {
        HelloBudget program = new HelloBudget();
        play(program, game -> {
            game.runUntil("the near one lands", () -> game.min("near").y < 0.02);
            assertEquals(1.5, game.place("far").y, 0.01);
            program.getCamera().setLocation(new Vector3f(0, 2, -15));
            game.runUntil("the far one lands", () -> game.min("far").y < 0.02);
        });
    }

    @Test
    void theTowerFallsStandsUpAndFallsAgainToTheSameBits() throws Exception {
        play(new HelloRewind(), game -> {
            Vector3f standing = game.place("crate2");
            game.run(120);
            Vector3f fallen = game.place("crate2");
            assertTrue(fallen.y < 0.5f, "the top crate is at " + fallen);
            game.run(120);
            assertEquals(standing, game.place("crate2"));
            game.run(119);
            assertEquals(fallen, game.place("crate2"));
        });
    }

    private static ColorRGBA colourOf(Spatial shape) {
        Material material = ((Geometry) shape).getMaterial();
        return material.getParamValue("Diffuse");
    }
}
