package org.vbdjme.game;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives a mesh normals that are smooth across texture seams and sharp at creases. */
final class Normals {
    private static final float CREASE_COSINE = FastMath.cos(60 * FastMath.DEG_TO_RAD);

    private record Shaded(int vertex, Vector3f normal) {}

    private Normals() {}

    /** Vertices keep their numbers. One on a crease gets a copy, at the end, for each further side. */
    static void addTo(Mesh mesh) {
        Vector3f[] points = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
        IndexBuffer indices = mesh.getIndicesAsList();
        int[] corners =
                IntStream.range(0, indices.size() / 3 * 3).map(indices::get).toArray();
        Vector3f[] cornerNormals = cornerNormals(points, corners);

        List<Shaded> vertices = new ArrayList<>();
        IntStream.range(0, points.length).forEach(v -> vertices.add(new Shaded(v, Vector3f.UNIT_Y)));
        boolean[] taken = new boolean[points.length];
        Map<Shaded, Integer> numbers = new HashMap<>();
        for (int c = 0; c < corners.length; c++) {
            corners[c] = numbers.computeIfAbsent(new Shaded(corners[c], cornerNormals[c]), shaded -> {
                // Morph targets have no place for a copy.
                if (taken[shaded.vertex] && !mesh.hasMorphTargets()) {
                    vertices.add(shaded);
                    return vertices.size() - 1;
                }
                taken[shaded.vertex] = true;
                vertices.set(shaded.vertex, shaded);
                return shaded.vertex;
            });
        }
        write(mesh, vertices, corners);
    }

    /** Sums, by area, the faces that meet at each corner's position and lean the same way as its own. */
    private static Vector3f[] cornerNormals(Vector3f[] points, int[] corners) {
        Vector3f[] areas = new Vector3f[corners.length / 3];
        Arrays.setAll(areas, t -> {
            Vector3f first = points[corners[3 * t]];
            return points[corners[3 * t + 1]].subtract(first).crossLocal(points[corners[3 * t + 2]].subtract(first));
        });
        Vector3f[] faces = Arrays.stream(areas).map(Vector3f::normalize).toArray(Vector3f[]::new);
        Map<Vector3f, List<Integer>> facesAt = new HashMap<>();
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int c = 0; c < corners.length; c++) {
            // Adding zero turns -0 into 0, which is another key.
            neighbours.add(facesAt.computeIfAbsent(points[corners[c]].add(0, 0, 0), point -> new ArrayList<>()));
            neighbours.get(c).add(c / 3);
        }
        Vector3f[] normals = new Vector3f[corners.length];
        Arrays.setAll(normals, c -> {
            Vector3f sum = new Vector3f();
            for (int face : neighbours.get(c)) {
                if (faces[face].dot(faces[c / 3]) >= CREASE_COSINE) {
                    sum.addLocal(areas[face]);
                }
            }
            return sum.lengthSquared() > 0 ? sum.normalizeLocal() : Vector3f.UNIT_Y;
        });
        return normals;
    }

    private static void write(Mesh mesh, List<Shaded> vertices, int[] corners) {
        mesh.clearBuffer(VertexBuffer.Type.Index);
        for (VertexBuffer old : mesh.getBufferList().getArray()) {
            if (old.getData() != null) {
                VertexBuffer grown = old.clone();
                grown.updateData(VertexBuffer.createBuffer(old.getFormat(), old.getNumComponents(), vertices.size()));
                for (int v = 0; v < vertices.size(); v++) {
                    old.copyElement(vertices.get(v).vertex, grown, v);
                }
                mesh.clearBuffer(old.getBufferType());
                mesh.setBuffer(grown);
            }
        }
        Vector3f[] normals = vertices.stream().map(Shaded::normal).toArray(Vector3f[]::new);
        mesh.setMode(Mesh.Mode.Triangles);
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners);
    }
}
