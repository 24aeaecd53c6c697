package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;

/** Makes a tet mesh drawable. */
public final class TetSurfaces {
    private static final float CREASE_COSINE = FastMath.cos(50 * FastMath.DEG_TO_RAD);

    private final float[] tetPositions;
    private final int[] triangles;
    private final Vector3f[] faceNormals;

    /** The drawn vertex at each corner of each triangle, or -1 until it has one. */
    private final int[] indices;

    private final float[] positions;
    private final float[] normals;
    private int vertexCount;

    private TetSurfaces(TetMesh mesh) {
        tetPositions = mesh.getPositions();
        triangles = Tets.boundaryTriangles(mesh.getTets());
        faceNormals = new Vector3f[triangles.length / 3];
        Arrays.setAll(faceNormals, t -> edge(3 * t, 1).cross(edge(3 * t, 2)).normalizeLocal());
        indices = new int[triangles.length];
        Arrays.fill(indices, -1);
        positions = new float[3 * triangles.length];
        normals = new float[3 * triangles.length];
    }

    /** Returns the boundary of a tet mesh, with normals that are smooth except at creases of over 50 degrees. */
    public static Mesh toMesh(TetMesh mesh) {
        return new TetSurfaces(mesh).build();
    }

    private Mesh build() {
        Adjacency incidence = Adjacency.placesOf(triangles, tetPositions.length / 3);
        for (int v = 0; v < tetPositions.length / 3; v++) {
            int[] corners = incidence.row(v);
            for (int corner : corners) {
                if (indices[corner] < 0) {
                    addVertex(corner, corners);
                }
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, Arrays.copyOf(positions, 3 * vertexCount));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, Arrays.copyOf(normals, 3 * vertexCount));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, indices);
        mesh.setStatic();
        mesh.updateBound();
        return mesh;
    }

    private void addVertex(int corner, int[] cornersAtVertex) {
        Vector3f normal = new Vector3f();
        spread(corner, cornersAtVertex, normal);
        if (normal.lengthSquared() == 0) {
            normal.set(0, 1, 0);
        }
        Vectors.set(normals, vertexCount, normal.normalizeLocal());
        Vectors.set(positions, vertexCount, position(corner));
        vertexCount++;
    }

    /** Gives the new vertex to each corner that can be reached without crossing a crease, summing normals by angle. */
    private void spread(int corner, int[] cornersAtVertex, Vector3f normalSum) {
        indices[corner] = vertexCount;
        Vector3f first = edge(corner, 1), second = edge(corner, 2);
        float angle = FastMath.atan2(first.cross(second).length(), first.dot(second));
        normalSum.addLocal(faceNormals[corner / 3].mult(angle));
        for (int other : cornersAtVertex) {
            if (indices[other] < 0 && meetSmoothly(corner, other)) {
                spread(other, cornersAtVertex, normalSum);
            }
        }
    }

    private boolean meetSmoothly(int a, int b) {
        boolean shareEdge =
                triangles[next(a, 1)] == triangles[next(b, 2)] || triangles[next(a, 2)] == triangles[next(b, 1)];
        return shareEdge && faceNormals[a / 3].dot(faceNormals[b / 3]) >= CREASE_COSINE;
    }

    /** Returns the corner that is some steps further round the same triangle. */
    private static int next(int corner, int steps) {
        return corner - corner % 3 + (corner + steps) % 3;
    }

    private Vector3f edge(int corner, int steps) {
        return position(next(corner, steps)).subtractLocal(position(corner));
    }

    private Vector3f position(int corner) {
        return Vectors.get(tetPositions, triangles[corner], new Vector3f());
    }
}
