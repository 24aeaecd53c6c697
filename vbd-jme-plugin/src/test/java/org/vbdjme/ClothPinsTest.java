package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.edgeAt;
import static org.vbdjme.testing.Cloths.meshOf;
import static org.vbdjme.testing.Cloths.vertex;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Quad;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Pins by vertex and by paint; soft, tethered and to the world. */
class ClothPinsTest extends GameTest {
    @Test
    void paintFixesAtOneHoldsSoftlyBelowAndLetsGo() {
        VbdClothControl cloth = Cloths.add(game, 11);
        byte[] colours = new byte[4 * 121];
        IntStream.range(0, 121).forEach(v -> colours[4 * v + 1] = (byte) (v < 11 ? 255 : v >= 110 ? 230 : 0));
        meshOf(cloth).setBuffer(Type.Color, 4, colours);
        meshOf(cloth).getBuffer(Type.Color).setNormalized(true);
        Pin pin = cloth.pinPainted(Type.Color, 1);
        game.run(180);
        Drawn.assertNear(new Vector3f(0.5f, 0, 0), vertex(cloth, 5), 1e-5f);
        assertTrue(vertex(cloth, 115).y < -0.01f && vertex(cloth, 115).y > -0.2f);

        cloth.unpin(pin);
        game.run(30);
        assertTrue(Drawn.max(cloth.getSpatial()).y < -0.5f);
    }

    @Test
    void paintInASpareUvSetIsSpreadOverARefinedQuad() {
        Geometry flag = new Geometry("flag", new Quad(1, 1));
        flag.getMesh().setBuffer(Type.TexCoord2, 2, new float[] {0, 0, 0, 0, 1, 0, 1, 0});
        VbdClothControl cloth = game.add(flag.rotate(-FastMath.HALF_PI, 0, 0), new VbdClothControl());
        cloth.pinPainted(Type.TexCoord2, 0).setMaxDistance(0.3f);
        game.run(180);
        float[] paint = BufferUtils.getFloatArray(meshOf(cloth).getFloatBuffer(Type.TexCoord2));
        for (int v = 0; v < paint.length / 2; v++) {
            assertEquals(-0.3f * (1 - paint[2 * v]), vertex(cloth, v).y, 0.01f);
        }
    }

    @OnBothBackends
    void aSoftPinGivesAsItsSpringSays(Backend backend) {
        game.physics.setBackend(backend);
        VbdClothControl cloth = Cloths.add(game, 11);
        cloth.setDamping(1);
        cloth.getSpatial().rotate(FastMath.HALF_PI, 0, 0);
        cloth.pin(edgeAt(0)).setStiffness(20);
        VbdSoftBodyControl cube = Scenes.addCoarseCube(game, 5, 0, 0);
        cube.pin(Scenes.cubeTop()).setStiffness(20_000);
        game.run(240);
        assertEquals(-0.2f * Scenes.GRAVITY / 20, vertex(cloth, 5).y, 2e-3f);
        assertEquals(0.25f - Scenes.CUBE_MASS * Scenes.GRAVITY / 20_000, Drawn.max(cube.getSpatial()).y, 4e-3f);
    }

    @OnBothBackends
    void aBackstopHoldsOnOneSideOnly(Backend backend) {
        game.physics.setBackend(backend);
        VbdClothControl cloth = Cloths.add(game, 11);
        cloth.pin(edgeAt(0)).setBackstop(0.1f);
        game.run(90);
        assertEquals(-0.1f, Drawn.min(cloth.getSpatial()).y, 2e-3f);
        game.physics.setGravity(new Vector3f(0, 9, 0));
        game.run(90);
        assertTrue(Drawn.max(cloth.getSpatial()).y > 0.7f);
    }

    @Test
    void aPinToTheWorldStaysWhenTheSpatialGoes() {
        VbdClothControl cloth = Cloths.add(game, 11);
        cloth.pinVertices(0).followWorld();
        game.run(5);
        frame(() -> cloth.getSpatial().move(3, 1, 0).rotate(0, 1, 0));
        game.run(20);
        Drawn.assertNear(Vector3f.ZERO, vertex(cloth, 0), 1e-4f);
    }

    @Test
    void aRunningRopeIsDrawnToANewTie() {
        VbdRopeControl rope = game.add(new Geometry("rope"), new VbdRopeControl());
        rope.pinVertices(0);
        game.run(10);
        rope.tieEnd(addNode("hook", 0.8f, 0, 0));
        for (int frame = 0; frame < 40; frame++) {
            Vector3f before = rope.getEndPosition(null);
            game.run(1);
            Drawn.assertNear(before, rope.getEndPosition(null), 0.06f);
        }
        Drawn.assertNear(new Vector3f(0.8f, 0, 0), rope.getEndPosition(null), 1e-4f);
    }

    @OnBothBackends
    void aClothPinnedAllOverAndALoneParticleAreHarmless(Backend backend) {
        game.physics.setBackend(backend);
        VbdClothControl cloth = Cloths.add(game, 11);
        cloth.pin(new BoundingBox(Vector3f.ZERO, 2, 2, 2));
        SpringNetwork network = new SpringNetwork();
        network.addParticle(new Vector3f(-1, 1, 0), 1);
        VbdNetworkControl bead = game.add(new Geometry("bead"), new VbdNetworkControl(network));
        Scenes.addFloor(game);
        game.run(90);
        Drawn.assertNear(new Vector3f(1, 0, 1), vertex(cloth, 120), 1e-5f);
        Drawn.assertNear(new Vector3f(-1, 0.01f, 0), bead.getPosition(0, null), 1e-3f);
        assertEquals(List.of(), log.lines);
    }

    @Test
    void badPinsAreNamed() {
        VbdClothControl cloth = Cloths.add(game, 11), other = Cloths.add(game, 11);
        assertThrows(IllegalArgumentException.class, () -> cloth.pinWeighted(new float[] {2}));
        assertThrows(
                IllegalStateException.class,
                () -> Scenes.cubeControl().pinToLine(edgeAt(0), Vector3f.UNIT_X).followSkin());
        cloth.pinVertices(500);
        other.pinVertices(0).followJoint("tail");
        other.pinVertices(1).followSkin();
        game.run(3);
        assertTrue(cloth.getFailure().contains("from 0 to 120, but is 500"));
        assertEquals(1, log.count("no armature has a joint", "tail"));
        assertEquals(1, log.count("no armature skins"));
        assertTrue(other.isReady());
    }
}
