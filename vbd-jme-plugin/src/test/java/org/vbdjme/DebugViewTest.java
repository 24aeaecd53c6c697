package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.sim.GuestBody;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What the debug view puts in its scene. */
class DebugViewTest extends GameTest {
    @OnBothBackends
    void aBodyIsDrawnWhereItIsAndTurnsBlueAsleepOnItsContact(Backend backend) {
        game.physics.setBackend(backend);
        open();
        Scenes.addFloor(game);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 3, 0.35f, 0);
        game.run(5);
        assertNear(Drawn.min(body.getSpatial()), Drawn.min(only("edges")), 2e-3f);
        assertTrue(colourOf(only("edges")).g > 0.5f);
        assertEquals(List.of(), shown("contacts"));

        assertTrue(Scenes.runUntilAsleep(game, body, 600));
        game.run(2);
        assertTrue(colourOf(only("edges")).b > 0.5f);
        assertNear(List.of(new Vector3f(3, 0, 0)), Drawn.vertices(only("contacts")), 0.02f);
        assertNear(new Vector3f(3, 0.25f, 0), Drawn.max(only("normals")), 0.02f);

        body.getSpatial().removeFromParent();
        game.run(2);
        assertEquals(List.of(), shown("edges"));
        assertEquals(List.of(), shown("contacts"));
    }

    @Test
    void aRigidBodyIsGreenAwakeBlueAsleepAndOrangeWhenKinematic() {
        open();
        VbdRigidBodyControl crate = Crates.add(game, 1, 3, 0, 0);
        game.run(5);
        assertNear(Drawn.min(crate.getSpatial()), Drawn.min(only("collider")), 2e-3f);
        assertTrue(colourOf(only("collider")).g > 0.5f);
        crate.putToSleep();
        game.run(3);
        assertTrue(colourOf(only("collider")).b > 0.5f);
        crate.setKinematic(true);
        game.run(3);
        assertTrue(colourOf(only("collider")).r > 0.5f);
    }

    @Test
    void everyEdgeOfEveryTetIsDrawnOnce() {
        open();
        VbdSoftBodyControl body = Scenes.addCube(game, 0, 0, 0);
        body.setTetMesh(Blocks.of(2, 2, 2, 0.25f));
        game.run(2);
        // By Euler: 48 outer triangles have 72 edges, and a ball's edges are its vertices + tets + 48 / 2 - 1.
        assertEquals(72, only("edges").getTriangleCount());
        assertEquals(
                27 + game.physics.getStats().getTets() + 23, only("inner edges").getTriangleCount());
    }

    @Test
    void aClothShowsItsPinsAndFollowsACut() {
        open();
        weightless();
        VbdClothControl cloth = Cloths.add(game, 17);
        cloth.pin(Cloths.edgeAt(0));
        game.run(2);
        assertEquals(17, only("pins").getVertexCount());
        assertNear(Vector3f.UNIT_X, Drawn.size(only("pins")), 1e-3f);
        int edges = 2 * 16 * 17 + 16 * 16;
        assertEquals(edges, only("edges").getTriangleCount());

        cloth.cut(new Plane(Vector3f.UNIT_Z, 0.51f));
        cloth.unpinAll();
        game.run(2);
        assertEquals(edges + 16, only("edges").getTriangleCount());
        assertEquals(List.of(), shown("pins"));
    }

    @Test
    void collidersHaveTheirTrueSizeAndGoWhenTheyAreDisabled() {
        open();
        VbdColliderControl floor = Scenes.addFloor(game);
        game.run(2);
        assertNear(new Vector3f(-50, -1, -50), Drawn.min(only("collider")), 1e-3f);
        assertNear(new Vector3f(50, 0, 50), Drawn.max(only("collider")), 1e-3f);

        floor.setEnabled(false);
        addNode("limb", 2, 0, 0).addControl(new VbdCapsuleControl());
        game.run(2);
        assertNear(new Vector3f(1.9f, -0.1f, -0.1f), Drawn.min(only("collider")), 1e-4f);
        assertNear(new Vector3f(2.1f, 1.1f, 0.1f), Drawn.max(only("collider")), 1e-4f);
    }

    @Test
    void aRigidBodysPartsAndAMeshAreCollidersToo() {
        open();
        VbdColliderControl floor = Scenes.addFloor(game);
        floor.setShape(ColliderShape.MESH);
        floor.getSpatial().setLocalScale(0.1f, 1, 0.2f);
        game.run(2);
        assertNear(new Vector3f(5, 0, 10), Drawn.max(only("collider")), 1e-3f);

        floor.setEnabled(false);
        RigidBody.Part part = new RigidBody.Part(Shape.sphere(0.5f), new Transform(Vector3f.UNIT_X));
        GuestBody ball = new GuestBody(List.of(part), 1, Vector3f.UNIT_XYZ, 0.5f);
        Transform pose = new Transform(new Vector3f(0, 3, 0), new Quaternion().fromAngles(0, FastMath.PI, 0));
        ball.follow(pose, Vector3f.ZERO, Vector3f.ZERO, Vector3f.ZERO, true);
        game.physics.simulation().post(world -> world.add(ball, World.Observer.NONE));
        game.run(2);
        assertNear(new Vector3f(-0.5f, 3.5f, 0.5f), Drawn.max(only("collider")), 1e-4f);
        assertEquals(List.of(), shown("edges"));
    }

    @Test
    void itLeavesNothingBehindAndNeverEntersTheGamesScene() {
        open();
        Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(2);
        assertEquals(1, root.getQuantity());
        assertEquals(2, views().size());
        game.physics.setDebugEnabled(false);
        assertEquals(1, views().size());

        game.physics.setDebugEnabled(true);
        game.run(2);
        assertEquals(1, shown("edges").size());
        game.close();
        assertEquals(1, views().size());
    }

    @Test
    void anApplicationThatCannotDrawRunsOn() {
        game.physics.setDebugEnabled(true);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(3);
        assertTrue(body.getVelocity(null).y < 0);
    }

    private void open() {
        game.addView();
        game.physics.setDebugEnabled(true);
    }

    private List<ViewPort> views() {
        return game.getRenderManager().getMainViews();
    }

    private List<Geometry> shown(String name) {
        List<Geometry> found = new ArrayList<>();
        ((Node) views().get(1).getScenes().get(0)).depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry
                    && name.equals(spatial.getName())
                    && spatial.getCullHint() != Spatial.CullHint.Always) {
                found.add(geometry);
            }
        });
        return found;
    }

    private Geometry only(String name) {
        assertEquals(1, shown(name).size(), name);
        return shown(name).get(0);
    }

    private static ColorRGBA colourOf(Geometry geometry) {
        return geometry.getMaterial().getParamValue("Color");
    }
}
