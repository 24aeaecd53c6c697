package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Who owns a free body's transform: parents, teleports and moves in the scene graph. */
class TransformTest extends GameTest {
    @OnBothBackends
    void aCubeUnderATwistedParentStartsAsDrawnFallsStraightAndTeleportsCalmly(Backend backend) {
        game.physics.setBackend(backend);
        Node parent = addNode("parent", 3, 4, -5);
        parent.rotate(0, 0, FastMath.QUARTER_PI).setLocalScale(2, 1, 0.5f);
        VbdSoftBodyControl body = Scenes.addCube(game, 0.3f, 0.2f, 0.1f);
        Spatial cube = body.getSpatial();
        parent.attachChild(cube);
        List<Vector3f> still = Drawn.vertices(cube);

        for (int steps = 0; steps <= 30; steps++) {
            game.run(1);
            float drop = Scenes.GRAVITY / 2 * FastMath.sqr(steps / 60f);
            assertNear(
                    still.stream().map(v -> v.add(0, -drop, 0)).toList(),
                    Drawn.vertices(cube),
                    steps < 2 ? 1e-4f : 1e-3f);
        }
        Vector3f before = Drawn.middle(cube);
        cube.setLocalTranslation(parent.worldToLocal(cube.getWorldTranslation().add(1, 0, 0), null));
        game.run(10);

        assertNear(new Vector3f(0, -Scenes.GRAVITY * 40 / 60, 0), body.getVelocity(null), 5e-3f);
        assertNear(Vector3f.ZERO, body.getAngularVelocity(null), 1e-2f);
        assertEquals(before.x + 1, Drawn.middle(cube).x, 1e-3f);
    }

    @Test
    void aFreeBodyCarriesItsSpatialAndItsChildren() {
        weightless();
        Node model = addNode("model", 0, 0, 0), camera = new Node("camera");
        model.attachChild(Scenes.cube(0, 0, 0));
        model.attachChild(camera);
        camera.setLocalTranslation(1, 0, 0);
        VbdSoftBodyControl body = game.add(model, Scenes.cubeControl());
        body.setVelocity(new Vector3f(0, 2, 0));
        body.setAngularVelocity(new Vector3f(0, FastMath.HALF_PI, 0));
        game.run(61);

        assertNear(new Vector3f(0, 2, 0), model.getWorldTranslation(), 5e-3f);
        assertNear(new Vector3f(0, 2, 0), body.getCenterOfMass(null), 5e-3f);
        assertNear(new Vector3f(0, 2, -1), camera.getWorldTranslation(), 0.05f);
    }

    @Test
    void anotherParentAndAMovingOneLeaveABodyAlone() {
        VbdSoftBodyControl moved = Scenes.ghost(Scenes.addCoarseCube(game, 0, 0, 0)),
                left = Scenes.ghost(Scenes.addCoarseCube(game, 0, 0, 0));
        moved.deform(p -> p.y *= 0.8f);
        left.deform(p -> p.y *= 0.8f);
        Node parent = addNode("parent", 3, 4, 5);
        parent.rotate(1, 2, 3).scale(3, 1, 2);
        game.run(3);

        frame(() -> parent.attachChild(moved.getSpatial()));
        for (int i = 0; i < 10; i++) {
            assertNear(Drawn.vertices(left.getSpatial()), Drawn.vertices(moved.getSpatial()), 1e-4f);
            frame(() -> parent.move(0.1f, 0, 0).rotate(0, 0.1f, 0));
        }
    }

    @Test
    void aTeleportTurnsTheBodyAndShowsInTheSameFrame() {
        weightless();
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        Geometry still = Scenes.cube(0, 0, 0);
        game.run(5);
        Transform pose = new Transform(new Vector3f(100, 2, 3), new Quaternion().fromAngles(1, 2, 3));
        still.setLocalTransform(pose);

        frame(() -> body.getSpatial().setLocalTransform(pose));
        for (int i = 0; i < 5; i++) {
            assertNear(Drawn.vertices(still), Drawn.vertices(body.getSpatial()), 1e-4f);
            game.run(1);
        }
        assertNear(Vector3f.ZERO, body.getVelocity(null), 1e-4f);
    }

    @Test
    void aNewScaleGivesANewMassAndKeepsTheVelocity() {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(30);
        frame(() -> body.getSpatial().scale(2));
        game.run(30);

        assertEquals(8 * Scenes.CUBE_MASS, body.getMass(), 1);
        assertNear(new Vector3f(1, 1, 1), Drawn.size(body.getSpatial()), 1e-3f);
        assertEquals(-Scenes.GRAVITY, body.getVelocity(null).y, 0.01f);
    }

    @Test
    void aTransformThatIsNotFiniteSetsTheBodyAsideUntilItIsMended() {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        game.run(3);
        frame(() -> body.getSpatial().setLocalRotation(new Quaternion(0, 0, 0, 0)));
        game.run(3);
        assertEquals(1, log.count("\"cube\"", "transform is not finite"));
        assertEquals(0, game.physics.getStats().getBodies());

        frame(() -> body.getSpatial().setLocalTransform(new Transform(Vector3f.UNIT_X)));
        game.run(3);
        assertTrue(body.isReady());
        assertNear(Vector3f.UNIT_X, body.getCenterOfMass(null), 0.02f);
    }
}
