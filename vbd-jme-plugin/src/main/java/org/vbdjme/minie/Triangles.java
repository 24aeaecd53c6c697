package org.vbdjme.minie;

import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.GImpactCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.bullet.util.DebugShapeFactory;
import com.jme3.math.Vector3f;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Enclosure;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Surface;

/** Reads the triangles of Minie's shapes. It changes nothing in them, so it may run while Bullet steps. */
final class Triangles {
    private Triangles() {}

    /** Returns about how many a concave shape has. */
    static int count(CollisionShape shape) {
        if (shape instanceof MeshCollisionShape mesh) {
            return mesh.countMeshTriangles();
        } else if (shape instanceof GImpactCollisionShape mesh) {
            return mesh.countMeshTriangles();
        }
        return shape instanceof HeightfieldCollisionShape field ? 2 * field.countMeshVertices() : 0;
    }

    /** Returns a concave shape without its scale. */
    static Shell shell(CollisionShape shape) {
        if (shape instanceof MeshCollisionShape mesh) {
            return Enclosure.shellOf(join(mesh.countSubmeshes(), mesh::getSubmesh));
        } else if (shape instanceof GImpactCollisionShape mesh) {
            return Enclosure.shellOf(join(mesh.countSubmeshes(), mesh::getSubmesh));
        } else if (shape instanceof HeightfieldCollisionShape field) {
            return Shell.of(Heightfields.surface(field), true);
        }
        Vector3f scale = shape.getScale(null);
        Surface surface = drawn(shape);
        for (int i = 0; i < surface.positions().length; i++) {
            surface.positions()[i] /= scale.get(i % 3);
        }
        return Enclosure.shellOf(surface);
    }

    /** Returns the triangles of any shape's debug view, which have its scale and its margin. */
    static Surface drawn(CollisionShape shape) {
        return join(1, index -> new IndexedMesh(shape, DebugShapeFactory.highResolution2));
    }

    private static Surface join(int count, IntFunction<IndexedMesh> submesh) {
        List<IndexedMesh> meshes = IntStream.range(0, count).mapToObj(submesh).toList();
        float[] positions = new float
                [3 * meshes.stream().mapToInt(IndexedMesh::countVertices).sum()];
        int[] triangles = new int
                [3 * meshes.stream().mapToInt(IndexedMesh::countTriangles).sum()];
        int vertices = 0, corners = 0;
        for (IndexedMesh mesh : meshes) {
            FloatBuffer xyz = mesh.copyVertexPositions();
            IntBuffer indices = mesh.copyIndices();
            xyz.get(0, positions, 3 * vertices, 3 * mesh.countVertices());
            for (int i = 0; i < 3 * mesh.countTriangles(); i++) {
                triangles[corners++] = vertices + indices.get(i);
            }
            vertices += mesh.countVertices();
        }
        return new Surface(positions, triangles);
    }
}
