package org.vbdjme.scene;

import com.jme3.math.Vector3f;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.ThinMesh;

/**
 * The gradient of a cloth that is flat at rest, for less work than {@link ClothGradients} needs.
 *
 * <p>With axes u and v in the plane and its normal w, the mean images of the axes over a particle's triangles are
 * linear in the positions, so no triangle need be visited:
 *
 * <pre>F = a u^T + b v^T + unit(a x b) w^T,   a = sum_j a_j (x_j - x),   b = sum_j b_j (x_j - x)</pre>
 */
final class FlatGradients implements Gradients {
    /** The sine of the angle by which a triangle may lean out of the plane. */
    private static final float LEAN = 1e-3f;

    private final Vector3f u;
    private final Vector3f v;
    private final Vector3f w;

    private final int[] firstNeighbour;
    private int[] neighbours;
    /** For each neighbour: a_j, b_j, and its share in the smoothing. */
    private float[] coefficients;
    /** For each particle, a and then b. */
    private final float[] images;

    private final float[] unsmoothed;

    private FlatGradients(ThinMesh mesh, Vector3f normal, boolean smoothed) {
        w = normal;
        u = w.cross(Math.abs(w.x) < 0.5f ? Vector3f.UNIT_X : Vector3f.UNIT_Y).normalizeLocal();
        v = w.cross(u);
        int count = mesh.particleCount();
        images = new float[6 * count];
        unsmoothed = smoothed ? new float[images.length] : images;
        firstNeighbour = new int[count + 1];
        neighbours = new int[2 * mesh.triangles().length];
        coefficients = new float[3 * neighbours.length];
        Adjacency corners = Adjacency.placesOf(mesh.triangles(), count);
        for (int particle = 0; particle < count; particle++) {
            addParticle(mesh, particle, corners.row(particle));
        }
        neighbours = Arrays.copyOf(neighbours, firstNeighbour[count]);
        coefficients = Arrays.copyOf(coefficients, 3 * neighbours.length);
    }

    /** Returns null if the mesh is not flat. */
    static @Nullable FlatGradients of(ThinMesh mesh, boolean smoothed) {
        Vector3f first = new Vector3f(), corner = new Vector3f(), normal = new Vector3f(), side = new Vector3f();
        int[] triangles = mesh.triangles();
        for (int t = 0; t < triangles.length; t += 3) {
            Vectors.get(mesh.positions(), triangles[t], corner);
            Vectors.get(mesh.positions(), triangles[t + 1], normal).subtractLocal(corner);
            normal.crossLocal(
                    Vectors.get(mesh.positions(), triangles[t + 2], side).subtractLocal(corner));
            normal.normalizeLocal();
            if (t == 0) {
                first.set(normal);
            }
            if (!(normal.crossLocal(first).length() < LEAN)) {
                return null;
            }
        }
        return first.isUnitVector() ? new FlatGradients(mesh, first, smoothed) : null;
    }

    private void addParticle(ThinMesh mesh, int particle, int[] corners) {
        Vector3f origin = Vectors.get(mesh.positions(), particle, new Vector3f()), side = new Vector3f();
        firstNeighbour[particle + 1] = firstNeighbour[particle];
        float total = Float.MIN_NORMAL;
        for (int corner : corners) {
            int triangle = corner - corner % 3;
            int p = mesh.triangles()[triangle + (corner + 1) % 3], q = mesh.triangles()[triangle + (corner + 2) % 3];
            Vectors.get(mesh.positions(), p, side).subtractLocal(origin);
            float pu = side.dot(u), pv = side.dot(v);
            Vectors.get(mesh.positions(), q, side).subtractLocal(origin);
            float qu = side.dot(u), qv = side.dot(v);
            // The inverse of the two sides, times the area, is their adjugate, whichever way they wind.
            float determinant = pu * qv - pv * qu, sign = Math.signum(determinant), area = Math.abs(determinant);
            addNeighbour(particle, p, sign * qv, -sign * qu, area / 3);
            addNeighbour(particle, q, -sign * pv, sign * pu, area / 3);
            total += area;
        }
        for (int i = 3 * firstNeighbour[particle]; i < 3 * firstNeighbour[particle + 1]; i++) {
            coefficients[i] /= total;
        }
    }

    private void addNeighbour(int particle, int neighbour, float a, float b, float share) {
        int slot = firstNeighbour[particle];
        while (slot < firstNeighbour[particle + 1] && neighbours[slot] != neighbour) {
            slot++;
        }
        firstNeighbour[particle + 1] = Math.max(firstNeighbour[particle + 1], slot + 1);
        neighbours[slot] = neighbour;
        coefficients[3 * slot] += a;
        coefficients[3 * slot + 1] += b;
        coefficients[3 * slot + 2] += share;
    }

    @Override
    public void prepare(float[] x) {
        for (int particle = 0; particle < firstNeighbour.length - 1; particle++) {
            float px = x[3 * particle], py = x[3 * particle + 1], pz = x[3 * particle + 2];
            float ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0;
            for (int n = firstNeighbour[particle]; n < firstNeighbour[particle + 1]; n++) {
                int j = 3 * neighbours[n];
                float dx = x[j] - px, dy = x[j + 1] - py, dz = x[j + 2] - pz;
                float a = coefficients[3 * n], b = coefficients[3 * n + 1];
                ax += a * dx;
                ay += a * dy;
                az += a * dz;
                bx += b * dx;
                by += b * dy;
                bz += b * dz;
            }
            Vectors.set(unsmoothed, 2 * particle, ax, ay, az);
            Vectors.set(unsmoothed, 2 * particle + 1, bx, by, bz);
        }
        if (images != unsmoothed) {
            for (int particle = 0; particle < firstNeighbour.length - 1; particle++) {
                smooth(particle, 0);
                smooth(particle, 1);
            }
        }
    }

    /** A particle's own image has a third of the weight, as it has in each of its triangles. */
    private void smooth(int particle, int axis) {
        int own = 6 * particle + 3 * axis;
        float x = unsmoothed[own] / 3, y = unsmoothed[own + 1] / 3, z = unsmoothed[own + 2] / 3;
        for (int n = firstNeighbour[particle]; n < firstNeighbour[particle + 1]; n++) {
            int j = 6 * neighbours[n] + 3 * axis;
            float share = coefficients[3 * n + 2];
            x += share * unsmoothed[j];
            y += share * unsmoothed[j + 1];
            z += share * unsmoothed[j + 2];
        }
        Vectors.set(images, 2 * particle + axis, x, y, z);
    }

    /**
     * Carries the directions of drawn vertices that are at some particles, without forming F. Most are normals or lie
     * in the plane, and need no unit(a x b).
     */
    void carry(Attribute directions, int[] particles, float[] store) {
        float[] rest = directions.values();
        boolean isNormal = directions.type() == VertexBuffer.Type.Normal;
        for (int vertex = 0, stride = directions.components(); vertex < particles.length; vertex++) {
            int i = stride * vertex, at = 6 * particles[vertex];
            float ax = images[at], ay = images[at + 1], az = images[at + 2];
            float bx = images[at + 3], by = images[at + 4], bz = images[at + 5];
            float nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
            float p = along(u, rest, i), q = along(v, rest, i), r = along(w, rest, i);
            float inPlane = p * p + q * q, across = r * r;
            boolean leans = isNormal ? inPlane > LEAN * LEAN * across : across > LEAN * LEAN * inPlane;
            float unit = leans ? 1 / (float) Math.sqrt(nx * nx + ny * ny + nz * nz + Float.MIN_NORMAL) : 0;
            if (!isNormal) {
                r *= unit;
                Vectors.storeWithLength(
                        p * ax + q * bx + r * nx, p * ay + q * by + r * ny, p * az + q * bz + r * nz, rest, store, i);
            } else if (leans) {
                // cof(F) takes u to b x n, and v to n x a.
                float x = unit * (p * bx - q * ax), y = unit * (p * by - q * ay), z = unit * (p * bz - q * az);
                Vectors.storeWithLength(
                        r * nx + y * nz - z * ny, r * ny + z * nx - x * nz, r * nz + x * ny - y * nx, rest, store, i);
            } else {
                Vectors.storeWithLength(r * nx, r * ny, r * nz, rest, store, i);
            }
        }
    }

    private static float along(Vector3f axis, float[] vectors, int at) {
        return axis.x * vectors[at] + axis.y * vectors[at + 1] + axis.z * vectors[at + 2];
    }

    @Override
    public void evaluate(float[] positions, int vertex, float[] store, int offset) {
        int at = 6 * vertex;
        float ax = images[at], ay = images[at + 1], az = images[at + 2];
        float bx = images[at + 3], by = images[at + 4], bz = images[at + 5];
        float nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
        float scale = 1 / (float) Math.sqrt(nx * nx + ny * ny + nz * nz + Float.MIN_NORMAL);
        storeRow(ax, bx, scale * nx, store, offset);
        storeRow(ay, by, scale * ny, store, offset + 3);
        storeRow(az, bz, scale * nz, store, offset + 6);
    }

    private void storeRow(float a, float b, float n, float[] store, int at) {
        store[at] = a * u.x + b * v.x + n * w.x;
        store[at + 1] = a * u.y + b * v.y + n * w.y;
        store[at + 2] = a * u.z + b * v.z + n * w.z;
    }
}
