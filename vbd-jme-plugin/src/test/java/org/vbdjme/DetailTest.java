package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Level of detail, for a camera at the origin that looks along -Z. */
class DetailTest extends GameTest {
    DetailTest() {
        game.addView();
        game.getCamera().setFrustumPerspective(60, 1, 0.1f, 1000);
        game.getCamera().lookAtDirection(new Vector3f(0, 0, -1), Vector3f.UNIT_Y);
    }

    @ParameterizedTest(name = "at z = {0}")
    @CsvSource({
        "-5, true, 24",
        "-15, true, 12",
        "-25, true, 8",
        "-500, true, 3",
        "5, true, 24",
        "5, false, 3",
        "-5, false, 24"
    })
    void farAndUnseenMeshesAreWrittenSeldomButMoveInEveryFrame(float z, boolean offscreenDetail, int expectedWrites) {
        weightless();
        game.physics.setDetailDistance(10);
        game.physics.setOffscreenDetail(offscreenDetail);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, z);
        body.setVelocity(new Vector3f(0.6f, 0, 0));
        game.run(2);
        VertexBuffer positions = ((Geometry) body.getSpatial()).getMesh().getBuffer(VertexBuffer.Type.Position);
        int writes = 0;
        for (int frame = 2; frame < 26; frame++) {
            positions.clearUpdateNeeded();
            game.run(1);
            writes += positions.isUpdateNeeded() ? 1 : 0;
            assertEquals(0.01f * frame, Drawn.middle(body.getSpatial()).x, 1e-4f);
        }
        assertEquals(expectedWrites, writes);
    }

    @OnBothBackends
    void aFarBodyComesToRestInTheShapeOfANearOne(Backend backend) {
        game.physics.setBackend(backend);
        game.physics.setDetailDistance(4);
        Scenes.addFloor(game);
        VbdSoftBodyControl near = Scenes.addCoarseCube(game, 0, 0.3f, -2),
                far = Scenes.addCoarseCube(game, 0, 0.3f, -34);
        assertTrue(Scenes.runUntilAsleep(game, near, 300) && Scenes.runUntilAsleep(game, far, 30));
        List<Vector3f> moved = Drawn.vertices(far.getSpatial()).stream()
                .map(point -> point.add(0, 0, 32))
                .toList();
        assertNear(Drawn.vertices(near.getSpatial()), moved, 1e-4f);
    }

    @OnBothBackends
    void aBodyOutOfRangeFreezesAndGoesOnWhenTheCameraIsWellBack(Backend backend) {
        game.physics.setBackend(backend);
        game.physics.setFreezeDistance(20);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, -21);
        game.run(10);
        assertEquals(1, game.physics.getStats().getAwakeBodies());

        watchFrom(5);
        Vector3f frozenAt = body.getCenterOfMass(null), velocity = body.getVelocity(null);
        watchFrom(0);
        assertEquals(0, game.physics.getStats().getAwakeBodies());
        assertEquals(frozenAt, body.getCenterOfMass(null));

        watchFrom(-5);
        assertNotEquals(frozenAt, body.getCenterOfMass(null));
        assertEquals(velocity.y - Scenes.GRAVITY * 3 / 60, body.getVelocity(null).y, 1e-3f);
    }

    @Test
    void aFrozenBodyComesAlongWithItsAnchorAndThaws() {
        game.physics.setFreezeDistance(20);
        Node hook = addNode("hook", 0, 0.25f, -100);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, -100);
        body.pin(Scenes.cubeTop(), hook);
        game.run(4);
        assertEquals(0, game.physics.getStats().getAwakeBodies());
        frame(() -> hook.move(0, 0, 95));
        game.run(5);

        assertEquals(1, game.physics.getStats().getAwakeBodies());
        assertNear(new Vector3f(0, 0, -5), body.getCenterOfMass(null), 0.03f);
    }

    private void watchFrom(float z) {
        game.getCamera().setLocation(new Vector3f(0, 0, z));
        game.run(4);
    }
}
