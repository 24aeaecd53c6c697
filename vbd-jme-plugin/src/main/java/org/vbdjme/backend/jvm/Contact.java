package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACTS_PER_PROBE;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_LOAD;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_SIZE;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Probes;

/** The energy of the contacts at a probe. */
final class Contact {
    private final Block block = new Block();
    private final Vector3f normal = new Vector3f();
    private final Vector3f slip = new Vector3f();
    private final Vector3f moved = new Vector3f();

    static int at(int probe, int slot) {
        return CONTACT_SIZE * (CONTACTS_PER_PROBE * probe + slot);
    }

    /** Returns the value at a probe of a field over the vertices. */
    static Vector3f sample(Probes probes, int probe, float[] field, Vector3f store) {
        return blend(field, probes.vertices, probes.weights, 4 * probe, 4 * probe + 4, store);
    }

    /** Returns a probe's block at a shift. It lasts until the next call. */
    Block respond(Probes probes, int probe, Vector3f shift) {
        block.clear();
        for (int slot = 0; slot < probes.contactCounts[probe]; slot++) {
            add(probes.contacts, at(probe, slot), shift, block);
        }
        return block;
    }

    /** Adds one contact, at a shift, to a block. */
    Block add(float[] contacts, int at, Vector3f shift, Block sum) {
        float gap = measure(contacts, at, shift);
        if (gap < contacts[at + CONTACT_REACH]) {
            float stiffness = contacts[at + CONTACT_NORMAL_STIFFNESS];
            addTo(sum.force, -stiffness * gap, normal);
            sum.stiffen(0, stiffness, normal);
            sum.energy += stiffness * gap * gap / 2;
        }
        float grip = contacts[at + CONTACT_GRIP];
        if (grip > 0) {
            float sticking = contacts[at + CONTACT_TANGENT_STIFFNESS], length = slip.length();
            boolean sliding = sticking * length > grip;
            float stiffness = sliding ? grip / length : sticking;
            addTo(sum.force, -stiffness, slip);
            sum.stiffen(stiffness, -stiffness, normal);
            sum.energy += sliding ? grip * (length - grip / sticking / 2) : sticking * length * length / 2;
        }
        return sum;
    }

    /** Adds to a vertex's block the contacts of its probes and its spot, as they would be after the given move of it. */
    void addAround(PackedBody body, Meetings meetings, int vertex, Vector3f move, Block sum) {
        if (body.touching[vertex] > 1) {
            block.read(meetings.pressures.values, 16 * (body.touching[vertex] / 2 - 1));
            sum.add(block.shift(load(body.shift, 4 * vertex, moved).addLocal(move), slip), 1);
        }
        Probes probes = body.probes;
        int[] starts = probes.ofVertex.starts();
        for (int i = starts[vertex]; i < starts[vertex + 1] && (body.touching[vertex] & 1) != 0; i++) {
            int place = probes.ofVertex.items()[i], probe = place / 4;
            if (probes.contactCounts[probe] > 0) {
                float weight = probes.weights[place];
                addTo(sample(probes, probe, body.shift, moved), weight, move);
                sum.add(respond(probes, probe, moved), weight);
            }
        }
    }

    /** Records how a contact ended the substep, and returns its normal force. The anchor follows if it slipped. */
    float close(float[] contacts, int at, Vector3f shift) {
        float gap = measure(contacts, at, shift);
        float pull = contacts[at + CONTACT_TANGENT_STIFFNESS] * slip.length(), grip = contacts[at + CONTACT_GRIP];
        store(contacts, at + CONTACT_SLIP, slip.multLocal(pull > grip ? grip / pull : 1));
        contacts[at + CONTACT_GAP] = gap;
        contacts[at + CONTACT_LOAD] = Math.max(0, -gap * contacts[at + CONTACT_NORMAL_STIFFNESS]);
        return contacts[at + CONTACT_LOAD];
    }

    /** Sets the normal and the slip, and returns the gap. */
    private float measure(float[] contacts, int at, Vector3f shift) {
        load(contacts, at + CONTACT_NORMAL, normal);
        load(contacts, at + CONTACT_SLIP, slip).addLocal(shift);
        addTo(slip, -normal.dot(slip), normal);
        return contacts[at + CONTACT_GAP] + normal.dot(shift);
    }
}
