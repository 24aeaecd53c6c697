package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.most;
import static org.vbdjme.testing.Cloths.speeds;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.SpringNetwork;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Ropes and networks of springs. */
class RopeTest {
    @OnBothBackends
    void aLightChainHoldsAHeavyWeight(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdNetworkControl chain = addChain(game, 10, spring -> 1e6f);
            float lowest = 0;
            for (int frame = 0; frame < 240; frame++) {
                game.run(1);
                assertEquals(1.9f, length(chain), 0.007f * 1.9f, "frame " + frame);
                lowest = Math.min(lowest, chain.getPosition(19, null).y);
                assertTrue(chain.getPosition(19, null).y < 0.02f, "no energy is gained");
                assertTrue(
                        frame != 97 || chain.getPosition(19, null).y > -0.15f,
                        () -> "nor much lost: " + chain.getPosition(19, null));
            }
            assertEquals(-1.9f, lowest, 0.01f);
        }
    }

    @OnBothBackends
    void springsOfWildlyDifferentStiffnessHangAsHookeSays(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdNetworkControl chain = addChain(game, 0.01f, spring -> spring % 2 == 0 ? 100 : 1e6f);
            for (int frame = 0; frame < 120; frame++) {
                game.run(1);
                assertEquals(2.1f, length(chain), 0.21f);
            }
            chain.setDamping(1);
            game.run(400);
            double stretch = IntStream.range(0, 19)
                    .mapToDouble(s -> (19 - s) * 0.01 * Scenes.GRAVITY / (s % 2 == 0 ? 100 : 1e6))
                    .sum();
            assertEquals(stretch, length(chain) - 1.9, 0.02 * stretch);
        }
    }

    @OnBothBackends
    void aThinRopeDroppedFlatLiesStill(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            Scenes.addFloor(game);
            VbdRopeControl rope = game.add(
                    new Geometry("rope"), new VbdRopeControl(new Vector3f(0, 0.5f, 0), new Vector3f(0.4f, 0.5f, 0.3f)));
            rope.setRadius(0.005f);
            game.run(180);
            for (int frame = 180; frame < 1800; frame++) {
                assertEquals(0, most(speeds(game, rope.getSpatial())), 1e-3);
            }
            assertEquals(0, Drawn.min(rope.getSpatial()).y, 1e-3f);
            assertEquals(0.01f, Drawn.max(rope.getSpatial()).y, 1e-3f);
        }
    }

    @OnBothBackends
    void betweenTwoThingsItHangsInACatenary(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdRopeControl rope = game.add(new Geometry("rope").rotate(1, 2, 3).scale(2), new VbdRopeControl());
            rope.tieStart(post(game, -1));
            rope.tieEnd(post(game, 1));
            // y = a cosh(x / a), with a = 1
            rope.setLength(2 * (float) Math.sinh(1));
            rope.setDamping(0.5f);
            game.run(240);
            assertEquals(5 + 1 - Math.cosh(1) - 0.01, Drawn.min(rope.getSpatial()).y, 0.005);
            Drawn.assertNear(new Vector3f(1, 5, 0), rope.getEndPosition(null), 1e-3f);
            assertTrue(rope.isAsleep());
        }
    }

    @OnBothBackends
    void aWinchLowersAndRaisesALoadSmoothly(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdRopeControl rope = game.add(new Geometry("rope"), new VbdRopeControl());
            rope.tieStart(post(game, 0));
            rope.setEnd(Vector3f.ZERO);
            rope.setLength(1);
            rope.setEndMass(20);
            game.run(10);
            for (float length : new float[] {4, 0.3f, 1.5f}) {
                rope.setLength(length);
                for (int frame = 0; frame < 180; frame++) {
                    game.run(1);
                    assertEquals(
                            5 - rope.getCurrentLength(),
                            rope.getEndPosition(null).y,
                            0.02f,
                            length + " m, frame " + frame);
                }
                assertEquals(length, rope.getCurrentLength());
                assertEquals(20 + 0.25f * length, rope.getMass(), 1e-4f);
                assertEquals(length, Drawn.size(rope.getSpatial()).y, 0.01f);
            }
        }
    }

    @OnBothBackends
    void aStiffRopeDroopsAsABeamDoes(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdRopeControl rod =
                    game.add(new Geometry("rod"), new VbdRopeControl(Vector3f.ZERO, new Vector3f(1, 0, 0)));
            rod.setSegments(20);
            rod.setBendStiffness(1);
            rod.setDamping(1);
            rod.pin(new BoundingBox(Vector3f.ZERO, 0.51f, 1, 1));
            game.run(300);
            double expected = 0.25 * Scenes.GRAVITY * Math.pow(0.525, 4) / 8;
            assertEquals(expected, -rod.getEndPosition(null).y, 0.05 * expected);
        }
    }

    @OnBothBackends
    void aRopeBreaksOnceUnderTooMuchAndFallsWhenItIsCut(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdRopeControl weak = game.add(new Geometry("weak"), new VbdRopeControl()),
                    strong = game.add(new Geometry("strong").move(3, 0, 0), new VbdRopeControl());
            for (VbdRopeControl rope : List.of(weak, strong)) {
                rope.pinVertices(0);
                rope.setEndMass(10);
                rope.setTearStrain(0.1f);
            }
            weak.setStretchStiffness(500);
            game.run(60);
            assertEquals(2, weak.getPieceCount());
            assertTrue(weak.getEndPosition(null).y < -3);
            assertEquals(1, strong.getPieceCount());

            strong.cut(new Plane(Vector3f.UNIT_Y, -0.5f));
            strong.setLength(0.8f);
            game.run(60);
            assertEquals(2, strong.getPieceCount());
            assertTrue(strong.getEndPosition(null).y < -4);
        }
    }

    private static Node post(HeadlessGame game, float x) {
        Node post = new Node("post");
        game.getRootNode().attachChild(post.move(x, 5, 0));
        return post;
    }

    /** Adds twenty particles of 10 g but for the last, 10 cm apart and level, with the first pinned. */
    private static VbdNetworkControl addChain(HeadlessGame game, float lastMass, IntToDoubleFunction stiffness) {
        SpringNetwork network = new SpringNetwork();
        for (int p = 0; p < 20; p++) {
            network.addParticle(new Vector3f(0.1f * p, 0, 0), p == 19 ? lastMass : 0.01f);
        }
        for (int s = 0; s < 19; s++) {
            network.addSpring(s, s + 1, (float) stiffness.applyAsDouble(s));
        }
        VbdNetworkControl chain = game.add(new Node("chain"), new VbdNetworkControl(network));
        chain.setDamping(0);
        chain.setDrag(0);
        chain.pinVertices(0);
        return chain;
    }

    private static float length(VbdNetworkControl chain) {
        return (float) IntStream.range(0, 19)
                .mapToDouble(p -> chain.getPosition(p, null).distance(chain.getPosition(p + 1, null)))
                .sum();
    }
}
