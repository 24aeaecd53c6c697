package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bounding.BoundingBox;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Pins and ties on Minie's bodies. */
class BondsTest extends MinieTest {
    /** Ties a rope from a hook at y = 2. */
    private VbdRopeControl hang(RigidBodyControl crate) {
        VbdRopeControl rope = game.add(new Geometry("rope", new Mesh()), new VbdRopeControl());
        rope.tieStart(addNode("hook", 0, 2, 0));
        rope.tieEnd(crate.getSpatial());
        return rope;
    }

    @OnBothBackends
    void aRopeSwingsACrateAndFallsFreeWhenThatIsReplaced(Backend backend) {
        game.physics.setBackend(backend);
        RigidBodyControl crate = addCrate(10, 1.2f, 0.4f, 0);
        VbdRopeControl rope = hang(crate);
        // Half the period of a pendulum of 2 m, at this amplitude.
        game.run(88);
        assertNear(new Vector3f(-1.2f, 0.4f, 0), crate.getPhysicsLocation(), 0.1f);
        assertNear(crate.getPhysicsLocation(), rope.getEndPosition(null), 0.02f);

        space().remove(crate);
        crate.getSpatial().removeFromParent();
        RigidBodyControl next = addCrate(10, -2, 0.4f, 0);
        game.run(40);
        assertNear(new Vector3f(0, 0, 0), rope.getEndPosition(null), 0.4f);
        assertEquals(-2, next.getPhysicsLocation().x);
        assertEquals(1, rope.getPins().size());
    }

    @Test
    void aSleepingCrateFallsWhenItsRopeLetsGo() {
        RigidBodyControl crate = addCrate(10, 0, 0, 0);
        VbdRopeControl rope = hang(crate);
        game.run(300);
        assertTrue(rope.isAsleep() && !crate.isActive());
        assertEquals(0, crate.getPhysicsLocation().y, 0.02f);

        rope.unpin(rope.getPins().get(1));
        game.run(40);
        assertTrue(crate.getPhysicsLocation().y < -1.5f);
    }

    @Test
    void aSavedOrClonedRopeCarriesItsOwnCrate() {
        Node crane = new Node("crane"), hook = new Node("hook"), crate = new Node("crate");
        Geometry line = new Geometry("rope", new Mesh());
        List.of(hook.move(0, 1, 0), crate, line).forEach(crane::attachChild);
        crate.addControl(new RigidBodyControl(new BoxCollisionShape(0.1f), 10));
        VbdRopeControl rope = new VbdRopeControl();
        rope.tieStart(hook);
        rope.tieEnd(crate);
        line.addControl(rope);
        for (Node copy : List.of(BinaryExporter.saveAndLoad(game.getAssetManager(), crane), crane.clone(false))) {
            root.attachChild(copy);
            space().addAll(copy);
            game.run(40);
            assertNear(Vector3f.ZERO, copy.getChild("crate").getWorldTranslation(), 0.02f);
            space().removeAll(copy);
            copy.removeFromParent();
        }
    }

    @Test
    void aTieIsOneWayWhileItsCrateIsKinematic() {
        RigidBodyControl crate = addCrate(10, 1.2f, 0.4f, 0);
        crate.setKinematic(true);
        VbdRopeControl rope = hang(crate);
        game.run(30);
        assertNear(new Vector3f(1.2f, 0.4f, 0), rope.getEndPosition(null), 1e-3f);

        crate.setKinematic(false);
        game.run(45);
        assertNear(Vector3f.ZERO, crate.getPhysicsLocation(), 0.15f);
    }

    @OnBothBackends
    void aJellyAndTheCrateThatItIsPinnedToShareTheirMomentum(Backend backend) {
        game.physics.setBackend(backend);
        weightless();
        RigidBodyControl crate = addCrate(Scenes.CUBE_MASS, 0, 0.5f, 0);
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0, 0);
        jelly.pin(Scenes.cubeTop(), crate.getSpatial());
        game.run(2);
        crate.setLinearVelocity(new Vector3f(0, 2, 0));
        game.run(90);
        assertNear(new Vector3f(0, 1, 0), crate.getLinearVelocity(), 0.03f);
        assertNear(new Vector3f(0, 1, 0), jelly.getVelocity(null), 0.03f);
        assertEquals(0.5f, crate.getPhysicsLocation().y - jelly.getCenterOfMass(null).y, 0.03f);
    }

    @Test
    void aCrateHangsFromTheEdgeOfACloth() {
        VbdClothControl cloth = Cloths.add(game, 5);
        RigidBodyControl crate = addCrate(1, 0.5f, 0, 1.25f);
        crate.setDamping(0.95f, 0.95f);
        cloth.pin(Cloths.edgeAt(0));
        cloth.pin(new BoundingBox(new Vector3f(0.5f, 0, 1), 0.26f, 1, 0.01f), crate.getSpatial());
        game.run(200);
        assertNear(new Vector3f(0.5f, -1.25f, 0), crate.getPhysicsLocation(), 0.08f);
        assertEquals(crate.getPhysicsLocation().y + 0.25f, Drawn.min(cloth.getSpatial()).y, 0.05f);
    }
}
