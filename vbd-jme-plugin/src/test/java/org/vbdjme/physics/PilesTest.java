package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.SpringNetwork;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Pile;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Solids on each other, on nets and on themselves. */
class PilesTest extends GameTest {
    @OnBothBackends
    void threeCubesStandSleepTogetherAndWakeWhenTheLowestGoes(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        List<VbdSoftBodyControl> cubes = IntStream.range(0, 3)
                .mapToObj(i -> Scenes.addCoarseCube(game, 0, 0.25f + 0.51f * i, 0))
                .toList();
        cubes.forEach(cube -> cube.setYoungsModulus(1e6f));
        assertTrue(Scenes.runUntilAsleep(game, cubes.get(0), 300));
        assertTrue(cubes.stream().allMatch(VbdSoftBodyControl::isAsleep));
        for (int i = 1; i < 3; i++) {
            assertEquals(
                    Drawn.max(cubes.get(i - 1).getSpatial()).y,
                    Drawn.min(cubes.get(i).getSpatial()).y,
                    0.005f);
        }
        // The column shortens by rho g L^2 / 2 E.
        assertEquals(1.5f - 0.011f, Drawn.max(cubes.get(2).getSpatial()).y, 0.004f);
        cubes.get(0).getSpatial().removeFromParent();
        game.run(3);
        assertTrue(cubes.get(2).getVelocity(null).y < 0);
    }

    @OnBothBackends
    void aCubeLeavesOneThatItStoodOnExactlyWithoutHookingOnItsRim(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Scenes.addCoarseCube(game, 0, 0.25f, 0);
        VbdSoftBodyControl upper = Scenes.addCoarseCube(game, 0, 0.75f, 0);
        game.run(90);
        upper.setVelocity(new Vector3f(0, 5, 0));
        game.run(7);
        assertEquals(5 - 0.1f * Scenes.GRAVITY, upper.getVelocity(null).y, 0.1f);
    }

    @OnBothBackends
    void aTinyCubeBearsOneTwoThousandTimesItsMass(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Spatial small = addStiffCube(0.1f, 0.1f, 0.05f), large = addStiffCube(0.5f, 200, 0.351f);
        for (int frame = 0; frame < 60; frame++) {
            game.run(1);
            assertTrue(Drawn.size(small).y > 0.08f);
            assertEquals(Drawn.max(small).y, Drawn.min(large).y, 0.01f);
        }
    }

    @OnBothBackends
    void aNetCatchesASoftBallAndBothComeToRest(Backend backend) {
        game.physics.setBackend(backend);
        SpringNetwork net = new SpringNetwork();
        for (int i = 0; i < 81; i++) {
            net.addParticle(new Vector3f(i % 9 / 8f - 0.5f, 0, i / 9 / 8f - 0.5f), 0.02f);
            if (i % 9 > 0) {
                net.addSpring(i - 1, i, 2e4f);
            }
            if (i >= 9) {
                net.addSpring(i - 9, i, 2e4f);
            }
        }
        game.add(new Geometry("net"), new VbdNetworkControl(net)).pinVertices(0, 4, 8, 36, 44, 72, 76, 80);
        VbdSoftBodyControl ball = game.add(
                new Geometry("ball", new Sphere(12, 12, 0.15f)).move(0.03f, 0.3f, 0.02f), new VbdSoftBodyControl());
        ball.setResolution(4);
        assertTrue(Scenes.runUntilAsleep(game, ball, 480));
        assertEquals(0, ball.getCenterOfMass(null).y, 0.15f);
    }

    @OnBothBackends
    void twoBeamsTwistedTogetherKeepApart(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        List<Node> ends = List.of(addNode("left", -0.6f, 0, 0), addNode("right", 0.6f, 0, 0));
        List<Geometry> beams = new ArrayList<>();
        for (float y : new float[] {-0.12f, 0.02f}) {
            TetMesh tets = Blocks.of(24, 2, 2, 0.05f);
            beams.add(new Geometry("beam", VbdSoftBodyControl.surfaceOf(tets)));
            VbdSoftBodyControl beam =
                    game.add(beams.get(beams.size() - 1).move(-0.6f, y, -0.05f), new VbdSoftBodyControl());
            beam.setTetMesh(tets);
            beam.setYoungsModulus(1e5f);
            beam.pin(new BoundingBox(Vector3f.ZERO, 0.01f, 1, 1), ends.get(0));
            beam.pin(new BoundingBox(new Vector3f(1.2f, 0, 0), 0.01f, 1, 1), ends.get(1));
        }
        List<Vector3f> rest = Drawn.vectors(beams.get(0), VertexBuffer.Type.Position);
        for (int frame = 0; frame < 130; frame++) {
            ends.get(0).rotate(0.05f, 0, 0);
            ends.get(1).rotate(-0.05f, 0, 0);
            game.run(1);
        }
        List<Vector3f> first = axisOf(beams.get(0), rest), second = axisOf(beams.get(1), rest);
        float wound = 0;
        for (int i = 1; i < first.size(); i++) {
            Vector3f before = first.get(i - 1).subtract(second.get(i - 1)).setX(0),
                    apart = first.get(i).subtract(second.get(i)).setX(0);
            wound += FastMath.atan2(before.cross(apart).x, before.dot(apart));
            assertEquals(0.11f, apart.length(), 0.035f);
        }
        assertEquals(13, Math.abs(wound), 0.3f);
    }

    @OnBothBackends
    void aLimpRingLiesOnItselfUnlessItIsToldNotTo(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        List<VbdSoftBodyControl> rings = new ArrayList<>();
        for (boolean self : new boolean[] {true, false}) {
            VbdSoftBodyControl ring = game.add(
                    new Geometry("ring", new Torus(24, 8, 0.07f, 0.4f)).move(0, 0.47f, self ? 0 : 2),
                    new VbdSoftBodyControl());
            ring.setYoungsModulus(1e4f);
            ring.setDamping(0.8f);
            ring.setResolution(10);
            ring.setSelfCollision(self);
            ring.pinToPlane(new BoundingSphere(1, Vector3f.ZERO), Vector3f.UNIT_Z);
            rings.add(ring);
        }
        game.run(70);
        assertTrue(heightInTheMiddle(rings.get(0)) > 0.21f, "two tubes high: " + heightInTheMiddle(rings.get(0)));
        assertTrue(heightInTheMiddle(rings.get(1)) < 0.17f, "one tube high: " + heightInTheMiddle(rings.get(1)));
    }

    @OnBothBackends
    void cubesThatMeetKeepTheirMomentumAndGainNoEnergy(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        for (float speed : new float[] {2, 40}) {
            root.detachAllChildren();
            VbdSoftBodyControl thrown = Scenes.addCoarseCube(game, -1, 0.1f, 0.05f),
                    struck = Scenes.addCoarseCube(game, 0, 0, 0);
            thrown.setYoungsModulus(2e6f);
            struck.setYoungsModulus(2e6f);
            struck.setDensity(250);
            thrown.setVelocity(new Vector3f(speed, 0, 0));
            game.run(40);
            Vector3f u = thrown.getVelocity(null), v = struck.getVelocity(null);
            Drawn.assertNear(new Vector3f(speed, 0, 0), u.add(v.mult(0.25f)), 0.01f * speed);
            assertTrue(v.x > u.x);
            assertTrue(u.lengthSquared() + v.lengthSquared() / 4 < speed * speed);
        }
    }

    @OnBothBackends
    void cubesBornInEachOtherPartGently(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        for (float offset : new float[] {0, 0.2f, 0.47f}) {
            root.detachAllChildren();
            VbdSoftBodyControl first = Scenes.addCoarseCube(game, 0, 0, 0),
                    second = Scenes.addCoarseCube(game, offset, 0, 0);
            for (int frame = 0; frame < 100; frame++) {
                game.run(1);
                assertTrue(second.getVelocity(null).length() < 1);
            }
            assertTrue(first.getCenterOfMass(null).distance(second.getCenterOfMass(null)) > 0.5f, "offset " + offset);
        }
    }

    @Test
    void aPausedBodyIsSceneryToTheOthers() {
        VbdSoftBodyControl shelf = Scenes.addCoarseCube(game, 0, 0, 0),
                cube = Scenes.addCoarseCube(game, 0.05f, 0.6f, 0);
        game.run(1);
        shelf.setEnabled(false);
        assertTrue(Scenes.runUntilAsleep(game, cube, 300));
        assertEquals(0.25f, Drawn.min(cube.getSpatial()).y, 0.01f);
    }

    @OnBothBackends
    void theNumberOfThreadsChangesNoBitOfAPile(Backend backend) {
        List<List<Vector3f>> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            try (HeadlessGame other = new HeadlessGame(backend)) {
                other.physics.setThreads(threads);
                Pile.add(other, 12);
                other.run(40);
                results.add(Drawn.vertices(other.getRootNode()));
            }
        }
        assertEquals(results.get(0), results.get(1));
    }

    /** Mu is 1e6 Pa and lambda 1e7. */
    private Spatial addStiffCube(float side, float mass, float height) {
        VbdSoftBodyControl cube = game.add(
                new Geometry("cube", new Box(side / 2, side / 2, side / 2)).move(0, height, 0),
                new VbdSoftBodyControl());
        cube.setYoungsModulus(2.909e6f);
        cube.setPoissonRatio(0.4545f);
        cube.setDensity(mass / (side * side * side));
        cube.setResolution(4);
        return cube.getSpatial();
    }

    /** Returns the middle of each cross-section. */
    private static List<Vector3f> axisOf(Geometry beam, List<Vector3f> rest) {
        List<Vector3f> vertices = Drawn.vertices(beam), axis = new ArrayList<>();
        for (int section = 0; section <= 24; section++) {
            float x = 0.05f * section;
            List<Vector3f> ring = IntStream.range(0, rest.size())
                    .filter(v -> Math.abs(rest.get(v).x - x) < 0.01f)
                    .mapToObj(vertices::get)
                    .distinct()
                    .toList();
            axis.add(ring.stream().reduce(Vector3f::add).orElseThrow().divide(ring.size()));
        }
        return axis;
    }

    private static double heightInTheMiddle(VbdSoftBodyControl ring) {
        float middle = ring.getCenterOfMass(null).x;
        return Drawn.vertices(ring.getSpatial()).stream()
                .filter(v -> Math.abs(v.x - middle) < 0.06f)
                .mapToDouble(v -> v.y)
                .max()
                .orElseThrow();
    }
}
