package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.MeetingLayout.CHOSEN;
import static org.vbdjme.backend.MeetingLayout.RECORD_MOVE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Elements;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Probes;

/** Chooses how much of the coarse step to take, so that the true energy falls. See guard.cl. */
final class Guard {
    static final float[] LENGTHS = {1, 0.5f, 0.2f, 0.05f};

    private final Contact contact = new Contact();
    private final Press press = new Press();
    private final Stress stress = new Stress();
    private final Block block = new Block();
    private final Vector3f shift = new Vector3f();
    private final Vector3f step = new Vector3f();
    private final Vector3f trial = new Vector3f();
    /** The energy's coefficients, by power of the length. */
    private final float[] powers = new float[7];

    private final float[] changes = new float[LENGTHS.length];
    private final Slicer<Guard> slicer = new Slicer<>(this, Guard::new);

    void begin() {
        Arrays.fill(powers, 0);
        Arrays.fill(changes, 0);
    }

    void addSolid(PackedSolid body, Cue cue) {
        addPowers(slicer.range(body, 0, body.packets.count(), cue, Guard::addInertiaAndEdges));
        addPowers(slicer.range(body, 0, body.elements.tetRows(), cue, Guard::addTets));
        Probes probes = body.probes;
        for (int probe = 0; probe < probes.count; probe++) {
            for (int slot = 0; slot < probes.contactCounts[probe]; slot++) {
                Contact.sample(probes, probe, body.shift, shift);
                addContact(probes.contacts, Contact.at(probe, slot), Contact.sample(probes, probe, body.step, step));
            }
        }
    }

    void addMeetings(Members island) {
        Meetings m = island.meetings;
        for (int i = island.candidatesOf(island.firstWatch), end = island.candidatesOf(island.endWatch); i < end; i++) {
            if (m.states.values[i] == CHOSEN) {
                load(m.records.values, RECORD_SIZE * i + RECORD_MOVE, shift);
                addContact(m.records.values, RECORD_SIZE * i, press.relativeMove(m, i));
            }
        }
    }

    void addCurvature(float curvature) {
        powers[2] += curvature / 2;
    }

    /** Writes the change of energy at each length, less its first-order part. */
    void end(float[] store) {
        for (int i = 0; i < LENGTHS.length; i++) {
            float smooth = 0;
            for (int power = 6; power > 0; power--) {
                smooth = (smooth + powers[power]) * LENGTHS[i];
            }
            store[i] = smooth + changes[i];
        }
    }

    /** Chooses a length, once each of a team's parts has written its changes. */
    static float bestLength(Team team, float slope) {
        float best = 0, lowest = 0;
        for (int i = 0; i < LENGTHS.length; i++) {
            float change = team.sum(i) - slope * LENGTHS[i];
            if (change < lowest) {
                lowest = change;
                best = LENGTHS[i];
            }
        }
        return best;
    }

    private void addPowers(float[] sums) {
        for (int power = 0; power < powers.length; power++) {
            powers[power] += sums[power];
        }
    }

    private void addInertiaAndEdges(PackedBody packed, Slice packets, Cue cue) {
        PackedSolid body = (PackedSolid) packed;
        Elements elements = body.elements;
        float[] x = body.position, d = body.step, weights = elements.edgeWeights;
        float mu = body.conditions.moduli.mu(), viscosity = body.conditions.moduli.viscosity();
        float sum = 0;
        for (int packet = PACKET_SIZE * packets.first; packet < PACKET_SIZE * packets.end; packet += PACKET_SIZE) {
            int first = body.packets.records[packet + PACKET_EDGE_START],
                    end = body.packets.records[packet + PACKET_EDGE_END];
            for (int lane = 0; lane < body.packets.records[packet + PACKET_COUNT]; lane++) {
                int v = 4 * (body.packets.records[packet + PACKET_FIRST] + lane);
                sum += body.aim[v + 3] * (d[v] * d[v] + d[v + 1] * d[v + 1] + d[v + 2] * d[v + 2]);
                // Neighbours ascend, so those below the vertex come first: that counts each edge once.
                for (int row = first, o; row < end && (o = 4 * elements.edgeVertices[PACKET * row + lane]) < v; row++) {
                    float dx = d[o] - d[v], dy = d[o + 1] - d[v + 1], dz = d[o + 2] - d[v + 2];
                    float energy = mu * weights[2 * PACKET * row + lane] * (dx * dx + dy * dy + dz * dz);
                    if (viscosity > 0) {
                        float ex = x[o] - x[v], ey = x[o + 1] - x[v + 1], ez = x[o + 2] - x[v + 2];
                        float along = ex * dx + ey * dy + ez * dz, square = ex * ex + ey * ey + ez * ez + Elastic.TINY;
                        energy += viscosity * weights[2 * PACKET * row + PACKET + lane] * along * along / square;
                    }
                    sum += energy;
                }
            }
        }
        packets.sums[2] += sum / 2;
    }

    private void addTets(PackedBody packed, Slice rows, Cue cue) {
        PackedSolid body = (PackedSolid) packed;
        if (body.elements.wholeTets.length > 0) {
            stress.fitCubic(body, rows);
            return;
        }
        int[] corners = body.elements.tetCorners;
        float[] x = body.position, d = body.step, weights = body.elements.tetWeights;
        float mu = body.conditions.moduli.mu(), lambda = body.conditions.moduli.lambda();
        float second = 0, third = 0, fourth = 0, fifth = 0, sixth = 0;
        for (int t = PACKET * rows.first; t < PACKET * rows.end; t++) {
            int row = t / PACKET, lane = t % PACKET, at = 4 * PACKET * row + lane;
            int o = 4 * corners[at],
                    a = 4 * corners[at + PACKET],
                    b = 4 * corners[at + 2 * PACKET],
                    c = 4 * corners[at + 3 * PACKET];
            float bx = x[b] - x[o], by = x[b + 1] - x[o + 1], bz = x[b + 2] - x[o + 2];
            float cx = x[c] - x[o], cy = x[c + 1] - x[o + 1], cz = x[c + 2] - x[o + 2];
            float qx = d[b] - d[o], qy = d[b + 1] - d[o + 1], qz = d[b + 2] - d[o + 2];
            float rx = d[c] - d[o], ry = d[c + 1] - d[o + 1], rz = d[c + 2] - d[o + 2];
            // (b + s q) x (c + s r) = n0 + s n1 + s^2 n2
            float n0x = by * cz - bz * cy, n0y = bz * cx - bx * cz, n0z = bx * cy - by * cx;
            float n1x = qy * cz - qz * cy + by * rz - bz * ry;
            float n1y = qz * cx - qx * cz + bz * rx - bx * rz;
            float n1z = qx * cy - qy * cx + bx * ry - by * rx;
            float n2x = qy * rz - qz * ry, n2y = qz * rx - qx * rz, n2z = qx * ry - qy * rx;
            float ax = x[a] - x[o], ay = x[a + 1] - x[o + 1], az = x[a + 2] - x[o + 2];
            float px = d[a] - d[o], py = d[a + 1] - d[o + 1], pz = d[a + 2] - d[o + 2];
            float overRest = weights[2 * PACKET * row + lane], volume = weights[2 * PACKET * row + PACKET + lane];
            float j0 = overRest * (ax * n0x + ay * n0y + az * n0z);
            float j1 = overRest * (px * n0x + py * n0y + pz * n0z + ax * n1x + ay * n1y + az * n1z);
            float j2 = overRest * (px * n1x + py * n1y + pz * n1z + ax * n2x + ay * n2y + az * n2z);
            float j3 = overRest * (px * n2x + py * n2y + pz * n2z);
            float pressure = volume * (lambda * (j0 - 1) - mu), stiffness = volume * lambda;
            second += pressure * j2 + stiffness * j1 * j1 / 2;
            third += pressure * j3 + stiffness * j1 * j2;
            fourth += stiffness * (j2 * j2 / 2 + j1 * j3);
            fifth += stiffness * j2 * j3;
            sixth += stiffness * j3 * j3 / 2;
        }
        rows.sums[2] += second;
        rows.sums[3] += third;
        rows.sums[4] += fourth;
        rows.sums[5] += fifth;
        rows.sums[6] += sixth;
    }

    /** Adds a contact's change from the shift in hand, less the first-order part that the slope already has. */
    private void addContact(float[] contacts, int at, Vector3f along) {
        float energy = contact.add(contacts, at, shift, block.clear()).energy, work = block.force.dot(along);
        for (int i = 0; i < LENGTHS.length; i++) {
            addTo(trial.set(shift), LENGTHS[i], along);
            changes[i] += contact.add(contacts, at, trial, block.clear()).energy - energy + LENGTHS[i] * work;
        }
    }
}
