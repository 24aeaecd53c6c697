package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.MeetingLayout.CHOSEN;
import static org.vbdjme.backend.MeetingLayout.CORNER_BLOCK;
import static org.vbdjme.backend.MeetingLayout.CORNER_CARRY;
import static org.vbdjme.backend.MeetingLayout.CORNER_MOVE;
import static org.vbdjme.backend.MeetingLayout.CORNER_PLACE;
import static org.vbdjme.backend.MeetingLayout.CORNER_ROLL;
import static org.vbdjme.backend.MeetingLayout.CORNER_SIZE;
import static org.vbdjme.backend.MeetingLayout.CORNER_START;
import static org.vbdjme.backend.MeetingLayout.CORNER_TORQUE;
import static org.vbdjme.backend.MeetingLayout.INPUT_LEVER;
import static org.vbdjme.backend.MeetingLayout.INPUT_SIZE;
import static org.vbdjme.backend.MeetingLayout.INPUT_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.PRESSURE_SHIFT;
import static org.vbdjme.backend.MeetingLayout.PRESSURE_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_BLOCK;
import static org.vbdjme.backend.MeetingLayout.RECORD_MOVE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SPREAD;
import static org.vbdjme.backend.MeetingLayout.RECORD_WEIGHTS;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;

/** The forces of the contacts between shells, found all at once between sweeps. See press.cl. */
final class Press {
    /** In cells: a sweep does not move a vertex this far. */
    private static final float NEAR = 0.25f;

    private final Contact contact = new Contact();
    private final Rigid rigid = new Rigid();
    private final Block block = new Block();
    private final Block other = new Block();
    private final Vector3f move = new Vector3f();
    private final Vector3f roll = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Slicer<Press> slicer = new Slicer<>(this, Press::new);

    /** Returns the place of one of a corner's vectors. */
    static int corner(int c, int vector) {
        return 4 * (CORNER_SIZE * c + vector);
    }

    static float lever(Meetings m, int c) {
        return m.cornerInputs.values[INPUT_SIZE * c + INPUT_LEVER];
    }

    /** Returns the value at a corner of a field over the vertices. */
    static Vector3f sample(Meetings m, int c, float[] field, Vector3f store) {
        store.zero();
        for (int k = 0; k < 4; k++) {
            float weight = m.cornerInputs.values[INPUT_SIZE * c + INPUT_WEIGHTS + k];
            if (weight != 0) {
                addTo(store, weight, field, 4 * m.cornerVertices.values[4 * c + k]);
            }
        }
        return store;
    }

    /** Returns the force on a marked vertex from its corners. */
    static Vector3f spotForce(Meetings m, PackedBody body, int v, Vector3f store) {
        int spot = body.touching[v] / 2 - 1;
        store.zero();
        for (int i = m.spots.values[2 * spot + 1]; i < m.spots.values[2 * spot + 3]; i++) {
            int place = m.spotPlaces.values[i];
            addTo(store, weightAt(m, place), m.corners.values, corner(place / 4, CORNER_BLOCK));
        }
        return store;
    }

    /** Returns how far one side of a contact moves over the other. It lasts until the next call. */
    Vector3f relativeMove(Meetings m, int candidate) {
        float[] records = m.records.values;
        int record = RECORD_SIZE * candidate;
        move.zero();
        roll.zero();
        for (int k = 0; k < 4; k++) {
            int at = corner(m.candidates.values[4 * candidate + k], 0);
            float weight = records[record + RECORD_WEIGHTS + k];
            addTo(move, weight, m.corners.values, at + 4 * CORNER_MOVE);
            addTo(roll, Math.abs(weight), m.corners.values, at + 4 * CORNER_ROLL);
        }
        return move.addLocal(load(records, record + CONTACT_NORMAL, normal).crossLocal(roll));
    }

    /** Tells the corners how far they have come in this substep. */
    void publish(Members island) {
        Meetings m = island.meetings;
        float[] corners = m.corners.values;
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = island.bodies.get(i);
            roll.zero();
            if (body instanceof PackedRigid) {
                rigid.measure(body, body.shift, 1, body.lastMove);
                rigid.inertia.solve(rigid.inertia.force, roll);
            }
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
                sample(m, c, body.shift, move).addLocal(sample(m, c, body.lastMove, term));
                store(corners, corner(c, CORNER_MOVE), move);
                store(corners, corner(c, CORNER_PLACE), addTo(move, 1, corners, corner(c, CORNER_START)));
                store(corners, corner(c, CORNER_ROLL), roll.mult(lever(m, c), term));
            }
        }
    }

    /** Finds each contact's block, once the corners' moves are published. */
    void findBlocks(Members island) {
        Meetings m = island.meetings;
        for (int i = island.candidatesOf(island.firstWatch), end = island.candidatesOf(island.endWatch); i < end; i++) {
            if (m.states.values[i] == CHOSEN) {
                store(m.records.values, RECORD_SIZE * i + RECORD_MOVE, relativeMove(m, i));
                contact.add(m.records.values, RECORD_SIZE * i, move, block.clear());
                block.write(m.records.values, RECORD_SIZE * i + RECORD_BLOCK);
            }
        }
    }

    /** Hands those blocks on to the corners, and theirs to the spots. */
    void gather(Members island, Cue cue) {
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = island.bodies.get(i);
            slicer.range(body, body.conditions.firstCorner, body.conditions.endCorner, cue, Press::gatherCorners);
            slicer.range(body, body.conditions.firstSpot, body.conditions.endSpot, cue, Press::gatherSpots);
        }
    }

    private void gatherCorners(PackedBody body, Slice corners, Cue cue) {
        for (int c = corners.first; c < corners.end; c++) {
            gatherStiffness(cue.meetings, c, body instanceof PackedRigid);
            gatherForce(cue.meetings, c);
        }
    }

    private void gatherSpots(PackedBody body, Slice spots, Cue cue) {
        for (int spot = spots.first; spot < spots.end; spot++) {
            gatherSpot(cue.meetings, body, spot);
        }
    }

    /** Given a move of every corner, leaves on each contact its stiffness times that. */
    void resist(Members island) {
        Meetings m = island.meetings;
        for (int i = island.candidatesOf(island.firstWatch), end = island.candidatesOf(island.endWatch); i < end; i++) {
            if (m.states.values[i] == CHOSEN) {
                int at = RECORD_SIZE * i + RECORD_BLOCK;
                boolean stiff = block.read(m.records.values, at).isStiff();
                store(m.records.values, at, stiff ? block.times(relativeMove(m, i), term) : term.zero());
            }
        }
    }

    /** Adds up the forces of a corner's contacts. */
    void gatherForce(Meetings m, int c) {
        float[] records = m.records.values;
        float lever = lever(m, c);
        Vector3f force = move.zero(), torque = roll.zero();
        for (int i = m.cornerStarts.values[c]; i < m.liveEnds.values[c]; i++) {
            int place = m.live.values[i], record = RECORD_SIZE * (place / 4);
            float weight = records[record + RECORD_WEIGHTS + place % 4];
            addTo(force, weight, records, record + RECORD_BLOCK);
            if (lever > 0) {
                load(records, record + RECORD_BLOCK, term).crossLocal(load(records, record + CONTACT_NORMAL, normal));
                addTo(torque, lever * Math.abs(weight), term);
            }
        }
        store(m.corners.values, corner(c, CORNER_BLOCK), force);
        store(m.corners.values, corner(c, CORNER_TORQUE), torque);
    }

    private void gatherStiffness(Meetings m, int c, boolean isRigid) {
        float[] records = m.records.values;
        float clearance = Float.MAX_VALUE;
        block.clear();
        for (int i = m.cornerStarts.values[c]; i < m.liveEnds.values[c]; i++) {
            int place = m.live.values[i], record = RECORD_SIZE * (place / 4);
            float share = Math.abs(records[record + RECORD_WEIGHTS + place % 4])
                    * (isRigid ? 1 : records[record + RECORD_SPREAD]);
            block.add(other.read(records, record + RECORD_BLOCK), 0, share);
            float gap = Contact.pressedGap(records, record);
            if (gap >= records[record + CONTACT_REACH] && gap < clearance * records[record + RECORD_SPREAD]) {
                clearance = gap / records[record + RECORD_SPREAD];
            }
        }
        m.corners.values[corner(c, CORNER_CARRY) + 3] = clearance;
        block.write(m.corners.values, corner(c, CORNER_BLOCK));
    }

    /** Keeps a vertex's block, with the force that it would have at no shift, and marks the vertex if there is one. */
    private void gatherSpot(Meetings m, PackedBody body, int spot) {
        block.clear();
        float clearance = Float.MAX_VALUE;
        for (int i = m.spots.values[2 * spot + 1]; i < m.spots.values[2 * spot + 3]; i++) {
            int place = m.spotPlaces.values[i];
            float weight = weightAt(m, place);
            block.add(other.read(m.corners.values, corner(place / 4, CORNER_BLOCK)), weight, Math.abs(weight));
            clearance = Math.min(clearance, m.corners.values[corner(place / 4, CORNER_CARRY) + 3]);
        }
        int v = m.spots.values[2 * spot];
        block.force.addLocal(block.times(load(body.shift, 4 * v, term), term));
        int at = 4 * PRESSURE_SIZE * spot;
        block.write(m.pressures.values, at);
        store(m.pressures.values, at + 4 * PRESSURE_SHIFT, load(body.shift, 4 * v, term));
        m.pressures.values[at + 4 * PRESSURE_SHIFT + 3] = clearance;
        boolean near = block.isStiff() || clearance < body.conditions.spacing * NEAR;
        body.touching[v] = (body.touching[v] & 1) | (near ? 2 * (spot + 1) : 0);
    }

    static float weightAt(Meetings m, int place) {
        return m.cornerInputs.values[INPUT_SIZE * (place / 4) + INPUT_WEIGHTS + place % 4];
    }
}
