package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.control.CharacterControl;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.bullet.objects.PhysicsGhostObject;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.shape.Quad;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.Backend;
import org.vbdjme.VbdContact;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Curtain;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Minie's static and kinematic objects, and the life of the state. */
class PushersTest extends MinieTest {
    private final VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.3f, 0);

    private void assertLands() {
        game.run(60);
        assertEquals(0, Drawn.min(jelly.getSpatial()).y, 0.005f);
    }

    private void assertFalls() {
        game.run(45);
        assertTrue(Drawn.max(jelly.getSpatial()).y < -1);
        jelly.getSpatial().setLocalTranslation(0, 0.3f, 0);
        jelly.setVelocity(Vector3f.ZERO);
    }

    @OnBothBackends
    void aJellyRestsOnEachKindOfFloorInTurn(Backend backend) {
        game.physics.setBackend(backend);
        CompoundCollisionShape compound = new CompoundCollisionShape();
        compound.addChildShape(new CylinderCollisionShape(1, 0.5f, 1), 0, -0.25f, 0);
        compound.setScale(2);
        CompoundCollisionShape mesh = new CompoundCollisionShape();
        mesh.addChildShape(new MeshCollisionShape(Curtain.grid(4, 4)), -2, 0, -2);
        RigidBodyControl floor = add(new PlaneCollisionShape(new Plane(Vector3f.UNIT_Y, 0)), 0, 0, 0, 0);
        assertLands();
        for (CollisionShape shape : List.of(compound, mesh, new HeightfieldCollisionShape(new float[25]))) {
            floor.setCollisionShape(shape);
            jelly.getSpatial().move(0, 0.05f, 0);
            assertLands();
        }
        space().remove(floor);
        assertFalls();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void aKinematicFloorCarriesAJelly(int framesASecond) {
        RigidBodyControl floor = add(new BoxCollisionShape(5, 0.5f, 5), 1, 0, -0.5f, 0);
        floor.setKinematic(true);
        for (int i = 0; i < 2 * framesASecond; i++) {
            game.frame(
                    1f / framesASecond, () -> floor.getSpatial().move(0.5f / framesASecond, 0.2f / framesASecond, 0));
        }
        assertNear(new Vector3f(0.5f, 0.2f, 0), jelly.getVelocity(null), 0.02f);
    }

    @OnBothBackends
    void aCharacterShovesAJellyAndIsNotSlowed(Backend backend) {
        game.physics.setBackend(backend);
        addFloor();
        CharacterControl walker = new CharacterControl(new CapsuleCollisionShape(0.2f, 1), 0.1f);
        addNode("walker", -1, 0.72f, 0).addControl(walker);
        space().add(walker);
        walker.setWalkDirection(new Vector3f(1f / 60, 0, 0));
        game.run(90);
        assertEquals(0.5f, walker.getPhysicsLocation().x, 0.03f);
        assertTrue(jelly.getCenterOfMass(null).length() > 0.6f, () -> "at " + jelly.getCenterOfMass(null));
    }

    @Test
    void groupsAreHonouredBothWays() {
        RigidBodyControl floor = addFloor();
        floor.setCollisionGroup(PhysicsCollisionObject.COLLISION_GROUP_02);
        assertLands();
        jelly.setCollisionMask(PhysicsCollisionObject.COLLISION_GROUP_01);
        assertFalls();

        jelly.setCollisionMask(PhysicsCollisionObject.COLLISION_GROUP_02);
        jelly.setCollisionGroups(PhysicsCollisionObject.COLLISION_GROUP_03);
        assertFalls();
        floor.addCollideWithGroup(PhysicsCollisionObject.COLLISION_GROUP_03);
        assertLands();
    }

    @Test
    void aStaticBodyThatIsMovedIsNoticedAmongHundreds() {
        CollisionShape pebble = new BoxCollisionShape(0.1f);
        for (int i = 0; i < 500; i++) {
            add(pebble, 0, 30 + i, 0, 0);
        }
        RigidBodyControl floor = addFloor();
        assertLands();
        floor.setPhysicsLocation(new Vector3f(0, -20, 0));
        assertFalls();
    }

    @Test
    void ghostsAndWhatDoesNotRespondAreLeftOut() {
        addFloor().setContactResponse(false);
        PhysicsGhostObject ghost = new PhysicsGhostObject(new BoxCollisionShape(1));
        ghost.setPhysicsLocation(new Vector3f(0, -1, 0));
        space().add(ghost);
        assertFalls();
    }

    @Test
    void aListenerIsToldWhichObjectWasTouched() {
        RigidBodyControl floor = addFloor();
        List<VbdContact> heard = new ArrayList<>();
        jelly.addContactListener(heard::add);
        assertLands();
        assertSame(floor, heard.get(0).getOther());
    }

    @Test
    void aShapeWithNoSurfaceIsReportedOnceAndTheRestGoOn() {
        add(new MeshCollisionShape(new Quad(0, 1)), 0, 5, 0, 0).getSpatial().setName("sliver");
        addFloor();
        assertLands();
        assertEquals(1, log.count("\"sliver\"", "no triangles"));
    }

    @Test
    void theWorldsPartAndJoinAsTheStatesComeAndGo() {
        addFloor();
        int listeners = space().countTickListeners();
        assertLands();
        minie.setEnabled(false);
        assertFalls();
        minie.setEnabled(true);
        assertLands();

        game.getStateManager().detach(game.physics);
        game.run(2);
        assertFalse(minie.isJoined());
        game.getStateManager().attach(game.physics);
        assertLands();

        game.getStateManager().detach(minie);
        assertFalls();
        assertEquals(listeners, space().countTickListeners());
        game.getStateManager().attach(minie);
        assertLands();

        game.getStateManager().detach(bullet);
        assertFalls();
    }
}
