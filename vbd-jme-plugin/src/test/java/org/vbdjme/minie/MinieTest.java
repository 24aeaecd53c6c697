package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingSphere;
import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Gives each test a game that also has Minie, and the props that the tests share. */
abstract class MinieTest extends GameTest {
    static {
        Natives.load();
    }

    final BulletAppState bullet = new BulletAppState();
    final VbdMinieState minie = new VbdMinieState();

    /** Attaches the states when they are first needed, so that a test can set them up. */
    PhysicsSpace space() {
        if (!game.getStateManager().hasState(bullet)) {
            game.getStateManager().attachAll(minie, bullet);
        }
        return bullet.getPhysicsSpace();
    }

    @AfterEach
    void stopBullet() {
        bullet.stopPhysics();
        game.getStateManager().detach(bullet);
    }

    @Override
    protected void weightless() {
        super.weightless();
        space().setGravity(Vector3f.ZERO);
    }

    RigidBodyControl add(CollisionShape shape, float mass, float x, float y, float z) {
        RigidBodyControl body = new RigidBodyControl(shape, mass);
        addNode("rigid", x, y, z).addControl(body);
        space().add(body);
        return body;
    }

    /** Its top is the plane y = 0. */
    RigidBodyControl addFloor() {
        return add(new BoxCollisionShape(20, 0.5f, 20), 0, 0, -0.5f, 0);
    }

    /** It is 0.5 m wide. */
    RigidBodyControl addCrate(float mass, float x, float y, float z) {
        return add(new BoxCollisionShape(0.25f), mass, x, y, z);
    }

    /** It weighs 1 kg, and is just above the middle of a hammock. */
    RigidBodyControl addBall() {
        RigidBodyControl ball = add(new SphereCollisionShape(0.1f), 1, 0.5f, 0.12f, 0.5f);
        // A cloth of a fifth its weight would take a minute to stop it bouncing and rolling.
        ball.setDamping(0.98f, 0.98f);
        return ball;
    }

    /** Adds the standard cloth, held by its four corners. */
    VbdClothControl addHammock(int count) {
        VbdClothControl cloth = Cloths.add(game, count);
        for (int corner = 0; corner < 4; corner++) {
            cloth.pin(new BoundingSphere(0.01f, new Vector3f(corner % 2, 0, corner / 2)));
        }
        return cloth;
    }

    static void assertInHammock(RigidBodyControl ball, VbdClothControl hammock) {
        Vector3f at = ball.getPhysicsLocation();
        assertTrue(at.y > Drawn.min(hammock.getSpatial()).y && at.y < 0.1f, () -> "the ball is at " + at);
    }

    /** Throws a jelly at a crate of so many times its mass, with no gravity, and lets some time pass. */
    void assertBlowIsFair(float ratio, Runnable time) {
        weightless();
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, -0.8f, 0, 0);
        RigidBodyControl crate = addCrate(ratio * Scenes.CUBE_MASS, 0, 0.05f, 0);
        game.run(1);
        jelly.setVelocity(new Vector3f(2, 0, 0));
        time.run();
        Vector3f velocity = jelly.getVelocity(null);
        assertTrue(crate.getLinearVelocity().x > 0.95f * 2 / (1 + ratio), "struck, at a ratio of " + ratio);
        assertNear(
                new Vector3f(2, 0, 0),
                crate.getLinearVelocity().multLocal(ratio).addLocal(velocity),
                0.04f);
        assertTrue(velocity.lengthSquared() / 2 + crate.kineticEnergy() / Scenes.CUBE_MASS <= 2, "energy");
        space().remove(crate);
        jelly.getSpatial().removeFromParent();
    }
}
