package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import org.vbdjme.SpringNetwork;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.game.Sheets;

/** A net of springs on a raft, and cargo that the rules hand to Minie. */
final class CatchDraft extends Draft {
    private static final float BEAM = 4.4f, RIM = 1.25f, HALF = 0.9f;

    CatchDraft(AssetManager assets) {
        super(assets);
    }

    @Override
    void build() {
        surroundings.setView(at(0.9f, 4.3f, 11.6f), at(0, 2.6f, 0));
        for (int side = -1; side <= 1; side += 2) {
            island(side < 0 ? "West quay" : "East quay", at(5.6f * side, GROUND, -0.2f), 1, 1.3f);
            post("Coral", at(5 * side, GROUND, 0), BEAM - GROUND, 0.12f);
            block("Crate", at(5.75f * side, GROUND + 0.2f, 0.5f), 0.2f, 0.2f, 0.2f)
                    .rotate(0, 0.4f, 0);
        }
        block("Coral", at(0, BEAM + 0.1f, 0), 5.3f, 0.12f, 0.14f);
        tree(at(6, GROUND, -0.9f), 1.9f);

        float[] places = {0, -1.9f, -2.7f, 1.2f, 3, 2.1f, -0.95f};
        float[] seconds = {1.2f, 3.6f, 6, 7.2f, 9.6f, 12, 13.4f};
        for (int i = 0; i < places.length; i++) {
            boolean iron = i == 2 || i == 5;
            Vector3f hook = at(places[i], BEAM - 0.3f, 0);
            post("Rope", hook, 0.3f, 0.015f);
            Spatial piece = named(
                    (iron ? "Iron " : "Crate ") + (i + 1),
                    block(iron ? "Iron" : "Crate", hook.add(0, -0.2f, 0), 0.2f, 0.2f, 0.2f));
            piece.setUserData("falls", seconds[i]);
            piece.setUserData("mass", iron ? 500f : 4f);
        }
        raft();
    }

    private void raft() {
        Node raft = group("Raft", Vector3f.ZERO, net(), zone("Hold", at(0, RIM - 0.1f, 0), HALF, 0.75f, HALF));
        for (int side = -1; side <= 1; side += 2) {
            raft.attachChild(block("Crane", at(0, 0.05f, side * HALF), HALF + 0.3f, 0.14f, 0.16f));
            raft.attachChild(block("Wood", at(side * HALF, RIM, 0), 0.04f, 0.04f, HALF));
            raft.attachChild(block("Wood", at(0, RIM, side * HALF), HALF, 0.04f, 0.04f));
            raft.attachChild(post("Wood", at(side * HALF, 0.1f, HALF), RIM, 0.05f));
            raft.attachChild(post("Wood", at(side * HALF, 0.1f, -HALF), RIM, 0.05f));
        }
    }

    /** Its pins follow its own spatial, and so the raft. */
    private Spatial net() {
        int count = 11;
        Vector3f[] knots = BufferUtils.getVector3Array(
                Sheets.pouch(count, 2 * HALF, 0.7f).getFloatBuffer(VertexBuffer.Type.Position));
        SpringNetwork network = new SpringNetwork();
        for (int knot = 0; knot < knots.length; knot++) {
            network.addParticle(knots[knot], 0.1f);
            if (knot % count > 0) {
                network.addSpring(knot, knot - 1, 4000);
            }
            if (knot >= count) {
                network.addSpring(knot, knot - count, 4000);
            }
        }
        VbdNetworkControl net = new VbdNetworkControl(network);
        net.setRadius(0.014f);
        net.setDamping(0.6f);
        net.setTearStrain(1);
        net.setSelfCollision(false);
        net.pin(new BoundingBox(Vector3f.ZERO, 2 * HALF, 0.01f, 2 * HALF));
        Geometry tubes = add("Net", new Mesh(), "Paint", at(0, RIM, 0));
        tubes.addControl(net);
        return tubes;
    }
}
