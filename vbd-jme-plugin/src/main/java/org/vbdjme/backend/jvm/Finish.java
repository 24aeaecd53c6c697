package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.COLLIDER_ID;
import static org.vbdjme.backend.Layout.COLLIDER_POSES;
import static org.vbdjme.backend.Layout.CONTACT_FRICTION;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_LOAD;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_RISE;
import static org.vbdjme.backend.Layout.CONTACT_SIZE;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_SOURCE;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.Layout.POSE_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_AIRBORNE;
import static org.vbdjme.backend.Layout.SUMMARY_GRIP;
import static org.vbdjme.backend.Layout.SUMMARY_LOAD;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.TOUCH_IMPULSE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_POINT;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_SIZE;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Probes;
import org.vbdjme.backend.Schedule;

/** Ends a substep: turns shifts into velocities, and keeps what the next one needs. */
final class Finish {
    private final Contact contact = new Contact();
    private final Plastic plastic = new Plastic();
    private final Vector3f normal = new Vector3f();
    private final Vector3f shift = new Vector3f();
    private final Slicer<Finish> slicer = new Slicer<>(this, Finish::new);

    void run(PackedBody body, Cue cue) {
        Meetings meetings = cue.meetings;
        Schedule schedule = cue.schedule;
        slicer.vertices(body, cue, Finish::findVelocities);
        float[] sums = slicer.probes(body, body.probes.surfaceCount, cue, Finish::closeContacts);
        float load = sums[0], grip = sums[1];
        for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
            float[] records = meetings.records.values;
            for (int i = meetings.cornerStarts.values[c]; i < meetings.liveEnds.values[c]; i++) {
                int place = meetings.live.values[i], at = RECORD_SIZE * (place / 4);
                float force = Math.abs(records[at + RECORD_WEIGHTS + place % 4]) * records[at + CONTACT_LOAD];
                load += force;
                grip += force * records[at + CONTACT_FRICTION];
            }
        }
        for (int i = 0; body.conditions.listening && i < body.conditions.colliderCount; i++) {
            if (cue.substep == 0) {
                Arrays.fill(body.touches, TOUCH_SIZE * i, TOUCH_SIZE * (i + 1), 0);
            }
            countTouch(body, i, schedule);
        }
        if (body instanceof PackedSolid solid) {
            plastic.dent(solid, cue.substep);
        }
        body.summary[SUMMARY_LOAD] = load;
        body.summary[SUMMARY_GRIP] = grip;
        body.summary[SUMMARY_AIRBORNE] = load > 0 ? 0 : body.summary[SUMMARY_AIRBORNE] + schedule.substep();
    }

    private void findVelocities(PackedBody body, Slice slice, Cue cue) {
        float rate = 1 / cue.schedule.effectiveSubstep();
        for (int at = 4 * slice.first, end = 4 * slice.end; at < end; at++) {
            float velocity = rate * body.shift[at];
            body.lastKick[at] = velocity - body.velocity[at];
            body.velocity[at] = velocity;
            body.lastMove[at] += body.shift[at];
        }
        for (int v = slice.first; body instanceof PackedThin && v < slice.end; v++) {
            if ((body.touching[v] & 1) != 0) {
                absorbImpacts(body, v, cue.schedule.substep());
            }
        }
    }

    /** Sums their loads, and the most that their friction can give. */
    private void closeContacts(PackedBody body, Slice slice, Cue cue) {
        Probes probes = body.probes;
        float load = 0, grip = 0;
        for (int probe = slice.first; probe < slice.end; probe++) {
            for (int slot = 0; slot < probes.contactCounts[probe]; slot++) {
                int at = Contact.at(probe, slot);
                float force = contact.close(probes.contacts, at, Contact.sample(probes, probe, body.shift, shift));
                load += force;
                grip += force * probes.contacts[at + CONTACT_FRICTION];
            }
        }
        slice.sums[0] += load;
        slice.sums[1] += grip;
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
                    absorb(body, v, probes.contacts[at + CONTACT_RISE], substep);
                }
            }
        }
    }

    /** Gives a vertex a move along the normal in hand, and a history of always having had it. */
    private void absorb(PackedBody body, int v, float rise, float substep) {
        setAlongNormal(body.velocity, v, rise / substep);
        setAlongNormal(body.lastMove, v, rise);
        setAlongNormal(body.lastKick, v, 0);
    }

    /** Adds up, for the game, what a collider has given in the step. */
    private void countTouch(PackedBody body, int collider, Schedule schedule) {
        Probes probes = body.probes;
        float[] contacts = probes.contacts;
        int touch = TOUCH_SIZE * collider, size = COLLIDER_POSES + POSE_SIZE * (schedule.substeps() + 1);
        for (int probe = 0; probe < probes.surfaceCount; probe++) {
            for (int slot = 0, at = Contact.at(probe, 0);
                    slot < probes.contactCounts[probe];
                    slot++, at += CONTACT_SIZE) {
                float impulse = schedule.substep() * contacts[at + CONTACT_LOAD];
                if (impulse > 0
                        && contacts[at + CONTACT_SOURCE] == body.conditions.colliders[size * collider + COLLIDER_ID]) {
                    Packed.add(
                            body.touches,
                            touch + TOUCH_IMPULSE,
                            impulse,
                            Packed.load(contacts, at + CONTACT_NORMAL, normal));
                    Packed.add(
                            body.touches,
                            touch + TOUCH_IMPULSE,
                            -schedule.substep() * contacts[at + CONTACT_TANGENT_STIFFNESS],
                            Packed.load(contacts, at + CONTACT_SLIP, shift));
                    Packed.add(
                            body.touches,
                            touch + TOUCH_POINT,
                            impulse,
                            Contact.sample(probes, probe, body.position, shift));
                    body.touches[touch + TOUCH_PRESSURE] += impulse;
                }
            }
        }
    }

    private void setAlongNormal(float[] field, int v, float value) {
        Packed.add(field, 4 * v, value - normal.dot(Packed.load(field, 4 * v, shift)), normal);
    }
}
