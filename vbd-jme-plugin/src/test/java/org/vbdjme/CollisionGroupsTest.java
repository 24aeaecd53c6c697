package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** What collides with what. */
class CollisionGroupsTest extends GameTest {
    @ParameterizedTest
    @CsvSource({"1, -1, 1, -1, true", "6, 8, 9, 4, true", "2, -1, 1, 1, false", "1, 2, 1, -1, false"})
    void twoBodiesCollideIfEachMaskHasAGroupOfTheOther(
            int groups, int mask, int otherGroups, int otherMask, boolean collide) {
        weightless();
        VbdSoftBodyControl thrown = Scenes.addCoarseCube(game, -0.3f, 0, 0);
        VbdSoftBodyControl still = Scenes.addCoarseCube(game, 0.3f, 0, 0);
        thrown.setCollisionGroups(groups);
        thrown.setCollisionMask(mask);
        still.setCollisionGroups(otherGroups);
        still.setCollisionMask(otherMask);
        thrown.setVelocity(new Vector3f(2, 0, 0));
        game.run(20);
        assertEquals(collide, still.getVelocity(null).length() > 0.01f);
    }

    @OnBothBackends
    void sleepingBodiesFallWhenTheirMaskOrTheFloorsChanges(Backend backend) {
        game.physics.setBackend(backend);
        VbdColliderControl floor = Scenes.addFloor(game);
        VbdSoftBodyControl first = Scenes.addCoarseCube(game, 0, 0.25f, 0);
        VbdSoftBodyControl second = Scenes.addCoarseCube(game, 2, 0.25f, 0);
        assertTrue(Scenes.runUntilAsleep(game, first, 600) && Scenes.runUntilAsleep(game, second, 600));

        first.setCollisionMask(~1);
        game.run(20);
        assertTrue(first.getCenterOfMass(null).y < 0);
        assertEquals(0.25f, second.getCenterOfMass(null).y, 0.02f);
        floor.setCollisionMask(2);
        game.run(20);
        assertTrue(second.getCenterOfMass(null).y < 0);
    }

    @Test
    void aCapsuleHasGroupsToo() {
        weightless();
        VbdCapsuleControl post = new VbdCapsuleControl();
        post.setCollisionGroups(2);
        addNode("post", 0.5f, -0.5f, 0).addControl(post);
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 0, 0, 0);
        cube.setCollisionMask(1);
        cube.setVelocity(new Vector3f(2, 0, 0));
        game.run(20);
        assertEquals(2, cube.getVelocity(null).x, 1e-3f);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneStrandOfANetworkCatchesAnotherUnlessSelfCollisionIsOff(boolean selfCollision) {
        SpringNetwork cross = new SpringNetwork();
        for (Vector3f end : new Vector3f[] {new Vector3f(0.2f, 0, 0), new Vector3f(0, 0.1f, 0.2f)}) {
            cross.addSpring(
                    cross.addParticle(end, 0.1f), cross.addParticle(new Vector3f(-end.x, end.y, -end.z), 0.1f), 1e3f);
        }
        VbdNetworkControl net = game.add(new Geometry("net"), new VbdNetworkControl(cross));
        assertTrue(net.isSelfCollision());
        net.setSelfCollision(selfCollision);
        net.setCollisionMask(0);
        net.pinVertices(0, 1);
        game.run(20);
        float middle = (net.getPosition(2, null).y + net.getPosition(3, null).y) / 2;
        assertEquals(selfCollision, middle > 0, "its middle is at " + middle);
    }
}
