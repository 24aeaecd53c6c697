package org.vbdjme.backend;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/**
 * The nearest points of a point and a face, or of two edges: the twin of closest.cl, which the broad phase uses too. Of
 * the four corners, the first side's have positive weights and the other's negative ones.
 */
public final class Closest {
    private static final float PARALLEL = 2.5e-3f;
    private static final float TINY = 1e-18f;

    /** The corners' weights. */
    public final float[] weights = new float[4];
    /** Square to the face or to both edges, to either side. It is 0 if they span no plane. */
    public final Vector3f square = new Vector3f();
    /** From the other side's nearest point to the first's. */
    public final Vector3f apart = new Vector3f();

    /** What the last segment left: the squared distance from it. */
    private float missed;

    /** Makes one, with scratch of its own. */
    public Closest() {}

    /** Returns the weighted sum of four points, of three numbers each. */
    public static Vector3f combine(float[] weights, int at, float[] x, Vector3f store) {
        float a = weights[at], b = weights[at + 1], c = weights[at + 2], d = weights[at + 3];
        return store.set(
                a * x[0] + b * x[3] + c * x[6] + d * x[9],
                a * x[1] + b * x[4] + c * x[7] + d * x[10],
                a * x[2] + b * x[5] + c * x[8] + d * x[11]);
    }

    /** Measures a point and then a face, which may be a segment or a point. */
    public void pointAndFace(float[] x) {
        float px = x[0] - x[3], py = x[1] - x[4], pz = x[2] - x[5];
        float ux = x[6] - x[3], uy = x[7] - x[4], uz = x[8] - x[5];
        float vx = x[9] - x[3], vy = x[10] - x[4], vz = x[11] - x[5];
        float nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        float area = nx * nx + ny * ny + nz * nz;
        square.zero();
        if (area > 1e-10f * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz) + Float.MIN_NORMAL) {
            square.set(nx, ny, nz).divideLocal(FastMath.sqrt(area));
            float s = ((py * vz - pz * vy) * nx + (pz * vx - px * vz) * ny + (px * vy - py * vx) * nz) / area;
            float t = ((uy * pz - uz * py) * nx + (uz * px - ux * pz) * ny + (ux * py - uy * px) * nz) / area;
            if (s > 0 && t > 0 && s + t < 1) {
                keep(x, 1, s + t - 1, -s, -t);
                return;
            }
        }
        float first = alongSegment(px, py, pz, ux, uy, uz), fromFirst = missed;
        float second = alongSegment(px, py, pz, vx, vy, vz), fromSecond = missed;
        float far = alongSegment(px - ux, py - uy, pz - uz, vx - ux, vy - uy, vz - uz);
        if (fromFirst <= fromSecond && fromFirst <= missed) {
            keep(x, 1, first - 1, -first, 0);
        } else if (fromSecond <= missed) {
            keep(x, 1, second - 1, 0, -second);
        } else {
            keep(x, 1, 0, far - 1, -far);
        }
    }

    /** Measures two edges. */
    public void edgeAndEdge(float[] x) {
        float ux = x[3] - x[0], uy = x[4] - x[1], uz = x[5] - x[2];
        float vx = x[9] - x[6], vy = x[10] - x[7], vz = x[11] - x[8];
        float ax = x[6] - x[0], ay = x[7] - x[1], az = x[8] - x[2];
        float nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        float area = nx * nx + ny * ny + nz * nz, s = 0.5f;
        square.zero();
        if (area > PARALLEL * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz) + Float.MIN_NORMAL) {
            square.set(nx, ny, nz).divideLocal(FastMath.sqrt(area));
            s = unitRange(((ay * vz - az * vy) * nx + (az * vx - ax * vz) * ny + (ax * vy - ay * vx) * nz) / area);
        }
        float t = alongSegment(s * ux - ax, s * uy - ay, s * uz - az, vx, vy, vz);
        s = alongSegment(ax + t * vx, ay + t * vy, az + t * vz, ux, uy, uz);
        keep(x, 1 - s, s, t - 1, -t);
    }

    /** Returns whether the nearest point of a face is within its sides. */
    public boolean isInside() {
        return weights[1] * weights[2] * weights[3] != 0;
    }

    /** Returns the signed distance along the square. */
    public float height() {
        return square.dot(apart);
    }

    /** Returns the distance across it. */
    public float overshoot() {
        float height = height();
        return FastMath.sqrt(FastMath.sqr(apart.x - height * square.x)
                + FastMath.sqr(apart.y - height * square.y)
                + FastMath.sqr(apart.z - height * square.z));
    }

    /** Returns a bit for each side of a face that weights put a point on, as in a shell's sharp sides. */
    public static int sidesOf(float[] weights, int at) {
        return (weights[at + 1] == 0 ? 1 : 0) | (weights[at + 2] == 0 ? 2 : 0) | (weights[at + 3] == 0 ? 4 : 0);
    }

    private void keep(float[] x, float a, float b, float c, float d) {
        weights[0] = a;
        weights[1] = b;
        weights[2] = c;
        weights[3] = d;
        combine(weights, 0, x, apart);
    }

    private float alongSegment(float px, float py, float pz, float x, float y, float z) {
        float share = unitRange((px * x + py * y + pz * z) / (x * x + y * y + z * z + TINY));
        missed = FastMath.sqr(px - share * x) + FastMath.sqr(py - share * y) + FastMath.sqr(pz - share * z);
        return share;
    }

    private static float unitRange(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }
}
