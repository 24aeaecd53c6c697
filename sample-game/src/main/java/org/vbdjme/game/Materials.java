package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.Elasticity;
import org.vbdjme.SoftPreset;
import org.vbdjme.Solver;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Flesh on a skeleton with and without inertia, clay under a press, and the solvers side by side. */
final class Materials implements Level {
    /** The length of each bone of an arm, in metres. */
    private static final float BONE = 0.75f;

    @Override
    public String id() {
        return "materials";
    }

    @Override
    public String title() {
        return "Flesh on a skeleton, clay, and the solvers side by side";
    }

    @Override
    public void build(Stage stage) {
        stage.camera().aim(new Vector3f(0, 1.15f, 0), 6.6f);
        stage.hint("Pull the clay about, and it stays so      Pull the bars down and let them go");
        arm(stage, "Quasistatic", new Vector3f(-3, 0.55f, 0.6f)).setQuasistatic(true);
        arm(stage, "Dynamic", new Vector3f(-3.2f, 1.25f, -1.4f)).setDamping(0.1f);
        clay(stage, new Vector3f(-0.25f, 0.36f, 1));
        stage.add("post", new Box(0.1f, 1.3f, 0.3f), "Materials/Prop.j3m").move(1.2f, 1.3f, 0);
        bar(stage, "VBD", Solver.VBD, "Jelly", 2.3f);
        bar(stage, "XPBD", Solver.XPBD, "Rubber", 1.55f);
        bar(stage, "XPBD, decoupled", Solver.XPBD_DECOUPLED, "Foam", 0.8f);
    }

    /** The flesh is pinned along each bone, and is free about the elbow. */
    private static VbdSoftBodyControl arm(Stage stage, String name, Vector3f shoulder) {
        Node upper = bone(stage, stage.node(), shoulder), lower = bone(stage, upper, new Vector3f(BONE, 0, 0));
        float[] seconds = {0};
        lower.addControl(new EachFrame(tpf -> {
            seconds[0] += tpf;
            // It snaps up and down, and waits at each end.
            float flex = FastMath.clamp(0.5f - 1.6f * FastMath.cos(1.8f * seconds[0]), 0, 1);
            lower.setLocalRotation(new Quaternion().fromAngles(0, 0, 1.35f * flex * flex * (3 - 2 * flex)));
        }));
        Geometry flesh = stage.add(name, Shapes.limb(0.23f, 0.85f * BONE), "Materials/Flesh.j3m");
        VbdSoftBodyControl body = new VbdSoftBodyControl();
        body.setPreset(SoftPreset.FLESH);
        body.setYoungsModulus(3e4f);
        body.setElasticity(Elasticity.STABLE_NEO_HOOKEAN);
        body.setResolution(14);
        body.setSelfCollision(false);
        body.pin(new BoundingBox(new Vector3f(-0.6f * BONE, 0, 0), 0.32f * BONE, 0.07f, 0.07f), upper);
        body.pin(new BoundingBox(new Vector3f(0.6f * BONE, 0, 0), 0.32f * BONE, 0.07f, 0.07f), lower);
        flesh.move(shoulder).move(BONE, 0, 0).addControl(body);
        stage.label(flesh);
        return body;
    }

    private static Node bone(Stage stage, Node parent, Vector3f joint) {
        Node bone = new Node("joint");
        parent.attachChild(bone.move(joint));
        Geometry shaft = stage.add("bone", Shapes.capsule(0.05f, BONE + 0.1f), "Materials/Prop.j3m");
        bone.attachChild(shaft.move(BONE / 2, 0, 0).rotate(0, 0, FastMath.HALF_PI));
        return bone;
    }

    /** A ball presses into it once, and leaves its print. */
    private static void clay(Stage stage, Vector3f centre) {
        VbdSoftBodyControl clay = new VbdSoftBodyControl();
        clay.setYoungsModulus(4e5f);
        clay.setYieldStrain(0.025f);
        clay.setDamping(0.6f);
        clay.setResolution(7);
        Geometry lump = stage.add("Clay", Shapes.cushion(0.36f), "Materials/Clay.j3m");
        lump.move(centre).addControl(clay);
        stage.label(lump);
        Geometry ball = stage.add("press", new Sphere(24, 32, 0.25f), "Materials/Iron.j3m");
        ball.addControl(new VbdColliderControl());
        float[] seconds = {0};
        ball.move(centre).move(0.12f, 1.2f, 0.2f).addControl(new EachFrame(tpf -> {
            seconds[0] += clay.isReady() ? tpf : 0;
            float depth = 0.85f * FastMath.sqr(FastMath.sin(FastMath.PI * Math.min(1, seconds[0] / 1.8f)));
            ball.setLocalTranslation(centre.add(0.12f, 1.2f - depth, 0.2f));
        }));
    }

    /** They are soft and coarse enough for XPBD at the default substeps. */
    private static void bar(Stage stage, String name, Solver solver, String material, float y) {
        VbdSoftBodyControl body = new VbdSoftBodyControl();
        body.setYoungsModulus(2e5f);
        body.setDensity(150);
        body.setDamping(0.03f);
        body.setResolution(10);
        body.setSolver(solver);
        body.pin(new BoundingBox(new Vector3f(-0.7f, 0, 0), 0.01f, 1, 1));
        Geometry bar = stage.add(name, new Box(0.7f, 0.14f, 0.14f), "Materials/" + material + ".j3m");
        bar.move(2, y, 0).addControl(body);
        stage.label(bar);
    }
}
