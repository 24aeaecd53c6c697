package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_FRICTION;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_RISE;
import static org.vbdjme.backend.Layout.CONTACT_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_AIRBORNE;
import static org.vbdjme.backend.Layout.SUMMARY_GRIP;
import static org.vbdjme.backend.Layout.SUMMARY_LOAD;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Probes;
import org.vbdjme.backend.Schedule;

/** Ends a substep: turns shifts into velocities, and keeps what the next one needs. */
final class Finish {
    private final Contact contact = new Contact();
    private final Vector3f normal = new Vector3f();
    private final Vector3f shift = new Vector3f();

    void run(PackedBody body, Schedule schedule) {
        float rate = 1 / schedule.effectiveSubstep();
        for (int at = 0; at < body.shift.length; at++) {
            float velocity = rate * body.shift[at];
            body.lastKick[at] = velocity - body.velocity[at];
            body.velocity[at] = velocity;
            body.lastMove[at] += body.shift[at];
        }
        for (int v = 0; body instanceof PackedThin && v < body.vertexCount; v++) {
            if (body.touching[v] != 0) {
                absorbImpacts(body, v, schedule.substep());
            }
        }
        Probes probes = body.probes;
        float load = 0, grip = 0;
        for (int probe = 0; probe < probes.surfaceCount; probe++) {
            for (int slot = 0; slot < probes.contactCounts[probe]; slot++) {
                int at = Contact.at(probe, slot);
                float force = contact.close(probes.contacts, at, Contact.sample(probes, probe, body.shift, shift));
                load += force;
                grip += force * probes.contacts[at + CONTACT_FRICTION];
            }
        }
        body.summary[SUMMARY_LOAD] = load;
        body.summary[SUMMARY_GRIP] = grip;
        body.summary[SUMMARY_AIRBORNE] = load > 0 ? 0 : body.summary[SUMMARY_AIRBORNE] + schedule.substep();
    }

    /** Cloth and rope do not bounce: see finish.cl. */
    private void absorbImpacts(PackedBody body, int v, float substep) {
        Probes probes = body.probes;
        for (int i = probes.ofVertex.starts()[v]; i < probes.ofVertex.starts()[v + 1]; i++) {
            int probe = probes.ofVertex.items()[i] / 4;
            for (int slot = 0, at = Contact.at(probe, 0);
                    slot < probes.contactCounts[probe];
                    slot++, at += CONTACT_SIZE) {
                float gap = probes.contacts[at + CONTACT_GAP]
                        + Packed.load(probes.contacts, at + CONTACT_NORMAL, normal)
                                .dot(Packed.load(body.shift, 4 * v, shift));
                if (probes.contacts[at + CONTACT_REACH] == 0 && gap < 0) {
                    setAlongNormal(body.velocity, v, probes.contacts[at + CONTACT_RISE] / substep);
                    setAlongNormal(body.lastMove, v, probes.contacts[at + CONTACT_RISE]);
                    setAlongNormal(body.lastKick, v, 0);
                }
            }
        }
    }

    private void setAlongNormal(float[] field, int v, float value) {
        Packed.add(field, 4 * v, value - normal.dot(Packed.load(field, 4 * v, shift)), normal);
    }
}
