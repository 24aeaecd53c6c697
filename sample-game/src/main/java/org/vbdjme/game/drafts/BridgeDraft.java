package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.stream.IntStream;
import org.vbdjme.ClothPreset;
import org.vbdjme.ColliderShape;
import org.vbdjme.Pin;
import org.vbdjme.VbdCapsuleControl;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.game.Sheets;

/** A chain of hinged planks, a rope, two flags, and a cape on a skinned figure. */
final class BridgeDraft extends Draft {
    private static final float CLIFF = 1.9f, HALF_SPAN = 3.2f;

    /** The collision group of the runner and the cape, which meet only each other. */
    private static final int COSTUME = 1 << 1;

    BridgeDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(-1.8f, 4.5f, 11.4f), at(-0.2f, 2.6f, 0));
        surroundings.setWind(at(-3.5f, 0, 0.5f));
        for (int side = -1; side <= 1; side += 2) {
            float x = side * (HALF_SPAN + 1.2f);
            island(side < 0 ? "West cliff" : "East cliff", at(x, CLIFF, -0.3f), 1.2f, 1.4f);
            island(side < 0 ? "West shore" : "East shore", at(x + side * 0.5f, GROUND, 0), 1.3f, 1.9f);
            post("Wood", at(side * (HALF_SPAN + 0.12f), CLIFF, -0.6f), 1.15f, 0.07f);
            post("Wood", at(side * (HALF_SPAN + 0.12f), CLIFF, 0.6f), 0.3f, 0.07f);
            // The pole is at the flag's left edge, so it is turned about that to fly downwind.
            flag(
                            side < 0 ? "Near flag" : "Far flag",
                            side < 0 ? "Ensign" : "Chequers",
                            at(side < 0 ? -4.6f : 4.4f, CLIFF, -1.3f),
                            2.5f)
                    .rotate(0, FastMath.PI, 0)
                    .move(-1.02f, 0, 0);
        }
        tree(at(5.2f, CLIFF, -1.2f), 1.5f);
        zone("Start", at(-HALF_SPAN - 1.15f, CLIFF, -0.3f), 1.25f, 0.5f, 1.4f);
        zone("Goal", at(HALF_SPAN + 1.15f, CLIFF, -0.3f), 1.25f, 0.5f, 1.4f);
        planks();

        VbdRopeControl rail = rope(
                "Handrail",
                at(-HALF_SPAN - 0.1f, CLIFF + 1.05f, -0.6f),
                at(HALF_SPAN + 0.1f, CLIFF + 1.05f, -0.6f),
                24);
        rail.pinVertices(1);
        rail.setLength(2 * HALF_SPAN + 0.26f);
        rail.setLinearDensity(1);
        rail.setCollisionMask(0);
        runner(at(-HALF_SPAN - 0.5f, CLIFF, 0));
    }

    private void planks() {
        int count = 16;
        float span = 2 * HALF_SPAN - 0.06f, sag = 0.36f;
        Node deck = group("Bridge", at(0, CLIFF - 0.04f, 0));
        for (int i = 0; i < count; i++) {
            // A parabola, whose slope the planks follow.
            float share = (i + 0.5f) / count;
            Geometry plank =
                    block("Wood", at(span * (share - 0.5f), -4 * sag * share * (1 - share), 0), 0.18f, 0.035f, 0.55f);
            plank.setName("Plank " + i);
            deck.attachChild(plank.rotate(0, 0, FastMath.atan(4 * sag * (2 * share - 1) / span)));
        }
        VbdChainControl bridge = new VbdChainControl();
        bridge.setLinkMass(20);
        bridge.setLinkShape(ColliderShape.BOX);
        bridge.setDamping(1);
        bridge.setHingeAxis(Vector3f.UNIT_Z);
        bridge.setCollisionMask(0);
        bridge.tieEnd(null);
        deck.addControl(bridge);
    }

    private void runner(Vector3f feet) {
        Node runner = named("Runner", Mannequin.build(material("Runner")));
        for (VbdCapsuleControl limb : VbdCapsuleControl.fitToJoints(runner)) {
            limb.setCollisionGroups(COSTUME);
            limb.setCollisionMask(COSTUME);
        }
        Geometry cape = add("Cape", Sheets.cape(), "Cape", Vector3f.ZERO);
        runner.attachChild(cape);
        VbdClothControl cloth = cloth(cape, ClothPreset.DENIM);
        cloth.setCollisionGroups(COSTUME);
        cloth.setCollisionMask(COSTUME);
        // An elbow would show through a thinner cloth.
        cloth.setThickness(0.04f);
        Pin collar = cloth.pinVertices(IntStream.range(0, Sheets.COLLAR).toArray());
        collar.followJoint(Mannequin.CHEST);
        // A wind from the side would wrap it round the runner's face.
        collar.setBackstop(0.12f);
        runner.move(feet).rotate(0, FastMath.HALF_PI, 0);
    }
}
