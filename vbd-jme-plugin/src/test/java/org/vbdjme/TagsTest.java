package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Tagged.tag;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Scenes made of user data alone. */
class TagsTest extends GameTest {
    @Test
    void theStateAddsAControlOnceWhateverTheSpelling() {
        Spatial cube = add(Scenes.cube(0, 0, 0), " VBD ", " Soft ", "vbd.SelfSupporting ", "yes", "vbd.preset", "FOAM");
        tag(cube, "Vbd.YOUNGSMODULUS", "2e5", "vbd.damping", "0,3", "vbd.resolution", 2.0, "vbd.density", 8L);
        tag(cube, "vbd.velocity", "1 0 0", "vbd.sleepAllowed", 0, "health", 3);
        game.run(2);

        VbdSoftBodyControl body = cube.getControl(VbdSoftBodyControl.class);
        assertTrue(body.isReady() && body.isSelfSupporting() && !body.isSleepAllowed());
        assertEquals(
                List.of(2e5f, 0.3f, 0.1f, 2),
                List.of(body.getYoungsModulus(), body.getDamping(), body.getPoissonRatio(), body.getResolution()));
        assertEquals(1, body.getMass(), 1e-3f);
        assertEquals(1, body.getVelocity(null).x, 1e-3f);
        assertEquals(1, cube.getNumControls());
        cube.removeControl(body);
        game.run(2);
        assertEquals(0, cube.getNumControls());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void mistakesAreReportedOnceAndTheRestLoads() {
        Node level = addNode("level", 0, 0, 0);
        Geometry cube = tag(Scenes.cube(0, 0, 0), "vbd", "soft", "vbd.youngModulos", 5, "vbd.poissonRatio", 3);
        level.attachChild(tag(cube, "vbd.preset", "jely", "vbd.density", "heavy", "vbd.resolution", 2));
        tag(cube, "vbd.pin", "levl", "vbd.pin.stifness", 1, "vbd.class", "x", "VBD.Resolution", 3);
        Spatial typo = add(new Node("typo"), "vbd", "colider");
        Spatial named = add(new Node("named"), "vbd", VbdColliderControl.class.getName());
        add(new Node("kindless"), "vbd.mass", 2);
        game.run(3);

        String path = "Root Node/level/cube: ";
        assertEquals(1, log.count(path, "vbd.youngModulos is unknown; the nearest is vbd.youngsModulus"));
        assertEquals(1, log.count(path, "poissonRatio must be from 0.0 to 0.499, but is 3"));
        assertEquals(1, log.count(path, "vbd.preset", "the nearest is \"jelly\""));
        assertEquals(1, log.count(path, "vbd.density", "\"heavy\" is not a number"));
        assertEquals(1, log.count(path, "vbd.pin", "the nearest name is \"level\""));
        assertEquals(1, log.count(path, "the nearest is vbd.pin.stiffness"));
        assertEquals(1, log.count(path, "VBD.Resolution is ignored", "the same tag"));
        assertEquals(1, log.count("typo: ", "the nearest is \"collider\""));
        assertEquals(1, log.count("kindless: ", "no tag vbd", "vbd.mass"));
        assertEquals(10 + 1, log.lines.size(), log.lines.toString());
        assertEquals(0, typo.getNumControls() + named.getNumControls());
        assertTrue(cube.getControl(VbdSoftBodyControl.class).isReady());
    }

    @Test
    void markersChooseVerticesByTheirMeshTheirScaleOrTheirPlace() {
        Node[] sheets = new Node[3];
        Spatial[] markers = {new Geometry("Mark", new Box(2, 0.01f, 0.01f)), new Node("Mark"), new Node("Mark")};
        markers[0].rotate(0, -FastMath.QUARTER_PI, 0);
        markers[1].scale(2, 0.01f, 0.01f);
        markers[2].move(1.1f, 0, 1.1f);
        for (int i = 0; i < 3; i++) {
            sheets[i] = tag(addNode("sheet", 3 * i, 0, 0), "vbd", "cloth", "vbd.pin", " mark", "vbd.resolution", 4);
            sheets[i].attachChild(new Geometry("cloth", Curtain.grid(5, 1)));
            sheets[i].attachChild(markers[i]);
        }
        game.run(15);

        assertEquals(List.of(0, 6, 12, 18, 24), unmoved(sheets[0].getChild(0)));
        assertEquals(List.of(0, 1, 2, 3, 4), unmoved(sheets[1].getChild(0)));
        assertEquals(List.of(18, 19, 23, 24), unmoved(sheets[2].getChild(0)));
        assertEquals(0.2f, sheets[0].getControl(VbdClothControl.class).getMass(), 1e-3f, "without its marker");
        assertEquals(List.of(), log.lines);
    }

    @Test
    void paintPinsToAnAnchor() {
        Node hand = addNode("hand", 0, 0, 0);
        Geometry cloth = new Geometry("cloth", Curtain.grid(5, 1));
        float[] uv = new float[50];
        uv[2 * 4 + 1] = 1;
        cloth.getMesh().setBuffer(VertexBuffer.Type.TexCoord2, 2, uv);
        add(cloth, "vbd", "cloth", "vbd.pin.paint", "texcoord2.V", "vbd.anchor", "hand", "vbd.resolution", 4);
        game.run(2);
        hand.move(0, 0.1f, 0);
        game.run(10);

        assertNear(new Vector3f(1, 0.1f, 0), Drawn.vertices(cloth).get(4), 1e-3f);
        assertTrue(Drawn.min(cloth).y < -0.03f);
    }

    @Test
    void aRopeTakesThePlaceOfItsMeshOrRunsBetweenItsAnchors() {
        Spatial rod = add(new Geometry("rod", new Box(0.02f, 1, 0.02f)), "vbd", "rope", "vbd.anchor", "world");
        addNode("a", 3, 0, 0);
        addNode("b", 5, 0, 0);
        Spatial line = add(Scenes.cube(4, 4, 4), "vbd", "rope", "vbd.anchor", "a", "vbd.endAnchor", "b");
        game.run(5);

        VbdRopeControl hung = rod.getControl(VbdRopeControl.class), tied = line.getControl(VbdRopeControl.class);
        assertNear(Vector3f.UNIT_Y, hung.getStartPosition(null), 1e-3f);
        assertEquals(2, hung.getCurrentLength(), 1e-3f);
        assertEquals(0.02f, hung.getRadius(), 1e-6f);
        assertNear(new Vector3f(5, 0, 0), tied.getEndPosition(null), 1e-3f);
        assertEquals(0.01f, tied.getRadius());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void jointsAndChainsFindTheirAnchorsByName() {
        addNode("hinge pin", -0.25f, 0, 0);
        Spatial wall = add(Scenes.cube(-0.5f, 0, 0), "vbd", "collider");
        wall.setName("wall");
        Spatial door = add(Scenes.cube(0, 0, 0), "vbd", "rigid", "vbd.joint", "Hinge", "vbd.anchor", "wall");
        tag(door, "vbd.joint.pivot", "hinge pin", "vbd.joint.axis", "0 0 1", "vbd.joint.lowerLimit", -0.3);
        Node chain = tag(addNode("chain", 3, 0, 0), "vbd", "chain", "vbd.linkMass", 2, "vbd.endAnchor", "world");
        tag(chain, "vbd.anchor", "none", "vbd.joint.breakingForce", "1e4");
        IntStream.range(0, 5).forEach(i -> chain.attachChild(Crates.link().move(0.2f * i, 0, 0)));
        tag(chain.getChild(0), "vbd", "rigid", "vbd.mass", 5);
        tag(chain.getChild(4), "VBD.Exclude", 1.0);
        game.run(30);

        VbdJoint hinge = door.getControl(VbdRigidBodyControl.class).getJoints().get(0);
        assertSame(wall, hinge.getOther());
        assertEquals(-0.3f, hinge.getCoordinate(), 0.02f);
        assertNear(new Vector3f(-0.25f, 0, 0), door.localToWorld(new Vector3f(-0.25f, 0, 0), null), 1e-3f);
        VbdChainControl links = chain.getControl(VbdChainControl.class);
        assertEquals(
                List.of(5f, 2f, 2f, 2f),
                links.getLinks().stream().map(VbdRigidBodyControl::getMass).toList());
        assertEquals(1e4f, links.getJoints().get(0).getBreakingForce());
        assertTrue(chain.getChild(0).getWorldTranslation().y < -0.3f);
        assertNear(new Vector3f(3.7f, 0, 0), chain.getChild(3).localToWorld(new Vector3f(0.1f, 0, 0), null), 0.01f);
        assertEquals(List.of(), log.lines);
    }

    @Test
    void tagsNeedNoStateAndYieldToAControl() {
        Spatial bare = tag(Scenes.cube(0, 0, 0), "vbd", "rigid", "vbd.mass", -1), taken = bare.clone();
        Node level = new Node("level");
        level.attachChild(bare);
        level.attachChild(taken);
        taken.addControl(new VbdColliderControl());

        assertEquals(1, VbdTags.toControls(level).size());
        assertEquals(List.of(), VbdTags.toControls(level));
        assertNotNull(bare.getControl(VbdRigidBodyControl.class));
        assertNull(taken.getControl(VbdRigidBodyControl.class));
        VbdControl.setExcluded(taken, true);
        VbdTags.clear(level);
        assertTrue(bare.getUserDataKeys().isEmpty() && VbdControl.isExcluded(taken));
        assertFalse(VbdControl.isExcluded(bare));
    }

    private Spatial add(Spatial spatial, Object... tags) {
        root.attachChild(tag(spatial, tags));
        return spatial;
    }

    private static List<Integer> unmoved(Spatial sheet) {
        List<Vector3f> vertices = Drawn.vertices(sheet);
        return IntStream.range(0, 25)
                .filter(v -> Math.abs(vertices.get(v).y) < 1e-6f)
                .boxed()
                .toList();
    }
}
