package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.edgeAt;
import static org.vbdjme.testing.Cloths.mean;
import static org.vbdjme.testing.Cloths.meshOf;
import static org.vbdjme.testing.Cloths.most;
import static org.vbdjme.testing.Cloths.speeds;
import static org.vbdjme.testing.Cloths.vertex;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Sphere;
import java.util.Arrays;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.ClothPreset;
import org.vbdjme.Membrane;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Cloth against theory, and hung, carried and dropped. */
class ClothTest {
    private static Float finestSag;
    private static Double convergedStrain;

    @OnBothBackends
    void hungByTwoCornersItGainsNoEnergyAndSagsAlikeAtAnyResolution(Backend backend) {
        hang(backend, 10, 0.01f);
        hang(backend, 10, 1);
        finestSag = finestSag == null ? hang(Scenes.fastestBackend(), 100, 0.01f) : finestSag;
        float sag = hang(backend, 50, 0.01f);
        assertEquals(sag, finestSag, 0.1f * sag);
        // The stiffness follows the weight, so a heavy cloth sags alike. It swings for far longer.
        if (backend == Scenes.fastestBackend()) {
            assertEquals(hang(backend, 50, 1), finestSag, 0.1f * sag);
        }
    }

    @OnBothBackends
    void heavyDampingLeavesItsFallAlone(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = Cloths.add(game, 21);
            cloth.getSpatial().rotate(0.7f, 0, 0.3f);
            cloth.setDamping(1);
            cloth.setDrag(0);
            game.run(61);
            Drawn.assertNear(new Vector3f(0, -Scenes.GRAVITY, 0), cloth.getVelocity(null), 0.01f);
            assertEquals(0.2f, cloth.getMass(), 1e-5f);
        }
    }

    @OnBothBackends
    void allMembranesStretchAndNarrowAsHookeSays(Backend backend) {
        for (Membrane membrane : Membrane.values()) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                VbdClothControl cloth = Cloths.add(game, 15);
                game.physics.setGravity(new Vector3f(0, 0, 40));
                cloth.setMembrane(membrane);
                cloth.setPoissonRatio(0.3f);
                cloth.setDamping(1);
                cloth.pinToLine(edgeAt(0), Vector3f.UNIT_X);
                runAwake(game, cloth, 150);
                // The strain at the top is rho g L / K, and half of that at the middle and in the mean.
                assertEquals(0.004f, vertex(cloth, 14 * 15 + 7).z - 1, 2e-4f);
                // The stable membrane wrinkles, and may narrow by more.
                float narrowing = 1 - vertex(cloth, 7 * 15 + 14).distance(vertex(cloth, 7 * 15));
                assertEquals(
                        0.3f * 0.004f,
                        membrane != Membrane.STABLE ? narrowing : Math.min(narrowing, 0.3f * 0.004f),
                        1.5e-4f);
            }
        }
    }

    @OnBothBackends
    void anOverhangDroopsAsABeamDoesAtAnyResolution(Backend backend) {
        for (int count : new int[] {11, 21}) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                VbdClothControl cloth = Cloths.add(game, count);
                cloth.setBendStiffness(0.5f);
                cloth.setDamping(1);
                cloth.pin(new BoundingBox(Vector3f.ZERO, 2, 1, 0.501f));
                runAwake(game, cloth, 300);
                // w L^4 / 8 B. The last pinned hinge bends too, which adds half a cell to the length.
                // Hinges on a grid are some 7% softer than a plate, at any size of cell.
                double length = 0.5 + 0.5 / (count - 1),
                        expected = 0.2 * Scenes.GRAVITY * Math.pow(length, 4) / 8 / 0.5;
                assertEquals(
                        expected, -vertex(cloth, count * count - count / 2 - 1).y, 0.1 * expected, count + " a side");
            }
        }
    }

    @OnBothBackends
    void aCurvedShellKeepsItsOwnShape(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setGravity(Vector3f.ZERO);
            Geometry tube = new Geometry("tube", new com.jme3.scene.shape.Cylinder(10, 24, 0.3f, 0.5f));

            VbdClothControl cloth = game.add(tube, new VbdClothControl());
            List<Vector3f> rest = Drawn.vertices(tube);
            cloth.setBendStiffness(0.02f);
            cloth.setDrag(0);
            cloth.setDamping(1);
            cloth.deform(point -> point.set(1.2f * point.x, 0.75f * point.y, point.z));
            game.run(240);
            for (int v = 0; v < rest.size(); v++) {
                assertEquals(rest.get(v).length(), vertex(cloth, v).length(), 0.003f);
            }
            assertEquals(0, cloth.getAngularVelocity(null).length(), 0.05f);
        }
    }

    @OnBothBackends
    void aCapeKeepsUpWithAFastTurningCarrier(Backend backend) {
        // At 3 g the cape hangs from its outer corner, which truly stretches. The solver must add nothing to that.
        if (convergedStrain == null) {
            convergedStrain = carry(Scenes.fastestBackend(), 15, 6);
        }
        assertEquals(convergedStrain, carry(backend, 5, 2), 0.25 * convergedStrain);
    }

    /** Returns the greatest strain beside the pins. */
    private static double carry(Backend backend, int substeps, int iterations) {
        double worst = 0;
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setSubsteps(substeps);
            game.physics.setIterations(iterations);
            Node joint = new Node("joint");
            game.getRootNode().attachChild(joint);
            VbdClothControl cape = Cloths.add(game, 21);
            cape.getSpatial().rotate(FastMath.HALF_PI, 0, 0).move(-0.5f, 0, 0);
            cape.pin(edgeAt(0), joint);
            game.run(2);
            Mesh rest = Curtain.grid(21, 1);
            for (int frame = 0; frame < 180; frame++) {
                float speed = Math.min(6, 0.4f * frame);
                game.frame(HeadlessGame.FRAME, () -> joint.rotate(0, FastMath.PI / 60, 0)
                        .move(joint.getLocalRotation().mult(new Vector3f(0, 0, speed / 60))));
                for (int v = 0; v < 21; v++) {
                    Drawn.assertNear(
                            joint.localToWorld(new Vector3f(v / 20f - 0.5f, 0, 0), null), vertex(cape, v), 1e-3f);
                }
                // The first two rows of cells are those beside the pins.
                double[] strains = Curtain.strains(meshOf(cape), rest);
                worst = Math.max(worst, most(Arrays.copyOf(strains, 2 * 20 * 6)));
                assertEquals(0, mean(strains), 0.01, "frame " + frame);
            }
        }
        return worst;
    }

    @OnBothBackends
    void drawnAt144FramesASecondItAdvancesEvenly(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cape = Cloths.add(game, 21);
            cape.setDrag(0);
            cape.setDamping(1);
            cape.getSpatial().rotate(FastMath.HALF_PI, 0, 0);
            cape.pin(edgeAt(0));
            for (int frame = 0; frame < 600; frame++) {
                float before = Drawn.middle(cape.getSpatial()).z;
                game.frame(1f / 144, () -> cape.getSpatial().move(0, 0, 5f / 144));
                assertTrue(frame < 450 || Math.abs(Drawn.middle(cape.getSpatial()).z - before - 5f / 144) < 0.002f);
            }
        }
    }

    @OnBothBackends
    void everyPresetDrapesOverABallAndSleeps(Backend backend) {
        for (ClothPreset preset :
                backend == Scenes.fastestBackend() ? List.of(ClothPreset.values()) : List.of(ClothPreset.COTTON)) {
            try (HeadlessGame game = new HeadlessGame(backend)) {
                Scenes.addFloor(game);
                Vector3f centre = new Vector3f(0.5f, 0.2f, 0.5f);
                game.add(new Geometry("ball", new Sphere(24, 24, 0.2f)).move(centre), new VbdColliderControl());
                VbdClothControl cloth = Cloths.add(game, 21);
                cloth.getSpatial().move(0, 0.7f, 0);
                cloth.setPreset(preset);
                for (int frame = 0; frame < 1800 && !cloth.isAsleep(); frame++) {
                    game.run(1);
                }
                assertTrue(cloth.isAsleep(), preset::name);
                assertTrue(Drawn.vertices(cloth.getSpatial()).stream()
                        .allMatch(p -> p.y > 0 && p.distance(centre) > 0.2f));
                assertEquals(0.406f, Drawn.max(cloth.getSpatial()).y, 0.01f, preset::name);
                assertTrue(Drawn.min(cloth.getSpatial()).y < 0.05f, preset::name);
            }
        }
    }

    @OnBothBackends
    void thrownHardItNeitherPassesTheFloorNorCreepsOnASlope(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setGravity(new Vector3f(3, -9, 0));
            Scenes.addFloor(game);
            VbdClothControl cloth = Cloths.add(game, 21);
            cloth.getSpatial().move(0, 1, 0).rotate(0.5f, 0, 0.2f);
            cloth.setDrag(0);
            cloth.setSelfCollision(false);
            cloth.setVelocity(new Vector3f(0, -30, 0));
            for (int frame = 0; frame < 1800 && !cloth.isAsleep(); frame++) {
                game.run(1);
                assertTrue(Drawn.min(cloth.getSpatial()).y > -0.03f);
            }
            assertTrue(cloth.isAsleep());
        }
    }

    @OnBothBackends
    void heldOutOfReachItHangsQuietly(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = Cloths.add(game, 21);
            cloth.pin(edgeAt(0));
            cloth.grab(new Vector3f(0.5f, 0, 0.8f)).moveTo(new Vector3f(0.5f, -1, 3));
            game.run(240);
            assertEquals(0, mean(speeds(game, cloth.getSpatial())), 0.05);
        }
    }

    private static void runAwake(HeadlessGame game, VbdClothControl cloth, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            cloth.applyImpulse(Vector3f.ZERO);
            game.run(1);
        }
    }

    /** Returns how far the middle of the top edge ends below the corners. */
    private static float hang(Backend backend, int count, float mass) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = Cloths.add(game, count);
            cloth.setArealDensity(mass);
            Node corner = new Node("corner");
            game.getRootNode().attachChild(corner);
            cloth.getSpatial().rotate(FastMath.HALF_PI, 0, 0);
            cloth.pinVertices(0);
            cloth.pinVertices(count - 1).follow(corner);
            game.run(2);
            float start = cloth.getCenterOfMass(null).y;
            for (int frame = 0; frame < 30; frame++) {
                game.frame(HeadlessGame.FRAME, () -> corner.move(-0.2f / 30, 0, 0));
            }
            // The coarse cloth hangs for all of the 30 s. The fine ones are slow, and stop once they hang still. The
            // folds of the finest may pause, and then shift, for 10 s.
            boolean still = false;
            int fewestLooks = count <= 10 ? 60 : count <= 50 ? 0 : 20;
            for (int look = 0; look < 60 && !(still && look >= fewestLooks); look++) {
                float middle = vertex(cloth, count / 2).y;
                game.run(29);
                double[] speeds = speeds(game, cloth.getSpatial());
                still = mean(speeds) < 0.01 && Math.abs(vertex(cloth, count / 2).y / middle - 1) < 0.01;
                double kinetic = mean(
                        Arrays.stream(speeds).map(speed -> speed * speed / 2).toArray());
                // Bringing the corners together may lift it by a centimetre.
                assertTrue(
                        kinetic < Scenes.GRAVITY * (start + 0.01f - cloth.getCenterOfMass(null).y),
                        count + " a side, " + mass + " kg");
            }
            assertTrue(still, count + " a side, " + mass + " kg");
            return -vertex(cloth, count / 2).y;
        }
    }
}
