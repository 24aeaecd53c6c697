package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.control.BetterCharacterControl;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.bullet.joints.Point2PointJoint;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Minie's dynamic bodies push ours, and are pushed back. */
class GuestsTest extends MinieTest {
    private boolean within(int frames, BooleanSupplier condition) {
        for (int frame = 0; frame < frames && !condition.getAsBoolean(); frame++) {
            game.run(1);
        }
        return condition.getAsBoolean();
    }

    @OnBothBackends
    void aHammockCatchesSlowFastAndTinyBalls(Backend backend) {
        game.physics.setBackend(backend);
        VbdClothControl hammock = addHammock(21);
        for (float[] each : new float[][] {{1, 0.1f, 2}, {1, 0.1f, 10}, {0.05f, 0.015f, 2}}) {
            // The tiny one comes down between vertices.
            RigidBodyControl ball = add(new SphereCollisionShape(each[1]), each[0], 0.515f, 0.3f, 0.53f);
            ball.setLinearVelocity(new Vector3f(0, -each[2], 0));
            boolean stopped = within(30, () -> ball.getLinearVelocity().y > 0);
            assertTrue(stopped, each[0] + " kg at " + each[2] + " m/s");
            assertInHammock(ball, hammock);
            space().remove(ball);
            game.run(20);
        }
    }

    @OnBothBackends
    void aBallInAHammockIsHeldWithItsWeightAndSleepsUntilThatGoes(Backend backend) {
        game.physics.setBackend(backend);
        VbdClothControl hammock = addHammock(21);
        RigidBodyControl ball = addBall();
        Vector3f load = new Vector3f();
        hammock.addContactListener(contact -> load.set(contact.getImpulse()));
        assertTrue(within(900, hammock::isAsleep), "the hammock sleeps");
        assertEquals(-Scenes.GRAVITY, load.y * 60, 0.05f * Scenes.GRAVITY);
        Vector3f rest = ball.getPhysicsLocation();
        game.run(60);
        assertTrue(hammock.isAsleep() && !ball.isActive(), "both sleep");
        assertNear(rest, ball.getPhysicsLocation(), 0.004f);

        hammock.getSpatial().removeFromParent();
        game.run(30);
        assertTrue(ball.getPhysicsLocation().y < rest.y - 0.5f);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSleepingBallFollowsItsHammockAndFeelsAKick(boolean maySleep) {
        VbdClothControl hammock = addHammock(7);
        RigidBodyControl ball = addBall();
        ball.setEnableSleep(maySleep);
        assertTrue(within(900, hammock::isAsleep));
        game.run(30);
        float rest = ball.getPhysicsLocation().y;
        assertTrue(hammock.isAsleep());
        assertInHammock(ball, hammock);

        for (int frame = 0; frame < 60; frame++) {
            frame(() -> hammock.getSpatial().move(0, -0.3f / 60, 0));
        }
        assertTrue(within(900, hammock::isAsleep));
        assertEquals(rest - 0.3f, ball.getPhysicsLocation().y, 0.01f);

        game.run(11);
        ball.setDamping(0, 0);
        ball.applyCentralImpulse(new Vector3f(0, 3, 0));
        game.run(1);
        assertEquals(3 - Scenes.GRAVITY / 60, ball.getLinearVelocity().y, 1e-3f);
        game.run(17);
        assertTrue(ball.getPhysicsLocation().y > rest, "it has left the hammock");
        assertFalse(hammock.isAsleep());
    }

    @OnBothBackends
    void aBlowKeepsMomentumAndGainsNoEnergyAtAnyRatioOfMasses(Backend backend) {
        game.physics.setBackend(backend);
        for (float ratio : new float[] {1, 0.01f, 100}) {
            assertBlowIsFair(ratio, () -> game.run(45));
        }
    }

    @OnBothBackends
    void aClothAndTheCrateUnderItFallAsleep(Backend backend) {
        game.physics.setBackend(backend);
        addFloor();
        RigidBodyControl crate = addCrate(5, 0.5f, 0.25f, 0.5f);
        VbdClothControl cloth = Cloths.add(game, 21);
        cloth.getSpatial().move(0, 0.55f, 0);
        assertTrue(within(900, () -> cloth.isAsleep() && !crate.isActive()));
        assertNear(new Vector3f(0.5f, 0.25f, 0.5f), crate.getPhysicsLocation(), 0.005f);
        assertEquals(0.51f, Drawn.max(cloth.getSpatial()).y, 0.015f);
    }

    /** Bullet keeps a crate one margin above a heightfield. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0.04"})
    void aLightCrateOnTheGroundBearsAHeavyJelly(boolean terrain, float margin) {
        if (terrain) {
            add(new HeightfieldCollisionShape(new float[25]), 0, 0, 0, 0);
        } else {
            addFloor();
        }
        RigidBodyControl crate = add(new BoxCollisionShape(0.4f, 0.25f, 0.4f), 5, 0, 0.25f + margin, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.85f, 0);
        assertTrue(within(600, () -> jelly.isAsleep() && !crate.isActive()));
        assertNear(new Vector3f(0, 0.25f + margin, 0), crate.getPhysicsLocation(), 0.01f);
        assertEquals(0.5f + margin, Drawn.min(jelly.getSpatial()).y, 0.01f);
    }

    @Test
    void aSlidingJellyShovesASleepingCrateAlongTheFloor() {
        addFloor();
        RigidBodyControl crate = addCrate(20, 0, 0.25f, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, -1, 0.25f, 0);
        assertTrue(within(200, () -> !crate.isActive()));
        jelly.setVelocity(new Vector3f(4, 0, 0));
        game.run(120);
        assertTrue(crate.getPhysicsLocation().x > 0.4f);
        assertTrue(Drawn.max(jelly.getSpatial()).x < crate.getPhysicsLocation().x - 0.24f);
        assertEquals(0.25f, crate.getPhysicsLocation().y, 0.005f);
    }

    @Test
    void aStackOfCratesRestsOnAJelly() {
        addFloor();
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.25f, 0);
        add(new BoxCollisionShape(0.15f), 5, 0, 0.66f, 0);
        RigidBodyControl top = add(new BoxCollisionShape(0.1f), 5, 0, 0.92f, 0);
        assertTrue(within(600, () -> jelly.isAsleep() && !top.isActive()));
        assertNear(new Vector3f(0, 0.885f, 0), top.getPhysicsLocation(), 0.02f);
    }

    @Test
    void aJellySwingsACrateThatHangsFromAJoint() {
        RigidBodyControl crate = addCrate(Scenes.CUBE_MASS, 0, 0, 0);
        space().add(new Point2PointJoint(crate, new Vector3f(0, 2, 0)));
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, -0.6f, 0, 0);
        jelly.setForce(new Vector3f(0, Scenes.GRAVITY * Scenes.CUBE_MASS, 0));
        jelly.setVelocity(new Vector3f(2, 0, 0));
        game.run(12);
        assertTrue(crate.getLinearVelocity().x > 0.9f);
        assertEquals(2, crate.getLinearVelocity().x + jelly.getVelocity(null).x, 0.2f);
    }

    @Test
    void aHeavyJellyComesToRestOnALightPlankThatJointsHold() {
        RigidBodyControl plank = add(new BoxCollisionShape(0.5f, 0.05f, 0.5f), 20, 0, 0, 0);
        for (int corner = 0; corner < 4; corner++) {
            space().add(new Point2PointJoint(plank, new Vector3f(corner % 2 - 0.5f, 0, corner / 2 - 0.5f)));
        }
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.35f, 0);
        assertTrue(within(600, jelly::isAsleep));
        assertEquals(0.05f, Drawn.min(jelly.getSpatial()).y, 0.005f);
    }

    @Test
    void aDynamicCharacterStandsStillOnAJellyAndWalksOff() {
        addFloor();
        Scenes.addCoarseCube(game, 0, 0.25f, 0);
        BetterCharacterControl walker = new BetterCharacterControl(0.2f, 1.6f, 70);
        Node model = addNode("walker", 0, 0.52f, 0);
        game.run(1);
        model.addControl(walker);
        space().add(walker);
        game.run(150);
        float height = model.getWorldTranslation().y;
        assertEquals(0.46f, height, 0.02f);
        for (int frame = 0; frame < 30; frame++) {
            game.run(1);
            assertEquals(height, model.getWorldTranslation().y, 0.003f);
        }
        walker.setWalkDirection(new Vector3f(1, 0, 0));
        game.run(70);
        assertNear(new Vector3f(1.1f, 0, 0), model.getWorldTranslation(), 0.15f);
    }

    @Test
    void aCrateDoesNotMeetItsOwnColliderControl() {
        addFloor();
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.25f, 0);
        RigidBodyControl crate = add(new BoxCollisionShape(0.15f), 5, 0, 0.7f, 0);
        ((Node) crate.getSpatial()).attachChild(new Geometry("crate", new Box(0.15f, 0.15f, 0.15f)));
        crate.getSpatial().addControl(new VbdColliderControl());
        assertTrue(within(600, jelly::isAsleep));
        assertNear(new Vector3f(0, 0.637f, 0), crate.getPhysicsLocation(), 0.015f);
    }

    @Test
    void aBallOfAnotherGroupOrAfterATeleportOwesTheHammockNothing() {
        addHammock(7);
        RigidBodyControl ball = addBall();
        game.run(20);
        ball.setDamping(0, 0);
        ball.setPhysicsLocation(new Vector3f(5, 0, 0));
        ball.setLinearVelocity(Vector3f.ZERO);
        game.run(6);
        assertNear(new Vector3f(0, -Scenes.GRAVITY / 10, 0), ball.getLinearVelocity(), 1e-3f);

        ball.setCollideWithGroups(2);
        ball.setPhysicsLocation(new Vector3f(0.5f, 0.3f, 0.5f));
        game.run(40);
        assertTrue(ball.getPhysicsLocation().y < -2);
    }
}
