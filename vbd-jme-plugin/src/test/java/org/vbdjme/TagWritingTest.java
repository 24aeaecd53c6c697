package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Tagged.tag;
import static org.vbdjme.testing.Tagged.tagsOf;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Controls said as tags, and read again. */
class TagWritingTest extends GameTest {
    @ParameterizedTest
    @EnumSource
    void everyPropertyComesBack(TagKind kind) {
        Spatial cube = Scenes.cube(0, 0, 0);
        cube.addControl(Beans.changeAll(kind.newControl()));
        Map<String, Object> values = Beans.valuesOf(cube.getControl(VbdControl.class));

        assertEquals(List.of(), VbdTags.toTags(cube));
        assertEquals(0, cube.getNumControls());
        tagsOf(cube)
                .values()
                .forEach(value -> assertTrue(value.getClass().getName().matches(".*(Integer|Float|Boolean|String)")));
        assertEquals(List.of(), VbdTags.toControls(cube));
        assertEquals(values, Beans.valuesOf(cube.getControl(VbdControl.class)));
    }

    @Test
    void onlyWhatDiffersIsWrittenAndOldTagsGo() {
        VbdClothControl cloth = Cloths.add(game, 3);
        tag(cloth.getSpatial(), "VBD", "soft", "vbd.density", 3, "health", 1);
        cloth.setPreset(ClothPreset.SILK);
        cloth.setDrag(2);
        cloth.pinVertices(0, 2);
        Spatial sheet = cloth.getSpatial(), crate = Scenes.cube(3, 0, 0);
        game.add(crate, new VbdRigidBodyControl());
        weightless();
        game.run(1);

        assertEquals(List.of(), VbdTags.toTags(root));
        assertEquals(
                Map.of("vbd", "cloth", "vbd.preset", "silk", "vbd.drag", 2f, "vbd.pin.vertices", "0 2", "health", 1),
                tagsOf(sheet));
        assertEquals(Map.of("vbd", "rigid"), tagsOf(crate));
    }

    @Test
    void aSceneOfPinsTiesAndJointsMovesAlikeFromItsTags() {
        Node hook = addNode("hook", 0, 1, 0);
        VbdClothControl cloth = Cloths.add(game, 4);
        cloth.setResolution(3);
        cloth.pin(new BoundingSphere(0.1f, new Vector3f()), hook).setStiffness(50);
        cloth.pinToLine(Cloths.edgeAt(1), Vector3f.UNIT_Y);
        cloth.pinInBox(Cloths.edgeAt(0), new BoundingBox(new Vector3f(), 2, 0.05f, 2));
        Pin painted = cloth.pinWeighted(new float[] {0, 0, 0, 1, 0, 0, 0, 0.5f, 0, 0, 0, 0, 0, 0, 0, 0});
        painted.followWorld();
        painted.setMaxDistance(0.2f);
        VbdRigidBodyControl door = Crates.add(game, 3, 3, 0, 0), lamp = Crates.add(game, 2, 6, 0, 0);
        door.getSpatial().setName("door");
        door.addHingeJoint(hook, new Vector3f(-0.25f, 0, 0), Vector3f.UNIT_Z).setLimits(-0.2f, 1);
        lamp.addDistanceJoint(null, new Vector3f(0, 0.25f, 0), new Vector3f(7, 1, 0), 1.3f);
        VbdRopeControl rope = game.add(new Geometry("rope"), new VbdRopeControl());
        rope.tieStart(addNode("post", 6, 2, 0));
        rope.tieEnd(lamp.getSpatial());
        VbdChainControl chain = Crates.addChain(game, new Vector3f(4.05f, 0, 0), new Vector3f(3.25f, 0, 0));
        chain.tieEnd(door.getSpatial()).setBreakingForce(1e5f);
        chain.getJoints().subList(1, 4).forEach(joint -> joint.setMotor(0, 2));
        assertMovesAlikeFromTags(20);
    }

    @Test
    void glueAndUnevenStiffnessComeBack() {
        VbdSoftBodyControl upper = Scenes.addCoarseCube(game, 0, 0, 0), lower = Scenes.addCoarseCube(game, 0, -0.5f, 0);
        upper.getSpatial().setName("upper");
        upper.pin(Scenes.cubeTop());
        upper.scaleStiffness(new BoundingSphere(0.3f, new Vector3f()), 0.1f);
        VbdGlue glue = lower.glue(Scenes.cubeTop(), upper.getSpatial());
        glue.setStiffness(2e4f);
        glue.setSlideStiffness(Float.POSITIVE_INFINITY);
        assertMovesAlikeFromTags(8);
    }

    @Test
    void whatTagsCannotSayIsReported() {
        Scenes.addCube(game, 0, 0, 0).setTetMesh(Blocks.of(1, 1, 1, 1));
        game.add(new Node("web"), new VbdNetworkControl());
        addNode("twin", 0, 0, 0);
        Cloths.add(game, 3).pin(Cloths.edgeAt(0), addNode("twin", 1, 0, 0));

        log.lines.addAll(VbdTags.toTags(root));
        assertEquals(1, log.count("Root Node/cube: ", "tets"));
        assertEquals(1, log.count("Root Node/web: ", "VbdNetworkControl"));
        assertEquals(1, log.count("Root Node/cloth: ", "vbd.pin.anchor", "needs a name"));
        assertEquals(3, log.lines.size());
    }

    private void assertMovesAlikeFromTags(int frames) {
        Spatial copy = root.clone();
        assertEquals(List.of(), VbdTags.toTags(copy));
        game.run(frames);
        List<Vector3f> expected = Drawn.vertices(root);
        root.detachAllChildren();
        root.attachChild(copy);
        game.run(frames);
        assertNear(expected, Drawn.vertices(copy), 2e-3f);
        assertEquals(List.of(), log.lines);
    }
}
