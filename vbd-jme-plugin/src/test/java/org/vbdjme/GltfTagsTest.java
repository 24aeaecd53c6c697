package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.scene.Names;
import org.vbdjme.testing.Assets;
import org.vbdjme.testing.GameTest;

/** Tags in glTF extras, which jME puts in three places. */
class GltfTagsTest extends GameTest {
    @Test
    void extrasOfScenesObjectsAndMeshesAllCount() {
        root.attachChild(Assets.create().loadModel("org/vbdjme/extras.gltf"));
        game.run(2);

        assertEquals(
                0.1f,
                root.getChild("Scene").getControl(VbdColliderControl.class).getFriction());
        VbdRigidBodyControl object = (VbdRigidBodyControl) only("Object");
        assertEquals(3, object.getMass());
        assertEquals(new Vector3f(1, 0.5f, 0), object.getForce(null));
        assertEquals(0.5f, ((VbdClothControl) only("Mesh")).getMass(), 1e-4f);
        assertEquals(1, ((VbdClothControl) only("Two materials")).getMass(), 1e-4f, "one body");
        assertEquals(3, ((VbdClothControl) only("Both")).getMass(), 1e-4f, "the object's tags win");
        assertEquals(0, ((VbdClothControl) only("Both")).getDrag());
        assertNotNull(((VbdRopeControl) only("Rope")).link.surface());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void writingReplacesTheTagsOfAnObjectsParts() {
        Node scene = (Node) Assets.create().loadModel("org/vbdjme/extras.gltf");
        VbdTags.toControls(scene);
        controls(scene).forEach(control -> control.setCollisionGroups(5));
        List<?> before = controls(scene).stream().map(Beans::valuesOf).toList();

        assertEquals(List.of(), VbdTags.toTags(scene));
        assertEquals(List.of(), VbdTags.toControls(scene));
        assertEquals(before, controls(scene).stream().map(Beans::valuesOf).toList());
    }

    private VbdControl only(String object) {
        List<VbdControl> controls = controls(root.getChild(object));
        assertEquals(List.of(true), controls.stream().map(VbdControl::isReady).toList(), object + log.lines);
        return controls.get(0);
    }

    private static List<VbdControl> controls(Spatial top) {
        return Names.below(top).stream()
                .map(spatial -> spatial.getControl(VbdControl.class))
                .filter(control -> control != null)
                .toList();
    }
}
