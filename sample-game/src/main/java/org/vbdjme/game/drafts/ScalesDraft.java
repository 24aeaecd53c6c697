package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Torus;
import org.vbdjme.ColliderShape;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Shapes;

/** A soft body of each preset, and a rigid pan on a spring. */
final class ScalesDraft extends Draft {
    /** In N/m and kg. */
    private static final float SPRING = 5000, PAN = 40;

    ScalesDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(0.3f, 3.7f, 9.1f), at(0, 1.75f, 0));
        island("Market", at(-1.85f, GROUND, -0.3f), 2.45f, 1.5f);
        island("Weigh house", at(2.75f, GROUND, -0.3f), 1.55f, 1.5f);
        tree(at(-3.7f, GROUND, -1.3f), 2);
        tree(at(-2.7f, GROUND, -1.4f), 1.3f);

        toy("Ring", new Torus(32, 14, 0.14f, 0.29f), "Rubber", SoftPreset.RUBBER, -3.6f, 40)
                .rotate(FastMath.HALF_PI, 0, 0);
        toy("Jelly", Shapes.pudding(), "Jelly", SoftPreset.JELLY, -2.45f, 80);
        toy("Starfish", Shapes.starfish(), "Flesh", SoftPreset.FLESH, -1.25f, 10);
        toy("Sponge", Shapes.cushion(0.3f), "Foam", SoftPreset.FOAM, -0.1f, 20).rotate(0, 0.5f, 0);
        scales(at(2.75f, GROUND + 0.45f, 0));
    }

    private Spatial toy(String name, Mesh mesh, String material, SoftPreset preset, float x, float kilograms) {
        Geometry toy = add(name, mesh, material, at(x, GROUND + 0.6f, 0));
        toy.setUserData("toy", true);
        VbdSoftBodyControl body = soft(toy, preset, 5);
        body.setDensity(kilograms / volumeOf(mesh));
        body.setSelfCollision(false);
        return toy;
    }

    private static float volumeOf(Mesh mesh) {
        Vector3f a = new Vector3f(), b = new Vector3f(), c = new Vector3f();
        float sum = 0;
        for (int t = 0; t < mesh.getTriangleCount(); t++) {
            mesh.getTriangle(t, a, b, c);
            sum += a.dot(b.cross(c)) / 6;
        }
        return Math.abs(sum);
    }

    private void scales(Vector3f middle) {
        float x = 1.15f, z = 0.8f;
        Node pan = group("Pan", middle, block("Gold", Vector3f.ZERO, x, 0.05f, z));
        for (int side = -1; side <= 1; side += 2) {
            pan.attachChild(block("Gold", at(side * x, 0.1f, 0), 0.04f, 0.15f, z + 0.04f));
            pan.attachChild(block("Gold", at(0, 0.1f, side * z), x, 0.15f, 0.04f));
        }
        VbdJoint spring = rigid(pan, PAN, ColliderShape.BOX).addSliderJoint(null, Vector3f.UNIT_Y);
        spring.setStiffness(SPRING);
        spring.setDamping(1400);
        spring.setRestCoordinate(PAN * 9.81f / SPRING);
        // The stem slides into the ground, so it must be no part of the body.
        Spatial stem = block("Iron", at(0, -0.3f, 0), 0.12f, 0.26f, 0.12f);
        VbdControl.setExcluded(stem, true);
        pan.attachChild(stem);
        block("Coral", at(middle.x, GROUND, 0), 0.5f, 0.06f, 0.5f);

        Vector3f hub = at(middle.x, GROUND + 2.05f, -1.3f);
        post("Coral", at(hub.x, GROUND, hub.z - 0.15f), 2, 0.14f);
        block("Coral", hub.add(0, 0, -0.05f), 0.62f, 0.62f, 0.1f);
        block("Dial", hub, 0.52f, 0.52f, 0.07f);
        group(
                "Needle",
                hub.add(0, 0, 0.09f),
                block("Coral", at(0, 0.16f, 0), 0.022f, 0.24f, 0.012f),
                ball("Iron", Vector3f.ZERO, 0.05f));
    }
}
