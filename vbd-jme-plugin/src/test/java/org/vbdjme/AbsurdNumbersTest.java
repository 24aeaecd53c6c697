package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.Specimen.Kind;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/**
 * Each kind of body lies against a jelly and is given absurd numbers. It recovers or is set aside by name, the jelly
 * stays sound, and a pile far away does not change by a bit.
 */
class AbsurdNumbersTest extends GameTest {
    private static final float NAN = Float.NaN, HUGE = 1e30f;
    private static final int SETTLING = 3, GLITCH = 3, FRAMES = 30;

    private static final Map<String, Consumer<Spatial>> BAD_POSES = Map.of(
            "NaN", spatial -> spatial.move(NAN, 0, 0),
            "1e30", spatial -> spatial.move(HUGE, 0, 0),
            "a NaN turn", spatial -> spatial.rotate(NAN, 0, 0),
            "a turn of no length", spatial -> spatial.setLocalRotation(new Quaternion(0, 0, 0, 0)),
            "no scale", spatial -> spatial.setLocalScale(0),
            "a scale of 1e-20", spatial -> spatial.setLocalScale(1e-20f));

    /** How the far pile is drawn in each frame when nothing else is in the world. */
    private static final Map<Backend, List<List<Vector3f>>> UNDISTURBED = new EnumMap<>(Backend.class);

    /** A body, with what is about it. */
    private record Plot(Specimen specimen, Node parent, Node anchor, Spatial wall, VbdBodyControl neighbour) {}

    private final List<Plot> plots = new ArrayList<>();
    private Backend backend = Backend.JAVA;
    private Spatial pile;
    private int frames;

    static Stream<Arguments> commands() {
        Map<String, Consumer<VbdBodyControl>> commands = Map.of(
                "velocity", body -> body.setVelocity(new Vector3f(1e12f, 0, 0)),
                "spin", body -> body.setAngularVelocity(new Vector3f(0, 1e7f, 0)),
                "force", body -> body.setForce(new Vector3f(HUGE, 0, 0)),
                "impulse", body -> body.applyImpulse(new Vector3f(HUGE, 0, 0), body.getCenterOfMass(null)));
        return commands.keySet().stream().sorted().map(name -> Arguments.of(name, commands.get(name)));
    }

    static Stream<String> badPoses() {
        return BAD_POSES.keySet().stream().sorted();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void anAbsurdCommandSetsItsBodyAsideBeforeItHitsAnother(String name, Consumer<VbdBodyControl> command) {
        stage(plot -> {});
        plots.forEach(plot -> command.accept(plot.specimen.body()));
        run(4);

        for (Plot plot : plots) {
            assertAside(plot, "faster than 10000.0 m/s");
            assertTrue(plot.neighbour.getVelocity(null).length() < 1, plot.specimen.kind()::name);
        }
    }

    @ParameterizedTest
    @MethodSource("badPoses")
    void aBodyOutlivesAFewFramesOfABadPoseOnAnythingAboutIt(String pose) {
        stage(plot -> {});
        glitch(plot -> plot.specimen.model(), BAD_POSES.get(pose));
        glitch(Plot::parent, BAD_POSES.get(pose));
        glitch(Plot::wall, BAD_POSES.get(pose));
        plots.forEach(plot -> plot.specimen.hang(plot.anchor));
        // First as the pins take hold, and then as they hold.
        glitch(Plot::anchor, BAD_POSES.get(pose));
        glitch(Plot::anchor, BAD_POSES.get(pose));

        plots.forEach(AbsurdNumbersTest::assertSound);
        assertEquals(0, log.count("Exception"), log.lines::toString);
    }

    @OnBothBackends
    void aBodyGoesWithAPinThatIsFlungAKilometre(Backend chosen) {
        backend = chosen;
        stage(plot -> plot.specimen.hang(plot.anchor));
        for (int frame = 0; frame < 5; frame++) {
            plots.forEach(plot -> plot.anchor.move(0, 200, 0));
            run(1);
        }
        run(10);

        for (Plot plot : plots) {
            assertSound(plot);
            assertEquals(1000, plot.specimen.body().getCenterOfMass(null).y, 1, plot.specimen.kind()::name);
        }
    }

    @Test
    void aSolidIsNotLeftBehindByAPinThatStartsAndStopsAtOnce() {
        stage(plot -> plot.specimen.hang(plot.anchor));
        plots.removeIf(
                plot -> !Set.of(Kind.SOFT, Kind.XPBD, Kind.DECOUPLED_XPBD).contains(plot.specimen.kind()));
        for (int frame = 0; frame < 12; frame++) {
            float step = frame < 6 ? 20 : 0;
            plots.forEach(plot -> plot.anchor.move(0, step, 0));
            run(1);
            plots.forEach(AbsurdNumbersTest::assertSound);
        }
    }

    @OnBothBackends
    void aBodyWaitsForOneOfTwoPinsToComeBack(Backend chosen) {
        backend = chosen;
        stage(AbsurdNumbersTest::holdBothEnds);
        glitch(Plot::anchor, anchor -> anchor.move(1000, 0, 0));
        glitch(Plot::anchor, anchor -> anchor.move(1e8f, 0, 0));
        run(10);

        plots.forEach(AbsurdNumbersTest::assertSound);
        assertEquals(List.of(), log.lines);
    }

    @Test
    void ifItStaysAwayTheBodyIsSetAsideOrItsJointBreaks() {
        stage(AbsurdNumbersTest::holdBothEnds);
        List<VbdJoint> joints = new ArrayList<>();
        for (Plot plot : plots) {
            plot.anchor.move(1000, 0, 0);
            if (plot.specimen.control() instanceof VbdRigidBodyControl rigid) {
                joints.add(rigid.getJoints().get(0));
            } else if (plot.specimen.control() instanceof VbdChainControl chain) {
                joints.add(chain.getJoints().get(0));
            }
        }
        game.run(65);

        assertEquals(
                List.of(true, true), joints.stream().map(VbdJoint::isBroken).toList());
        for (Plot plot : plots) {
            if (plot.specimen.body() instanceof VbdDeformableControl) {
                assertAside(plot, "its pins would stretch it");
            } else {
                assertSound(plot);
            }
        }
    }

    @Test
    void aBodyGoesWithTheRigidBodyThatItIsPinnedTo() {
        stage(plot -> {
            plot.anchor.attachChild(new Geometry("weight", new Box(0.05f, 0.05f, 0.05f)).move(-1, 1, 0));
            plot.anchor.addControl(new VbdRigidBodyControl());
            plot.specimen.hang(plot.anchor);
        });
        plots.removeIf(plot -> !(plot.specimen.body() instanceof VbdDeformableControl));
        plots.forEach(plot -> plot.anchor.move(0, 1000, 0));
        run(5);

        for (Plot plot : plots) {
            assertSound(plot);
            assertEquals(1000, plot.specimen.body().getCenterOfMass(null).y, 1, plot.specimen.kind()::name);
        }
    }

    @Test
    void aWildWindWallGrabOrShapeHarmsNoNeighbour() {
        stage(plot -> {});
        game.physics.setWind(new Vector3f(0, HUGE, 0));
        run(1);
        game.physics.setWind(Vector3f.ZERO);
        for (Plot plot : plots) {
            plot.wall.move(-2e6f, 0, 0);
            plot.specimen.body().grab(new Vector3f(HUGE, 0, 0));
        }
        for (int frame = 0; frame < 5; frame++) {
            run(1);
            plots.forEach(plot -> plot.wall.move(7e5f, 0, 0));
        }
        plots.removeIf(plot -> !(plot.specimen.body() instanceof VbdSoftBodyControl));
        plots.forEach(plot -> ((VbdDeformableControl) plot.specimen.body()).deform(point -> point.multLocal(1e4f)));
        run(3);

        plots.forEach(plot -> assertAside(plot, "stretched to more than"));
    }

    @Test
    void aFrameOfAnyLengthTakesAFewStepsAtMost() {
        stage(plot -> plot.specimen.hang(plot.anchor));
        for (float tpf : new float[] {NAN, -1, Float.NEGATIVE_INFINITY, 1e-30f, HUGE, Float.POSITIVE_INFINITY}) {
            long before = game.physics.getStats().getSteps();
            game.frame(tpf, () -> plots.forEach(plot -> plot.anchor.move(0, 0.01f, 0)));
            game.run(2);
            assertEquals(tpf > 1 ? 6 : 2, game.physics.getStats().getSteps() - before, "after " + tpf);
        }

        plots.forEach(AbsurdNumbersTest::assertSound);
    }

    @Test
    void aSkinOutlivesAFewFramesOfAJointThatIsNotFinite() {
        Specimen cloth = Specimen.of(Kind.CLOTH);
        Mesh mesh = Cloths.meshOf(cloth.control());
        float[] weights = new float[4 * mesh.getVertexCount()];
        IntStream.range(0, mesh.getVertexCount()).forEach(v -> weights[4 * v] = 1);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[weights.length]);
        mesh.setMaxNumWeights(1);
        mesh.generateBindPose();
        Joint joint = new Joint("only");
        Armature armature = new Armature(new Joint[] {joint});
        armature.saveBindPose();
        Node character = addNode("character", 0, 0, 0);
        character.attachChild(cloth.model());
        character.addControl(new SkinningControl(armature));
        ((VbdClothControl) cloth.control()).pinVertices(0, 1).followSkin();
        game.run(SETTLING);

        for (float x : new float[] {NAN, HUGE, 0.1f}) {
            joint.getLocalTranslation().x = x;
            armature.update();
            game.run(GLITCH);
            assertTrue(Drawn.vertices(character).stream().allMatch(Vector3f::isValidVector));
        }

        assertEquals(0.1f, Cloths.vertex(cloth.control(), 0).x, 1e-4f);
        assertEquals(List.of(), log.lines);
    }

    private void stage(Consumer<Plot> prepare) {
        game.physics.setBackend(backend);
        for (Kind kind : Kind.values()) {
            float z = 10f * kind.ordinal();
            Specimen specimen = Specimen.of(kind), neighbour = Specimen.of(Kind.SOFT);
            Node parent = addNode("parent", 0, 0, z);

            parent.attachChild(specimen.model().move(0, specimen.isCube() ? 0.25f : 0.53f, 0));
            root.attachChild(neighbour.model().move(0.5f, 0.25f, z));
            Spatial wall = game.add(Scenes.cube(-0.5f, 0.25f, z), new VbdColliderControl())
                    .getSpatial();
            plots.add(new Plot(specimen, parent, addNode("anchor", 0, 0.5f, z), wall, neighbour.body()));
        }
        pile = addPile(game);
        plots.forEach(prepare);
        run(SETTLING);
    }

    private static void holdBothEnds(Plot plot) {
        plot.specimen.hang(plot.anchor);
        plot.specimen.moor();
    }

    /** Spoils a pose in each plot for a few frames, and puts it back. */
    private void glitch(Function<Plot, Spatial> which, Consumer<Spatial> spoil) {
        List<Spatial> spatials = plots.stream().map(which).toList();
        List<Transform> poses = spatials.stream()
                .map(spatial -> spatial.getLocalTransform().clone())
                .toList();
        spatials.forEach(spoil);
        run(GLITCH);
        for (int i = 0; i < poses.size(); i++) {
            spatials.get(i).setLocalTransform(poses.get(i));
        }
        run(2);
    }

    /** Looks at the others after every frame. */
    private void run(int count) {
        for (int i = 0; i < count; i++) {
            game.run(1);
            assertEquals(
                    UNDISTURBED
                            .computeIfAbsent(backend, AbsurdNumbersTest::pileAlone)
                            .get(frames++),
                    Drawn.vertices(pile));
            for (Plot plot : plots) {
                String near = "the neighbour of " + plot.specimen.kind();
                assertNull(plot.neighbour.getFailure(), near);
                assertTrue(Drawn.size(plot.neighbour.getSpatial()).length() < 2, near);
            }
        }
    }

    /** Also adds the floor. */
    private static Spatial addPile(HeadlessGame game) {
        game.add(new Geometry("floor", new Box(200, 1, 200)).move(0, -1, 0), new VbdColliderControl());
        Node pile = new Node("pile");
        for (Kind kind : List.of(Kind.SOFT, Kind.SOFT, Kind.RIGID)) {
            int below = pile.getQuantity();
            pile.attachChild(Specimen.of(kind).model().move(0.1f * below, 0.25f + 0.51f * below, -100));
        }
        game.getRootNode().attachChild(pile);
        return pile;
    }

    private static List<List<Vector3f>> pileAlone(Backend backend) {
        try (HeadlessGame alone = new HeadlessGame(backend)) {
            Spatial pile = addPile(alone);
            return Stream.generate(() -> {
                        alone.run(1);
                        return Drawn.vertices(pile);
                    })
                    .limit(FRAMES)
                    .toList();
        }
    }

    private static void assertSound(Plot plot) {
        Specimen specimen = plot.specimen;
        assertTrue(
                specimen.control().isReady(),
                () -> specimen.kind() + ": " + specimen.body().getFailure());
        assertEquals(0.9f, Drawn.size(specimen.model()).length(), 0.7f, specimen.kind()::name);
    }

    private void assertAside(Plot plot, String cause) {
        VbdBodyControl body = plot.specimen.body();
        String failure = String.valueOf(body.getFailure());
        assertTrue(
                failure.contains('"' + body.getSpatial().getName() + '"') && failure.contains(cause),
                plot.specimen.kind() + ": " + failure);
        assertEquals(1, log.count(failure));
        assertTrue(Drawn.vertices(plot.specimen.model()).stream().allMatch(Vector3f::isValidVector));
    }
}
