package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Cloths.edgeAt;
import static org.vbdjme.testing.Cloths.mean;
import static org.vbdjme.testing.Cloths.meshOf;
import static org.vbdjme.testing.Cloths.speeds;
import static org.vbdjme.testing.Cloths.vertex;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.util.BufferUtils;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.testing.Cloths;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.OnBothBackends;
import org.vbdjme.testing.Scenes;
import org.vbdjme.testing.SharedFiles;

/** Cloth from meshes as they come. */
class ClothMeshesTest extends GameTest {
    @Test
    void aQuadIsRefinedAfterItsOwnVerticesAndKeepsItsTexture() {
        weightless();
        Quad quad = new Quad(2, 1);
        Geometry flag = new Geometry("flag", quad);
        VbdClothControl cloth = game.add(flag.scale(-1, 1, 1), new VbdClothControl());
        game.run(2);
        Mesh mesh = meshOf(cloth);
        assertTrue(mesh.getVertexCount() > 300 && mesh.getVertexCount() < 1500);
        Drawn.assertNear(new Vector3f(-2, 1, 0), vertex(cloth, 2), 1e-4f);
        Vector2f[] uv = BufferUtils.getVector2Array(mesh.getFloatBuffer(Type.TexCoord));
        for (int v = 0; v < uv.length; v++) {
            Drawn.assertNear(new Vector3f(-2 * uv[v].x, uv[v].y, 0), vertex(cloth, v), 1e-4f);
        }
        com.jme3.math.Triangle triangle = new com.jme3.math.Triangle();
        mesh.getTriangle(17, triangle);
        Drawn.assertNear(Vector3f.UNIT_Z, triangle.getNormal(), 1e-3f);
        assertEquals(0.4f, cloth.getMass(), 1e-5f);

        flag.removeFromParent();
        game.run(1);
        assertSame(quad, flag.getMesh());
    }

    @Test
    void aBoxsSeamsStayShutAndItsEdgesHard() {
        weightless();
        Geometry box = new Geometry("box", new Box(0.3f, 0.2f, 0.1f));
        List<Vector3f> normals = Drawn.vectors(box, Type.Normal);
        VbdClothControl cloth = game.add(box, new VbdClothControl());
        cloth.setResolution(12);
        game.run(3);
        Drawn.assertNear(normals, Drawn.vectors(box, Type.Normal).subList(0, 24), 0.01f);
        cloth.applyImpulse(new Vector3f(0.1f, 0, 0), new Vector3f(0.3f, 0.2f, 0.1f));
        game.run(20);
        assertEquals(1, cloth.getPieceCount());
        assertEquals(8, Drawn.vertices(box).subList(0, 24).stream().distinct().count());
    }

    @Test
    void normalsFollowTheFolds() {
        VbdClothControl cloth = Cloths.add(game, 21);
        cloth.pin(edgeAt(0));
        game.run(25);
        Vector3f across = vertex(cloth, 221).subtractLocal(vertex(cloth, 219)),
                along = vertex(cloth, 241).subtractLocal(vertex(cloth, 199));
        Drawn.assertNear(
                along.crossLocal(across).normalizeLocal(),
                Drawn.vectors((Geometry) cloth.getSpatial(), Type.Normal).get(220),
                0.03f);
    }

    @Test
    void aVeryFineMeshRidesOnAProxy() {
        game.physics.setBackend(Scenes.fastestBackend());
        VbdClothControl cloth = Cloths.add(game, 130);
        cloth.pin(edgeAt(0));
        cloth.setDamping(1);
        game.run(2);
        Drawn.assertNear(new Vector3f(1, 0, 1), vertex(cloth, 130 * 130 - 1), 0.01f);
        game.run(100);
        assertTrue(game.physics.getStats().getVertices() < 4000);
        assertEquals(130 * 130, meshOf(cloth).getVertexCount());
        assertEquals(0.2f, cloth.getMass(), 1e-4f);
        assertEquals(-1, Drawn.min(cloth.getSpatial()).y, 0.05f);
    }

    @OnBothBackends
    void finsRepeatsSliversAndBackwardTrianglesAllHang(Backend backend) {
        game.physics.setBackend(backend);
        Mesh mesh = new Mesh();
        mesh.setBuffer(Type.Position, 3, new float[] {
            0, 0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0.5f, 0.5f, 0.5f, 0.5f, 0, -1e-4f, 9, 9, 9, 1, 0, 1.0001f
        });
        mesh.setBuffer(
                Type.Index, 3, new int[] {0, 2, 1, 0, 2, 3, 1, 2, 0, 0, 2, 1, 0, 2, 4, 0, 1, 5, 0, 0, 1, 2, 3, 7});
        VbdClothControl cloth = game.add(new Geometry("rag", mesh), new VbdClothControl());
        cloth.pinVertices(0, 1);
        cloth.setDamping(0.5f);
        game.run(300);
        assertEquals(0.2f * (1 + (float) Math.sqrt(2) / 4), cloth.getMass(), 0.005f);
        assertEquals(-1, vertex(cloth, 2).y, 0.05f);
        assertEquals(0, mean(speeds(game, cloth.getSpatial())), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spot.obj", "teapot.obj", "beetle.obj", "suzanne.obj", "stanford-bunny.obj"})
    void anyModelCollapsesIntoAHeap(String name) {
        game.physics.setBackend(Scenes.fastestBackend());
        Spatial model = SharedFiles.assets().loadModel(name);
        model.scale(1 / Drawn.size(model).length());
        model.move(0, 0.2f - Drawn.min(model).y, 0);
        float height = Drawn.size(model).y;
        Scenes.addFloor(game);
        VbdClothControl cloth = game.add(model, new VbdClothControl());
        cloth.setResolution(18);
        cloth.setSelfCollision(false);
        // More sweeps must never do harm.
        game.physics.setIterations(name.equals("beetle.obj") ? 6 : 2);
        game.run(240);
        assertNull(cloth.getFailure());
        assertEquals(0, Drawn.min(model).y, 0.03f);
        assertTrue(Drawn.max(model).y < height);
        assertEquals(0, mean(speeds(game, model)), 0.03);
    }

    @Test
    void whatCannotBeClothIsRefusedByName() {
        VbdClothControl line = game.add(
                new Geometry("wire", new com.jme3.scene.shape.Line(Vector3f.ZERO, Vector3f.UNIT_X)),
                new VbdClothControl());
        VbdRopeControl knot = game.add(new Geometry("knot"), new VbdRopeControl(Vector3f.ZERO, Vector3f.ZERO));
        VbdNetworkControl nothing = game.add(new Geometry("nothing"), new VbdNetworkControl());
        VbdClothControl sheet = Cloths.add(game, 11);
        sheet.setPressure(100);
        sheet.pinPainted(Type.Color, 0);
        game.run(3);
        assertTrue(line.getFailure().contains("wire") && line.getFailure().contains("no triangle"));
        assertTrue(knot.getFailure().contains("knot") && knot.getFailure().contains("length"));
        assertTrue(nothing.getFailure().contains("no particle"));
        assertEquals(1, log.count("cloth", "not closed"));
        assertEquals(1, log.count("cloth", "selects no vertex", "Color"));
        assertTrue(sheet.isReady());
    }
}
