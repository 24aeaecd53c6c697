package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.backend.Layout.BOX;
import static org.vbdjme.backend.Layout.PLANE;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.ColliderShape;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crossings;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Bodies on every kind of floor, and on things that are finer than their own meshes. */
class FloorsTest extends GameTest {
    private enum Floor {
        PLANE,
        BOX,
        SHEET,
        HEIGHTFIELD,
        COMPOUND
    }

    @OnBothBackends
    void aCubeAndAClothStayOnEveryFloorDroppedOrThrown(Backend backend) {
        game.physics.setBackend(backend);
        for (Floor kind : Floor.values()) {
            root.detachAllChildren();
            addFloor(kind);
            List<VbdDeformableControl> bodies = List.of(
                    Scenes.addCoarseCube(game, -2, 0.4f, 0.1f), addCloth(-0.5f, 0.1f, 2),
                    Scenes.addCoarseCube(game, 2, 1, 0.1f), addCloth(-0.5f, 1, -3));
            bodies.get(2).setVelocity(new Vector3f(0, -30, 0));
            bodies.get(3).setVelocity(new Vector3f(0, -30, 0));
            for (int frame = 0; frame < 150; frame++) {
                game.run(1);
                for (VbdDeformableControl body : bodies) {
                    assertTrue(Drawn.min(body.getSpatial()).y > -0.05f, kind + " at frame " + frame);
                }
            }
            for (VbdDeformableControl body : bodies.subList(0, 2)) {
                assertTrue(body.isAsleep(), kind.name());
                assertEquals(0, Drawn.min(body.getSpatial()).y, 0.005f, kind.name());
            }
        }
    }

    @OnBothBackends
    void aWideBodyThatIsBornAboveAThinFloorOrALittleThroughItEndsOnTop(Backend backend) {
        game.physics.setBackend(backend);
        for (ColliderShape shape : List.of(ColliderShape.BOX, ColliderShape.MESH)) {
            for (float bottom : new float[] {0.3f, -0.03f}) {
                root.detachAllChildren();
                game.add(new Geometry("floor", new Box(1.5f, 0.01f, 1.5f)).move(0, -0.01f, 0), new VbdColliderControl())
                        .setShape(shape);
                Spatial plank = new Geometry("plank", new Box(1.1f, 0.1f, 0.8f)).move(0, bottom + 0.1f, 0);
                game.add(plank, new VbdRigidBodyControl(40));
                game.run(60);
                assertEquals(0, Drawn.min(plank).y, 0.005f, shape + " from " + bottom);
            }
        }
    }

    @OnBothBackends
    void frictionOnTrianglesSlidesAsCoulombSaysAndHoldsWithoutCreep(Backend backend) {
        game.physics.setBackend(backend);
        float angle = 20 * FastMath.DEG_TO_RAD;
        Node slope = addNode("slope", 0, 0, 0);
        slope.rotate(0, 0, -angle);
        VbdColliderControl ground = addGrid(ColliderShape.SHEET);
        ground.setFriction(1);
        slope.attachChild(ground.getSpatial());
        VbdSoftBodyControl sliding = Scenes.addCoarseCube(game, -3, 0.25f, 1),
                held = Scenes.addCoarseCube(game, 0, 0.25f, -1);
        for (VbdSoftBodyControl cube : List.of(sliding, held)) {
            cube.setYoungsModulus(1e6f);
            cube.setFriction(cube == held ? 0.36f : 0.04f);
            slope.attachChild(cube.getSpatial());
        }
        game.run(30);
        float speed = sliding.getVelocity(null).length();
        Vector3f place = held.getCenterOfMass(null);
        for (int frame = 0; frame < 60; frame++) {
            // A body that slept would prove nothing.
            held.applyImpulse(Vector3f.ZERO);
            game.run(1);
        }
        float expected = Scenes.GRAVITY * (FastMath.sin(angle) - 0.2f * FastMath.cos(angle));
        assertEquals(expected, sliding.getVelocity(null).length() - speed, 0.05f * expected);
        Drawn.assertNear(place, held.getCenterOfMass(null), 1e-4f);
    }

    @OnBothBackends
    void whatIsPutExactlyOnASheetStaysAboveIt(Backend backend) {
        game.physics.setBackend(backend);
        addGrid(ColliderShape.SHEET);
        Spatial cube = Scenes.addCoarseCube(game, 0, 0.25f, 0).getSpatial(),
                cloth = addCloth(2, 0, 0).getSpatial();
        game.run(30);
        assertEquals(0, Drawn.min(cube).y, 0.001f);
        assertEquals(0.003f, Drawn.min(cloth).y, 0.001f);
    }

    @OnBothBackends
    void aPoleBetweenTheVerticesHoldsACloth(Backend backend) {
        game.physics.setBackend(backend);
        Geometry pole = new Geometry("pole", new Box(0.004f, 0.004f, 2));
        pole.setLocalTranslation(0.025f, 0.9f, 0);
        game.add(pole, new VbdColliderControl());
        Spatial cloth = addCloth(-0.48f, 1, -0.5f).getSpatial();
        game.run(90);
        assertEquals(0, Crossings.among(pole, cloth));
        assertEquals(0.91f, Drawn.max(cloth).y, 0.05f);
    }

    @OnBothBackends
    void aSpikeAndABladeBetweenTheVerticesHoldACube(Backend backend) {
        game.physics.setBackend(backend);
        Geometry blade = new Geometry("blade", new Box(0.002f, 0.2f, 2)),
                spike = new Geometry("spike", new Sphere(12, 12, 0.01f));
        blade.setLocalTranslation(-0.17f, -0.2f, 0);
        spike.setLocalTranslation(0.17f, -0.01f, 0.01f);
        game.add(blade, new VbdColliderControl());
        game.add(spike, new VbdColliderControl());
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0.27f, 0);
        cube.setYoungsModulus(2e6f);
        game.run(60);
        assertEquals(0.25f, cube.getCenterOfMass(null).y, 0.02f);
    }

    private VbdClothControl addCloth(float x, float y, float z) {
        VbdClothControl cloth = Cloths.add(game, 12);
        cloth.getSpatial().setLocalTranslation(x, y, z);
        return cloth;
    }

    private void addFloor(Floor kind) {
        switch (kind) {
            case PLANE -> Scenes.addFloor(game).setShape(ColliderShape.PLANE);
            case BOX -> Scenes.addFloor(game);
            case SHEET -> addGrid(ColliderShape.SHEET);
            case HEIGHTFIELD -> addGrid(ColliderShape.MESH);
            case COMPOUND -> {
                Node tiles = new Node("tiles");
                for (int i = 0; i < 4; i++) {
                    tiles.attachChild(
                            new Geometry("tile", new Box(10, 0.1f, 10)).move(i % 2 * 20 - 10, -0.1f, i / 2 * 20 - 10));
                }
                game.add(tiles, new VbdColliderControl()).setShape(ColliderShape.HULL);
            }
        }
    }

    private VbdColliderControl addGrid(ColliderShape shape) {
        VbdColliderControl grid =
                game.add(new Geometry("grid", Curtain.grid(60, 40)).move(-20, 0, -20), new VbdColliderControl());
        grid.setShape(shape);
        return grid;
    }
}
