package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import org.vbdjme.ClothPreset;
import org.vbdjme.ColliderShape;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Shapes;
import org.vbdjme.game.Sheets;

/** Specimens for the stress tests, in a pit of sand. */
final class SandboxDraft extends Draft {
    SandboxDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(0, 4, 9.6f), at(0, 1.55f, 0));
        island("Island", at(0, GROUND - 0.05f, 0), 4.7f, 2.2f);
        solid("Sand", block("Sand", at(0, GROUND - 0.1f, 0), 4.3f, 0.1f, 1.85f));
        for (int side = -1; side <= 1; side += 2) {
            solid(
                    side < 0 ? "West board" : "East board",
                    block("Wood", at(side * 4.35f, GROUND + 0.05f, 0), 0.06f, 0.14f, 1.96f));
            solid(
                    side < 0 ? "Far board" : "Near board",
                    block("Wood", at(0, GROUND + 0.05f, side * 1.9f), 4.3f, 0.14f, 0.06f));
        }
        specimen(add("Pudding", Shapes.pudding(), "Jelly", at(-2.1f, GROUND + 0.36f, 0.8f)), 5);
        specimen(add("Cube", Shapes.cushion(0.3f), "Lime", at(0.7f, GROUND + 0.31f, 0.8f)), 4)
                .setDamping(0.8f);
        press(at(3, GROUND, 1));
        rack("Bar", "Flesh", "Pulling clamp", at(-3.5f, GROUND + 1.1f, -1.2f), 0.4f);
        rack("Beam", "Rubber", "Turning clamp", at(-0.1f, GROUND + 1.1f, -1.2f), 0.7f);
        sheet(at(2.35f, GROUND + 1.15f, -1.2f));
    }

    private static VbdSoftBodyControl specimen(Spatial model, int resolution) {
        VbdSoftBodyControl body = soft(model, SoftPreset.JELLY, resolution);
        body.setDensity(300);
        body.setYoungsModulus(5e4f);
        body.setSelfCollision(false);
        return body;
    }

    /** The sponge weighs 0.1 kg, and the weight 200 kg. */
    private void press(Vector3f foot) {
        float half = 0.17f;
        VbdSoftBodyControl sponge = specimen(add("Sponge", new Box(half, half, half), "Foam", foot.add(0, half, 0)), 3);
        sponge.setDamping(1);
        sponge.setDensity(0.1f / (8 * half * half * half));
        Spatial weight = named("Weight", block("Iron", foot.add(0, 2 * half + 0.3f, 0), 0.36f, 0.2f, 0.3f));
        VbdJoint hoist = rigid(weight, 200, ColliderShape.BOX).addSliderJoint(null, Vector3f.UNIT_Y);
        hoist.setLimits(-1, 0);
        hoist.setMotor(0.6f, 4000);
        post("Crane", foot.add(-0.41f, 0, 0), 1, 0.05f);
        post("Crane", foot.add(0.41f, 0, 0), 1, 0.05f);
    }

    /** One end is pinned where it is, and the other to a clamp. */
    private void rack(String name, String material, String clampName, Vector3f middle, float half) {
        post("Wood", at(middle.x - half - 0.14f, GROUND, middle.z), middle.y - GROUND + 0.2f, 0.07f);
        block("Iron", middle.add(-half - 0.04f, 0, 0), 0.04f, 0.22f, 0.22f);
        Spatial clamp = named(clampName, block("Iron", middle.add(half + 0.04f, 0, 0), 0.04f, 0.22f, 0.22f));
        VbdSoftBodyControl body = specimen(add(name, Shapes.bar(half, 0.16f), material, middle), Math.round(half * 16));
        body.setDensity(100);
        body.pin(new BoundingBox(at(-half, 0, 0), 0.01f, 1, 1));
        body.pin(new BoundingBox(at(half, 0, 0), 0.01f, 1, 1), clamp);
    }

    private void sheet(Vector3f middle) {
        float half = 0.5f;
        post("Wood", at(middle.x - half - 0.04f, GROUND, middle.z), middle.y - GROUND + half + 0.1f, 0.05f);
        Spatial rail =
                named("Pulling rail", block("Iron", middle.add(half + 0.03f, 0, 0), 0.035f, half + 0.06f, 0.035f));
        VbdClothControl cloth =
                cloth(add("Sheet", Sheets.upright(2 * half, 2 * half, 0.0625f), "Plaid", middle), ClothPreset.COTTON);
        cloth.setTearStrain(0.25f);
        cloth.pin(new BoundingBox(at(-half, 0, 0), 0.01f, 1, 1));
        cloth.pin(new BoundingBox(at(half, 0, 0), 0.01f, 1, 1), rail);
    }
}
