package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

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
    /** Means over the mass, about the centre: of r r^T, and of r times each rest coordinate. */
    private final Matrix3f spread = new Matrix3f();

    private final Vector3f[] covariance = {new Vector3f(), new Vector3f(), new Vector3f()};
    private final Matrix3f work = new Matrix3f();
    private final Quaternion nudge = new Quaternion();
    private final Vector3f r = new Vector3f();
    private final Vector3f v = new Vector3f();

    Motion(RestShape rest, PackedBody body) {
        this(rest, body, new Quaternion());
    }

    Motion(RestShape rest, PackedBody body, Quaternion guess) {
        rotation.set(guess);
        this.rest = rest;
        this.body = body;
        measure();
    }

    /** Measures the body as it is now, and returns whether its state is finite. */
    boolean measure() {
        mean(body.position, centre);
        mean(body.velocity, velocity);
        float xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, farthest = 0, fastest = 0;
        spin.zero();
        for (Vector3f column : covariance) {
            column.zero();
        }
        for (int i = 0; i < body.vertexCount; i++) {
            float share = rest.amounts[i] / rest.amount;
            farthest = Math.max(farthest, load(body.position, 4 * i, r).lengthSquared());
            fastest = Math.max(fastest, load(body.velocity, 4 * i, v).lengthSquared());
            r.subtractLocal(centre);
            addTo(spin, -share, v.subtractLocal(velocity).crossLocal(r));
            xx += share * r.x * r.x;
            xy += share * r.x * r.y;
            xz += share * r.x * r.z;
            yy += share * r.y * r.y;
            yz += share * r.y * r.z;
            zz += share * r.z * r.z;
            for (int axis = 0; axis < 3; axis++) {
                addTo(covariance[axis], share * rest.positions[3 * i + axis], r);
            }
        }
        radius = FastMath.sqrt(farthest);
        topSpeed = FastMath.sqrt(fastest);
        if (!Float.isFinite(radius + topSpeed)) {
            return false;
        }
        spread.setRow(0, r.set(xx, xy, xz)).setRow(1, r.set(xy, yy, yz)).setRow(2, r.set(xz, yz, zz));
        momentum.set(spin);
        toSpin(spin);
        fitRotation();
        measureWobble();
        return true;
    }

    private void measureWobble() {
        float fastest = 0, squares = 0;
        for (int i = 0; i < body.vertexCount; i++) {
            squares += rest.amounts[i] * load(body.velocity, 4 * i, v).lengthSquared();
            load(body.position, 4 * i, r).subtractLocal(centre).crossLocal(spin);
            fastest = Math.max(fastest, r.addLocal(v).distanceSquared(velocity));
        }
        topWobble = FastMath.sqrt(fastest);
        meanSquareSpeed = squares / rest.amount;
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
