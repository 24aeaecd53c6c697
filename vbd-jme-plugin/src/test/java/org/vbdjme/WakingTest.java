package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.util.List;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** A sleeping body costs nothing, and reacts on the very next step to whatever concerns it. */
class WakingTest extends GameTest {
    @OnBothBackends
    void aCubeOnTheFloorWakes(Backend backend) {
        game.physics.setBackend(backend);
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0.25f, 0);

        assertWakes(body, () -> body.getSpatial().move(0, 0.1f, 0), -1);
        assertWakes(body, () -> body.setYoungsModulus(5e4f), -1);
        assertWakes(body, () -> body.applyImpulse(new Vector3f(0, 100, 0)), 1);
        assertWakes(body, () -> game.physics.setGravity(new Vector3f(0, -5, 0)), 1);
        assertWakes(body, () -> body.setForce(new Vector3f(0, -500, 0)), -1);
        assertWakes(body, () -> floor.getSpatial().move(0, 0.01f, 0), 1);
        assertWakes(body, () -> floor.getSpatial().removeFromParent(), -1);
    }

    @OnBothBackends
    void aHangingCubeWakes(Backend backend) {
        game.physics.setBackend(backend);
        Node hook = addNode("hook", 0, 0, 0);
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0, 0);
        body.pin(Scenes.cubeTop(), hook);

        assertWakes(body, () -> hook.move(0, 0.02f, 0), 1);
        assertWakes(body, hook::removeFromParent, -1);
        assertEquals(List.of(), body.getPins());
    }

    private void assertWakes(VbdSoftBodyControl body, Runnable disturbance, int upwards) {
        assertTrue(Scenes.runUntilAsleep(game, body, 900));
        game.run(2);
        assertEquals(0, game.physics.getStats().getAwakeBodies());

        frame(disturbance);
        game.run(1);
        assertFalse(body.isAsleep());
        assertTrue(upwards * body.getVelocity(null).y > 0.005f, () -> "velocity " + body.getVelocity(null));
    }
}
