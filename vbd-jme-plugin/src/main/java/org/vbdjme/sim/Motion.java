package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.mesh.Extremes.greater;

import com.jme3.math.FastMath;
import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.mesh.RestShape;

/** The rigid motion that best fits a deforming body. Points are relative to the body's origin. */
final class Motion {
    private static final int MOST_FITS = 20;

    final Vector3f centre = new Vector3f();
    final Vector3f velocity = new Vector3f();
    final Vector3f spin = new Vector3f();
    /** The angular momentum per unit mass. */
    final Vector3f momentum = new Vector3f();

    final Quaternion rotation = new Quaternion();
    /** The distance of the farthest vertex from the origin, and the speed of the fastest. */
    float radius, topSpeed;
    /** The fastest vertex's speed relative to the rigid motion, and the mean over the mass of the speed squared. */
    float topWobble, meanSquareSpeed;

    private final RestShape rest;
    private final PackedBody body;
    private final float overAmount;
    /** Means over the mass, about the centre: of r r^T, and of r times each rest coordinate. */
    private final Matrix3f spread = new Matrix3f();

    private final Vector3f[] covariance = {new Vector3f(), new Vector3f(), new Vector3f()};
    private final transient Matrix3f work = new Matrix3f();
    private final transient Quaternion nudge = new Quaternion();
    private final transient Vector3f r = new Vector3f();
    private final transient Vector3f v = new Vector3f();

    Motion(RestShape rest, PackedBody body) {
        this(rest, body, new Quaternion());
    }

    Motion(RestShape rest, PackedBody body, Quaternion guess) {
        rotation.set(guess);
        this.rest = rest;
        this.body = body;
        overAmount = 1 / rest.amount;
        measure();
    }

    /** Measures the body as it is now, and returns whether its state is finite. */
    boolean measure() {
        mean(body.position, centre);
        mean(body.velocity, velocity);
        measureSpread();
        if (!Float.isFinite(radius + topSpeed + centre.lengthSquared() + velocity.lengthSquared())) {
            return false;
        }
        measureCovariance();
        toSpin(spin.set(momentum));
        fitRotation();
        measureWobble();
        return true;
    }

    // These loops run for every vertex in every step, so they keep their sums in registers and not in vectors.
    private void measureSpread() {
        float[] positions = body.position, velocities = body.velocity;
        float xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, lx = 0, ly = 0, lz = 0, farthest = 0, fastest = 0;
        for (int i = 0; i < body.vertexCount; i++) {
            float share = overAmount * rest.amounts[i];
            float x = positions[4 * i], y = positions[4 * i + 1], z = positions[4 * i + 2];
            float vx = velocities[4 * i], vy = velocities[4 * i + 1], vz = velocities[4 * i + 2];
            farthest = greater(farthest, x * x + y * y + z * z);
            fastest = greater(fastest, vx * vx + vy * vy + vz * vz);
            x -= centre.x;
            y -= centre.y;
            z -= centre.z;
            vx -= velocity.x;
            vy -= velocity.y;
            vz -= velocity.z;
            float sx = share * x, sy = share * y, sz = share * z;
            lx += sy * vz - sz * vy;
            ly += sz * vx - sx * vz;
            lz += sx * vy - sy * vx;
            xx += sx * x;
            xy += sx * y;
            xz += sx * z;
            yy += sy * y;
            yz += sy * z;
            zz += sz * z;
        }
        radius = FastMath.sqrt(farthest);
        topSpeed = FastMath.sqrt(fastest);
        momentum.set(lx, ly, lz);
        spread.setRow(0, r.set(xx, xy, xz)).setRow(1, r.set(xy, yy, yz)).setRow(2, r.set(xz, yz, zz));
    }

    private void measureCovariance() {
        float[] positions = body.position;
        float ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0, cx = 0, cy = 0, cz = 0;
        for (int i = 0; i < body.vertexCount; i++) {
            float share = overAmount * rest.amounts[i];
            float x = positions[4 * i] - centre.x,
                    y = positions[4 * i + 1] - centre.y,
                    z = positions[4 * i + 2] - centre.z;
            float a = share * rest.positions[3 * i],
                    b = share * rest.positions[3 * i + 1],
                    c = share * rest.positions[3 * i + 2];
            ax += a * x;
            ay += a * y;
            az += a * z;
            bx += b * x;
            by += b * y;
            bz += b * z;
            cx += c * x;
            cy += c * y;
            cz += c * z;
        }
        covariance[0].set(ax, ay, az);
        covariance[1].set(bx, by, bz);
        covariance[2].set(cx, cy, cz);
    }

    private void measureWobble() {
        float[] positions = body.position, velocities = body.velocity;
        float fastest = 0, squares = 0;
        for (int i = 0; i < body.vertexCount; i++) {
            float vx = velocities[4 * i], vy = velocities[4 * i + 1], vz = velocities[4 * i + 2];
            squares += rest.amounts[i] * (vx * vx + vy * vy + vz * vz);
            float x = positions[4 * i] - centre.x,
                    y = positions[4 * i + 1] - centre.y,
                    z = positions[4 * i + 2] - centre.z;
            float wx = y * spin.z - z * spin.y + vx - velocity.x;
            float wy = z * spin.x - x * spin.z + vy - velocity.y;
            float wz = x * spin.y - y * spin.x + vz - velocity.z;
            fastest = greater(fastest, wx * wx + wy * wy + wz * wz);
        }
        topWobble = FastMath.sqrt(fastest);
        meanSquareSpeed = squares / rest.amount;
    }

    /** Returns the root of the mean over the mass of the squared distance from the centre. */
    float gyration() {
        return FastMath.sqrt(spread.get(0, 0) + spread.get(1, 1) + spread.get(2, 2));
    }

    /** Turns an angular momentum per unit mass into an angular velocity, in place. */
    Vector3f toSpin(Vector3f perMass) {
        return solveAgainst(work.set(spread), perMass);
    }

    private void mean(float[] field, Vector3f store) {
        double x = 0, y = 0, z = 0;
        for (int i = 0; i < body.vertexCount; i++) {
            double volume = rest.amounts[i];
            x += volume * field[4 * i];
            y += volume * field[4 * i + 1];
            z += volume * field[4 * i + 2];
        }
        store.set((float) (x / rest.amount), (float) (y / rest.amount), (float) (z / rest.amount));
    }

    /** Newton's method for the rotation that brings the rest shape nearest, from where it last was. */
    private void fitRotation() {
        for (int fit = 0; fit < MOST_FITS; fit++) {
            // With A the covariance and R the rotation, the torque is the skew part of A R^T.
            work.zero();
            for (int axis = 0; axis < 3; axis++) {
                rotation.getRotationColumn(axis, r);
                for (int row = 0; row < 3; row++) {
                    work.setRow(row, addTo(work.getRow(row, v), covariance[axis].get(row), r));
                }
            }
            v.set(work.get(2, 1) - work.get(1, 2), work.get(0, 2) - work.get(2, 0), work.get(1, 0) - work.get(0, 1));
            float angle = solveAgainst(work, v).length();
            if (angle < 1e-6f) {
                return;
            }
            v.multLocal(0.5f / Math.max(1, angle));
            rotation.set(nudge.set(v.x, v.y, v.z, 1).multLocal(rotation).normalizeLocal());
        }
    }

    /**
     * Solves (trace(S) I - S) x = b in place, for the symmetric part of S, or goes down the slope if that is not
     * positive.
     */
    private static Vector3f solveAgainst(Matrix3f s, Vector3f b) {
        double xx = (double) s.get(1, 1) + s.get(2, 2),
                yy = (double) s.get(0, 0) + s.get(2, 2),
                zz = (double) s.get(0, 0) + s.get(1, 1);
        double xy = -(s.get(0, 1) + s.get(1, 0)) / 2.0,
                xz = -(s.get(0, 2) + s.get(2, 0)) / 2.0,
                yz = -(s.get(1, 2) + s.get(2, 1)) / 2.0;
        double cxx = yy * zz - yz * yz, cxy = xz * yz - xy * zz, cxz = xy * yz - xz * yy;
        double cyy = xx * zz - xz * xz, cyz = xy * xz - xx * yz, czz = xx * yy - xy * xy;
        double det = xx * cxx + xy * cxy + xz * cxz, size = Math.abs(xx) + Math.abs(yy) + Math.abs(zz) + b.length();
        if (xx <= 0 || czz <= 0 || det <= 1e-9 * size * size * size) {
            return size > 0 ? b.divideLocal((float) size) : b;
        }
        return b.set(
                (float) ((cxx * b.x + cxy * b.y + cxz * b.z) / det),
                (float) ((cxy * b.x + cyy * b.y + cyz * b.z) / det),
                (float) ((cxz * b.x + cyz * b.y + czz * b.z) / det));
    }
}
