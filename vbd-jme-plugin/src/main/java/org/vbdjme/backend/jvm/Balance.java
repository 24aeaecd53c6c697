package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;

/** The rigid block step: moves a whole body so that its momenta match the forces from outside. See balance.cl. */
final class Balance {
    private final Rigid rigid = new Rigid();
    private final Contact contact = new Contact();
    private final Holds holds = new Holds();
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

    void run(PackedBody body) {
        rigid.measure(body, body.aim, -1, body.shift);
        setInertia(body.conditions.moduli.inertia());
        Probes probes = body.probes;
        for (int probe = 0; probe < probes.count; probe++) {
            if (probes.contactCounts[probe] > 0) {
                Contact.sample(probes, probe, body.position, arm).subtractLocal(rigid.centre);
                addContact(contact.respond(probes, probe, Contact.sample(probes, probe, body.shift, term)));
            }
        }
        float[] answer = body.conditions.freedoms == Layout.FREE ? solve() : slide(body.conditions);
        load(answer, 3, twist);
        for (int v = 0; v < body.vertexCount; v++) {
            twist.cross(load(body.position, 4 * v, arm).subtractLocal(rigid.centre), term);
            Sweep.advance(body, v, 1, addTo(term, 1, answer, 0));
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
