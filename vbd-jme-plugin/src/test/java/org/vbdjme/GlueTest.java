package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingSphere;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Bars;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Bodies glued to each other, through their Controls. */
class GlueTest extends GameTest {
    /** Of each block, which weighs 80 N under this gravity along +X. */
    private static final float SIDE = 0.2f, GRAVITY = 10;

    private final VbdSoftBodyControl upper = block("upper", 0), lower = block("lower", SIDE);

    @BeforeEach
    void hang() {
        game.physics.setGravity(new Vector3f(GRAVITY, 0, 0));
        upper.pin(Bars.section(0));
    }

    @OnBothBackends
    void firmGlueHoldsAndPullsOnTheOther(Backend backend) {
        game.physics.setBackend(backend);
        VbdSoftBodyControl whole = Bars.add(game, "whole", 4, 2, SIDE / 2, Vector3f.UNIT_Z);
        whole.pin(Bars.section(0));
        lower.glue(Bars.section(0), upper.getSpatial());
        List.of(upper, lower, whole).forEach(body -> body.setQuasistatic(true));
        assertTrue(Scenes.runUntilAsleep(game, lower, 120));
        assertEquals(Bars.reach(whole), Bars.reach(lower), 1e-3f);
        assertEquals(List.of(), log.lines);
    }

    @OnBothBackends
    void softGlueStretchesByTheWeightOverItsStiffness(Backend backend) {
        game.physics.setBackend(backend);
        List.of(upper, lower).forEach(body -> body.setYoungsModulus(1e7f));
        VbdGlue glue = lower.glue(Bars.section(0), upper.getSpatial());
        glue.setStiffness(4000);
        List<Float> path = new ArrayList<>();
        for (int frame = 0; frame < 36; frame++) {
            game.run(1);
            path.add(lower.getCenterOfMass(null).x - 1.5f * SIDE);
        }
        // It bobs about its sag, from rest.
        assertEquals(2 * 0.02f, Collections.max(path), 0.002f);
        glue.setStiffness(8000);
        lower.setQuasistatic(true);
        game.run(40);
        assertEquals(0.01f, lower.getCenterOfMass(null).x - 1.5f * SIDE, 3e-4f);
    }

    @OnBothBackends
    void slidingGlueSlidesAndDoesNotPart(Backend backend) {
        game.physics.setBackend(backend);
        upper.pin(new BoundingSphere(1, Vector3f.ZERO));
        lower.glue(Bars.section(0), upper.getSpatial()).setSlideStiffness(0);
        lower.setVelocity(new Vector3f(0, 0.2f, 0));
        game.run(31);
        Drawn.assertNear(new Vector3f(1.5f * SIDE, 0.1f + SIDE / 2, SIDE / 2), lower.getCenterOfMass(null), 0.005f);
    }

    @OnBothBackends
    void aClothIsDrawnGentlyToAPausedSolidAndHangsThere(Backend backend) {
        game.physics.setBackend(backend);
        Geometry sheet = new Geometry("sheet", Curtain.grid(5, SIDE));
        sheet.setLocalTranslation(2 * SIDE + 0.1f, 0.1f, 0);
        VbdClothControl cloth = game.add(sheet, new VbdClothControl());
        cloth.glue(Bars.section(0), lower.getSpatial());
        lower.glue(Bars.section(0), upper.getSpatial());
        for (int frame = 0; frame < 40; frame++) {
            lower.setEnabled(frame < 20);
            game.run(1);
            assertEquals(0, cloth.getVelocity(null).length(), 2, "frame " + frame);
        }
        assertEquals(Bars.reach(lower), Drawn.min(sheet).x, 0.005f);
        assertEquals(SIDE, Drawn.size(sheet).x, 0.01f);
    }

    @Test
    void itLetsGoWhenRemovedOrWhenTheOtherLeaves() {
        VbdSoftBodyControl last = block("last", 2 * SIDE);
        lower.glue(Bars.section(0), upper.getSpatial());
        VbdGlue glue = last.glue(Bars.section(0), lower.getSpatial());
        game.run(60);
        List.of(upper, lower, last).forEach(VbdBodyControl::putToSleep);
        assertTrue(Scenes.runUntilAsleep(game, last, 5));
        last.unglue(glue);
        game.run(30);
        assertTrue(Bars.reach(last) > 1.5f && Bars.reach(lower) < 0.5f);
        upper.getSpatial().removeFromParent();
        game.run(30);
        assertTrue(Bars.reach(lower) > 1.4f);
        assertEquals(List.of(), lower.getGlues());
    }

    @Test
    void itTakesHoldOfAFlattenedBody() {
        upper.unpinAll();
        weightless();
        upper.deform(p -> p.y = 0);
        lower.glue(Bars.section(0), upper.getSpatial());
        game.run(90);
        lower.setVelocity(new Vector3f(2, 0, 0));
        game.run(30);
        assertNull(game.physics.getFailure());
        assertTrue(upper.isReady() && lower.isReady());
        assertEquals(SIDE, upper.getCenterOfMass(null).distance(lower.getCenterOfMass(null)), 0.1f);
    }

    @Test
    void mistakesAreNamed() {
        assertThrows(IllegalArgumentException.class, () -> lower.glue(Bars.section(0), lower.getSpatial()));
        VbdGlue glue = lower.glue(Bars.section(5), upper.getSpatial());
        assertThrows(IllegalArgumentException.class, () -> glue.setStiffness(Float.NaN));
        lower.glue(Bars.section(0), addNode("wall", 0, 0, 0));
        upper.scaleStiffness(Bars.section(5), 2);
        game.run(5);
        assertEquals(1, log.count("lower", "holds no point"));
        assertEquals(1, log.count("upper", "stiffness", "no tet"));
        assertEquals(1, log.count("lower", "wall", "no soft body"));
    }

    @Test
    void glueAndMaterialsSaveAndClone() {
        Node pair = addNode("pair", 0, 0, 0);
        pair.attachChild(upper.getSpatial());
        pair.attachChild(lower.getSpatial());
        lower.glue(Bars.section(0), upper.getSpatial()).setSlideStiffness(500);
        upper.scaleStiffness(new BoundingSphere(1, Vector3f.ZERO), 0.5f);
        upper.setElasticity(Elasticity.COROTATED);
        upper.setQuasistatic(true);
        upper.setHardContact(true);
        lower.setSolver(Solver.XPBD);
        lower.setYieldStrain(0.5f);
        lower.setFlowRate(3);
        List<Node> copies = List.of(pair.clone(false), BinaryExporter.saveAndLoad(game.getAssetManager(), pair));
        for (Node copy : copies) {
            copy.move(0, 0, root.attachChild(copy));
        }
        game.run(20);
        for (Node copy : copies) {
            VbdSoftBodyControl top = copy.getChild("upper").getControl(VbdSoftBodyControl.class);
            VbdSoftBodyControl bottom = copy.getChild("lower").getControl(VbdSoftBodyControl.class);
            assertEquals(List.of(upper.behaviour(), lower.behaviour()), List.of(top.behaviour(), bottom.behaviour()));
            assertSame(top.getSpatial(), bottom.getGlues().get(0).getOther());
            assertEquals(500, bottom.getGlues().get(0).getSlideStiffness());
            assertEquals(Bars.reach(lower), Bars.reach(bottom), 1e-4f);
        }
    }

    private VbdSoftBodyControl block(String name, float x) {
        return Bars.add(game, name, 2, 2, SIDE / 2, new Vector3f(x, 0, 0));
    }
}
