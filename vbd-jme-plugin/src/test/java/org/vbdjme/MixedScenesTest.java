package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;
import static org.vbdjme.testing.Scenes.GRAVITY;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Rigid bodies, solids, cloth and ropes in one solve, with forces both ways. */
class MixedScenesTest extends GameTest {
    @OnBothBackends
    void aWreckingBallKnocksAJellyAwayAndIsSlowedByIt(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        VbdRigidBodyControl ball =
                game.add(new Geometry("ball", new Sphere(16, 16, 0.25f)), new VbdRigidBodyControl(250));
        Crates.addChain(game, new Vector3f(0, 2.25f, 0), new Vector3f(0, 0.25f, 0))
                .tieEnd(ball.getSpatial());
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0.6f, 0, 0);
        ball.setVelocity(new Vector3f(2, 0, 0));
        game.run(25);

        // The hook gives no moment about itself, so the angular momentum about it stays.
        Vector3f hook = new Vector3f(0, 2.25f, 0);
        float ballShare = moment(ball, hook) / (250 * 2 * 2.25f), jellyShare = moment(jelly, hook) / (250 * 2 * 2.25f);
        assertTrue(jellyShare > 0.3f, () -> "the jelly has " + jellyShare);
        assertEquals(1, ballShare + jellyShare, 0.04f);
        assertTrue(at(ball).distance(hook) < 2.26f);
    }

    @OnBothBackends
    void aClothHangsFromAChainAndWeighsItDown(Backend backend) {
        game.physics.setBackend(backend);
        VbdChainControl chain = VbdChainControl.lay(Crates.link(), new Vector3f(0, 1, 0), new Vector3f(0, 0, 0));
        root.attachChild(chain.getSpatial());
        chain.setLinkMass(0.1f);
        chain.setDamping(1);
        VbdClothControl cloth = Cloths.add(game, 7);
        cloth.getSpatial().rotate(FastMath.HALF_PI, 0, 0).move(-0.5f, 0, 0);
        cloth.setArealDensity(2);
        cloth.setResolution(6);
        chain.tieEnd(cloth.getSpatial());
        game.run(60);

        assertEquals(2.5f * GRAVITY, meanForce(chain.getJoints().get(0)), 1.5f);
        assertNear(Vector3f.ZERO, Cloths.vertex(cloth, 3), 0.05f);
        chain.untieEnd();
        game.run(20);
        assertEquals(List.of(), cloth.getPins());
        assertEquals(0.5f * GRAVITY, meanForce(chain.getJoints().get(0)), 0.5f);
    }

    @OnBothBackends
    void aPlankBridgeCarriesAJelly(Backend backend) {
        game.physics.setBackend(backend);
        Geometry plank = new Geometry("plank", new Box(0.15f, 0.02f, 0.4f));
        Node deck = new Node("bridge");
        for (int i = 0; i < 7; i++) {
            deck.attachChild(
                    plank.clone().move(0.32f * (i - 3), -0.3f * FastMath.sin(FastMath.PI * (i + 0.5f) / 7), 0));
        }
        VbdChainControl bridge = game.add(deck, new VbdChainControl());
        bridge.setHingeAxis(Vector3f.UNIT_Z);
        bridge.setLinkMass(3);
        bridge.setDamping(1);
        bridge.tieEnd(null);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.02f, 0);
        jelly.setDamping(1);
        Map<Object, Float> loads = new HashMap<>();
        jelly.addContactListener(contact -> loads.put(contact.getOther(), contact.getForce().y));
        game.run(75);

        double load = loads.values().stream().mapToDouble(newtons -> newtons).sum();
        assertEquals(Scenes.CUBE_MASS, load / GRAVITY, 0.1f * Scenes.CUBE_MASS);
        assertEquals(at(bridge.getLinks().get(3)).y + 0.02f, Drawn.min(jelly.getSpatial()).y, 0.04f);
        assertTrue(bridge.getJoints().get(0).getForce() > Scenes.CUBE_MASS * GRAVITY / 2);
    }

    @OnBothBackends
    void aPinAndARopesTiePullOnARigidBody(Backend backend) {
        game.physics.setBackend(backend);
        VbdRigidBodyControl load = Crates.add(game, 5, 0, -1, 0), beam = Crates.add(game, 5, 3, 0.51f, 0);
        VbdRopeControl rope = game.add(new Geometry("rope", new Mesh()), new VbdRopeControl());
        rope.pinVertices(0);
        rope.tieEnd(load.getSpatial());
        VbdJoint weld = beam.addFixedJoint(null, Vector3f.ZERO);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 3, 0, 0);
        jelly.setDamping(1);
        jelly.pin(Scenes.cubeTop(), beam.getSpatial());
        game.run(40);

        assertNear(new Vector3f(0, -1, 0), at(load), 0.02f);
        assertEquals(5 + Scenes.CUBE_MASS, meanForce(weld) / GRAVITY, 4);
    }

    @Test
    void aPinStaysOnARigidBodyThatIsFrozenOrKinematic() {
        VbdRigidBodyControl beam = Crates.add(game, 5, 0, 0.51f, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0, 0);
        jelly.pin(Scenes.cubeTop(), beam.getSpatial());
        game.run(2);
        beam.setEnabled(false);
        game.run(15);
        assertEquals(0.25f, Drawn.max(jelly.getSpatial()).y, 0.02f);

        beam.setEnabled(true);
        beam.setKinematic(true);
        for (int frame = 0; frame < 15; frame++) {
            frame(() -> beam.getSpatial().move(0, 0.01f, 0));
        }
        assertEquals(0.4f, Drawn.max(jelly.getSpatial()).y, 0.02f);

        beam.setKinematic(false);
        game.run(20);
        assertTrue(at(beam).y < 0.4f);
        assertEquals(at(beam).y - 0.26f, Drawn.max(jelly.getSpatial()).y, 0.02f);
    }

    private float meanForce(VbdJoint joint) {
        float sum = 0;
        for (int frame = 0; frame < 20; frame++) {
            game.run(1);
            sum += joint.getForce();
        }
        return sum / 20;
    }

    private static float moment(VbdBodyControl body, Vector3f about) {
        return body.getMass() * body.getCenterOfMass(null).subtract(about).cross(body.getVelocity(null)).z;
    }
}
