package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Torus;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.Backend;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.benchmark.HeavyChain;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Scenes R1 and R3. */
class ChainTest extends GameTest {
    @OnBothBackends
    void aChainUnderAThousandTimesItsLinksKeepsItsLengthAndGainsNoEnergy(Backend backend) {
        game.physics.setBackend(backend);
        swing(HeavyChain.STANDARD, 240);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5, 5000", "10, 0.01, 5000", "30, 2, 5000", "30, 0.05, 1", "150, 0.03, 5000"})
    void soDoOtherChains(int links, float length, float ratio) {
        game.physics.setBackend(Scenes.fastestBackend());
        swing(new HeavyChain(links, length, ratio), 120);
    }

    @OnBothBackends
    void ringsThatOnlyTouchStayLinkedUnderASwingingLoad(Backend backend) {
        game.physics.setBackend(backend);
        float radius = 0.1f, wire = 0.02f, widest = 2 * (radius - wire);
        List<Geometry> rings = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Geometry ring = new Geometry("ring", new Torus(16, 8, wire, radius));
            rings.add(ring);
            ring.move(i * (widest - 0.01f), 0, 0).rotate(i % 2 * FastMath.HALF_PI, 0, 0);
            game.add(ring, new VbdRigidBodyControl(i == 4 ? 100 : 1)).setKinematic(i == 0);
        }
        float leftmost = 0;
        for (int frame = 0; frame < 180; frame++) {
            game.run(1);
            for (int i = 1; i < 5; i++) {
                assertTrue(rings.get(i)
                                .getWorldTranslation()
                                .distance(rings.get(i - 1).getWorldTranslation())
                        < widest + wire / 2);
            }
            leftmost = Math.min(leftmost, rings.get(4).getWorldTranslation().x);
        }
        assertTrue(leftmost < -2 * widest, "the load swings to " + leftmost);
    }

    @Test
    void aChainThatIsDroppedInAHeapSleeps() {
        game.physics.setBackend(Scenes.fastestBackend());
        Scenes.addFloor(game);
        Node links = new HeavyChain(20, 0.1f, 1).add(game);
        links.rotate(0, 0, 1.5f).move(0, 0.1f, 0);
        VbdChainControl chain = links.getControl(VbdChainControl.class);
        chain.untieStart();
        game.run(2);
        chain.getLinks().get(10).setAngularVelocity(new Vector3f(0, 20, 0));
        game.run(420);
        assertTrue(chain.getLinks().stream().allMatch(VbdRigidBodyControl::isAsleep));
    }

    private void swing(HeavyChain scene, int frames) {
        Node chain = scene.add(game);
        VbdChainControl control = chain.getControl(VbdChainControl.class);
        control.setDamping(0);
        Vector3f squares = scene.halfExtents().mult(scene.halfExtents());
        Vector3f moments =
                new Vector3f(squares.y + squares.z, squares.x + squares.z, squares.x + squares.y).divideLocal(3);
        float length = scene.links() * scene.linkLength(), lowest = 0;
        float drop = (scene.massRatio() + scene.links() / 2f) * HeavyChain.LINK_MASS * Scenes.GRAVITY * length;
        for (int frame = 0; frame < frames; frame++) {
            game.run(1);
            assertEquals(0, scene.stretch(scene.ends(chain)), 0.01, "frame " + frame);
            double energy = 0;
            for (VbdRigidBodyControl link : control.getLinks()) {
                Vector3f spin = link.getSpatial().getWorldRotation().inverse().mult(link.getAngularVelocity(null));
                float height = link.getSpatial().getWorldTranslation().y;
                energy += link.getMass()
                        * (Scenes.GRAVITY * height
                                + (link.getVelocity(null).lengthSquared()
                                                + spin.mult(spin).dot(moments))
                                        / 2);
                lowest = Math.min(lowest, height);
            }
            assertTrue(energy < 1e-3 * drop, "energy " + energy / drop + " in frame " + frame);
        }
        assertTrue(lowest < -0.3f * length, "it falls to " + lowest);
    }
}
