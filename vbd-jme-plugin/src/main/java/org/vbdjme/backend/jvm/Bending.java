package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CRUSHED;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Folds;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Phase;

/** The forces of all hinges and kinks, found between sweeps, with a stiffness that bounds them. See bending.cl. */
final class Bending {
    private final Vector3f in = new Vector3f();
    private final Vector3f out = new Vector3f();
    private final Vector3f change = new Vector3f();

    // For a batch of hinges: the edge, the two arms from its start, and the two normals.
    private final Lanes edge = new Lanes(), firstArm = new Lanes(), secondArm = new Lanes();
    private final Lanes firstNormal = new Lanes(), secondNormal = new Lanes();
    private final float[] square = Lanes.numbers(), length = Lanes.numbers();
    private final float[] cosine = Lanes.numbers(), sine = Lanes.numbers(), angle = Lanes.numbers();
    private final float[] restCosine = Lanes.numbers(), restSine = Lanes.numbers();
    /** What turns each normal into the gradient at its arm's end, and how far along the edge that end is. */
    private final float[] firstScale = Lanes.numbers(), secondScale = Lanes.numbers();

    private final float[] firstFoot = Lanes.numbers(), secondFoot = Lanes.numbers();

    private final Slicer<Bending> slicer = new Slicer<>(this, Bending::new);

    /** A hinge adds straight to its vertices, unless threads may share the body. Kinks always do. */
    void run(PackedThin body, Cue cue) {
        if (body.thin.bending == 0 || (cue.stage.phase() == Phase.BEND_AGAIN && !body.thin.stiff)) {
            return;
        }
        Folds folds = body.folds;
        Arrays.fill(folds.pulls, 0);
        for (int kink = 0; kink < folds.kinkVertices.length; kink += 3) {
            bendKink(body, kink);
        }
        slicer.range(body, 0, folds.hingeRows(), cue, Bending::bendHinges);
        slicer.vertices(body, cue, Bending::gatherPulls);
    }

    private void bendHinges(PackedBody packed, Slice rows, Cue cue) {
        PackedThin body = (PackedThin) packed;
        for (int row = rows.first; row < rows.end; row += Batch.MOST / PACKET) {
            int count = Math.min(Batch.MOST, PACKET * (rows.end - row));
            gatherHinges(body, row, count);
            measureHinges(count);
            pullHinges(body, row, count);
        }
    }

    private void gatherPulls(PackedBody body, Slice slice, Cue cue) {
        Folds folds = ((PackedThin) body).folds;
        float[] pulls = folds.pulls, forces = folds.forces;
        int[] starts = folds.ofVertex.starts(), places = folds.ofVertex.items();
        for (int v = slice.first; v < slice.end; v++) {
            float x = 0, y = 0, z = 0, stiffness = pulls[4 * v + 3];
            for (int i = starts[v], end = body.conditions.sliced ? starts[v + 1] : 0; i < end; i++) {
                int at = 4 * places[i];
                x += forces[at];
                y += forces[at + 1];
                z += forces[at + 2];
                stiffness += forces[at + 3];
            }
            addTo(change.set(x, y, z), stiffness, body.shift, 4 * v);
            add(pulls, 4 * v, 1, change);
            pulls[4 * v + 3] = stiffness;
        }
    }

    static void addPulls(PackedThin body, Batch batch, Blocks sums) {
        float[] pulls = body.folds.pulls, shift = body.shift;
        for (int i = 0; i < batch.count(); i++) {
            int at = 4 * (batch.first() + i);
            float stiffness = pulls[at + 3];
            sums.force.set(
                    i,
                    sums.force.x[i] + (pulls[at] - stiffness * shift[at]),
                    sums.force.y[i] + (pulls[at + 1] - stiffness * shift[at + 1]),
                    sums.force.z[i] + (pulls[at + 2] - stiffness * shift[at + 2]));
            sums.even[i] += stiffness;
        }
    }

    private void gatherHinges(PackedThin body, int firstRow, int count) {
        int[] corners = body.folds.hingeVertices;
        for (int i = 0; i < count; i++) {
            int row = firstRow + i / PACKET, at = 4 * PACKET * row + i % PACKET, start = 4 * corners[at];
            edge.setDifference(i, body.position, 4 * corners[at + PACKET], start);
            firstArm.setDifference(i, body.position, 4 * corners[at + 2 * PACKET], start);
            secondArm.setDifference(i, body.position, 4 * corners[at + 3 * PACKET], start);
        }
        for (int i = 0, at = 3 * PACKET * firstRow; i < count; i += PACKET, at += 3 * PACKET) {
            System.arraycopy(body.folds.hingeWeights, at, restCosine, i, PACKET);
            System.arraycopy(body.folds.hingeWeights, at + PACKET, restSine, i, PACKET);
        }
    }

    private void measureHinges(int count) {
        firstNormal.setCross(edge, firstArm, count);
        secondNormal.setCross(secondArm, edge, count);
        edge.dot(edge, square, count);
        firstNormal.dot(secondNormal, cosine, count);
        secondNormal.dot(firstArm, sine, count);
        removeScale(count);
        turnBack(count);
        findQuarterTangents(count);
        findAngles(count);
        weighArm(firstArm, firstNormal, firstScale, firstFoot, count);
        weighArm(secondArm, secondNormal, secondScale, secondFoot, count);
    }

    /** With n and m the normals, e the edge and p the first arm, (m x n) . e is |e|^2 (m . p). */
    private void removeScale(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float kept = square[i] + Elastic.TINY, root = (float) Math.sqrt(kept);
            float x = cosine[i] / kept / kept, y = sine[i] / root / kept;
            cosine[i] = x;
            sine[i] = y;
            square[i] = kept;
            length[i] = root;
        }
    }

    /** Turning back by the angle at rest also wraps the difference. */
    private void turnBack(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float x = cosine[i] * restCosine[i] + sine[i] * restSine[i];
            float y = sine[i] * restCosine[i] - cosine[i] * restSine[i];
            cosine[i] = x;
            sine[i] = y;
        }
    }

    private void findQuarterTangents(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float x = cosine[i], y = sine[i], half = x + (float) Math.sqrt(x * x + y * y);
            angle[i] = y / (half + (float) Math.sqrt(half * half + y * y + Elastic.TINY));
        }
    }

    private void findAngles(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float t = angle[i], s = t * t, tail = -0.11981895f + s * (0.05580624f - s * 0.012808406f);
            angle[i] = 4 * t * (1 + s * (-0.33296597f + s * (0.1951829f + s * tail)));
        }
    }

    private void weighArm(Lanes arm, Lanes normal, float[] scale, float[] foot, int count) {
        normal.dot(normal, scale, count);
        arm.dot(edge, foot, count);
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float over = length[i] / (scale[i] + CRUSHED * (square[i] * square[i]) + Float.MIN_NORMAL);
            float along = foot[i] / square[i];
            scale[i] = over;
            foot[i] = along;
        }
    }

    private void pullHinges(PackedThin body, int firstRow, int count) {
        for (int i = 0; i < count; i++) {
            int row = firstRow + i / PACKET, at = 4 * PACKET * row + i % PACKET;
            float stiffness = body.thin.bending * body.folds.hingeWeights[PACKET * (3 * row + 2) + i % PACKET];
            float torque = -stiffness * angle[i], bound = 4 * stiffness, p = firstScale[i], q = secondScale[i];
            float px = p * firstNormal.x[i], py = p * firstNormal.y[i], pz = p * firstNormal.z[i];
            float qx = q * secondNormal.x[i], qy = q * secondNormal.y[i], qz = q * secondNormal.z[i];
            float s = firstFoot[i], t = secondFoot[i], gx = s * px + t * qx, gy = s * py + t * qy, gz = s * pz + t * qz;
            pull(body, at, torque, bound, gx - px - qx, gy - py - qy, gz - pz - qz);
            pull(body, at + PACKET, -torque, bound, gx, gy, gz);
            pull(body, at + 2 * PACKET, torque, bound, px, py, pz);
            pull(body, at + 3 * PACKET, torque, bound, qx, qy, qz);
        }
    }

    private static void pull(PackedThin body, int place, float torque, float bound, float gx, float gy, float gz) {
        float stiffness = bound * (gx * gx + gy * gy + gz * gz);
        if (body.conditions.sliced) {
            store(body.folds.forces, 4 * place, torque * gx, torque * gy, torque * gz);
            body.folds.forces[4 * place + 3] = stiffness;
        } else {
            int at = 4 * body.folds.hingeVertices[place];
            add(body.folds.pulls, at, torque * gx, torque * gy, torque * gz);
            body.folds.pulls[at + 3] += stiffness;
        }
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
        float[] pulls = body.folds.pulls;
        add(pulls, 4 * v[kink], 1, in);
        add(pulls, 4 * v[kink + 1], -1, in.addLocal(out));
        add(pulls, 4 * v[kink + 2], 1, out);
        pulls[4 * v[kink] + 3] += 3 * stiffness * overIn * overIn;
        pulls[4 * v[kink + 1] + 3] += 3 * stiffness * (overIn + overOut) * (overIn + overOut);
        pulls[4 * v[kink + 2] + 3] += 3 * stiffness * overOut * overOut;
    }
}
