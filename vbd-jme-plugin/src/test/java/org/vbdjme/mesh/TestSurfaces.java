package org.vbdjme.mesh;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vbdjme.testing.SharedFiles;

/** Surfaces to mesh, and ways to spoil them. */
final class TestSurfaces {
    private TestSurfaces() {}

    static Surface of(Mesh mesh) {
        IndexBuffer indices = mesh.getIndicesAsList();
        return new Surface(
                BufferUtils.getFloatArray(mesh.getFloatBuffer(VertexBuffer.Type.Position)),
                IntStream.range(0, indices.size()).map(indices::get).toArray());
    }

    static Surface load(String name) {
        Spatial model = SharedFiles.assets().loadModel(name);
        List<Surface> parts = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry) {
                parts.add(transformed(of(geometry.getMesh()), geometry.getWorldTransform()));
            }
        });
        return union(parts.toArray(new Surface[0]));
    }

    static Surface box(float x, float y, float z) {
        return of(new Box(x / 2, y / 2, z / 2));
    }

    static Surface sphere(float radius) {
        return of(new Sphere(25, 32, radius));
    }

    /** Returns the image of the unit square, cut into n by n quads. */
    static Surface sheet(int n, BiFunction<Double, Double, Vec3> shape) {
        List<Vec3> points = new ArrayList<>();
        IntStream.Builder triangles = IntStream.builder();
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i <= n; i++) {
                int v = points.size();
                points.add(shape.apply((double) i / n, (double) j / n));
                if (i < n && j < n) {
                    IntStream.of(v, v + 1, v + n + 2, v, v + n + 2, v + n + 1).forEach(triangles);
                }
            }
        }
        return new Surface(pack(points), triangles.build().toArray());
    }

    /** Returns the part of a unit sphere within an angle of its lowest point. */
    static Surface bowl(double angle) {
        return sheet(32, (u, v) -> {
            double radius = Math.sin(v * angle), turn = 2 * Math.PI * u;
            return new Vec3(radius * Math.cos(turn), -Math.cos(v * angle), radius * Math.sin(turn));
        });
    }

    static Surface mapped(Surface surface, UnaryOperator<Vec3> map) {
        return new Surface(
                pack(Arrays.stream(Vec3.unpack(surface.positions())).map(map).toList()), surface.triangles());
    }

    static Surface moved(Surface surface, double x, double y, double z) {
        return mapped(surface, p -> p.plus(new Vec3(x, y, z)));
    }

    static Surface tilted(Surface surface) {
        Transform tilt = new Transform();
        tilt.getRotation().fromAngles(0.5f, 0.7f, 0.6f);
        return transformed(surface, tilt);
    }

    private static Surface transformed(Surface surface, Transform transform) {
        return mapped(surface, p -> {
            Vector3f q = transform.transformVector(new Vector3f((float) p.x(), (float) p.y(), (float) p.z()), null);
            return new Vec3(q.x, q.y, q.z);
        });
    }

    /** Returns the surface with every n-th triangle turned over. */
    static Surface flipped(Surface surface, int n) {
        int[] triangles = surface.triangles().clone();
        for (int i = 0; i < triangles.length; i += 3 * n) {
            triangles[i] = surface.triangles()[i + 1];
            triangles[i + 1] = surface.triangles()[i];
        }
        return new Surface(surface.positions(), triangles);
    }

    /** Returns the surface with every triangle shrunk a little, so that none shares an edge. */
    static Surface shattered(Surface surface) {
        Vec3[] points = Vec3.unpack(surface.positions());
        int[] indices = surface.triangles();
        List<Vec3> corners = IntStream.range(0, indices.length)
                .mapToObj(i -> points[indices[i]].toward(
                        Triangle.of(points, indices, i / 3).centroid(), 0.01))
                .toList();
        return new Surface(pack(corners), IntStream.range(0, indices.length).toArray());
    }

    static Surface union(Surface... parts) {
        List<Vec3> points = new ArrayList<>();
        IntStream.Builder triangles = IntStream.builder();
        for (Surface part : parts) {
            Arrays.stream(part.triangles()).map(v -> v + points.size()).forEach(triangles);
            points.addAll(List.of(Vec3.unpack(part.positions())));
        }
        return new Surface(pack(points), triangles.build().toArray());
    }

    private static float[] pack(List<Vec3> points) {
        float[] positions = new float[3 * points.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) points.get(i / 3).get(i % 3);
        }
        return positions;
    }
}
