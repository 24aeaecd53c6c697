package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** The game's say in when a body sleeps. */
class SleepControlsTest extends GameTest {
    @OnBothBackends
    void bodiesStartAsleepInTheAirAndFallWhenWoken(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        List<VbdBodyControl> bodies =
                List.of(Scenes.addCoarseCube(game, 0, 5, 0), game.add(Scenes.cube(3, 5, 0), new VbdRigidBodyControl()));
        for (VbdBodyControl body : bodies) {
            body.setVelocity(new Vector3f(9, 0, 0));
            body.putToSleep();
            assertEquals(0, body.getVelocity(null).length());
        }
        game.run(10);
        assertEquals(0, game.physics.getStats().getAwakeBodies());
        for (VbdBodyControl body : bodies) {
            assertTrue(body.isAsleep());
            assertEquals(5, body.getCenterOfMass(null).y, 2e-3f);
            body.wake();
        }
        game.run(7);
        for (VbdBodyControl body : bodies) {
            assertEquals(-Scenes.GRAVITY / 10, body.getVelocity(null).y, 0.03f);
        }
    }

    @Test
    void aStackSleepsOnlyAsAWholeAndALaterPushWins() {
        Scenes.addFloor(game);
        VbdSoftBodyControl lower = Scenes.addCoarseCube(game, 0, 0.25f, 0),
                upper = Scenes.addCoarseCube(game, 0, 0.75f, 0);
        game.run(2);
        upper.putToSleep();
        game.run(3);
        assertFalse(upper.isAsleep());

        upper.putToSleep();
        lower.putToSleep();
        game.run(5);
        assertTrue(upper.isAsleep() && lower.isAsleep());

        upper.putToSleep();
        lower.putToSleep();
        upper.setVelocity(new Vector3f(0, 5, 0));
        game.run(4);
        assertFalse(upper.isAsleep());
        assertTrue(upper.getCenterOfMass(null).y > 0.9f);
    }

    @Test
    void theThresholdAndThePermissionDecideWhoSleeps() {
        weightless();
        VbdSoftBodyControl strict = drifting(0), lenient = drifting(2), forbidden = drifting(4);
        lenient.setSleepThreshold(0.5f);
        forbidden.setSleepThreshold(0.5f);
        forbidden.setSleepAllowed(false);
        forbidden.putToSleep();
        game.run(40);
        assertEquals(List.of(false, true, false), List.of(strict.isAsleep(), lenient.isAsleep(), forbidden.isAsleep()));

        lenient.setSleepAllowed(false);
        forbidden.setSleepAllowed(true);
        game.run(40);
        assertEquals(List.of(false, true), List.of(lenient.isAsleep(), forbidden.isAsleep()));
        assertThrows(IllegalArgumentException.class, () -> strict.setSleepThreshold(-1));
    }

    @ParameterizedTest
    @EnumSource
    void aCopyKeepsTheRules(SavingTest.Copy copy) throws IOException {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, 1, 2, 3);
        body.setSleepAllowed(false);
        body.setSleepThreshold(0.02f);
        VbdSoftBodyControl other = copy.of(body.getSpatial()).getControl(VbdSoftBodyControl.class);
        assertFalse(other.isSleepAllowed());
        assertEquals(0.02f, other.getSleepThreshold());
    }

    /** It goes a thousandth of its size in half a second. */
    private VbdSoftBodyControl drifting(float x) {
        VbdSoftBodyControl body = Scenes.addCoarseCube(game, x, 0, 0);
        body.setVelocity(new Vector3f(0, 1e-3f, 0));
        return body;
    }
}
