package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.ColliderShape;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdChainControl;
import org.vbdjme.game.Shapes;

/** A heavy ball on a chain of light rings, a tower of rigid blocks, and a jelly. */
final class WreckDraft extends Draft {
    private static final float RAIL = 4.9f, TOWER = 2.7f;

    WreckDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(1.8f, 4, 13.3f), at(0, 2.85f, 0));
        island("Yard", at(0, GROUND, -0.2f), 5.6f, 1.8f);
        tree(at(5, GROUND, -1.4f), 1.9f);
        crane();
        wreckingBall(at(-0.7f, RAIL - 0.22f, 0));
        tower();

        solid("Pedestal", post("Stone", at(-3.9f, GROUND, 0), 1.2f, 0.42f));
        soft(add("Jelly", Shapes.pudding(), "Jelly", at(-3.9f, GROUND + 1.57f, 0)), SoftPreset.JELLY, 4)
                .setDensity(300);
        zone("Perch", at(-3.9f, GROUND + 1.7f, 0), 0.6f, 0.6f, 0.6f);
    }

    private void crane() {
        float mast = -5, bay = 0.5f;
        block("Iron", at(mast, GROUND + 0.1f, 0), 0.45f, 0.1f, 0.45f);
        post("Crane", at(mast - bay / 2, GROUND, 0), RAIL + bay - GROUND, 0.05f);
        post("Crane", at(mast + bay / 2, GROUND, 0), RAIL + bay - GROUND, 0.05f);
        block("Crane", at(-2.3f, RAIL, 0), 3.3f, 0.06f, 0.08f);
        block("Crane", at(-2.55f, RAIL + bay, 0), 3.05f, 0.05f, 0.05f);
        for (int i = 0; i < 12; i++) {
            float slant = (i % 2 == 0 ? 1 : -1) * FastMath.QUARTER_PI;
            block("Crane", at(mast + bay * (i + 0.5f), RAIL + bay / 2, 0), 0.35f, 0.025f, 0.025f)
                    .rotate(0, 0, slant);
            if (i < 8) {
                block("Crane", at(mast, GROUND + bay * (i + 0.9f), 0), 0.35f, 0.025f, 0.025f)
                        .rotate(0, 0, slant);
            }
        }
        named("Left stop", block("Coral", at(-2.3f, RAIL - 0.12f, 0), 0.06f, 0.1f, 0.12f));
        named("Right stop", block("Coral", at(0.7f, RAIL - 0.12f, 0), 0.06f, 0.1f, 0.12f));
    }

    /** The ball weighs as much as 1,000 rings. It starts aslant, so that it is seen to swing. */
    private void wreckingBall(Vector3f hook) {
        float radius = 0.42f, length = 2.75f;
        Vector3f down = at(-0.15f, -1, 0).normalizeLocal();
        Spatial trolley = named("Trolley", block("Iron", hook.add(0, 0.09f, 0), 0.28f, 0.09f, 0.16f));
        Geometry ball = add("Ball", new Sphere(20, 28, radius), "Iron", hook.add(down.mult(length + radius)));
        rigid(ball, 1000, ColliderShape.SPHERE).setDamping(0.05f);

        Geometry ring = new Geometry("Ring", Shapes.link(0.02f, 0.05f, 0.11f), material("Iron"));
        VbdChainControl chain = VbdChainControl.lay(ring, hook, hook.add(down.mult(length)));
        named("Chain", chain.getSpatial());
        chain.tieStart(trolley);
        chain.tieEnd(ball);
    }

    private void tower() {
        float storey = 0.66f;
        for (int floor = 0; floor < 5; floor++) {
            float y = GROUND + floor * storey;
            brick("Left pier " + floor, block("Paint", at(TOWER - 0.32f, y + 0.26f, 0), 0.11f, 0.26f, 0.26f));
            brick("Right pier " + floor, block("Paint", at(TOWER + 0.32f, y + 0.26f, 0), 0.11f, 0.26f, 0.26f));
            brick("Floor " + floor, block("Rubber", at(TOWER, y + 0.59f, 0), 0.52f, 0.07f, 0.34f));
        }
        brick("Cap", block("Gold", at(TOWER, GROUND + 5 * storey + 0.2f, 0), 0.2f, 0.2f, 0.2f));
        float line = 1.75f;
        post("Paint", at(TOWER - 1.2f, GROUND, -1.5f), line + 0.1f, 0.035f);
        post("Paint", at(TOWER + 1.2f, GROUND, -1.5f), line + 0.1f, 0.035f);
        named("Line", block("Coral", at(TOWER, GROUND + line, -1.5f), 1.2f, 0.035f, 0.015f));
    }

    private void brick(String name, Spatial block) {
        named(name, block).setUserData("tower", true);
        rigid(block, 15, ColliderShape.BOX);
    }
}
