package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.edgeAt;
import static org.vbdjme.testing.Cloths.meshOf;
import static org.vbdjme.testing.Cloths.vertex;

import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vbdjme.Backend;
import org.vbdjme.VbdClothControl;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;

/** Tears and cuts. */
class TearTest {
    @OnBothBackends
    void aCutAnywhereAddsNoEnergy(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            List<VbdClothControl> cloths = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                cloths.add(Cloths.add(game, 11 + i));
                cloths.get(i).getSpatial().move(0, 0, 3 * i);
                cloths.get(i).pin(edgeAt(0));
                cloths.get(i).cut(new Plane(Vector3f.UNIT_X, 0.45f - 0.07f * i));
            }
            game.run(30);
            // A fall of 1 m gives 4.4 m/s.
            cloths.forEach(cloth -> assertEquals(0, Cloths.mean(Cloths.speeds(game, cloth.getSpatial())), 4.4));
        }
    }

    @OnBothBackends
    void pulledApartAClothTearsAndKeepsItsMassAndTexture(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = Cloths.add(game, 50);
            Node puller = new Node("puller");
            game.getRootNode().attachChild(puller);
            cloth.pin(edgeAt(0));
            cloth.pin(edgeAt(1), puller);
            cloth.setTearStrain(0.3f);
            List<Vector3f> heard = new ArrayList<>();
            cloth.addTearListener((body, points) -> heard.addAll(points));
            for (int frame = 0; frame < 150; frame++) {
                game.frame(HeadlessGame.FRAME, () -> puller.move(0, 0, 0.5f / 60));
                assertTrue(heard.isEmpty() || puller.getLocalTranslation().z > 0.2f, "no tear before the limit");
            }
            game.run(60);
            assertTrue(cloth.getPieceCount() >= 2 && cloth.getPieceCount() < 8, cloth.getPieceCount() + " pieces");
            assertTrue(heard.size() >= 50);
            assertEquals(0.2f, cloth.getMass(), 1e-5f);
            assertIntact(cloth, 2 * 49 * 49, 0.1f);
        }
    }

    @OnBothBackends
    void whatIsCutOffFallsFreely(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            VbdClothControl cloth = hung(game, 21);
            cloth.setDrag(0);
            cloth.setDamping(1);
            game.run(30);
            cloth.cut(new Plane(new Vector3f(0.2f, 1, 0), new Vector3f(0.5f, -0.5f, 0)));
            game.run(61);
            assertEquals(2, cloth.getPieceCount());
            assertEquals(-1 - Scenes.GRAVITY / 2, vertex(cloth, 430).y, 0.1f);
            assertEquals(-0.25f, vertex(cloth, 115).y, 0.01f);
            assertIntact(cloth, 800, 0.05f);
        }
    }

    @Test
    void aShortStrokeMakesASlitAndAMissDoesNothing() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            VbdClothControl cloth = hung(game, 21);
            cloth.cut(new Vector3f(2, -0.5f, 1), new Vector3f(3, -0.5f, 1), Vector3f.UNIT_Z);
            game.run(5);
            assertEquals(441, meshOf(cloth).getVertexCount());
            cloth.cut(new Vector3f(0.28f, -0.5f, 1), new Vector3f(0.72f, -0.5f, 1), Vector3f.UNIT_Z);
            game.run(5);
            assertEquals(441 + 9, meshOf(cloth).getVertexCount());
            cloth.cutFromEye(
                    new Vector3f(0.5f, -0.8f, 2), new Vector3f(0.44f, -0.8f, 1), new Vector3f(0.56f, -0.8f, 1));
            game.run(2);
            assertEquals(441 + 9 + 5, meshOf(cloth).getVertexCount());
            assertEquals(1, cloth.getPieceCount());
        }
    }

    @Test
    void aProxyTakesItsFineMeshApartWithIt() {
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            VbdClothControl cloth = hung(game, 60);
            cloth.setResolution(12);
            cloth.cut(new Plane(Vector3f.UNIT_Y, -0.5f));
            game.run(40);
            assertEquals(2, cloth.getPieceCount());
            assertTrue(Drawn.min(cloth.getSpatial()).y < -2);
            assertIntact(cloth, 2 * 59 * 59, 1.5f);
        }
    }

    @Test
    void randomCutsLoseNothing() {
        Random random = new Random(3);
        try (HeadlessGame game = new HeadlessGame(Backend.JAVA)) {
            Scenes.addFloor(game).getSpatial().move(0, -1.2f, 0);
            VbdClothControl cloth = hung(game, 21);
            cloth.grab(new Vector3f(0.5f, -0.5f, 0));
            for (int cut = 0; cut < 25; cut++) {
                cloth.cut(
                        new Vector3f(random.nextFloat(), -random.nextFloat(), 0),
                        new Vector3f(random.nextFloat(), -random.nextFloat(), 0),
                        Vector3f.UNIT_Z);
                game.run(2);
            }
            game.run(90);
            assertNull(cloth.getFailure());
            assertTrue(cloth.getPieceCount() > 5);
            assertIntact(cloth, 800, 0.15f);
        }
    }

    private static VbdClothControl hung(HeadlessGame game, int count) {
        VbdClothControl cloth = Cloths.add(game, count);
        cloth.getSpatial().rotate(FastMath.HALF_PI, 0, 0);
        cloth.pin(edgeAt(0));
        return cloth;
    }

    /** Every triangle is still there, and is as large as its texture says: none spans a gap. */
    private static void assertIntact(VbdClothControl cloth, int triangles, float strain) {
        Mesh mesh = meshOf(cloth);
        assertEquals(triangles, mesh.getTriangleCount());
        Vector2f[] uv = BufferUtils.getVector2Array(mesh.getFloatBuffer(VertexBuffer.Type.TexCoord));
        IndexBuffer corners = mesh.getIndicesAsList();
        double area = 0;
        for (int corner = 0; corner < corners.size(); corner++) {
            int a = corners.get(corner), b = corners.get(corner % 3 == 2 ? corner - 2 : corner + 1);
            assertTrue(vertex(cloth, a).distance(vertex(cloth, b)) < (1 + strain) * uv[a].distance(uv[b]));
            area += uv[a].determinant(uv[b]) / 2;
        }
        assertEquals(1, Math.abs(area), 1e-4);
    }
}
