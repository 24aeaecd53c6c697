package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Scenes.GRAVITY;

import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.Vector3f;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.OnBothBackends;

/** Our rigid bodies and chains, with Minie's. */
class OurRigidBodiesTest extends MinieTest {
    @OnBothBackends
    void eachEnginesCrateKnocksTheOthersOn(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdRigidBodyControl striker = Crates.add(game, 10, -0.8f, 0, 0), target = Crates.add(game, 30, 0, 5, 0);
        RigidBodyControl struck = addCrate(30, 0, 0, 0), thrown = addCrate(10, -0.8f, 5, 0);
        game.run(1);
        striker.setVelocity(new Vector3f(2, 0, 0));
        thrown.setLinearVelocity(new Vector3f(2, 0, 0));
        game.run(30);

        assertEquals(0.5f, struck.getLinearVelocity().x, 0.1f);
        assertEquals(2, striker.getVelocity(null).x + 3 * struck.getLinearVelocity().x, 0.04f);
        assertEquals(0.5f, target.getVelocity(null).x, 0.1f);
        assertEquals(2, thrown.getLinearVelocity().x + 3 * target.getVelocity(null).x, 0.04f);
    }

    @Test
    void cratesOfBothEnginesRestOnEachOtherAndOnMiniesFloor() {
        addFloor();
        VbdRigidBodyControl bottom = Crates.add(game, 10, 0, 0.25f, 0), top = Crates.add(game, 10, 0, 1.27f, 0);
        RigidBodyControl middle = addCrate(10, 0, 0.76f, 0);
        game.run(90);
        assertNear(
                List.of(new Vector3f(0, 0.25f, 0), new Vector3f(0, 0.75f, 0), new Vector3f(0, 1.25f, 0)),
                List.of(at(bottom), middle.getPhysicsLocation(), at(top)),
                0.01f);
    }

    @OnBothBackends
    void aChainHoldsMiniesCrateUntilThatIsRemoved(Backend backend) {
        game.physics.setBackend(backend);
        RigidBodyControl crate = addCrate(20, 0, -1.25f, 0);
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, new Vector3f(0, -1, 0));
        chain.tieEnd(crate.getSpatial());
        VbdJoint top = chain.getJoints().get(0);
        game.run(25);
        assertEquals(25 * GRAVITY, top.getForce(), 10);
        crate.setLinearVelocity(new Vector3f(2, 0, 0));
        crate.activate();
        game.run(30);
        assertTrue(crate.getPhysicsLocation().x > 0.4f);
        assertEquals(1.25f, crate.getPhysicsLocation().length(), 0.02f);

        space().remove(crate);
        game.run(20);
        assertEquals(5, chain.getJoints().size());
        assertTrue(top.getForce() < 8 * GRAVITY);
    }
}
