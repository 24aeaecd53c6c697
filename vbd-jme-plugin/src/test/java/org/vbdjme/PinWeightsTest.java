package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bounding.BoundingSphere;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;

/** What an editor needs: reading and changing pins, with or without a simulation. */
class PinWeightsTest extends GameTest {
    @Test
    void weightsAreReadAtRestAndChangedWhileItRuns() {
        Node model = new Node("model");
        Geometry label = new Geometry("label", new Quad(1, 1));
        VbdControl.setExcluded(label, true);
        model.attachChild(label);
        Geometry sheet = new Geometry("sheet", new Quad(1, 1));
        model.attachChild(sheet.move(1, 0, 0));
        VbdClothControl cloth = game.add(model.scale(0.5f).rotate(FastMath.HALF_PI, 0, 0), new VbdClothControl());
        cloth.setResolution(4);
        Pin pin = cloth.pin(new BoundingSphere(0.1f, new Vector3f(2, 0, 0)));
        for (int frames : new int[] {0, 20}) {
            game.run(frames);
            assertArrayEquals(new float[] {0, 1, 0, 0}, cloth.getWeights(pin));
            Drawn.assertNear(new Vector3f(2, 1, 0), cloth.getRestPositions().get(2), 1e-5f);
        }
        float height = Drawn.max(sheet).y;
        pin.setWeights(new float[4]);
        game.run(30);
        assertTrue(Drawn.max(sheet).y < height - 0.1f);
    }

    @Test
    void loadedAnchorsAreFoundWithNoAppState() {
        Node scene = new Node("scene"), post = new Node("post"), line = new Node("line"), door = new Node("door");
        List.of(post, line, door).forEach(scene::attachChild);
        post.move(3, 0, 0);
        VbdRopeControl rope = new VbdRopeControl();
        rope.tieEnd(post);
        line.addControl(rope);
        door.addControl(new VbdRigidBodyControl());
        door.getControl(VbdRigidBodyControl.class).addBallJoint(post, Vector3f.UNIT_X);

        Node loaded = BinaryExporter.saveAndLoad(game.getAssetManager(), scene);
        VbdRopeControl copy = loaded.getChild("line").getControl(VbdRopeControl.class);
        VbdRigidBodyControl body = loaded.getChild("door").getControl(VbdRigidBodyControl.class);
        Pin tie = copy.getPins().get(0);
        Spatial late = loaded.detachChildAt(0);
        List.of(copy, body).forEach(VbdControl::findAnchors);
        assertNull(tie.getAnchor());
        loaded.attachChild(late);
        List.of(copy, body).forEach(VbdControl::findAnchors);
        assertSame(late, tie.getAnchor());
        assertSame(late, body.getJoints().get(0).getOther());
        assertEquals(List.of(new Vector3f(), new Vector3f(3, 0, 0)), copy.getRestPositions());
        assertArrayEquals(new float[] {0, 1}, copy.getWeights(tie));
        assertThrows(IllegalStateException.class, () -> tie.setWeights(new float[2]));
    }
}
