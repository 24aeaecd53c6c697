package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;

import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.PackedThin;

/**
 * Solves, in lanes, the vertices of a batch that are free and touch just one collider. The energy is that of {@link
 * Contact}, for a contact that only pushes and is as stiff across as along.
 */
final class LoneContact {
    /** Fewer are solved sooner one by one. */
    private static final int FEWEST = 16;
    /** Takes any depth that a float can tell from 0 to more than 1. */
    private static final float STEEP = 1e30f;

    private final int[] lanes = new int[Batch.MOST];
    private final Blocks elastic = new Blocks(), trial = new Blocks();
    private final Lanes normal = new Lanes(), slip = new Lanes();
    private final float[] gap = Lanes.numbers(), grip = Lanes.numbers(), stiffness = Lanes.numbers();
    /** The force along the normal, the stiffness across it, and how much more there is along it. */
    private final float[] push = Lanes.numbers(), across = Lanes.numbers(), along = Lanes.numbers();

    static boolean isLone(PackedThin body, int v) {
        int[] starts = body.probes.ofVertex.starts();
        return body.touching[v] == 1
                && body.probes.contactCounts[v] == 1
                && starts[v + 1] - starts[v] == 1
                && body.holdOf[v] < 0;
    }

    /** Replaces the moves of a batch's lone vertices, and returns true, unless they are too few. */
    boolean solve(PackedThin body, Batch batch, Blocks blocks, Lanes moves) {
        int count = 0;
        for (int lane = 0; lane < batch.count(); lane++) {
            if (isLone(body, batch.first() + lane)) {
                lanes[count++] = lane;
            }
        }
        if (count < FEWEST) {
            return false;
        }
        gather(body, batch.first(), count);
        elastic.select(blocks, lanes, count);
        // Two Newton steps, since the first may open or close a contact.
        trial.set(elastic, count);
        Lanes first = addContacts(trial, count).solve(count);
        elastic.shift(first, count);
        follow(first, count);
        Lanes second = addContacts(elastic, count).solve(count);
        for (int i = 0; i < count; i++) {
            moves.set(lanes[i], first.x[i] + second.x[i], first.y[i] + second.y[i], first.z[i] + second.z[i]);
        }
        return true;
    }

    private void gather(PackedThin body, int first, int count) {
        float[] contacts = body.probes.contacts, shift = body.shift;
        for (int i = 0; i < count; i++) {
            int v = first + lanes[i], at = Contact.at(v, 0);
            float x = shift[4 * v], y = shift[4 * v + 1], z = shift[4 * v + 2];
            float nx = contacts[at + CONTACT_NORMAL],
                    ny = contacts[at + CONTACT_NORMAL + 1],
                    nz = contacts[at + CONTACT_NORMAL + 2];
            normal.set(i, nx, ny, nz);
            slip.set(
                    i,
                    contacts[at + CONTACT_SLIP] + x,
                    contacts[at + CONTACT_SLIP + 1] + y,
                    contacts[at + CONTACT_SLIP + 2] + z);
            gap[i] = contacts[at + CONTACT_GAP] + (nx * x + ny * y + nz * z);
            grip[i] = contacts[at + CONTACT_GRIP];
            stiffness[i] = contacts[at + CONTACT_NORMAL_STIFFNESS];
        }
        // Spare lanes would be solved again and again, down to subnormal numbers, which are slow.
        Arrays.fill(gap, count, Lanes.bounded(count), Float.NaN);
    }

    private void follow(Lanes move, int count) {
        normal.dot(move, push, count);
        Lanes.add(gap, push, count);
        Lanes.add(slip.x, move.x, count);
        Lanes.add(slip.y, move.y, count);
        Lanes.add(slip.z, move.z, count);
    }

    private Blocks addContacts(Blocks sums, int count) {
        normal.dot(slip, push, count);
        flatten(slip.x, normal.x, count);
        flatten(slip.y, normal.y, count);
        flatten(slip.z, normal.z, count);
        slip.dot(slip, across, count);
        rub(sums.even, count);
        press(count);
        addForces(sums.force.x, normal.x, slip.x, count);
        addForces(sums.force.y, normal.y, slip.y, count);
        addForces(sums.force.z, normal.z, slip.z, count);
        addProducts(sums.diagonal.x, sums.mixed.z, normal.x, normal.y, count);
        addProducts(sums.diagonal.y, sums.mixed.x, normal.y, normal.z, count);
        addProducts(sums.diagonal.z, sums.mixed.y, normal.z, normal.x, count);
        return sums;
    }

    /** The slip's rise is in the place of the push. */
    private void flatten(float[] slips, float[] normals, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            slips[i] -= push[i] * normals[i];
        }
    }

    /** The slip's square is in the place of the stiffness that it gives. */
    private void rub(float[] even, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float friction = Math.min(stiffness[i], grip[i] / (float) Math.sqrt(across[i] + Elastic.TINY));
            float sum = even[i] + friction;
            across[i] = friction;
            even[i] = sum;
        }
    }

    private void press(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float depth = Math.max(0, 0 - gap[i]), firm = stiffness[i];
            float more = firm * Math.min(1, STEEP * depth) - across[i];
            push[i] = firm * depth;
            along[i] = more;
        }
    }

    private void addForces(float[] sum, float[] normals, float[] slips, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            sum[i] += push[i] * normals[i] - across[i] * slips[i];
        }
    }

    /** Adds two entries of a row of the normal's outer product, given one of its components and the next. */
    private void addProducts(float[] own, float[] next, float[] n, float[] n2, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float p = along[i] * n[i], square = own[i] + p * n[i], product = next[i] + p * n2[i];
            own[i] = square;
            next[i] = product;
        }
    }
}
