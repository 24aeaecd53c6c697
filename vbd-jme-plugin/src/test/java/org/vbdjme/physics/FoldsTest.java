package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Crossings;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Cloth and rope on themselves and on each other. */
class FoldsTest extends GameTest {
    @OnBothBackends
    void aClothCrumplesWithoutCrossingAndComesToRest(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        Spatial cloth = Cloths.add(game, 25).getSpatial();
        cloth.setLocalTranslation(0, 0.3f, 0);
        cloth.setLocalRotation(new Quaternion().fromAngles(0, 0, 0.1f).mult(new Quaternion().fromAngles(-1.55f, 0, 0)));
        assertSettlesUncrossed(cloth);
        assertTrue(Drawn.size(cloth).y > 0.02f, "it lies in folds");
    }

    @OnBothBackends
    void threeClothsDrapeOverABallWithoutCrossingAndComeToRest(Backend backend) {
        game.physics.setBackend(backend);
        Scenes.addFloor(game);
        game.add(new Geometry("ball", new Sphere(24, 24, 0.25f)).move(0, 0.25f, 0), new VbdColliderControl());
        Spatial[] cloths = new Spatial[3];
        for (int i = 0; i < cloths.length; i++) {
            cloths[i] = Cloths.add(game, 15).getSpatial().rotate(0, 0.4f * i, 0);
            cloths[i].setLocalTranslation(
                    cloths[i].getLocalRotation().mult(new Vector3f(-0.5f, 0.6f + 0.1f * i, -0.5f)));
        }
        assertSettlesUncrossed(cloths);
        assertTrue(Drawn.max(cloths[2]).y > Drawn.max(cloths[0]).y + 0.008f);
    }

    @OnBothBackends
    void aRopeHangsOverAnotherThatItMeetsBetweenTheirParticles(Backend backend) {
        game.physics.setBackend(backend);
        VbdRopeControl line =
                game.add(new Geometry("line"), new VbdRopeControl(new Vector3f(-1, 0, 0), new Vector3f(1, 0, 0)));
        line.setSegments(5);
        line.pinVertices(0, 1);
        VbdRopeControl rope =
                game.add(new Geometry("rope"), new VbdRopeControl(new Vector3f(0, 1, -0.5f), new Vector3f(0, 1, 0.5f)));
        rope.setSegments(15);
        // It lands after half a second. The line goes on bouncing, and may shake it off in time.
        game.run(75);
        assertEquals(0, Drawn.max(rope.getSpatial()).y, 0.08f);
    }

    @Test
    void aPinnedClothCollidesWithItselfOnlyIfItIsToldTo() {
        VbdClothControl cloth = new VbdClothControl();
        assertTrue(cloth.isSelfCollision());
        cloth.pinVertices(0);
        assertFalse(cloth.isSelfCollision());
        cloth.setSelfCollision(true);
        assertTrue(cloth.isSelfCollision());
    }

    private void assertSettlesUncrossed(Spatial... cloths) {
        for (int look = 0; look < 10; look++) {
            game.run(30);
            assertEquals(0, Crossings.among(cloths), "after " + (look + 1) / 2f + " s");
        }
        for (Spatial cloth : cloths) {
            assertEquals(0, Cloths.most(Cloths.speeds(game, cloth)), 0.01);
        }
    }
}
