package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.NODE_VECTORS;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.MeetingLayout.CORNER_BLOCK;
import static org.vbdjme.backend.MeetingLayout.CORNER_PLACE;
import static org.vbdjme.backend.MeetingLayout.CORNER_TORQUE;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;

/** A body's rigid level, whose two nodes are a move and a twist. See balance.cl. */
final class Balance implements Level {
    /** Where the system, the pivot and the factor are kept, after the nodes' vectors. */
    static final int SYSTEM = 8 * NODE_VECTORS, PIVOT = SYSTEM + 32, FACTOR = PIVOT + 12;
    /** The numbers in the lower triangle of a system, which is kept row by row. */
    static final int ENTRIES = 21;
    /** While it is added up, the force and the torque follow those. */
    static final int FORCE = ENTRIES, TORQUE = FORCE + 4, SUMS = TORQUE + 4;

    private final Rigid rigid = new Rigid();
    private final Contact contact = new Contact();
    private final Holds holds = new Holds();
    private final Block block = new Block();
    private final Block sliding = new Block();
    private final Vector3f term = new Vector3f();
    private final Vector3f arm = new Vector3f();
    private final Vector3f twist = new Vector3f();
    private final Slicer<Balance> slicer = new Slicer<>(this, Balance::new);

    @Override
    public float[] vectors(PackedBody body) {
        return body.rigidVectors;
    }

    @Override
    public int length(PackedBody body) {
        return 8;
    }

    @Override
    public boolean open(PackedBody body, Cue cue) {
        if (body.conditions.freedoms == PIN) {
            return false;
        }
        rigid.fit(slicer.vertices(body, cue, Balance::sumLags), body.aim, -1, body.shift);
        float[] corners = cue.meetings.corners.values, kept = body.rigidVectors;
        store(kept, PIVOT, rigid.centre);
        float[] sums = slicer.probes(body, body.probes.count, cue, Balance::addProbes);
        for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
            if (block.read(corners, Press.corner(c, CORNER_BLOCK)).isStiff()) {
                load(corners, Press.corner(c, CORNER_PLACE), arm).subtractLocal(rigid.centre);
                addPoint(sums, block);
                add(sums, TORQUE, 1, load(corners, Press.corner(c, CORNER_TORQUE), term));
            }
        }
        addInertia(sums, body.conditions.moduli.inertia());
        System.arraycopy(sums, 0, kept, SYSTEM, ENTRIES);
        System.arraycopy(sums, FORCE, kept, 8 * RESIDUAL, 8);
        // Joints stiffen their bodies first.
        if (!body.conditions.jointed) {
            System.arraycopy(kept, SYSTEM, kept, FACTOR, ENTRIES);
            factor(kept);
        }
        return false;
    }

    @Override
    public void precondition(PackedBody body) {
        float[] kept = body.rigidVectors;
        if (body.conditions.freedoms == Layout.FREE) {
            give(kept, kept, 8 * RESIDUAL, 8 * PRECONDITIONED);
        } else if (body.conditions.freedoms != PIN) {
            // A body on rails only slides.
            load(kept, 8 * RESIDUAL, sliding.clear().force);
            sliding.addHessian(
                    kept[SYSTEM],
                    kept[SYSTEM + 1],
                    kept[SYSTEM + 3],
                    kept[SYSTEM + 2],
                    kept[SYSTEM + 4],
                    kept[SYSTEM + 5]);
            store(
                    kept,
                    8 * PRECONDITIONED,
                    holds.solveWithin(body.conditions.freedoms, body.conditions.freeAxis, sliding, term));
        }
    }

    /** Moves a rigid body by a share of one of its nodes' vectors. Cayley's rotation keeps its shape. */
    void advance(PackedBody body, int vector, float share) {
        float[] kept = body.rigidVectors;
        float scale =
                1 / (1 + load(kept, 8 * vector + 4, twist).multLocal(share).lengthSquared() / 4);
        for (int v = 0; v < 4; v++) {
            twist.cross(addTo(load(body.position, 4 * v, arm), -1, kept, PIVOT), arm);
            addTo(arm, 0.5f, twist.cross(arm, term)).multLocal(scale);
            Sweep.advance(body, v, 1, addTo(arm, share, kept, 8 * vector));
        }
    }

    @Override
    public Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store) {
        return move(body, moves, load(body.position, 4 * vertex, store));
    }

    @Override
    public void prolongAll(PackedBody body, Slice slice, int moves, Vector3f scratch) {
        Rigid.spread(body, slice, body.rigidVectors, moves, PIVOT);
    }

    /** Turns a point into its move, in place. */
    Vector3f move(PackedBody body, int moves, Vector3f point) {
        load(body.rigidVectors, moves + 4, twist).cross(addTo(point, -1, body.rigidVectors, PIVOT), point);
        return addTo(point, 1, body.rigidVectors, moves);
    }

    @Override
    public void restrict(PackedBody body, Meetings meetings) {
        float[] corners = meetings.corners.values, kept = body.rigidVectors;
        Arrays.fill(kept, 8 * WORK, 8 * WORK + 8, 0);
        for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
            add(kept, 8 * WORK, 1, load(corners, Press.corner(c, CORNER_BLOCK), term));
            addTo(load(corners, Press.corner(c, CORNER_PLACE), arm), -1, kept, PIVOT)
                    .crossLocal(term);
            add(kept, 8 * WORK + 4, 1, addTo(arm, 1, corners, Press.corner(c, CORNER_TORQUE)));
        }
    }

    /** Adds up how far the vertices lag behind free flight. */
    private void sumLags(PackedBody body, Slice slice, Cue cue) {
        Rigid.addUp(body, slice, body.aim, -1, body.shift);
    }

    private void addProbes(PackedBody body, Slice slice, Cue cue) {
        Probes probes = body.probes;
        for (int probe = slice.first; probe < slice.end; probe++) {
            if (probes.contactCounts[probe] > 0) {
                Block response = contact.respond(probes, probe, Contact.sample(probes, probe, body.shift, term));
                if (response.isStiff()) {
                    addTo(Contact.sample(probes, probe, body.position, arm), -1, body.rigidVectors, PIVOT);
                    addPoint(slice.sums, response);
                }
            }
        }
    }

    private void addInertia(float[] sums, float scale) {
        Block inertia = rigid.inertia;
        sums[0] += scale * rigid.mass;
        sums[2] += scale * rigid.mass;
        sums[5] += scale * rigid.mass;
        sums[9] += scale * inertia.xx;
        sums[13] += scale * inertia.xy;
        sums[14] += scale * inertia.yy;
        add(sums, 18, scale * inertia.xz, scale * inertia.yz, scale * inertia.zz);
        add(sums, FORCE, scale * rigid.mass, rigid.mean);
        add(sums, TORQUE, scale, inertia.force);
    }

    /** Adds a block H at the arm in hand. With A for the cross product by that arm, it gives H, A H and A H A^T. */
    private void addPoint(float[] sums, Block h) {
        add(sums, FORCE, 1, h.force);
        add(sums, TORQUE, 1, arm.cross(h.force, term));
        float x = arm.x, y = arm.y, z = arm.z;
        float xx = y * h.xz - z * h.xy, xy = y * h.yz - z * h.yy, xz = y * h.zz - z * h.yz;
        float yx = z * h.xx - x * h.xz, yy = z * h.xy - x * h.yz, yz = z * h.xz - x * h.zz;
        float zx = x * h.xy - y * h.xx, zy = x * h.yy - y * h.xy, zz = x * h.yz - y * h.xz;
        sums[0] += h.xx;
        add(sums, 1, h.xy, h.yy, h.xz);
        sums[4] += h.yz;
        sums[5] += h.zz;
        add(sums, 6, xx, xy, xz);
        sums[9] += y * xz - z * xy;
        add(sums, 10, yx, yy, yz);
        sums[13] += y * yz - z * yy;
        sums[14] += z * yx - x * yz;
        add(sums, 15, zx, zy, zz);
        add(sums, 18, y * zz - z * zy, z * zx - x * zz, x * zy - y * zx);
    }

    /** Turns the system that is in the factor's place into L D L^T, with one over D on the diagonal. */
    static void factor(float[] kept) {
        for (int i = 0, row = FACTOR; i < 6; row += ++i) {
            for (int j = 1, other = FACTOR + 1; j < i; other += ++j) {
                for (int k = 0; k < j; k++) {
                    kept[row + j] -= kept[row + k] * kept[other + k];
                }
            }
            // One very stiff contact can round the inertia out of a pivot.
            float pivot = kept[row + i] * (1 + 1e-5f);
            for (int j = 0; j < i; j++) {
                float ratio = kept[row + j] * kept[FACTOR + j * (j + 3) / 2];
                pivot -= ratio * kept[row + j];
                kept[row + j] = ratio;
            }
            kept[row + i] = 1 / pivot;
        }
    }

    /** Finds the move and the twist that a force and a torque give a free body. Both pairs are in one array. */
    static void give(float[] kept, float[] pairs, int load, int into) {
        int f = FACTOR;
        float a = pairs[load], b = pairs[load + 1] - kept[f + 1] * a;
        float c = pairs[load + 2] - kept[f + 3] * a - kept[f + 4] * b;
        float x = pairs[load + 4] - kept[f + 6] * a - kept[f + 7] * b - kept[f + 8] * c;
        float y = pairs[load + 5] - kept[f + 10] * a - kept[f + 11] * b - kept[f + 12] * c - kept[f + 13] * x;
        float z = pairs[load + 6]
                - kept[f + 15] * a
                - kept[f + 16] * b
                - kept[f + 17] * c
                - kept[f + 18] * x
                - kept[f + 19] * y;
        pairs[into + 6] = z *= kept[f + 20];
        pairs[into + 5] = y = kept[f + 14] * y - kept[f + 19] * z;
        pairs[into + 4] = x = kept[f + 9] * x - kept[f + 18] * z - kept[f + 13] * y;
        pairs[into + 2] = c = kept[f + 5] * c - kept[f + 17] * z - kept[f + 12] * y - kept[f + 8] * x;
        pairs[into + 1] = b = kept[f + 2] * b - kept[f + 16] * z - kept[f + 11] * y - kept[f + 7] * x - kept[f + 4] * c;
        pairs[into] =
                kept[f] * a - kept[f + 15] * z - kept[f + 10] * y - kept[f + 6] * x - kept[f + 3] * c - kept[f + 1] * b;
    }
}
