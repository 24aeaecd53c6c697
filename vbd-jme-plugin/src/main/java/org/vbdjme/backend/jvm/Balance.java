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
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;

/** A body's rigid level, whose two nodes are a move and a twist. See balance.cl. */
final class Balance implements Level {
    /** Where the system and the pivot are kept, after the nodes' vectors. */
    private static final int SYSTEM = 8 * NODE_VECTORS, PIVOT = SYSTEM + 32;

    private final Rigid rigid = new Rigid();
    private final Contact contact = new Contact();
    private final Holds holds = new Holds();
    private final Block block = new Block();
    private final Block sliding = new Block();
    /** The lower triangle of the 6x6 Hessian, with the force and the torque as a seventh row. */
    private final float[][] system = new float[7][6];
    /** How a point moves with each of the six unknowns. */
    private final Vector3f[] motions = {
        new Vector3f(1, 0, 0),
        new Vector3f(0, 1, 0),
        new Vector3f(0, 0, 1),
        new Vector3f(),
        new Vector3f(),
        new Vector3f()
    };

    private final Vector3f term = new Vector3f();
    private final Vector3f arm = new Vector3f();
    private final Vector3f twist = new Vector3f();

    @Override
    public float[] vectors(PackedBody body) {
        return body.rigidVectors;
    }

    @Override
    public int length(PackedBody body) {
        return 8;
    }

    @Override
    public boolean open(PackedBody body, Meetings meetings, int substep, boolean extra) {
        if (body.conditions.freedoms == PIN) {
            return false;
        }
        rigid.measure(body, body.aim, -1, body.shift);
        setInertia(body.conditions.moduli.inertia());
        Probes probes = body.probes;
        for (int probe = 0; probe < probes.count; probe++) {
            if (probes.contactCounts[probe] > 0) {
                Contact.sample(probes, probe, body.position, arm).subtractLocal(rigid.centre);
                addContact(contact.respond(probes, probe, Contact.sample(probes, probe, body.shift, term)));
            }
        }
        float[] corners = meetings.corners.values, kept = body.rigidVectors;
        for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
            if (block.read(corners, Press.corner(c, CORNER_BLOCK)).isStiff()) {
                load(corners, Press.corner(c, CORNER_PLACE), arm).subtractLocal(rigid.centre);
                addContact(block);
                add(system[6], 3, 1, load(corners, Press.corner(c, CORNER_TORQUE), term));
            }
        }
        for (int row = 0; row < 6; row++) {
            System.arraycopy(system[row], 0, kept, SYSTEM + row * (row + 1) / 2, row + 1);
        }
        store(kept, PIVOT, rigid.centre);
        store(kept, 8 * RESIDUAL, load(system[6], 0, term));
        store(kept, 8 * RESIDUAL + 4, load(system[6], 3, term));
        return false;
    }

    @Override
    public void precondition(PackedBody body) {
        if (body.conditions.freedoms == PIN) {
            return;
        }
        float[] kept = body.rigidVectors;
        for (int row = 0; row < 6; row++) {
            System.arraycopy(kept, SYSTEM + row * (row + 1) / 2, system[row], 0, row + 1);
        }
        store(system[6], 0, load(kept, 8 * RESIDUAL, term));
        store(system[6], 3, load(kept, 8 * RESIDUAL + 4, term));
        float[] answer = body.conditions.freedoms == Layout.FREE ? solve() : slide(body.conditions);
        store(kept, 8 * PRECONDITIONED, load(answer, 0, term));
        store(kept, 8 * PRECONDITIONED + 4, load(answer, 3, term));
    }

    @Override
    public Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store) {
        return move(body, moves, load(body.position, 4 * vertex, store));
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

    private void setInertia(float scale) {
        for (float[] row : system) {
            Arrays.fill(row, 0);
        }
        for (int axis = 0; axis < 3; axis++) {
            system[axis][axis] = scale * rigid.mass;
            add(system[3 + axis], 3, scale, rigid.inertia.times(motions[axis], term));
        }
        add(system[6], 0, scale * rigid.mass, rigid.mean);
        add(system[6], 3, scale, rigid.inertia.force);
    }

    private void addContact(Block block) {
        for (int axis = 0; axis < 3; axis++) {
            motions[axis].cross(arm, motions[3 + axis]);
        }
        for (int i = 0; i < 6; i++) {
            system[6][i] += motions[i].dot(block.force);
            block.times(motions[i], term);
            for (int j = 0; j <= i; j++) {
                system[i][j] += motions[j].dot(term);
            }
        }
    }

    /** A body on rails only slides. */
    private float[] slide(Conditions conditions) {
        load(system[6], 0, sliding.clear().force);
        sliding.addHessian(system[0][0], system[1][0], system[2][0], system[1][1], system[2][1], system[2][2]);
        Arrays.fill(system[6], 0);
        store(system[6], 0, holds.solveWithin(conditions.freedoms, conditions.freeAxis, sliding, term));
        return system[6];
    }

    /** Eliminates without square roots, then substitutes back into the seventh row. */
    private float[] solve() {
        for (int k = 0; k < 6; k++) {
            // One very stiff contact can round the inertia out of a pivot.
            system[k][k] *= 1 + 1e-5f;
        }
        for (int k = 0; k < 6; k++) {
            for (int i = k + 1; i < 7; i++) {
                for (int j = k + 1; j <= Math.min(i, 5); j++) {
                    system[i][j] -= system[i][k] / system[k][k] * system[j][k];
                }
            }
        }
        float[] answer = system[6];
        for (int k = 5; k >= 0; k--) {
            for (int i = k + 1; i < 6; i++) {
                answer[k] -= system[i][k] * answer[i];
            }
            answer[k] /= system[k][k];
        }
        return answer;
    }
}
