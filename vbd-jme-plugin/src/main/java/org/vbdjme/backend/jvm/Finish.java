package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_FRICTION;
import static org.vbdjme.backend.Layout.SUMMARY_AIRBORNE;
import static org.vbdjme.backend.Layout.SUMMARY_GRIP;
import static org.vbdjme.backend.Layout.SUMMARY_LOAD;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;
import org.vbdjme.backend.Schedule;

/** Ends a substep: turns shifts into velocities, and keeps what the next one needs. */
final class Finish {
    private final Contact contact = new Contact();
    private final Vector3f shift = new Vector3f();

    void run(PackedBody body, Schedule schedule) {
        float rate = 1 / schedule.effectiveSubstep();
        for (int at = 0; at < body.shift.length; at++) {
            float velocity = rate * body.shift[at];
            body.lastKick[at] = velocity - body.velocity[at];
            body.velocity[at] = velocity;
            body.lastMove[at] += body.shift[at];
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
}
