package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CRUSHED;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Folds;
import org.vbdjme.backend.PackedThin;

/** The forces of all hinges and kinks, found between sweeps, with a stiffness that bounds them. See bending.cl. */
final class Bending {
    private final Vector3f in = new Vector3f();
    private final Vector3f out = new Vector3f();
    private final Vector3f change = new Vector3f();

    void run(PackedThin body, boolean again) {
        if (body.thin.bending == 0 || (again && !body.thin.stiff)) {
            return;
        }
        Folds folds = body.folds;
        for (int hinge = 0; hinge < folds.hingeVertices.length / 4; hinge++) {
            bendHinge(body, hinge / PACKET, hinge % PACKET);
        }
        for (int kink = 0; kink < folds.kinkVertices.length; kink += 3) {
            bendKink(body, kink);
        }
        int[] starts = folds.ofVertex.starts(), places = folds.ofVertex.items();
        for (int v = 0; v < body.vertexCount; v++) {
            float x = 0, y = 0, z = 0, stiffness = 0;
            for (int i = starts[v]; i < starts[v + 1]; i++) {
                int at = 4 * places[i];
                x += folds.forces[at];
                y += folds.forces[at + 1];
                z += folds.forces[at + 2];
                stiffness += folds.forces[at + 3];
            }
            store(folds.pulls, 4 * v, addTo(change.set(x, y, z), stiffness, body.shift, 4 * v));
            folds.pulls[4 * v + 3] = stiffness;
        }
    }

    static void addPulls(PackedThin body, Batch batch, Blocks sums) {
        float[] pulls = body.folds.pulls, shift = body.shift;
        for (int i = 0; i < batch.count(); i++) {
            int at = 4 * (batch.first() + i);
            float stiffness = pulls[at + 3];
            sums.force.x[i] += pulls[at] - stiffness * shift[at];
            sums.force.y[i] += pulls[at + 1] - stiffness * shift[at + 1];
            sums.force.z[i] += pulls[at + 2] - stiffness * shift[at + 2];
            sums.even[i] += stiffness;
        }
    }

    /** Returns the angle of (x, y), within 1e-5 and exact near 0. */
    static float angleOf(float y, float x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        float t = Math.abs(steep ? x : y) / (Math.abs(steep ? y : x) + Float.MIN_NORMAL), s = t * t;
        float angle = t
                * (1
                        + s
                                * (-0.33296597f
                                        + s
                                                * (0.1951829f
                                                        + s * (-0.11981895f + s * (0.05580624f - s * 0.012808406f)))));
        angle = steep ? FastMath.HALF_PI - angle : angle;
        return Math.copySign(x < 0 ? FastMath.PI - angle : angle, y);
    }

    private static void bendHinge(PackedThin body, int row, int lane) {
        int[] corners = body.folds.hingeVertices;
        float[] x = body.position, weights = body.folds.hingeWeights, forces = body.folds.forces;
        int at = 4 * PACKET * row + lane, weight = 3 * PACKET * row + lane;
        int o = 4 * corners[at],
                e = 4 * corners[at + PACKET],
                p = 4 * corners[at + 2 * PACKET],
                q = 4 * corners[at + 3 * PACKET];
        float ex = x[e] - x[o], ey = x[e + 1] - x[o + 1], ez = x[e + 2] - x[o + 2];
        float px = x[p] - x[o], py = x[p + 1] - x[o + 1], pz = x[p + 2] - x[o + 2];
        float qx = x[q] - x[o], qy = x[q + 1] - x[o + 1], qz = x[q + 2] - x[o + 2];
        float mx = ey * pz - ez * py, my = ez * px - ex * pz, mz = ex * py - ey * px;
        float nx = qy * ez - qz * ey, ny = qz * ex - qx * ez, nz = qx * ey - qy * ex;
        float square = ex * ex + ey * ey + ez * ez + Elastic.TINY,
                length = FastMath.sqrt(square),
                overSquare = 1 / square;
        // (n x m) . e is |e|^2 (n . p).
        float cosine = mx * nx + my * ny + mz * nz, sine = length * (nx * px + ny * py + nz * pz);
        float restCosine = weights[weight], restSine = weights[weight + PACKET];
        float angle = angleOf(sine * restCosine - cosine * restSine, cosine * restCosine + sine * restSine);

        float crushed = CRUSHED * square * square + Float.MIN_NORMAL,
                stiffness = body.thin.bending * weights[weight + 2 * PACKET];
        float first = length / (mx * mx + my * my + mz * mz + crushed),
                second = length / (nx * nx + ny * ny + nz * nz + crushed);
        float s = first * overSquare * (px * ex + py * ey + pz * ez),
                t = second * overSquare * (qx * ex + qy * ey + qz * ez);
        float gx = s * mx + t * nx, gy = s * my + t * ny, gz = s * mz + t * nz;
        put(
                forces,
                at,
                stiffness,
                angle,
                gx - first * mx - second * nx,
                gy - first * my - second * ny,
                gz - first * mz - second * nz);
        put(forces, at + PACKET, stiffness, angle, -gx, -gy, -gz);
        put(forces, at + 2 * PACKET, stiffness, angle, first * mx, first * my, first * mz);
        put(forces, at + 3 * PACKET, stiffness, angle, second * nx, second * ny, second * nz);
    }

    private static void put(float[] forces, int place, float stiffness, float angle, float gx, float gy, float gz) {
        forces[4 * place] = -stiffness * angle * gx;
        forces[4 * place + 1] = -stiffness * angle * gy;
        forces[4 * place + 2] = -stiffness * angle * gz;
        forces[4 * place + 3] = 4 * stiffness * (gx * gx + gy * gy + gz * gz);
    }

    private void bendKink(PackedThin body, int kink) {
        int[] v = body.folds.kinkVertices;
        addTo(load(body.position, 4 * v[kink + 1], in), -1, body.position, 4 * v[kink]);
        addTo(load(body.position, 4 * v[kink + 2], out), -1, body.position, 4 * v[kink + 1]);
        float shortest = body.conditions.spacing / 4;
        float overIn = 1 / Math.max(in.length(), shortest), overOut = 1 / Math.max(out.length(), shortest);
        float stiffness = 2 * body.thin.bending * overIn * overOut / (overIn + overOut);
        out.multLocal(overOut).subtract(in.multLocal(overIn), change).multLocal(stiffness);
        in.multLocal(in.dot(change)).subtractLocal(change).multLocal(overIn);
        out.multLocal(out.dot(change)).subtractLocal(change).multLocal(overOut);
        float[] forces = body.folds.forces;
        int at = 4 * (body.folds.hingeVertices.length + kink);
        store(forces, at, in);
        store(forces, at + 4, in.addLocal(out).negateLocal());
        store(forces, at + 8, out);
        forces[at + 3] = 3 * stiffness * overIn * overIn;
        forces[at + 7] = 3 * stiffness * (overIn + overOut) * (overIn + overOut);
        forces[at + 11] = 3 * stiffness * overOut * overOut;
    }
}
