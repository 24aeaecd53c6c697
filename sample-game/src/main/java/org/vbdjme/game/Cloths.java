package org.vbdjme.game;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.input.KeyInput;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import java.util.stream.IntStream;
import org.vbdjme.ClothPreset;
import org.vbdjme.Pin;
import org.vbdjme.VbdCapsuleControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdRopeControl;

/** Flags, a curtain, a cape, a rope and a balloon, in a gusty wind. */
final class Cloths implements Level {
    private static final float SHORTEST_ROPE = 0.3f, LONGEST_ROPE = 2.9f;
    /** In m/s. */
    private static final float WINDING_SPEED = 1;

    @Override
    public String id() {
        return "cloth";
    }

    @Override
    public String title() {
        return "Flags, a curtain to tear and cut, a runner's cape, a rope and a balloon";
    }

    @Override
    public void build(Stage stage) {
        stage.camera().aim(new Vector3f(0, 1.45f, 0), 9);
        stage.physics().setWind(new Vector3f(5.5f, 0, -1.5f));
        stage.physics().setGustiness(0.5f);
        stage.hint("Pull the curtain: tear      Right drag: cut      Up, Down: wind the rope");

        flag(stage, "Ensign", ClothPreset.SILK, new Vector3f(-4.6f, 3.4f, -1.5f));
        flag(stage, "Chequers", ClothPreset.COTTON, new Vector3f(-2.9f, 3.6f, -2.6f));
        curtain(stage);
        runner(stage);
        crane(stage, new Vector3f(3.5f, 3.1f, -0.5f));
        balloon(stage, new Vector3f(-3.1f, 0.9f, 1.4f));
    }

    /** A Quad has four vertices, and the plugin adds the rest. */
    private static void flag(Stage stage, String name, ClothPreset preset, Vector3f top) {
        float width = 1.35f, height = 0.9f;
        post(stage, top, 0.025f);
        Geometry flag = sheet(stage, name, new Quad(width, height));
        flag.move(top).move(0.025f, -height - 0.03f, 0);
        VbdClothControl cloth = new VbdClothControl();
        cloth.setPreset(preset);
        cloth.setResolution(24);
        cloth.pin(new BoundingBox(new Vector3f(), 0.01f, 2 * height, 0.01f));
        flag.addControl(cloth);
    }

    private static void curtain(Stage stage) {
        float width = 2, height = 1.9f, rail = 2.5f, side = width / 2 + 0.3f;
        post(stage, new Vector3f(-side, rail, 0), 0.04f);
        post(stage, new Vector3f(side, rail, 0), 0.04f);
        beam(stage, new Vector3f(0, rail, 0), 2 * side + 0.2f);
        Geometry curtain = sheet(stage, "Plaid", Sheets.curtain(width, height));
        curtain.setName("curtain");
        curtain.move(0, rail - 0.02f, 0);
        VbdClothControl cloth = new VbdClothControl();
        cloth.setPreset(ClothPreset.DENIM);
        cloth.setTearStrain(0.18f);
        // As if it stood in a lee: the flags' wind would keep it level.
        cloth.setDrag(0.08f);
        cloth.pin(new BoundingBox(new Vector3f(), width, 0.01f, 1));
        curtain.addControl(cloth);
    }

    private static void runner(Stage stage) {
        Node runner = Mannequin.build(stage.material("Materials/Runner.j3m"));
        stage.node().attachChild(runner);
        VbdCapsuleControl.fitToJoints(runner);
        runner.addControl(new EachFrame(new Laps(runner, 2.7f, 2)));

        Geometry cape = sheet(stage, "Cape", Sheets.cape());
        runner.attachChild(cape);
        VbdClothControl cloth = new VbdClothControl();
        cloth.setPreset(ClothPreset.DENIM);
        cloth.setDrag(0.35f);
        // Only vertices collide, and an elbow would show between those of a thinner cloth.
        cloth.setThickness(0.04f);
        Pin collar = cloth.pinVertices(IntStream.range(0, Sheets.COLLAR).toArray());
        collar.followJoint(Mannequin.CHEST);
        // A wind from behind would wrap it round the runner's face.
        collar.setBackstop(0.12f);
        cape.addControl(cloth);
    }

    private static void crane(Stage stage, Vector3f hook) {
        float loadRadius = 0.16f;
        post(stage, hook.add(1, 0, 0), 0.05f);
        beam(stage, hook.add(0.5f, 0, 0), 1.2f);
        Geometry line = stage.add("rope", new Mesh(), "Materials/Rope.j3m");
        line.move(hook);
        // It starts aslant, so that the load swings.
        VbdRopeControl rope = new VbdRopeControl(new Vector3f(), new Vector3f(-0.7f, -1.6f, 0.3f));
        rope.setRadius(0.015f);
        rope.setEndMass(5);
        rope.setLength(rope.getEnd().length());
        rope.pinVertices(0);
        line.addControl(rope);

        Geometry load = stage.add("load", new Sphere(16, 24, loadRadius), "Materials/Rubber.j3m");
        load.addControl(new EachFrame(tpf -> {
            // Only the rope's end meets the floor.
            Vector3f end = rope.getEndPosition(null);
            load.setLocalTranslation(end.setY(Math.max(end.y, loadRadius)));
            int winding = stage.keyboard().axis(KeyInput.KEY_DOWN, KeyInput.KEY_UP);
            float length = rope.getLength() + winding * WINDING_SPEED * tpf;
            rope.setLength(FastMath.clamp(length, SHORTEST_ROPE, LONGEST_ROPE));
        }));
    }

    private static void balloon(Stage stage, Vector3f knot) {
        float radius = 0.25f;
        post(stage, knot, 0.008f);
        Geometry balloon = stage.add("balloon", Shapes.balloon(radius), "Materials/Jelly.j3m");
        balloon.move(knot);
        VbdClothControl skin = new VbdClothControl();
        skin.setPreset(ClothPreset.RUBBER);
        skin.setArealDensity(0.05f);
        skin.setResolution(10);
        skin.setPressure(200);
        skin.pin(new BoundingSphere(0.08f, new Vector3f()));
        balloon.addControl(skin);
    }

    /** jME's shadows would fall only on the front of a sheet, so it receives none. */
    private static Geometry sheet(Stage stage, String name, Mesh mesh) {
        Geometry sheet = stage.add(name, mesh, "Materials/" + name + ".j3m");
        sheet.setShadowMode(ShadowMode.Cast);
        return sheet;
    }

    private static void post(Stage stage, Vector3f top, float radius) {
        stage.add("post", Shapes.capsule(radius, top.y), "Materials/Wood.j3m").move(top.x, top.y / 2, top.z);
    }

    private static void beam(Stage stage, Vector3f centre, float length) {
        stage.add("beam", new Box(length / 2, 0.04f, 0.06f), "Materials/Wood.j3m")
                .move(centre);
    }
}
