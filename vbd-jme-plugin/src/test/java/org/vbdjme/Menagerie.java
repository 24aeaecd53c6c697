package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** A small scene with every kind of body, hold and contact, and a game that goes by the frame's number alone. */
final class Menagerie implements AutoCloseable {
    static final int FRAMES = 56;

    /** The world, and the one thing that the game remembers. */
    record Checkpoint(VbdCapture world, Grab grab) {}

    record View(List<String> seen, int heard) {}

    final HeadlessGame game;
    final VbdClothControl flag;
    final VbdSoftBodyControl sleeper;
    final VbdJoint fuse;

    private final List<VbdControl> bodies = new ArrayList<>();
    private final List<String> events = new ArrayList<>();
    private final Node crane = new Node("crane"), paddle = new Node("paddle");
    private final VbdClothControl sheet;
    private final VbdSoftBodyControl tossed, clay;
    private final VbdRopeControl rope;
    private final VbdRigidBodyControl lift;
    private Grab grab;

    Menagerie(Backend backend, int threads) {
        game = new HeadlessGame(backend);
        game.physics.setThreads(threads);
        game.physics.setWind(new Vector3f(3, 0, 1));
        game.physics.addContactListener(contact -> events.add(contact + " " + contact.getImpulse()));
        Scenes.addFloor(game);
        game.getRootNode().attachChild(crane);
        game.add(paddle, new VbdCapsuleControl());

        sleeper = solid("sleeper", 0, 0.25f, 0);
        sleeper.setDamping(1);
        tossed = solid("tossed", -2, 0.4f, 0);
        tossed.setVelocity(new Vector3f(1, 0, 0));
        tossed.setAngularVelocity(new Vector3f(1, 2, 0));
        clay = solid("clay", 3, 0.3f, 0);
        clay.setYieldStrain(0.02f);
        clay.setVelocity(new Vector3f(0, -3, 0));
        VbdSoftBodyControl rider = solid("rider", 3.1f, 0.8f, 0);
        rider.setElasticity(Elasticity.COROTATED);
        rider.glue(new BoundingBox(new Vector3f(0, -0.25f, 0), 1, 0.01f, 1), clay.getSpatial());
        VbdSoftBodyControl projected = solid("projected", 6, 0.6f, 0);
        projected.setSolver(Solver.XPBD);
        game.add(
                new Geometry("ring", new Torus(6, 4, 0.1f, 0.3f))
                        .rotate(1.4f, 0, 0)
                        .move(6, 0, 0),
                new VbdColliderControl());
        VbdSoftBodyControl flesh = solid("flesh", 0, 2, 4);
        flesh.setQuasistatic(true);
        flesh.pin(Scenes.cubeTop(), crane);

        flag = cloth("flag", 0, 2, 8);
        flag.pin(Cloths.edgeAt(0));
        flag.pin(Cloths.edgeAt(1), crane);
        flag.setTearStrain(0.2f);
        flag.addTearListener((cloth, points) -> events.add("tear " + points));
        sheet = cloth("sheet", 8.6f, 0.6f, -0.4f);
        VbdClothControl layered = cloth("layered", 3, 0.4f, 8);
        layered.setMultiresolution(true);
        layered.pin(Cloths.edgeAt(0)).followWorld();
        VbdClothControl balloon =
                add(new Geometry("balloon", new Sphere(4, 5, 0.3f)).move(-6, 0.5f, 0), new VbdClothControl());
        balloon.setResolution(2);
        balloon.setPressure(50);

        VbdRigidBodyControl crate = crate("crate", 9, 0.3f, 0);
        crate.setRestitution(0.4f);
        crate.setVelocity(new Vector3f(0.5f, -1, 0));
        lift = crate("lift", 12, 0.25f, 0);
        lift.setKinematic(true);
        crate("load", 12.1f, 0.8f, 0);
        fuse = crate("door", 15, 2, 0).addHingeJoint(null, new Vector3f(-0.5f, 0, 0), Vector3f.UNIT_Z);
        fuse.setBreakingForce(150);
        fuse.addListener(joint -> events.add("break"));
        VbdChainControl chain = Crates.addChain(game, new Vector3f(18, 2, 0), new Vector3f(18.6f, 2, 0));
        bodies.add(chain);

        rope = add(new Geometry("rope", new Sphere(3, 3, 1)).move(21, 2, 0), new VbdRopeControl());
        rope.setSegments(6);
        rope.pinVertices(0);
        rope.tieEnd(crate("bob", 21.2f, 1, 0).getSpatial());
        SpringNetwork network = new SpringNetwork();
        for (int i = 0; i < 4; i++) {
            network.addParticle(new Vector3f(i % 2, i / 2, 0.1f * i).multLocal(0.3f), 0.1f);
            for (int other = 0; other < i; other++) {
                network.addSpring(other, i, 200);
            }
        }
        add(new Geometry("net", new Sphere(3, 3, 1)).move(24, 0.2f, 0), new VbdNetworkControl(network));
    }

    /** Prints the whole run, for another JVM to compare with. */
    public static void main(String[] arguments) {
        try (Menagerie scene = new Menagerie(Backend.valueOf(arguments[0]), 2)) {
            for (int frame = 0; frame < FRAMES; frame++) {
                System.out.println(scene.play(frame, () -> {}));
            }
        }
    }

    /** Runs a frame that begins with some more logic, and returns what the game has heard and then sees. */
    View play(int frame, Runnable first) {
        List<String> seen = new ArrayList<>();
        events.clear();
        // Uneven frames leave the clock a remainder.
        game.frame((frame % 3 + 2) / 150f, () -> {
            first.run();
            seen.add("steps=" + game.physics.getStats().getSteps());
            act(frame);
        });
        bodies.forEach(body -> seen.add(describe(body)));
        seen.add("fuse=" + fuse.isBroken() + fuse.getForce());
        return new View(seen, events.hashCode());
    }

    Checkpoint save() {
        return new Checkpoint(game.physics.capture(), grab);
    }

    void load(Checkpoint checkpoint) {
        game.physics.restore(checkpoint.world);
        grab = checkpoint.grab;
    }

    @Override
    public void close() {
        game.close();
    }

    /** Puts what the game moves where it is in a frame. */
    void place(int frame) {
        crane.setLocalTranslation(0, 0, 0.02f * Math.max(0, frame - 10));
        paddle.setLocalTranslation(3.5f, -0.3f + 0.01f * frame, 8.6f);
        lift.getSpatial().setLocalTranslation(12, 0.25f + 0.1f * FastMath.sin(0.1f * frame), 0);
    }

    private void act(int frame) {
        place(frame);
        switch (frame) {
            case 4 -> sleeper.putToSleep();
            case 6 -> rope.setLength(1.8f);
            case 12 -> grab = tossed.grab(new Vector3f(-1.7f, 0.5f, 0));
            case 14 -> grab.moveTo(new Vector3f(0, 0.5f, 0));
            case 24 -> game.physics.setWind(new Vector3f(-2, 0, 0));
            case 30 -> sheet.cut(new Plane(Vector3f.UNIT_X, 9.1f));
            case 34 -> rope.setLength(0.9f);
            case 40 -> grab.release();
            case 44 -> clay.setYoungsModulus(5e4f);
            case 48 -> flag.unpinAll();
            case 52 -> tossed.getSpatial().move(0, 1, 0);
            default -> {}
        }
    }

    private static String describe(VbdControl control) {
        Spatial spatial = control.getSpatial();
        List<Object> facts = new ArrayList<>(List.of(Drawn.vertices(spatial), spatial.getLocalTransform()));
        if (spatial instanceof Geometry geometry && control instanceof VbdBodyControl body) {
            facts.add(Drawn.vectors(geometry, VertexBuffer.Type.Normal));
            facts.addAll(List.of(body.getVelocity(null), body.getAngularVelocity(null), body.isAsleep()));
        }
        return spatial.getName() + "=" + Integer.toHexString(Objects.hashCode(facts));
    }

    private VbdSoftBodyControl solid(String name, float x, float y, float z) {
        VbdSoftBodyControl body = add(Scenes.cube(x, y, z), Scenes.cubeControl());
        body.getSpatial().setName(name);
        body.setResolution(2);
        return body;
    }

    private VbdRigidBodyControl crate(String name, float x, float y, float z) {
        VbdRigidBodyControl body = add(Scenes.cube(x, y, z), new VbdRigidBodyControl(10));
        body.getSpatial().setName(name);
        return body;
    }

    private VbdClothControl cloth(String name, float x, float y, float z) {
        VbdClothControl body = Cloths.add(game, 6);
        body.setResolution(5);
        body.getSpatial().move(x, y, z).setName(name);
        bodies.add(body);
        return body;
    }

    private <T extends VbdControl> T add(Spatial spatial, T control) {
        bodies.add(control);
        return game.add(spatial, control);
    }
}
