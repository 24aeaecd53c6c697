package org.vbdjme.game;

import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;

/** A wrecking ball, a plank bridge and a drawbridge, with crates and jellies in the same solve. */
final class Chains implements Level {
    /** In rad/s and N m. */
    private static final float WINCH_SPEED = 0.5f, WINCH_TORQUE = 2e4f;
    /** How far the drawbridge starts above the level, and the most that it rises, in radians. */
    private static final float AJAR = 0.45f, SHUT = 1.3f;

    @Override
    public String id() {
        return "chains";
    }

    @Override
    public String title() {
        return "A wrecking ball, a plank bridge and a drawbridge on chains";
    }

    @Override
    public void build(Stage stage) {
        stage.camera().aim(new Vector3f(-0.35f, 1.3f, 0), 10);
        stage.hint("Drag the ball back and let it go      Up, Down: work the drawbridge");
        wreckingBall(stage, new Vector3f(-2.5f, 3.2f, 0.6f));
        plankBridge(stage, new Vector3f(-2, 1.4f, -2.2f), new Vector3f(1.4f, 1.4f, -2.2f));
        drawbridge(stage, new Vector3f(3.8f, 0.36f, 0.2f));
    }

    /** The ball weighs as much as 2,000 links. */
    private static void wreckingBall(Stage stage, Vector3f hook) {
        float radius = 0.32f, length = 2.45f;
        Geometry jib = prop(stage, "Wood", hook.add(0, 0.07f, -0.5f), 0.07f, 0.07f, 0.65f);
        prop(stage, "Wood", new Vector3f(hook.x, hook.y / 2, hook.z - 1), 0.08f, hook.y / 2, 0.08f);

        Vector3f aslant = new Vector3f(-0.85f, -0.35f, 0).normalizeLocal();
        Geometry ball = stage.add("ball", new Sphere(24, 32, radius), "Materials/Iron.j3m");
        ball.move(hook).move(aslant.mult(length + radius)).addControl(new VbdRigidBodyControl(1000));
        VbdChainControl chain = chain(stage, hook, hook.add(aslant.mult(length)));
        chain.tieStart(jib);
        chain.tieEnd(ball);

        Quaternion askew = new Quaternion().fromAngles(0, -0.7f, 0);
        for (int row = 0; row < 4; row++) {
            for (int i = 0; i < 4 - row; i++) {
                Vector3f at = askew.mult(new Vector3f(0, 0.15f + 0.3f * row, 0.32f * (i + row / 2f - 1.5f)));
                rigid(
                        box(stage, "Crate", at.addLocal(hook.x + 1.5f, 0, hook.z), 0.15f, 0.15f, 0.15f)
                                .rotate(askew),
                        8);
            }
        }
        jelly(stage, new Vector3f(hook.x + 0.3f, 0.36f, hook.z));
    }

    private static void plankBridge(Stage stage, Vector3f from, Vector3f to) {
        prop(stage, "Prop", new Vector3f(from.x - 0.43f, from.y / 2, from.z), 0.4f, from.y / 2, 0.6f);
        prop(stage, "Prop", new Vector3f(to.x + 0.43f, to.y / 2, to.z), 0.4f, to.y / 2, 0.6f);
        int planks = 13;
        Node deck = new Node("plank bridge");
        stage.node().attachChild(deck);
        for (int i = 0; i < planks; i++) {
            // A parabola, whose slope the planks follow.
            float share = (i + 0.5f) / planks, sag = 0.3f;
            Vector3f at = from.clone().interpolateLocal(to, share).addLocal(0, -4 * sag * share * (1 - share), 0);
            Geometry plank = box(stage, "Wood", at, 0.12f, 0.025f, 0.5f);
            deck.attachChild(plank.rotate(0, 0, FastMath.atan(4 * sag * (2 * share - 1) / from.distance(to))));
        }
        VbdChainControl bridge = new VbdChainControl();
        bridge.setLinkMass(6);
        bridge.setDamping(0.3f);
        bridge.setHingeAxis(Vector3f.UNIT_Z);
        bridge.tieEnd(null);
        deck.addControl(bridge);
        jelly(stage, from.clone().interpolateLocal(to, 0.6f).addLocal(0, 0.4f, 0));
    }

    /** A motor turns a frame above the gate, and the deck hangs from that on two chains. */
    private static void drawbridge(Stage stage, Vector3f sill) {
        float length = 1.9f, half = 0.5f, height = 2.1f;
        for (int side = -1; side <= 1; side += 2) {
            prop(stage, "Prop", new Vector3f(sill.x + 0.2f, 1.35f, sill.z + side * (half + 0.27f)), 0.3f, 1.35f, 0.2f);
        }
        prop(stage, "Prop", new Vector3f(sill.x + 0.37f, sill.y / 2, sill.z), 0.3f, sill.y / 2, half + 0.07f);
        prop(stage, "Prop", new Vector3f(sill.x - length - 0.1f, 0.15f, sill.z), 0.35f, 0.15f, half + 0.2f);
        Quaternion raised = new Quaternion().fromAngles(0, 0, -AJAR);

        Node deck = arm(stage, "deck", sill, raised);
        deck.attachChild(box(stage, "Wood", new Vector3f(-length / 2, 0, 0), length / 2, 0.04f, half));
        rigid(deck, 120).addHingeJoint(null, Vector3f.ZERO, Vector3f.UNIT_Z);

        Node frame = arm(stage, "frame", sill.add(0, height, 0), raised);
        frame.attachChild(box(stage, "Wood", Vector3f.ZERO, 0.06f, 0.06f, half));
        for (int side = -1; side <= 1; side += 2) {
            float z = side * (half - 0.06f);
            frame.attachChild(box(stage, "Wood", new Vector3f(-length / 2, 0, z), length / 2, 0.05f, 0.04f));
            Vector3f tip = new Vector3f(0.08f - length, 0, z);
            VbdChainControl chain = chain(
                    stage,
                    frame.localToWorld(tip.add(0, -0.05f, 0), null),
                    deck.localToWorld(tip.add(0, 0.04f, 0), null));
            chain.tieStart(frame);
            chain.tieEnd(deck);
        }
        VbdJoint winch = rigid(frame, 60).addHingeJoint(null, Vector3f.ZERO, Vector3f.UNIT_Z.negate());
        winch.setLimits(-AJAR - 0.02f, SHUT - AJAR);
        frame.addControl(new EachFrame(tpf ->
                winch.setMotor(WINCH_SPEED * stage.keyboard().axis(KeyInput.KEY_UP, KeyInput.KEY_DOWN), WINCH_TORQUE)));
    }

    private static VbdChainControl chain(Stage stage, Vector3f from, Vector3f to) {
        Geometry link = new Geometry("link", Shapes.link(0.014f, 0.034f, 0.07f));
        link.setMaterial(stage.material("Materials/Iron.j3m"));
        VbdChainControl chain = VbdChainControl.lay(link, from, to);
        chain.setLinkMass(0.5f);
        stage.node().attachChild(chain.getSpatial());
        return chain;
    }

    private static void jelly(Stage stage, Vector3f at) {
        VbdSoftBodyControl jelly = new VbdSoftBodyControl();
        jelly.setPreset(SoftPreset.JELLY);
        stage.add("jelly", Shapes.pudding(), "Materials/Jelly.j3m").move(at).addControl(jelly);
    }

    private static Node arm(Stage stage, String name, Vector3f pivot, Quaternion rotation) {
        Node arm = new Node(name);
        stage.node().attachChild(arm.move(pivot).rotate(rotation));
        return arm;
    }

    private static VbdRigidBodyControl rigid(Spatial model, float mass) {
        VbdRigidBodyControl body = new VbdRigidBodyControl(mass);
        model.addControl(body);
        return body;
    }

    private static Geometry prop(Stage stage, String material, Vector3f centre, float x, float y, float z) {
        Geometry prop = box(stage, material, centre, x, y, z);
        prop.addControl(new VbdColliderControl());
        return prop;
    }

    private static Geometry box(Stage stage, String material, Vector3f centre, float x, float y, float z) {
        Geometry box = stage.add(material, new Box(x, y, z), "Materials/" + material + ".j3m");
        box.move(centre);
        return box;
    }
}
