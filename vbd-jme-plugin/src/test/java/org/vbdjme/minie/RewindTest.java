package org.vbdjme.minie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vbdjme.VbdCapture;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.Crates;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** Exact replay beside Minie. A restore leaves its objects to the game. */
class RewindTest extends MinieTest {
    private VbdCapture capture;

    @Test
    void aBodyOnAStaticFloorRunsOnToTheSameBitsAndFallsOnceTheWorldsAreParted() {
        addFloor();
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, 0, 0.3f, 0);
        jelly.setVelocity(new Vector3f(2, 0, 0));
        game.run(10);
        List<Vector3f> expected = runAfter(() -> capture = game.physics.capture());
        assertEquals(expected, runAfter(() -> game.physics.restore(capture)));

        minie.setEnabled(false);
        runAfter(() -> game.physics.restore(capture));
        assertTrue(Drawn.min(root).y < -0.2f, "no floor has come back");

        minie.setEnabled(true);
        game.run(2);
        runAfter(() -> game.physics.restore(capture));
        assertEquals(0, Drawn.min(root).y, 0.02, "it is joined again");
        assertEquals(List.of(), log.lines);
    }

    @Test
    void aDynamicBodyThatTheGamePutsBackIsStruckAgainAndOneThatItLeavesIsMissed() {
        weightless();
        VbdSoftBodyControl jelly = Scenes.addCoarseCube(game, -0.7f, 0, 0);
        RigidBodyControl crate = addCrate(50, 0, 0, 0);
        jelly.setVelocity(new Vector3f(2, 0, 0));
        game.run(3);
        runAfter(() -> capture = game.physics.capture());
        Vector3f struck = crate.getLinearVelocity();
        assertTrue(struck.x > 1);

        runAfter(() -> {
            game.physics.restore(capture);
            crate.setPhysicsLocation(Vector3f.ZERO);
            crate.setPhysicsRotation(Quaternion.IDENTITY);
            crate.setLinearVelocity(Vector3f.ZERO);
            crate.setAngularVelocity(Vector3f.ZERO);
        });
        assertNear(struck, crate.getLinearVelocity(), 0.01f);

        runAfter(() -> game.physics.restore(capture));
        assertNear(new Vector3f(2, 0, 0), jelly.getVelocity(null), 1e-3f);
    }

    /** Minie lists its objects by address. */
    @Test
    void theOrderInWhichMinieListsObjectsAtOnePlaceChangesNoBit() {
        List<List<Vector3f>> results = new ArrayList<>();
        List<RigidBodyControl> slabs = List.of(addCrate(0, 0, 0, 0), addCrate(0, 0, 0, 0));
        for (int wide = 0; wide < 2; wide++) {
            slabs.forEach(space()::remove);
            game.run(2);
            slabs.get(wide).setCollisionShape(new BoxCollisionShape(2, 0.25f, 1));
            slabs.get(1 - wide).setCollisionShape(new BoxCollisionShape(1, 0.25f, 2));
            slabs.forEach(space()::add);
            game.run(2);
            VbdRigidBodyControl crate = Crates.add(game, 10, 0.9f, 0.52f, 0.1f);
            results.add(runAfter(() -> crate.setVelocity(new Vector3f(1, 0, 1))));
            crate.getSpatial().removeFromParent();
        }
        assertEquals(results.get(0), results.get(1));
    }

    private List<Vector3f> runAfter(Runnable logic) {
        frame(logic);
        game.run(15);
        return Drawn.vertices(root);
    }
}
