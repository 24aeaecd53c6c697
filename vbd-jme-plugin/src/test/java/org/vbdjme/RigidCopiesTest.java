package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.vbdjme.testing.Crates.at;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Copies of running rigid bodies, joints and chains, by every way that jME has of making one. */
class RigidCopiesTest extends GameTest {
    @ParameterizedTest
    @EnumSource
    void aCopyKeepsEveryProperty(SavingTest.Copy copy) throws IOException, ReflectiveOperationException {
        VbdRigidBodyControl body = Crates.add(game, 7, 0, 0, 0);
        body.setFriction(0.1f);
        body.setRestitution(0.2f);
        body.setDamping(0.3f);
        body.setKinematic(true);
        body.setShape(ColliderShape.HULL);
        body.setTorque(Vector3f.UNIT_Y);
        VbdJoint joint = body.addSliderJoint(null, Vector3f.UNIT_X);
        joint.setLimits(-2, -1);
        joint.setStiffness(3);
        joint.setDamping(4);
        joint.setRestCoordinate(5);
        joint.setMotor(6, 7);
        joint.setBreakingForce(8);
        joint.setBreakingTorque(9);
        joint.setColliding(true);
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, Vector3f.UNIT_X);
        chain.setLinkMass(2);
        chain.setLinkShape(ColliderShape.CAPSULE);
        chain.setFriction(0.4f);
        chain.setDamping(0.5f);
        chain.setHingeAxis(Vector3f.UNIT_Z);

        VbdRigidBodyControl twin = copy.of(copy.of(body.getSpatial())).getControl(VbdRigidBodyControl.class);
        assertSameValues(body, twin);
        assertEquals(Vector3f.UNIT_Y, twin.getTorque(null));
        assertSameValues(joint, twin.getJoints().get(0));
        VbdChainControl other = copy.of(copy.of(chain.getSpatial())).getControl(VbdChainControl.class);
        assertSameValues(chain, other);
        assertSameValues(chain.getLinks().get(2), other.getLinks().get(2));
        assertSameValues(chain.getJoints().get(2), other.getJoints().get(2));
    }

    @ParameterizedTest
    @EnumSource
    void aCopyOfASwingingLevelSwingsOnAlikeWhereverItIsPut(SavingTest.Copy copy) throws IOException {
        Node level = addNode("level", 0, 0, 0);
        VbdRigidBodyControl flap = Crates.add(game, 5, 0, 0, 2), ball = Crates.add(game, 50, 1.25f, 0, 0);
        flap.addHingeJoint(null, new Vector3f(-1, 0, 0), Vector3f.UNIT_Z).setLimits(-0.8f, 0);
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, Vector3f.UNIT_X);
        chain.tieEnd(ball.getSpatial());
        List.of(flap, chain, ball).forEach(control -> level.attachChild(control.getSpatial()));
        game.run(15);

        Node twin = (Node) copy.of(copy.of(level));
        Vector3f away = new Vector3f(0, 0, 10);
        root.attachChild(twin.move(away));
        game.run(1);
        List<Vector3f> before = List.of();
        for (int frame = 0; frame < 20; frame++) {
            before = List.of(at(flap).add(away), at(ball).add(away));
            game.run(1);
        }
        assertNear(
                before,
                List.of(twin.getChild(0).getWorldTranslation(), twin.getChild(2).getWorldTranslation()),
                0.03f);
        assertSame(
                twin.getChild(2),
                twin.getChild(1)
                        .getControl(VbdChainControl.class)
                        .getJoints()
                        .get(5)
                        .getOther());
        assertEquals(List.of(), log.lines);
    }

    @ParameterizedTest
    @EnumSource
    void aCopyOfAChainHoldsItsOwnJellyByOnePin(SavingTest.Copy copy) throws IOException {
        Node level = addNode("level", 0, 0, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, -0.85f, 0);
        jelly.setDensity(100);
        VbdChainControl chain = Crates.addChain(game, Vector3f.ZERO, new Vector3f(0, -0.6f, 0));
        chain.tieEnd(jelly.getSpatial());
        List.of(chain, jelly).forEach(control -> level.attachChild(control.getSpatial()));
        game.run(5);

        Node twin = (Node) copy.of(level);
        level.removeFromParent();
        root.attachChild(twin);
        game.run(25);
        VbdSoftBodyControl held = twin.getChild(1).getControl(VbdSoftBodyControl.class);
        assertEquals(1, held.getPins().size());
        assertEquals(-0.85f, held.getCenterOfMass(null).y, 0.04f);
    }

    /** Compares what every getter of a number, a flag, a kind or a vector returns. */
    private static void assertSameValues(Object original, Object copy) throws ReflectiveOperationException {
        for (Method getter : original.getClass().getMethods()) {
            Class<?> type = getter.getReturnType();
            if (getter.getName().matches("(get|is).*")
                    && getter.getParameterCount() == 0
                    && (type.isPrimitive() || type.isEnum() || type == Vector3f.class)) {
                assertEquals(getter.invoke(original), getter.invoke(copy), getter.getName());
            }
        }
    }
}
