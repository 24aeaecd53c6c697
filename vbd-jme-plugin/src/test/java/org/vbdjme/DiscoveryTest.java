package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Which Controls run, and which geometries each takes. */
class DiscoveryTest extends GameTest {
    @Test
    void aControlIsInertUntilBothItsSpatialAndTheStateAreThere() {
        game.close();
        VbdSoftBodyControl early = Scenes.addCoarseCube(game, 0, 0, 0), late = Scenes.addCoarseCube(game, 0, 0, 0);
        late.getSpatial().removeFromParent();
        game.run(5);
        assertFalse(early.isReady());
        assertEquals(0, game.physics.getStats().getSteps());

        game.getStateManager().attach(game.physics);
        game.run(2);
        assertTrue(early.isReady());
        assertFalse(late.isReady());

        frame(() -> addNode("parent", 0, 0, 0).attachChild(late.getSpatial()));
        game.run(1);
        assertTrue(late.getVelocity(null).y < 0);
    }

    @Test
    void detachingAnAncestorFreesTheBodyAndAttachingItStartsAnother() {
        Node parent = addNode("parent", 0, 0, 0);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        parent.attachChild(body.getSpatial());
        game.run(10);
        frame(parent::removeFromParent);
        game.run(1);
        assertFalse(body.isReady());
        assertEquals(0, game.physics.getStats().getBodies());

        root.attachChild(parent);
        game.run(2);
        assertEquals(-Scenes.GRAVITY / 60, body.getVelocity(null).y, 1e-3f);
    }

    @Test
    void aNodeTakesAllButExcludedGeometriesAndThoseOfOtherControls() {
        weightless();
        Node model = addNode("model", 0, 0, 0);
        List<Geometry> parts = List.of(Scenes.cube(0, 0, 0), Scenes.cube(1, 0, 0), Scenes.cube(2, 0, 0));
        parts.forEach(model::attachChild);
        VbdSoftBodyControl outer = game.add(model, Scenes.cubeControl());
        outer.setResolution(5);
        assertCubes(3, outer);

        VbdControl.setExcluded(parts.get(2), true);
        assertCubes(2, outer);
        assertTrue(parts.get(2).getMesh() instanceof Box);

        VbdSoftBodyControl inner = Scenes.cubeControl();
        parts.get(1).addControl(inner);
        assertCubes(1, outer);
        assertCubes(1, inner);

        parts.get(1).removeControl(inner);
        assertCubes(2, outer);
        model.attachChild(Scenes.cube(0, 1, 0));
        assertCubes(3, outer);
    }

    @Test
    void aGeometryGoesFromOneBodyToAnotherInItsRestShape() {
        weightless();
        Node taker = addNode("taker", 0, 0, 0), giver = addNode("giver", 0, 0, 0);
        Geometry gift = Scenes.cube(0, 0, 0);
        giver.attachChild(gift);
        VbdSoftBodyControl body = game.add(taker, Scenes.cubeControl());
        game.add(giver, Scenes.cubeControl()).deform(p -> p.y *= 0.3f);
        game.run(2);

        frame(() -> taker.attachChild(gift));
        assertEquals(Scenes.CUBE_MASS, body.getMass(), 0.1f);
    }

    @Test
    void aSecondControlOnOneSpatialWaitsForTheFirstToGo() {
        VbdColliderControl first = game.add(Scenes.cube(0, 0, 0), new VbdColliderControl());
        VbdSoftBodyControl second = game.add(first.getSpatial(), Scenes.cubeControl());
        game.run(3);
        assertEquals(1, log.count("\"cube\"", "already has a VbdColliderControl"));

        first.getSpatial().removeControl(first);
        assertCubes(1, second);
        assertNull(second.getFailure());
    }

    @Test
    void massIsThatOfTheModelAtAnyResolution() {
        Geometry ball = new Geometry("ball", new Sphere(40, 40, 0.5f));
        VbdSoftBodyControl body = game.add(ball, Scenes.cubeControl());
        for (int resolution : new int[] {1, 3, 7}) {
            body.setResolution(resolution);
            game.run(1);
            assertEquals(1000 * FastMath.PI / 6, body.getMass(), 8);
        }
    }

    private void assertCubes(int cubes, VbdSoftBodyControl body) {
        game.run(2);
        assertEquals(cubes * Scenes.CUBE_MASS, body.getMass(), 1);
    }
}
