package org.vbdjme.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.scene.Models.assertNear;
import static org.vbdjme.scene.Models.mapped;
import static org.vbdjme.scene.Models.rig;
import static org.vbdjme.scene.Models.vector;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer.Type;
import org.junit.jupiter.api.Test;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;

class TetSurfacesTest {
    private static final TetMesh CUBE =
            Models.lattice(new float[] {1 / 1.01f, 0, 0}, 6).mesh();

    static float enclosedVolume(Surface surface) {
        float volume = 0;
        Vector3f a = new Vector3f(), b = new Vector3f(), c = new Vector3f();
        for (int i = 0; i < surface.triangles().length; i += 3) {
            Vectors.get(surface.positions(), surface.triangles()[i], a);
            Vectors.get(surface.positions(), surface.triangles()[i + 1], b);
            Vectors.get(surface.positions(), surface.triangles()[i + 2], c);
            volume += a.dot(b.cross(c)) / 6;
        }
        return volume;
    }

    @Test
    void aCubeHasSixFlatFaces() {
        Mesh mesh = TetSurfaces.toMesh(CUBE);
        assertEquals(6 * 7 * 7, mesh.getVertexCount());
        assertEquals(8, enclosedVolume(rig(new Geometry("cube", mesh)).model().surface()), 1e-3f);
        assertEquals(8, mesh.getBound().getVolume(), 1e-3f);
        for (int v = 0; v < mesh.getVertexCount(); v++) {
            assertEquals(1, vector(mesh, Type.Normal, v).dot(vector(mesh, Type.Position, v)), 1e-5f);
        }
    }

    @Test
    void aBallIsSmoothAtAnySize() {
        float[] rounded = mapped(CUBE.getPositions(), p -> p.normalize()
                .mult(1e-3f * Math.max(Math.abs(p.x), Math.max(Math.abs(p.y), Math.abs(p.z)))));
        Mesh mesh = TetSurfaces.toMesh(new TetMesh(rounded, CUBE.getTets()));
        assertEquals(7 * 7 * 7 - 5 * 5 * 5, mesh.getVertexCount());
        for (int v = 0; v < mesh.getVertexCount(); v++) {
            assertNear(vector(mesh, Type.Position, v).normalize(), vector(mesh, Type.Normal, v), 0.05f);
        }
    }
}
