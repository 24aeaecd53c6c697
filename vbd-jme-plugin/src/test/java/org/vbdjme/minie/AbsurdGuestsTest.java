package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** A jelly lies against one of Minie's crates, and one of the two is given an absurd number. */
class AbsurdGuestsTest extends MinieTest {
    enum Abuse {
        FAST,
        SPUN,
        PULLED,
        FAR,
        FAR_AND_KINEMATIC,
        FAST_WITH_A_PIN,
        FAR_WITH_A_PIN,
        HIT
    }

    @ParameterizedTest
    @EnumSource
    void theOtherStaysSound(Abuse abuse) {
        addFloor();
        RigidBodyControl crate = addCrate(20, -0.5f, 0.25f, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.25f, 0),
                bystander = Scenes.addCoarseCube(game, 0.5f, 0.25f, 0);
        if (abuse.name().endsWith("PIN")) {
            jelly.pinVertices(0).follow(crate.getSpatial());
        }
        game.run(4);

        Vector3f huge = new Vector3f(1e15f, 0, 0);
        switch (abuse) {
            case FAST, FAST_WITH_A_PIN -> crate.setLinearVelocity(huge);
            case SPUN -> crate.setAngularVelocity(huge);
            case PULLED -> crate.setGravity(huge);
            case FAR, FAR_WITH_A_PIN -> crate.setPhysicsLocation(huge);
            case FAR_AND_KINEMATIC -> {
                crate.setKinematic(true);
                crate.getSpatial().move(huge);
            }
            case HIT -> jelly.setVelocity(huge.negate());
        }
        game.run(6);

        assertNull(game.physics.getFailure());
        assertNull(bystander.getFailure());
        assertEquals(0.87f, Drawn.size(bystander.getSpatial()).length(), 0.3f);
        assertTrue(Drawn.vertices(jelly.getSpatial()).stream().allMatch(Vector3f::isValidVector));
        assertTrue(abuse != Abuse.HIT || crate.getLinearVelocity().length() < 1);
        assertEquals(0, log.count("Exception"), log.lines::toString);
    }
}
