package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Jaime;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** A cape on a running character, and parts of one that are soft. */
class SkinnedBodiesTest extends GameTest {
    @Test
    void aCapeStaysOutsideARunnerWhoTurns() {
        game.physics.setBackend(Scenes.fastestBackend());
        Jaime jaime = new Jaime();
        root.attachChild(jaime.model);
        VbdClothControl cape = jaime.dress();
        game.run(30);
        jaime.play("Run");
        int looked = 0, buried = 0;
        for (int frame = 0; frame < 240; frame++) {
            float speed = Math.min(4, 0.1f * frame), turn = frame > 100 ? 0.04f : 0;
            frame(() -> jaime.model
                    .rotate(0, turn, 0)
                    .move(jaime.model.getLocalRotation().mult(new Vector3f(0, 0, speed / 60))));
            if (frame % 7 == 0) {
                Geometry statue = jaime.statue();
                for (Vector3f point : Drawn.vertices(cape.getSpatial())) {
                    looked++;
                    buried += isInside(statue, point) ? 1 : 0;
                }
            }
        }
        assertEquals(0, buried, 0.001 * looked, "vertices inside him, of " + looked);
        assertEquals(List.of(), log.lines);
    }

    @OnBothBackends
    void aSoftOrAClothTailSwingsWhileTheRestIsDrawnAsTheSkin(Backend backend) {
        game.physics.setBackend(backend);
        for (VbdDeformableControl body : List.of(new VbdSoftBodyControl(), new VbdClothControl())) {
            Jaime jaime = new Jaime();
            game.add(jaime.model.scale(2).move(5, 0, 0).rotate(0, 1, 0), body);
            float[] weights = jaime.weigh(point -> point.z < -0.3f ? 0f : 1f);
            Pin pin = body.pinWeighted(weights);
            pin.followSkin();
            pin.setMaxDistance(0.2f);
            jaime.play("Taunt");
            float farthest = 0;
            for (int frame = 0; frame < 60; frame++) {
                game.run(1);
                List<Vector3f> skin = jaime.skinned(), drawn = Drawn.vertices(jaime.skin);
                for (int v = 0; v < weights.length && frame > 1; v++) {
                    Drawn.assertNear(skin.get(v), drawn.get(v), weights[v] == 1 ? 1e-4f : 0.26f);
                    farthest = Math.max(farthest, skin.get(v).distance(drawn.get(v)));
                }
            }
            assertTrue(farthest > 0.1f);
            jaime.model.removeFromParent();
        }
    }

    /** A ray from inside crosses the surface an odd number of times. He has openings, so two must agree. */
    private static boolean isInside(Geometry statue, Vector3f point) {
        return Stream.of(new Vector3f(0.1f, 1, 0.2f), new Vector3f(0.2f, -1, 0.1f))
                .allMatch(way -> statue.collideWith(new Ray(point, way.normalize()), new CollisionResults()) % 2 == 1);
    }
}
