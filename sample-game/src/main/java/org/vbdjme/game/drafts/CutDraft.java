package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.stream.IntStream;
import org.vbdjme.ClothPreset;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Shapes;
import org.vbdjme.game.Sheets;

/** Ropes that are glued to a jelly, and a hammock of cloth. */
final class CutDraft extends Draft {
    CutDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(1.6f, 4.1f, 12.4f), at(0, 2.85f, 0));
        surroundings.setWind(at(3.5f, 0, -1));
        float beam = 4.6f;
        for (int side = -1; side <= 1; side += 2) {
            island(side < 0 ? "West island" : "East island", at(5 * side, GROUND, -0.2f), 1.2f, 1.4f);
            post("Wood", at(4.3f * side, GROUND, 0), beam - GROUND, 0.11f);
            block("Wood", at(3.9f * side, beam - 0.4f, 0), 0.6f, 0.06f, 0.06f)
                    .rotate(0, 0, -side * FastMath.QUARTER_PI);
        }
        block("Wood", at(0, beam + 0.1f, 0), 4.7f, 0.11f, 0.13f);
        tree(at(-5.4f, GROUND, -0.8f), 2.3f);
        tree(at(-5.6f, GROUND, 0.6f), 1.4f);
        flag("Flag", "Ensign", at(5.1f, GROUND, 0.3f), 2.4f);

        Vector3f knot = at(-1.9f, 3.05f, 0);
        Geometry jelly = add("Jelly", Shapes.pudding(), "Jelly", knot.add(0, -0.27f, 0));
        VbdSoftBodyControl body = soft(jelly, SoftPreset.JELLY, 4);
        body.setDensity(100);
        body.setYoungsModulus(2e4f);
        body.setSelfCollision(false);
        hang(jelly, "Left rope", at(-3.1f, beam, 0), knot.add(-0.14f, 0, 0));
        hang(jelly, "Middle rope", at(-1.6f, beam, 0), knot);
        hang(jelly, "Right rope", at(0.2f, beam, 0), knot.add(0.14f, 0, 0));
        hammock(at(2.15f, 1.15f, 0), 0.95f);
    }

    /** A tie would only follow a soft body. Glue pulls both ways. */
    private void hang(Spatial jelly, String name, Vector3f hook, Vector3f knot) {
        ball("Gold", hook, 0.08f);
        VbdRopeControl rope = rope(name, hook, knot, 16);
        rope.glue(new BoundingSphere(0.05f, knot.subtract(hook)), jelly);
    }

    private void hammock(Vector3f rim, float half) {
        int count = 11;
        VbdClothControl cloth =
                cloth(add("Hammock", Sheets.pouch(count, 2 * half, 0.6f), "Stripes", rim), ClothPreset.DENIM);
        cloth.setResolution(count - 1);
        cloth.setArealDensity(2);
        cloth.setDrag(0.1f);
        cloth.setDamping(0.5f);
        cloth.pinVertices(IntStream.range(0, count * count)
                .filter(v -> v / count % (count - 1) == 0 || v % count % (count - 1) == 0)
                .toArray());
        for (int side = -1; side <= 1; side += 2) {
            block("Wood", rim.add(side * half, 0, 0), 0.04f, 0.04f, half);
            block("Wood", rim.add(0, 0, side * half), half, 0.04f, 0.04f);
            post("Wood", at(rim.x + side * half, -0.2f, half), rim.y + 0.3f, 0.06f);
            post("Wood", at(rim.x + side * half, -0.2f, -half), rim.y + 0.3f, 0.06f);
        }
        zone("Goal", rim.add(0, -0.1f, 0), half, 0.55f, half);
    }
}
