package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vbdjme.ClothPreset;
import org.vbdjme.ColliderShape;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Level;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Sheets;
import org.vbdjme.game.Surroundings;

/** A scene that is being built, and the pieces that all levels are made of. Sizes are half extents, in metres. */
abstract class Draft {
    /** The height of an ordinary island above the sea. */
    static final float GROUND = 0.6f;

    /** The collision group of what is there only to be seen. */
    private static final int ORNAMENTS = 1 << 2;

    final Node scene = new Node();
    final Surroundings surroundings = Surroundings.of(scene);

    private final AssetManager assets;
    private final Node scenery = new Node("Scenery");

    /** What is shared is saved once. */
    private final Map<String, Material> materials = new HashMap<>();

    private final Map<Vector3f, Mesh> blocks = new HashMap<>();
    private final Mesh ball = new Sphere(14, 20, 1), cone = Blocks.cone();

    Draft(AssetManager assets) {
        this.assets = assets;
        surroundings.setSea(true);
    }

    /** Adds the things of the level. */
    abstract void build();

    final Node finish(String id) {
        build();
        islet(-24, -40, 2.6f);
        islet(3, -52, 3);
        islet(24, -44, 2.8f);
        scene.attachChild(scenery);
        scene.setName(id);
        scene.setUserData(Level.RULES, id);
        Parts.of(scene).forEach(part -> Blocks.shrinkIndices(part.getMesh()));
        scene.updateGeometricState();
        return scene;
    }

    static Vector3f at(float x, float y, float z) {
        return new Vector3f(x, y, z);
    }

    final Material material(String name) {
        return materials.computeIfAbsent(name, key -> assets.loadMaterial("Materials/" + key + ".j3m"));
    }

    final Geometry add(String name, Mesh mesh, String material, Vector3f place) {
        Geometry thing = new Geometry(name, mesh, material(material));
        scene.attachChild(thing.move(place));
        return thing;
    }

    final Node group(String name, Vector3f place, Spatial... parts) {
        Node group = new Node(name);
        List.of(parts).forEach(group::attachChild);
        scene.attachChild(group.move(place));
        return group;
    }

    /** Adds an empty Node, which the rules take for a box. */
    final Spatial zone(String name, Vector3f centre, float x, float y, float z) {
        return group(name, centre).scale(x, y, z);
    }

    /** Adds a box with rounded edges to the scenery, which nothing collides with. */
    final Geometry block(String material, Vector3f centre, float x, float y, float z) {
        return ornament(blocks.computeIfAbsent(at(x, y, z), Blocks::rounded), material, centre);
    }

    final Spatial ball(String material, Vector3f centre, float radius) {
        return ornament(ball, material, centre).scale(radius);
    }

    /** Adds a square post that stands on a point. */
    final Geometry post(String material, Vector3f foot, float height, float half) {
        return block(material, foot.add(0, height / 2, 0), half, height / 2, half);
    }

    /** Takes a piece out of the scenery, so that the rules and the editor's list have it by name. */
    final <T extends Spatial> T named(String name, T piece) {
        piece.setName(name);
        scene.attachChild(piece);
        return piece;
    }

    /** Makes a block, or a group of them, something that bodies hit. */
    final VbdColliderControl solid(String name, Spatial piece) {
        VbdColliderControl collider = new VbdColliderControl();
        collider.setShape(ColliderShape.BOX);
        named(name, piece).addControl(collider);
        return collider;
    }

    static VbdRigidBodyControl rigid(Spatial piece, float mass, ColliderShape shape) {
        VbdRigidBodyControl body = new VbdRigidBodyControl(mass);
        body.setShape(shape);
        piece.addControl(body);
        return body;
    }

    static VbdSoftBodyControl soft(Spatial model, SoftPreset preset, int resolution) {
        VbdSoftBodyControl body = new VbdSoftBodyControl();
        body.setPreset(preset);
        body.setResolution(resolution);
        model.addControl(body);
        return body;
    }

    /** jME's shadows would fall only on the front of a sheet, so it receives none. */
    static VbdClothControl cloth(Spatial sheet, ClothPreset preset) {
        VbdClothControl cloth = new VbdClothControl();
        cloth.setPreset(preset);
        sheet.setShadowMode(ShadowMode.Cast);
        sheet.addControl(cloth);
        return cloth;
    }

    /** Adds a rope from its own origin to a point of the world. */
    final VbdRopeControl rope(String name, Vector3f from, Vector3f to, int segments) {
        VbdRopeControl rope = new VbdRopeControl(Vector3f.ZERO, to.subtract(from));
        rope.setRadius(0.022f);
        rope.setSegments(segments);
        rope.setSelfCollision(false);
        rope.pinVertices(0);
        add(name, new Mesh(), "Rope", from).addControl(rope);
        return rope;
    }

    /** Adds a pole with a flag, which flies along X and meets nothing. */
    final Spatial flag(String name, String material, Vector3f foot, float height) {
        post("Paint", foot, height, 0.03f);
        ball("Gold", foot.add(0, height + 0.04f, 0), 0.07f);
        Geometry flag = add(name, Sheets.upright(0.96f, 0.64f, 0.08f), material, foot.add(0.51f, height - 0.38f, 0));
        VbdClothControl cloth = cloth(flag, ClothPreset.COTTON);
        cloth.pin(new BoundingBox(at(-0.48f, 0, 0), 0.01f, 1, 1));
        cloth.setCollisionGroups(ORNAMENTS);
        cloth.setCollisionMask(0);
        return flag;
    }

    /** Adds a rock with a lawn, whose middle is at a point. */
    final void island(String name, Vector3f top, float x, float z) {
        solid(name, rock(top, x, z));
    }

    final void tree(Vector3f foot, float height) {
        post("Wood", foot, 0.4f, 0.06f);
        for (int tier = 0; tier < 3; tier++) {
            float width = height * (0.3f - 0.07f * tier);
            ornament(cone, "Leaves", foot.add(0, 0.3f + 0.24f * height * tier, 0))
                    .scale(width, 0.45f * height, width);
        }
    }

    private Node rock(Vector3f top, float x, float z) {
        float height = (top.y + 0.3f) / 2;
        return group(
                "Rock",
                top,
                block("Lawn", at(0, -0.08f, 0), x, 0.08f, z),
                block("Stone", at(0, -0.1f - height, 0), x - 0.06f, height, z - 0.06f));
    }

    private void islet(float x, float z, float size) {
        scenery.attachChild(rock(at(x, 0.7f, z), size, 1.6f));
        scenery.attachChild(rock(at(x - 0.5f, 1.5f, z - 0.3f), 1.2f, 1));
        tree(at(x - 0.9f, 1.5f, z), 2.2f);
        tree(at(x + 0.1f, 1.5f, z - 0.4f), 1.6f);
        tree(at(x + size - 0.7f, 0.7f, z + 0.5f), 1.8f);
    }

    private Geometry ornament(Mesh mesh, String material, Vector3f centre) {
        Geometry piece = add(material, mesh, material, centre);
        scenery.attachChild(piece);
        return piece;
    }
}
