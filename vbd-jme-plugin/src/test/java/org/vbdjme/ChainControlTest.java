package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.assertRefused;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Scenes.GRAVITY;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Chains, as a game builds and changes them. */
class ChainControlTest extends GameTest {
    private static final Vector3f DOWN = new Vector3f(0, -1, 0);

    @OnBothBackends
    void childrenBecomeLinksAndTheFirstHangsByItsOuterEnd(Backend backend) {
        game.physics.setBackend(backend);
        Node node = new Node("chain");
        VbdChainControl chain = game.add(node.move(0, 3, 0), new VbdChainControl());
        for (int i = 0; i < 5; i++) {
            node.attachChild(Crates.link().move(0.1f + 0.2f * i, 0, 0));
        }
        VbdRigidBodyControl weight = new VbdRigidBodyControl(100);
        node.getChild(4).addControl(weight);
        node.attachChild(new Node("marker"));
        chain.setLinkMass(0.5f);
        game.run(30);

        assertTrue(chain.isReady());
        assertEquals(5, chain.getJoints().size());
        assertEquals(0.5f, chain.getLinks().get(3).getMass());
        assertSame(weight, chain.getLinks().get(4));
        assertTrue(at(weight).y < 2.3f);
        Vector3f hook = new Vector3f(0, 3, 0);
        for (VbdRigidBodyControl link : chain.getLinks()) {
            assertNear(hook, link.getSpatial().localToWorld(new Vector3f(-0.1f, 0, 0), null), 0.002f);
            link.getSpatial().localToWorld(new Vector3f(0.1f, 0, 0), hook);
        }
    }

    @Test
    void itFollowsItsNodeAndIsTeleportedWithIt() {
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, DOWN);
        VbdRigidBodyControl last = chain.getLinks().get(4);
        for (int frame = 0; frame < 20; frame++) {
            frame(() -> chain.getSpatial().move(0, 0.01f, 0));
        }
        game.run(20);
        assertNear(new Vector3f(0, -0.7f, 0), at(last), 0.005f);

        frame(() -> chain.getSpatial().move(100, 0, 0));
        game.run(3);
        assertNear(new Vector3f(100, -0.7f, 0), at(last), 0.005f);
        assertNear(Vector3f.ZERO, last.getVelocity(null), 0.02f);
    }

    @Test
    void linksComeGoAndChangeTheirControlsWhileItRuns() {
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, DOWN);
        Node node = (Node) chain.getSpatial();
        VbdJoint top = chain.getJoints().get(0);
        game.run(5);
        node.attachChild(Crates.link().rotate(0, 0, FastMath.HALF_PI).move(0, -1.1f, 0));
        node.getChild(1).addControl(new VbdRigidBodyControl(10));
        game.run(20);
        assertEquals(15 * GRAVITY, top.getForce(), 2);

        node.getChild(1).removeControl(VbdRigidBodyControl.class);
        Spatial fallen = node.getChild(4);
        node.detachChildAt(3);
        game.run(20);
        assertEquals(3 * GRAVITY, top.getForce(), 1);
        assertTrue(fallen.getWorldTranslation().y < -1.3f);
        assertEquals(4, chain.getJoints().size());

        chain.untieStart();
        chain.setEnabled(false);
        game.run(10);
        assertEquals(-0.1f, node.getChild(0).getWorldTranslation().y, 0.002f);
        node.removeControl(chain);
        game.run(2);
        assertEquals(0, game.physics.getStats().getBodies());
        assertEquals(List.of(), log.lines);
    }

    @Test
    void ringsAreLaidHookedThroughEachOtherAndSlackHangsInAnArc() {
        Geometry ring = new Geometry("ring", new Torus(16, 8, 0.01f, 0.04f));
        ring.scale(1, 1.5f, 1).move(7, 7, 7);
        Vector3f from = new Vector3f(1, 2, 3), to = new Vector3f(1, 2, 4.35f);
        assertEquals(15, VbdChainControl.lay(ring, from, to).getLinks().size());
        assertRefused("links must be from 15", () -> VbdChainControl.lay(ring, from, to, 12));

        VbdChainControl chain = VbdChainControl.lay(ring, from, to, 20);
        chain.tieEnd(null);
        chain.setDamping(1);
        List<Spatial> links = ((Node) chain.getSpatial()).getChildren();
        assertEquals(0, hole(links.get(4)).dot(hole(links.get(5))), 0.01f);
        root.attachChild(chain.getSpatial());
        chain.getLinks().get(5).setAngularVelocity(new Vector3f(0, 0, 10));
        game.run(90);
        assertEquals(0, hole(links.get(4)).dot(hole(links.get(5))), 0.02f);
        // 1.8 m over a span of 1.35 m: 2a sinh(0.675 / a) = 1.8 gives a = 0.4995, and a sag of sqrt(a^2 + 0.81) - a.
        assertEquals(2 - 0.53f, links.get(10).getWorldTranslation().y, 0.015f);
        assertEquals(0.045f, links.get(19).getWorldTranslation().distance(to), 0.002f);
    }

    @Test
    void itsListenersAndGroupsReachItsLinks() {
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdChainControl chain = Crates.addChain(game, new Vector3f(0, 0.05f, 0), new Vector3f(1, 0.05f, 0));
        chain.untieStart();
        List<Object> touched = new ArrayList<>();
        chain.addContactListener(
                contact -> touched.add(contact.getPhase() == VbdContact.Phase.BEGAN ? contact.getOther() : null));
        game.run(20);
        assertEquals(5, touched.stream().filter(other -> other == floor).count());

        chain.setCollisionMask(0);
        game.run(20);
        assertTrue(Drawn.max(chain.getSpatial()).y < -0.3f);
    }

    @Test
    void aChainWithNoLinksIsRefusedByName() {
        VbdChainControl chain = game.add(new Node("bare"), new VbdChainControl());
        assertRefused("linkMass", () -> chain.setLinkMass(0));
        assertRefused("\"hollow\"", () -> VbdChainControl.lay(new Node("hollow"), Vector3f.ZERO, DOWN));
        assertRefused("links", () -> VbdChainControl.lay(Crates.link(), Vector3f.ZERO, DOWN, 0));
        game.run(3);
        assertEquals(1, log.count("\"bare\"", "no links"));

        ((Node) chain.getSpatial()).attachChild(Crates.link().move(0.1f, 0, 0));
        game.run(15);
        assertTrue(chain.isReady());
        assertEquals(0.1f, at(chain.getLinks().get(0)).length(), 0.002f);
    }

    private static Vector3f hole(Spatial ring) {
        return ring.getWorldRotation().getRotationColumn(2);
    }
}
