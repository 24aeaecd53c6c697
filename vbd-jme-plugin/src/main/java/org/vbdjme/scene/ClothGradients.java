package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.mesh.ThinMesh;

/**
 * The mean over each particle's triangles, by area, of the gradient that takes a triangle's two sides and its unit
 * normal at rest to what they are now.
 */
final class ClothGradients implements Gradients {
    private final int[] triangles;
    /** For each triangle, the rows of the inverse of [side, side, normal] at rest, times its area. */
    private final float[] inverses;

    private final float[] areas;
    private final float[] sums;
    private final float[] means;
    private final float[] triangleAreas;

    /** Smoothing hides the dimples that a refined mesh gets where vertices of four and of eight triangles alternate. */
    ClothGradients(ThinMesh mesh, boolean smoothed) {
        means = new float[smoothed ? 9 * mesh.particleCount() : 0];
        triangles = mesh.triangles();
        inverses = new float[3 * triangles.length];
        areas = new float[mesh.particleCount()];
        sums = new float[9 * areas.length];
        triangleAreas = new float[triangles.length / 3];
        Vector3f corner = new Vector3f(),
                u = new Vector3f(),
                v = new Vector3f(),
                normal = new Vector3f(),
                row = new Vector3f();
        for (int t = 0; t < triangles.length; t += 3) {
            Vectors.get(mesh.positions(), triangles[t], corner);
            Vectors.get(mesh.positions(), triangles[t + 1], u).subtractLocal(corner);
            Vectors.get(mesh.positions(), triangles[t + 2], v).subtractLocal(corner);
            float area = u.cross(v, normal).length();
            triangleAreas[t / 3] = area;
            Vectors.set(inverses, t + 2, normal);
            Vectors.set(inverses, t, v.cross(normal.normalizeLocal(), row));
            Vectors.set(inverses, t + 1, normal.cross(u, row));
            for (int k = 0; k < 3; k++) {
                areas[triangles[t + k]] += area;
            }
        }
    }

    @Override
    public void prepare(float[] x) {
        Arrays.fill(sums, 0);
        for (int t = 0; t < triangles.length; t += 3) {
            int a = 3 * triangles[t], b = 3 * triangles[t + 1], c = 3 * triangles[t + 2];
            float ux = x[b] - x[a], uy = x[b + 1] - x[a + 1], uz = x[b + 2] - x[a + 2];
            float vx = x[c] - x[a], vy = x[c + 1] - x[a + 1], vz = x[c + 2] - x[a + 2];
            float nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
            float scale = 1 / FastMath.sqrt(nx * nx + ny * ny + nz * nz + Float.MIN_NORMAL);
            for (int column = 0; column < 3; column++) {
                float p = inverses[3 * t + column],
                        q = inverses[3 * t + 3 + column],
                        r = scale * inverses[3 * t + 6 + column];
                float fx = ux * p + vx * q + nx * r, fy = uy * p + vy * q + ny * r, fz = uz * p + vz * q + nz * r;
                add(3 * a + column, fx, fy, fz);
                add(3 * b + column, fx, fy, fz);
                add(3 * c + column, fx, fy, fz);
            }
        }
        if (means.length > 0) {
            smooth(x);
        }
    }

    private void smooth(float[] positions) {
        for (int v = 0; v < areas.length; v++) {
            evaluate(positions, v, means, 9 * v);
        }
        Arrays.fill(sums, 0);
        for (int t = 0; t < triangles.length; t += 3) {
            for (int i = 0, a = 9 * triangles[t], b = 9 * triangles[t + 1], c = 9 * triangles[t + 2]; i < 9; i++) {
                float share = triangleAreas[t / 3] / 3 * (means[a + i] + means[b + i] + means[c + i]);
                sums[a + i] += share;
                sums[b + i] += share;
                sums[c + i] += share;
            }
        }
    }

    @Override
    public void evaluate(float[] positions, int vertex, float[] store, int offset) {
        float scale = 1 / (areas[vertex] + Float.MIN_NORMAL);
        for (int i = 0; i < 9; i++) {
            store[offset + i] = scale * sums[9 * vertex + i];
        }
    }

    private void add(int at, float x, float y, float z) {
        sums[at] += x;
        sums[at + 3] += y;
        sums[at + 6] += z;
    }
}
