package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Pins, and what they do to the spatial and to the drawing. */
class PinTest extends GameTest {
    private final VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
    private final Spatial cube = body.getSpatial();
    private final List<Vector3f> restTop = top();

    @Test
    void withoutAnAnchorPinsFollowTheSpatialWhichStaysTheGames() {
        cube.setLocalScale(2, 3, 1);
        body.pin(Scenes.cubeTop());
        game.run(5);
        for (int i = 1; i <= 30; i++) {
            frame(() -> cube.move(0.05f, 0, 0).rotate(0, 0.05f, 0));
            assertTopIsOn(cube);
            assertNear(new Vector3f(0.05f * i, 0, 0), cube.getLocalTranslation(), 1e-5f);
        }
        assertTrue(Drawn.min(cube).y < -0.77f, "the rest hangs");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void pinsAreDrawnOnAFastAnchorInTheSameFrame(int framesASecond) {
        Node joint = addNode("joint", 0, 0, 0);
        body.pin(Scenes.cubeTop(), joint);
        game.run(2);
        float tpf = 1f / framesASecond;
        for (int i = 0; i < framesASecond; i++) {
            game.frame(tpf, () -> joint.move(6 * tpf, 0, 0).rotate(0, FastMath.PI * tpf, 0));
            assertTopIsOn(joint);
        }
        assertEquals(Transform.IDENTITY, cube.getLocalTransform());
        assertEquals(6, body.getVelocity(null).x, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 60, 144})
    void anAnchorThatLeapsOrSnapsRoundTakesTheBodyAlongCalmly(int framesASecond) {
        weightless();
        Node joint = addNode("joint", 0, 0, 0);
        body.pin(Scenes.cubeTop(), joint);
        game.run(2);
        for (Runnable leap : List.<Runnable>of(() -> joint.move(1, 0, 0), () -> joint.rotate(0, 0, 3))) {
            for (int i = 0; i < 10; i++) {
                game.frame(1f / framesASecond, i == 0 ? leap : () -> {});
                assertTopIsOn(joint);
                assertNear(Vector3f.ZERO, body.getVelocity(null), 0.01f);
            }
        }
    }

    @Test
    void losingTheLastPinFreesTheBodyWithNoJump() {
        weightless();
        Node joint = addNode("joint", 0, 0, 0);
        body.setDamping(1);
        Pin pin = body.pin(Scenes.cubeTop(), joint);
        game.run(1);
        for (int i = 0; i < 120; i++) {
            frame(() -> joint.move(0.01f, 0, 0));
        }
        body.unpin(pin);
        for (int i = 0; i < 10; i++) {
            List<Vector3f> before = Drawn.vertices(cube);
            game.run(1);
            assertNear(before, Drawn.vertices(cube), 0.011f);
        }
        assertNear(Drawn.middle(cube), cube.getWorldTranslation(), 5e-3f);
        assertEquals(0.6f, body.getVelocity(null).x, 0.05f);
    }

    @Test
    void pinningAFallingBodyHoldsItWhereItIsDrawn() {
        game.run(20);
        frame(() -> body.pin(Scenes.cubeTop()));
        Vector3f caught = cube.getLocalTranslation().clone();
        game.run(30);
        assertEquals(caught, cube.getLocalTranslation());
        assertTopIsOn(cube);
    }

    @Test
    void aBodyThatIsBuiltAnewStaysOnItsAnchors() {
        Node above = addNode("above", 0, 0, 0), below = addNode("below", 0, 0, 0);
        body.pin(Scenes.cubeTop(), above);
        body.pin(new BoundingBox(new Vector3f(0, -0.25f, 0), 1, 0.01f, 1), below);
        game.run(2);
        for (int i = 0; i < 100; i++) {
            frame(() -> {
                above.move(0.02f, 0.001f, 0).rotate(0, 0.005f, 0);
                below.move(0.02f, 0, 0);
            });
        }
        body.setResolution(4);
        game.run(30);

        assertTopIsOn(above);
        assertEquals(-0.25f, Drawn.min(cube).y, 1e-3f);
    }

    @Test
    void aPinThatSelectsNothingIsReportedAndLeavesTheBodyFree() {
        body.pin(new BoundingSphere(0.1f, new Vector3f(5, 5, 5)));
        game.run(30);
        assertEquals(1, log.count("\"cube\"", "selects no vertex"));
        assertTrue(cube.getLocalTranslation().y < -1);
    }

    private List<Vector3f> top() {
        return Drawn.vertices(cube).subList(16, 20);
    }

    private void assertTopIsOn(Spatial carrier) {
        assertNear(restTop.stream().map(v -> carrier.localToWorld(v, null)).toList(), top(), 1e-3f);
    }
}
