package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import com.jme3.scene.shape.Box;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Joints, as a game makes and changes them. */
class JointControlTest extends GameTest {
    private static final Vector3f TOP = new Vector3f(0, 0.25f, 0);

    @OnBothBackends
    void eachKindLeavesFreeWhatItShould(Backend backend) {
        game.physics.setBackend(backend);
        VbdRigidBodyControl door = Crates.add(game, 5, 0, 0, 0), lift = Crates.add(game, 5, 2, 0, 0);
        VbdRigidBodyControl shelf = Crates.add(game, 5, 4, 0, 0), lamp = Crates.add(game, 5, 6, 0, 0);
        VbdRigidBodyControl load = Crates.add(game, 5, 8, 0, 0);
        VbdJoint hinge = door.addHingeJoint(null, new Vector3f(-0.5f, 0, 0), Vector3f.UNIT_Z);
        hinge.setLimits(-0.5f, 0);
        VbdJoint slider = lift.addSliderJoint(null, new Vector3f(1, 1, 0));
        slider.setStiffness(200);
        slider.setDamping(60);
        VbdJoint weld = shelf.addFixedJoint(null, new Vector3f(-1, 0, 0));
        VbdJoint ball = lamp.addBallJoint(null, new Vector3f(0, 0, 0.5f));
        ball.setLimits(0, 0.3f);
        VbdJoint rope = load.addDistanceJoint(null, TOP, new Vector3f(8, 1, 0), 1);
        rope.setLimits(0, 1);
        game.run(90);

        assertEquals(-0.5f, hinge.getCoordinate(), 0.01f);
        assertEquals(-0.5f * FastMath.sin(0.5f), at(door).y, 0.005f);
        float travel = -5 * GRAVITY * FastMath.sqrt(0.5f) / 200;
        assertEquals(travel, slider.getCoordinate(), 0.003f);
        assertNear(new Vector3f(1, 1, 0).normalize().mult(travel).add(2, 0, 0), at(lift), 0.003f);
        assertNear(new Vector3f(4, 0, 0), at(shelf), 0.002f);
        assertEquals(5 * GRAVITY, weld.getForce(), 0.5f);
        assertEquals(5 * GRAVITY, weld.getTorque(), 0.5f);
        assertEquals(0.3f, ball.getCoordinate(), 0.01f);
        assertEquals(-0.5f * FastMath.sin(0.3f), at(lamp).y, 0.005f);
        assertEquals(1, rope.getCoordinate(), 0.002f);

        hinge.setMotor(0.5f, 100);
        rope.setLimits(0, 1.5f);
        shelf.removeJoint(weld);
        game.run(31);
        assertEquals(-0.25f, hinge.getCoordinate(), 0.02f);
        assertEquals(-0.75f, at(load).y, 0.01f);
        assertEquals(-GRAVITY / 8, at(shelf).y, 0.02f);
    }

    @Test
    void itFollowsASpatialAndLetsGoWhenThatLeaves() {
        Node hook = addNode("hook", 0, 1, 0);
        VbdRigidBodyControl crate = Crates.add(game, 5, 0, 0, 0);
        crate.addFixedJoint(hook, TOP);
        game.run(60);
        assertTrue(crate.isAsleep());
        for (int frame = 0; frame < 30; frame++) {
            frame(() -> hook.move(0.02f, 0, 0).rotate(0, 0, FastMath.PI / 60));
        }
        game.run(10);
        assertNear(new Vector3f(1.6f, 1, 0), at(crate), 0.005f);

        hook.removeFromParent();
        game.run(31);
        assertEquals(List.of(), crate.getJoints());
        assertEquals(1 - GRAVITY / 8, at(crate).y, 0.03f);
    }

    @Test
    void aBodyPassesThroughTheColliderThatItIsJoinedToUnlessAsked() {
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdRigidBodyControl sunk = Crates.add(game, 5, 0, 0.3f, 0), stopped = Crates.add(game, 5, 2, 0.3f, 0);
        sunk.addSliderJoint(floor.getSpatial(), Vector3f.UNIT_Y);
        stopped.addSliderJoint(floor.getSpatial(), Vector3f.UNIT_Y).setColliding(true);
        game.run(20);
        assertTrue(at(sunk).y < -0.1f);
        assertEquals(0.25f, at(stopped).y, 0.005f);
    }

    @Test
    void twoBodiesPullOnEachOtherThroughAPartAndSurviveANewShape() {
        weightless();
        Node cart = new Node("cart");
        Spatial hitch = new Geometry("hitch", new Box(0.2f, 0.2f, 0.2f)).move(0.1f, 0, 0);
        cart.attachChild(hitch);
        VbdRigidBodyControl puller = game.add(cart.move(0.4f, 0, 0), new VbdRigidBodyControl(3));
        VbdRigidBodyControl trailer = Crates.add(game, 1, 0.1f, 0, 0);
        trailer.addBallJoint(hitch, new Vector3f(0.2f, 0, 0));
        puller.setVelocity(new Vector3f(4, 0, 0));
        game.run(10);
        trailer.setShape(ColliderShape.HULL);
        puller.setShape(ColliderShape.SPHERE);
        game.run(10);
        assertNear(new Vector3f(3, 0, 0), trailer.getVelocity(null), 0.03f);
        assertEquals(0.3f, at(puller).x - at(trailer).x, 0.002f);

        cart.removeControl(puller);
        game.run(10);
        assertEquals(List.of(), trailer.getJoints());
        assertNear(new Vector3f(3, 0, 0), trailer.getVelocity(null), 0.03f);
        assertEquals(List.of(), log.lines);
    }

    @OnBothBackends
    void itBreaksOnceAndItsListenerMayChangeTheScene(Backend backend) {
        game.physics.setBackend(backend);
        VbdRigidBodyControl upper = Crates.add(game, 5, 0, 0, 0), lower = Crates.add(game, 5, 0, -0.6f, 0);
        VbdJoint strong = upper.addBallJoint(null, TOP), weak = lower.addBallJoint(upper.getSpatial(), TOP);
        weak.setBreakingForce(80);
        List<Thread> heard = new ArrayList<>();
        weak.addListener(joint -> {
            throw new IllegalStateException("a fault of the game's");
        });
        weak.addListener(joint -> {
            heard.add(Thread.currentThread());
            joint.getSpatial().removeControl(lower);
        });
        game.run(20);
        assertFalse(weak.isBroken());

        lower.setMass(10);
        game.run(20);
        assertEquals(List.of(Thread.currentThread()), heard);
        assertTrue(weak.isBroken() && weak.getForce() > 80 && lower.getJoints().isEmpty());
        assertEquals(5 * GRAVITY, strong.getForce(), 1);
        assertEquals(1, log.count("a fault of the game's"));
    }

    @Test
    void aJointToItselfAndBadTermsAreRefusedByName() {
        VbdRigidBodyControl crate = Crates.add(game, 1, 0, 0, 0);
        assertRefused("\"crate\" to itself", () -> crate.addBallJoint(crate.getSpatial(), TOP));
        assertRefused("axis", () -> crate.addSliderJoint(null, Vector3f.ZERO));
        VbdJoint joint = crate.addHingeJoint(null, TOP, Vector3f.UNIT_X);
        assertRefused("upperLimit must be from 1.0", () -> joint.setLimits(1, 0));
        assertRefused("motorForce", () -> joint.setMotor(1, -1));

        Node compound = addNode("compound", 2, 0, 0);
        compound.attachChild(Crates.link());
        VbdRigidBodyControl body = new VbdRigidBodyControl();
        body.addFixedJoint(compound.getChild(0), TOP);
        compound.addControl(body);
        game.run(2);
        assertEquals(1, log.count("\"compound\" to itself"));
        assertTrue(body.isReady() && body.getJoints().isEmpty());
    }
}
