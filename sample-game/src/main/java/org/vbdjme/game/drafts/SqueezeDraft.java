package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import org.vbdjme.ColliderShape;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Shapes;

/** A very soft ball, and a course of colliders. */
final class SqueezeDraft extends Draft {
    SqueezeDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(-4.6f, 4.4f, 10.6f), at(-0.45f, 1.6f, 0));
        surroundings.setWind(at(4, 0, 0.5f));
        VbdSoftBodyControl jelly =
                soft(add("Jelly", Shapes.melon(0.42f), "Jelly", at(-4.7f, GROUND + 0.7f, 0.3f)), SoftPreset.JELLY, 5);
        jelly.setDensity(300);
        jelly.setYoungsModulus(1.2e4f);
        jelly.setSelfCollision(false);

        island("Start", at(-3.8f, GROUND, 0), 1.7f, 1.5f);
        tree(at(-5.1f, GROUND, -1.15f), 1.7f);
        gate(-2.6f, 0.33f);
        jetty("Broad jetty", -2.1f, 0.1f, 0.55f);
        island("Mill island", at(1.2f, GROUND, -0.4f), 1.1f, 1.4f);
        windmill(at(1.2f, GROUND + 1.75f, 0));
        jetty("Narrow jetty", 2.3f, 4.1f, 0.36f);
        island("Finish", at(5.2f, GROUND, 0), 1.1f, 1.2f);
        block("Gold", at(5.1f, GROUND - 0.01f, 0), 0.6f, 0.015f, 0.6f);
        flag("Flag", "Chequers", at(5.7f, GROUND, -0.8f), 2.3f);
        zone("Goal", at(5.2f, GROUND + 0.5f, 0), 0.7f, 0.5f, 1);
    }

    /** A funnel of two walls ends in slippery posts, which are closer than the jelly is wide. */
    private void gate(float x, float halfGap) {
        for (int side = -1; side <= 1; side += 2) {
            String which = side < 0 ? "Far" : "Near";
            Geometry post = add(
                    which + " post", Shapes.capsule(0.14f, 1), "Gold", at(x, GROUND + 0.35f, side * (halfGap + 0.14f)));
            VbdColliderControl collider = solid(which + " post", post);
            collider.setShape(ColliderShape.CAPSULE);
            collider.setFriction(0.02f);
            Geometry wall = block("Paint", at(x - 0.5f, GROUND + 0.2f, side * (halfGap + 0.64f)), 0.62f, 0.2f, 0.07f);
            solid(which + " wall", wall.rotate(0, side * FastMath.QUARTER_PI, 0))
                    .setFriction(0.02f);
        }
    }

    private void jetty(String name, float from, float to, float half) {
        float middle = (from + to) / 2;
        solid(name, block("Wood", at(middle, GROUND - 0.06f, 0), (to - from) / 2, 0.06f, half));
        post("Wood", at(middle, -0.2f, half - 0.1f), GROUND + 0.1f, 0.06f);
        post("Wood", at(middle, -0.2f, 0.1f - half), GROUND + 0.1f, 0.06f);
    }

    private void windmill(Vector3f hub) {
        solid("Mill", post("Stone", at(hub.x + 0.55f, GROUND, -1.25f), 2.1f, 0.3f));
        block("Coral", at(hub.x + 0.55f, GROUND + 2.15f, -1.25f), 0.38f, 0.07f, 0.38f);
        block("Wood", hub.add(0.55f, 0, -0.5f), 0.08f, 0.08f, 0.6f);
        block("Iron", hub.add(0.3f, 0, 0), 0.3f, 0.04f, 0.04f);
        ball("Gold", hub, 0.17f);
        Node sails = group("Sails", hub);
        for (int sail = 0; sail < 3; sail++) {
            Quaternion turn = new Quaternion().fromAngles(sail * FastMath.TWO_PI / 3, 0, 0);
            sails.attachChild(block("Coral", turn.mult(at(0, 0.5f, 0)), 0.04f, 0.5f, 0.04f)
                    .rotate(turn));
            sails.attachChild(block("Paint", turn.mult(at(0, 1.1f, 0)), 0.05f, 0.55f, 0.19f)
                    .rotate(turn));
        }
        solid("Sails", sails);
    }
}
