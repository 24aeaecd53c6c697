package org.vbdjme.scene;

import com.jme3.math.Eigen3f;
import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.vbdjme.mesh.Surface;

/** A scaled mesh, with the measures of it that fitting a shape needs. A mesh with no area is taken as its vertices. */
final class PointCloud {
    private static final int SAMPLE_COUNT = 1024;

    /** Steps of the R2 sequence, which covers a square evenly: 1 / p and 1 / p^2 for the plastic number p. */
    private static final double STEP_U = 0.7548776662466927, STEP_V = 0.5698402909980532;

    private final float[] positions;
    private final int[] triangles;
    private final float[] areas;
    private final double totalArea;

    /** The positions that count: those of the triangles' corners, if there are triangles. */
    private final float[] vertices;

    PointCloud(Surface surface, Vector3f scale) {
        if (!Vector3f.isValidVector(scale)) {
            throw new IllegalArgumentException("its scale " + scale + " is not finite");
        }
        positions = surface.positions().clone();
        for (int i = 0; i < positions.length; i++) {
            positions[i] *= scale.get(i % 3);
        }
        MeshReader.requireFinite(positions);
        triangles = surface.triangles();
        vertices = triangles.length == 0 ? positions : usedPositions();
        areas = new float[triangles.length / 3];
        double sum = 0;
        for (int t = 0; t < areas.length; t++) {
            areas[t] = areaVector(t).length();
            sum += areas[t];
        }
        totalArea = sum;
    }

    /** The caller must not change them. */
    float[] vertices() {
        return vertices;
    }

    double area() {
        return totalArea;
    }

    private float[] usedPositions() {
        boolean[] seen = new boolean[positions.length / 3];
        float[] used = new float[positions.length];
        int size = 0;
        for (int vertex : triangles) {
            if (!seen[vertex]) {
                seen[vertex] = true;
                System.arraycopy(positions, 3 * vertex, used, size, 3);
                size += 3;
            }
        }
        return Arrays.copyOf(used, size);
    }

    private Vector3f corner(int triangle, int corner) {
        return Vectors.get(positions, triangles[3 * triangle + corner % 3], new Vector3f());
    }

    private Vector3f edge(int triangle, int corner) {
        return corner(triangle, corner + 1).subtractLocal(corner(triangle, corner));
    }

    private Vector3f areaVector(int triangle) {
        return edge(triangle, 0).crossLocal(edge(triangle, 1)).multLocal(0.5f);
    }

    /** Passes each vertex in one reused vector, which the action may change. */
    void forEachVertex(Consumer<Vector3f> action) {
        Vector3f vertex = new Vector3f();
        for (int v = 0; v < vertices.length / 3; v++) {
            action.accept(Vectors.get(vertices, v, vertex));
        }
    }

    /** Returns the greatest value of a function, which may change the vector that it is given. */
    float maxOverVertices(ToDoubleFunction<Vector3f> function) {
        Vector3f vertex = new Vector3f();
        double max = Double.NEGATIVE_INFINITY;
        for (int v = 0; v < vertices.length / 3; v++) {
            max = Math.max(max, function.applyAsDouble(Vectors.get(vertices, v, vertex)));
        }
        return (float) max;
    }

    /** The least and the greatest coordinate of the vertices along a direction. */
    record Span(float min, float max) {
        float middle() {
            return (min + max) / 2;
        }

        float half() {
            return (max - min) / 2;
        }
    }

    Span span(Vector3f direction) {
        float min = Float.POSITIVE_INFINITY, max = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < vertices.length; i += 3) {
            float along = direction.x * vertices[i] + direction.y * vertices[i + 1] + direction.z * vertices[i + 2];
            if (along < min) {
                min = along;
            }
            if (along > max) {
                max = along;
            }
        }
        return new Span(min, max);
    }

    /** Returns the mean of the triangles' normals by area: a unit vector for a one-sided sheet, zero when closed. */
    Vector3f meanNormal() {
        Vector3f sum = new Vector3f();
        for (int t = 0; t < areas.length; t++) {
            sum.addLocal(areaVector(t));
        }
        return totalArea > 0 ? sum.divideLocal((float) totalArea) : sum;
    }

    /** Returns points spread evenly over the surface. */
    List<Vector3f> samples() {
        List<Vector3f> samples = new ArrayList<>();
        int triangle = -1;
        double passed = 0;
        for (int s = 0; s < SAMPLE_COUNT; s++) {
            double share = (s + 0.5) / SAMPLE_COUNT;
            if (totalArea > 0) {
                while (passed <= share * totalArea) {
                    passed += areas[++triangle];
                }
                samples.add(pointIn(triangle, (float) (s * STEP_U % 1), (float) (s * STEP_V % 1)));
            } else {
                samples.add(Vectors.get(vertices, (int) (share * vertices.length) / 3, new Vector3f()));
            }
        }
        return samples;
    }

    /** Folds the unit square onto a triangle. */
    private Vector3f pointIn(int triangle, float u, float v) {
        float along = Math.max(u, v), across = Math.min(u, v);
        return corner(triangle, 0)
                .addLocal(edge(triangle, 0).multLocal(along))
                .addLocal(edge(triangle, 1).multLocal(across));
    }

    /** Returns frames that have one axis square to one of the largest triangles and another along an edge of it. */
    List<Quaternion> faceFrames(int triangleCount) {
        List<Quaternion> frames = new ArrayList<>();
        float[] remaining = areas.clone();
        for (int n = 0; n < triangleCount && totalArea > 0; n++) {
            int largest = 0;
            for (int t = 1; t < remaining.length; t++) {
                largest = remaining[t] > remaining[largest] ? t : largest;
            }
            for (int corner = 0; corner < 3 && remaining[largest] > 0; corner++) {
                frames.add(frame(areaVector(largest), edge(largest, corner)));
            }
            remaining[largest] = 0;
        }
        return frames;
    }

    /** Returns the rotation that turns y to the first direction, and x as near as it can to the second. */
    static Quaternion frame(Vector3f alongY, Vector3f nearX) {
        Vector3f y = alongY.normalize();
        Vector3f z = nearX.normalize().crossLocal(y).normalizeLocal();
        return new Quaternion().fromAxes(y.cross(z), y, z).normalizeLocal();
    }

    /** The centroid of the surface, and its principal axes, with y along its greatest spread. */
    record PrincipalFrame(Vector3f centroid, Quaternion rotation) {}

    PrincipalFrame principalFrame() {
        Moments moments = new Moments(Vectors.get(vertices, 0, new Vector3f()));
        if (totalArea > 0) {
            // The three edge midpoints integrate any quadratic over a triangle exactly.
            for (int t = 0; t < areas.length; t++) {
                for (int c = 0; c < 3; c++) {
                    moments.add(corner(t, c).addLocal(corner(t, c + 1)).multLocal(0.5f), areas[t]);
                }
            }
        } else {
            forEachVertex(vertex -> moments.add(vertex, 1));
        }
        Matrix3f covariance = moments.covariance();
        float trace = covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2);
        if (!(trace >= Float.MIN_NORMAL)) {
            throw new IllegalArgumentException("its vertices are all at one point");
        }
        // Eigen3f has absolute tolerances, and lists the least eigenvalue first.
        Eigen3f eigen = new Eigen3f(covariance.multLocal(1 / trace));
        return new PrincipalFrame(moments.mean(), frame(eigen.getEigenVector(2), eigen.getEigenVector(1)));
    }
}
