package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Drawn.assertNear;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** A collider follows its spatial. */
class ColliderTest extends GameTest {
    private final VbdColliderControl floor = Scenes.addFloor(game);
    private final VbdSoftBodyControl body = Scenes.addCoarseCube(game, 0, 0.25f, 0);

    @ParameterizedTest
    @ValueSource(ints = {25, 60, 144})
    void aMovingFloorCarriesABodyAtAnyFrameRate(int framesASecond) {
        for (int i = 0; i < 3 * framesASecond; i++) {
            game.frame(1f / framesASecond, () -> floor.getSpatial().move(0.5f / framesASecond, 0, 0));
        }
        assertNear(new Vector3f(0.5f, 0, 0), body.getVelocity(null), 0.02f);
    }

    @Test
    void aFloorThatIsScaledOrDisabledLetsTheBodyDown() {
        game.run(30);
        floor.getSpatial().setLocalScale(1, 0.5f, 1);
        game.run(120);
        assertEquals(-0.25f, Drawn.min(body.getSpatial()).y, 0.01f);

        floor.setEnabled(false);
        game.run(60);
        assertTrue(Drawn.max(body.getSpatial()).y < -2);
    }

    @Test
    void aNodeCollidesWithEachOfItsGeometriesAsTheyComeAndGo() {
        Node level = addNode("level", 0, 0, 0);
        Geometry plinth = new Geometry("plinth", new Box(1, 0.5f, 1));
        level.attachChild(plinth.move(0, 0.5f, 0));
        level.attachChild(Scenes.cube(9, 0, 0));
        level.addControl(new VbdColliderControl());
        body.getSpatial().move(0, 1, 0);
        game.run(60);
        assertEquals(1, Drawn.min(body.getSpatial()).y, 0.01f);

        plinth.removeFromParent();
        game.run(200);
        assertEquals(0, Drawn.min(body.getSpatial()).y, 0.01f);
    }
}
