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
import static org.vbdjme.backend.MeetingLayout.PRESSURE_SHIFT;
import static org.vbdjme.backend.MeetingLayout.PRESSURE_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_MOVE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SPREAD;
import static org.vbdjme.backend.MeetingLayout.RECORD_WEIGHTS;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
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
        int[] vertices = probes.vertices;
        float[] weights = probes.weights;
        int at = 4 * probe, a = 4 * vertices[at];
        if (probes.atVertices) {
            return load(field, a, store);
        }
        int b = 4 * vertices[at + 1], c = 4 * vertices[at + 2], d = 4 * vertices[at + 3];
        float p = weights[at], q = weights[at + 1], r = weights[at + 2], s = weights[at + 3];
        return store.set(
                p * field[a] + q * field[b] + r * field[c] + s * field[d],
                p * field[a + 1] + q * field[b + 1] + r * field[c + 1] + s * field[d + 1],
                p * field[a + 2] + q * field[b + 2] + r * field[c + 2] + s * field[d + 2]);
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
        return add(contacts, at, shift, 1, sum);
    }

    /** The same, for a block whose point moves the contact's by a weight. */
    private static Block add(float[] contacts, int at, Vector3f shift, float weight, Block sum) {
        float nx = contacts[at + CONTACT_NORMAL],
                ny = contacts[at + CONTACT_NORMAL + 1],
                nz = contacts[at + CONTACT_NORMAL + 2];
        float gap = contacts[at + CONTACT_GAP] + (nx * shift.x + ny * shift.y + nz * shift.z);
        float grip = contacts[at + CONTACT_GRIP];
        boolean pressing = gap < contacts[at + CONTACT_REACH];
        if (!pressing && !(grip > 0)) {
            return sum;
        }
        float along = pressing ? contacts[at + CONTACT_NORMAL_STIFFNESS] : 0, across = 0;
        float push = -weight * along * gap, fx = push * nx, fy = push * ny, fz = push * nz;
        sum.energy += along * gap * gap / 2;
        if (grip > 0) {
            float x = contacts[at + CONTACT_SLIP] + shift.x, y = contacts[at + CONTACT_SLIP + 1] + shift.y;
            float z = contacts[at + CONTACT_SLIP + 2] + shift.z, rise = nx * x + ny * y + nz * z;
            x -= rise * nx;
            y -= rise * ny;
            z -= rise * nz;
            float sticking = contacts[at + CONTACT_TANGENT_STIFFNESS], length = FastMath.sqrt(x * x + y * y + z * z);
            boolean sliding = sticking * length > grip;
            across = sliding ? grip / length : sticking;
            fx -= weight * across * x;
            fy -= weight * across * y;
            fz -= weight * across * z;
            sum.energy += sliding ? grip * (length - grip / sticking / 2) : sticking * length * length / 2;
        }
        sum.force.addLocal(fx, fy, fz);
        sum.stiffen(weight * weight * across, weight * weight * (along - across), nx, ny, nz);
        return sum;
    }

    /**
     * Adds to a vertex's block the contacts of its probes and its spot, as they would be after the given move of it.
     */
    void addAround(PackedBody body, Meetings meetings, int vertex, Vector3f move, Block sum) {
        if (body.touching[vertex] > 1) {
            addPressure(
                    meetings,
                    body.touching[vertex] / 2 - 1,
                    load(body.shift, 4 * vertex, moved).addLocal(move),
                    sum);
        }
        Probes probes = body.probes;
        int[] starts = probes.ofVertex.starts();
        for (int i = starts[vertex]; i < starts[vertex + 1] && (body.touching[vertex] & 1) != 0; i++) {
            int place = probes.ofVertex.items()[i], probe = place / 4;
            if (probes.contactCounts[probe] > 0) {
                float weight = probes.weights[place];
                addTo(sample(probes, probe, body.shift, moved), weight, move);
                for (int slot = 0; slot < probes.contactCounts[probe]; slot++) {
                    add(probes.contacts, at(probe, slot), moved, weight, sum);
                }
            }
        }
    }

    /** Returns the gap that a contact between shells had when its force was last found. */
    static float pressedGap(float[] records, int at) {
        return records[at + CONTACT_GAP]
                + records[at + CONTACT_NORMAL] * records[at + RECORD_MOVE]
                + records[at + CONTACT_NORMAL + 1] * records[at + RECORD_MOVE + 1]
                + records[at + CONTACT_NORMAL + 2] * records[at + RECORD_MOVE + 2];
    }

    /** Adds a spot's share of the contacts between shells at a shift, which it spoils. */
    private void addPressure(Meetings m, int spot, Vector3f shift, Block sum) {
        float[] pressures = m.pressures.values, records = m.records.values;
        int pressure = 4 * PRESSURE_SIZE * spot, pressed = pressure + 4 * PRESSURE_SHIFT;
        sum.add(block.read(pressures, pressure).shift(shift, slip), 1);
        Vector3f move = addTo(shift, -1, pressures, pressed);
        if (move.lengthSquared() <= pressures[pressed + 3] * pressures[pressed + 3]) {
            return;
        }
        for (int i = m.spots.values[2 * spot + 1]; i < m.spots.values[2 * spot + 3]; i++) {
            int c = m.spotPlaces.values[i] / 4;
            float share = Press.weightAt(m, m.spotPlaces.values[i]);
            for (int j = m.cornerStarts.values[c]; j < m.liveEnds.values[c]; j++) {
                int place = m.live.values[j], at = RECORD_SIZE * (place / 4);
                float weight = share * records[at + RECORD_WEIGHTS + place % 4], spread = records[at + RECORD_SPREAD];
                load(records, at + CONTACT_NORMAL, normal).multLocal(Math.copySign(1, weight));
                float before = pressedGap(records, at), gap = before + spread * normal.dot(move);
                if (before >= records[at + CONTACT_REACH] && gap < 0) {
                    float stiffness = Math.abs(weight) * records[at + CONTACT_NORMAL_STIFFNESS];
                    addTo(sum.force, -stiffness * gap, normal);
                    sum.stiffen(0, stiffness * spread, normal);
                    sum.energy += stiffness / spread * gap * gap / 2;
                }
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
