package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_FRICTION;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_SLACK;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.MeetingLayout.BESIDE;
import static org.vbdjme.backend.MeetingLayout.CHOSEN;
import static org.vbdjme.backend.MeetingLayout.CORNER_CARRY;
import static org.vbdjme.backend.MeetingLayout.CORNER_MOVE;
import static org.vbdjme.backend.MeetingLayout.CORNER_ROLL;
import static org.vbdjme.backend.MeetingLayout.CORNER_START;
import static org.vbdjme.backend.MeetingLayout.DISMISSED;
import static org.vbdjme.backend.MeetingLayout.EDGE_WATCH;
import static org.vbdjme.backend.MeetingLayout.FACING;
import static org.vbdjme.backend.MeetingLayout.GLUE_WATCH;
import static org.vbdjme.backend.MeetingLayout.INPUT_FROM;
import static org.vbdjme.backend.MeetingLayout.INPUT_LEVER;
import static org.vbdjme.backend.MeetingLayout.INPUT_SIZE;
import static org.vbdjme.backend.MeetingLayout.INPUT_SWEPT;
import static org.vbdjme.backend.MeetingLayout.INPUT_TRAVEL;
import static org.vbdjme.backend.MeetingLayout.INPUT_TWIST;
import static org.vbdjme.backend.MeetingLayout.INPUT_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.MEMORY_GAP;
import static org.vbdjme.backend.MeetingLayout.MEMORY_LOAD;
import static org.vbdjme.backend.MeetingLayout.MEMORY_NORMAL;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SIZE;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SLACK;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SLIP;
import static org.vbdjme.backend.MeetingLayout.MEMORY_STIFFNESS;
import static org.vbdjme.backend.MeetingLayout.PARTING_WATCH;
import static org.vbdjme.backend.MeetingLayout.POINT_WATCH;
import static org.vbdjme.backend.MeetingLayout.RECORD_BIAS;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SPREAD;
import static org.vbdjme.backend.MeetingLayout.RECORD_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.RIGID_SINK;
import static org.vbdjme.backend.MeetingLayout.SOLID_BEHIND;
import static org.vbdjme.backend.MeetingLayout.SOLID_IN_FRONT;
import static org.vbdjme.backend.MeetingLayout.STATE_COUNT;
import static org.vbdjme.backend.MeetingLayout.STATE_MEMORIES;
import static org.vbdjme.backend.MeetingLayout.TERMS_DIRECTION;
import static org.vbdjme.backend.MeetingLayout.TERMS_FIRMNESS;
import static org.vbdjme.backend.MeetingLayout.TERMS_FRICTION;
import static org.vbdjme.backend.MeetingLayout.TERMS_GLUE;
import static org.vbdjme.backend.MeetingLayout.TERMS_HARDEST;
import static org.vbdjme.backend.MeetingLayout.TERMS_RADIUS;
import static org.vbdjme.backend.MeetingLayout.TERMS_SEPARATION;
import static org.vbdjme.backend.MeetingLayout.TERMS_SHIFT;
import static org.vbdjme.backend.MeetingLayout.TERMS_TOLERANCE;
import static org.vbdjme.backend.MeetingLayout.TERMS_UNYIELDING;
import static org.vbdjme.backend.MeetingLayout.TIE_WATCH;
import static org.vbdjme.backend.MeetingLayout.WATCH_FIRST;
import static org.vbdjme.backend.MeetingLayout.WATCH_KIND;
import static org.vbdjme.backend.MeetingLayout.WATCH_SIZE;
import static org.vbdjme.backend.MeetingLayout.WATCH_STATE;
import static org.vbdjme.backend.MeetingLayout.WATCH_TERMS;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.shorten;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Closest;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;

/** The narrow phase between shells: chooses which of a watch's candidates are contacts. See meet.cl. */
final class Meet {
    private static final int LOOKS = 3;
    private static final float ALIKE = 0.9995f;
    private static final float KIN = 0.7f;
    private static final float AWAY = 0.05f;
    private static final float MOST_BOOST = 10;
    private static final float HARDENING = 1.1f;
    private static final float MOST_HARDENING = 100;
    private static final float RIGID_HARDENING = 1.5f;
    private static final float RIGID_KEEPING = 0.99f;
    private static final float RIGID_EXCESS = 16;

    private final Press press = new Press();
    private final Closest closest = new Closest();
    // Four corners of three numbers each.
    private final float[] start = new float[12];
    private final float[] moves = new float[12];
    private final float[] x = new float[12];
    private final Vector3f lift = new Vector3f();
    private final Vector3f shift = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector3f slip = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final Vector3f other = new Vector3f();

    // The watch in hand.
    private Meetings m = new Meetings();
    private int kind, terms, state;
    private float radius, tolerance, memory;

    /** Returns the place of one of a state's memories. */
    static int memory(int state, int i) {
        return state + STATE_MEMORIES + MEMORY_SIZE * i;
    }

    void openCorners(Members island, Schedule schedule, int substep) {
        m = island.meetings;
        memory = schedule.memory();
        float[] corners = m.corners.values;
        for (int i = island.firstBody; i < island.endBody; i++) {
            PackedBody body = island.bodies.get(i);
            for (int c = body.conditions.firstCorner; c < body.conditions.endCorner; c++) {
                int at = Press.corner(c, CORNER_START);
                Press.sample(m, c, body.base, term).subtractLocal(Press.sample(m, c, body.lastMove, other));
                store(corners, at, term);
                store(corners, Press.corner(c, CORNER_CARRY), other);
                corners[at + 3] = Detect.FIRMNESS
                        / Detect.stiffnessAt(
                                body,
                                m.cornerVertices.values,
                                4 * c,
                                m.cornerInputs.values,
                                INPUT_SIZE * c + INPUT_WEIGHTS);
            }
        }
        for (int c = island.firstScenery; c < island.endScenery; c++) {
            openScenery(c, substep, schedule.substeps());
        }
        press.publish(island);
    }

    void lookOut(Members island, Schedule schedule) {
        m = island.meetings;
        memory = schedule.memory();
        for (int watch = island.firstWatch; watch < island.endWatch; watch++) {
            lookOut(WATCH_SIZE * watch);
        }
    }

    /** Lists each corner's contacts. */
    static void listContacts(Members island) {
        Meetings m = island.meetings;
        for (int c = island.firstCorner; c < island.endCorner; c++) {
            int end = m.cornerStarts.values[c];
            for (int i = end; i < m.cornerStarts.values[c + 1]; i++) {
                int place = m.cornerPlaces.values[i];
                if (m.states.values[place / 4] == CHOSEN
                        && m.records.values[RECORD_SIZE * (place / 4) + RECORD_WEIGHTS + place % 4] != 0) {
                    m.live.values[end++] = place;
                }
            }
            m.liveEnds.values[c] = end;
        }
        // The contacts have counted scenery's move, and from here on it stands still.
        for (int c = island.firstScenery; c < island.endScenery; c++) {
            store(m.corners.values, Press.corner(c, CORNER_MOVE), Vector3f.ZERO);
            store(m.corners.values, Press.corner(c, CORNER_ROLL), Vector3f.ZERO);
        }
    }

    private void openScenery(int c, int substep, int substeps) {
        float[] corners = m.corners.values, inputs = m.cornerInputs.values;
        int input = INPUT_SIZE * c;
        store(
                corners,
                Press.corner(c, CORNER_MOVE),
                load(inputs, input + INPUT_TRAVEL, term).divideLocal(substeps));
        store(corners, Press.corner(c, CORNER_CARRY), term.mult(memory, other));
        store(corners, Press.corner(c, CORNER_START), addTo(term.multLocal(substep), 1, inputs, input + INPUT_FROM));
        corners[Press.corner(c, CORNER_START) + 3] = 0;
        load(inputs, input + INPUT_TWIST, term).multLocal(inputs[input + INPUT_LEVER] / substeps);
        store(corners, Press.corner(c, CORNER_ROLL), term);
    }

    private void lookOut(int watch) {
        int[] watches = m.watches.values;
        int first = watches[watch + WATCH_FIRST], end = watches[watch + WATCH_SIZE + WATCH_FIRST];
        kind = watches[watch + WATCH_KIND];
        terms = watches[watch + WATCH_TERMS];
        state = watches[watch + WATCH_STATE];
        radius = m.terms.values[terms + TERMS_RADIUS];
        tolerance = m.terms.values[terms + TERMS_TOLERANCE];
        load(m.terms.values, terms + TERMS_SHIFT, shift);
        if (kind > EDGE_WATCH) {
            join(first);
            return;
        }
        float[] states = m.watchStates.values;
        lift.zero();
        for (int i = 0; i < (int) states[state + STATE_COUNT]; i++) {
            load(states, memory(state, i) + MEMORY_NORMAL, normal);
            float distance = states[memory(state, i) + MEMORY_GAP] + radius + normal.dot(lift);
            addTo(lift, Math.max(tolerance - distance, 0), normal);
        }
        for (int candidate = first; candidate < end; candidate++) {
            m.states.values[candidate] = approach(candidate);
        }
        sift(first, end);
    }

    /** Finds where a candidate's corners start the substep, measured from the first side's origin. */
    private void loadCorners(int candidate, Vector3f raise, float[] into) {
        for (int k = 0; k < 4; k++) {
            int at = Press.corner(m.candidates.values[4 * candidate + k], CORNER_START);
            store(
                    into,
                    3 * k,
                    load(m.corners.values, at, term).addLocal(k < (kind == EDGE_WATCH ? 2 : 1) ? raise : shift));
        }
    }

    private int approach(int candidate) {
        float[] records = m.records.values;
        int record = RECORD_SIZE * candidate, result = DISMISSED;
        loadCorners(candidate, lift, start);
        for (int k = 0; k < 4; k++) {
            store(
                    moves,
                    3 * k,
                    load(m.corners.values, Press.corner(m.candidates.values[4 * candidate + k], CORNER_MOVE), term));
        }
        float time = 0, overshoot = (tolerance + (kind == EDGE_WATCH ? radius : 0)) / 2;
        normal.zero();
        for (int look = 0; look < LOOKS; look++) {
            for (int i = 0; i < x.length && look > 0; i++) {
                x[i] = start[i] + time * moves[i];
            }
            if (kind == EDGE_WATCH) {
                closest.edgeAndEdge(look > 0 ? x : start);
            } else {
                closest.pointAndFace(look > 0 ? x : start);
            }
            float height = closest.height(), distance = closest.apart.length();
            boolean square =
                    (kind == POINT_WATCH && closest.isInside()) || (height != 0 && closest.overshoot() < overshoot);
            float front = square ? Math.copySign(1, height) : height / (distance + Float.MIN_NORMAL);
            Vector3f found = square
                    ? closest.square.multLocal(Math.copySign(1, height))
                    : closest.apart.multLocal(1 / (distance + Float.MIN_NORMAL));
            // A side that turns can outrun the advance.
            if (found.dot(normal) < 0 || !(found.lengthSquared() > 0.5f)) {
                break;
            }
            for (int k = 0; k < 4; k++) {
                records[record + RECORD_WEIGHTS + k] = closest.weights[k];
            }
            normal.set(found);
            result = square ? FACING : kind == POINT_WATCH || m.sharpSides.values[candidate] != 0 ? BESIDE : DISMISSED;
            if ((m.sharpSides.values[candidate] & (front < -AWAY ? SOLID_BEHIND : front > AWAY ? SOLID_IN_FRONT : 0))
                    != 0) {
                result = DISMISSED;
            }
            float room = (square ? Math.abs(height) : distance) - radius;
            float closing = -normal.dot(Closest.combine(closest.weights, 0, moves, term));
            if (room < 2 * tolerance || closing * (1 - time) <= room) {
                break;
            }
            time += (room - tolerance) / closing;
        }
        store(records, record + CONTACT_NORMAL, normal);
        store(records, record + CONTACT_SLIP, Closest.combine(records, record + RECORD_WEIGHTS, start, term));
        return result;
    }

    private void sift(int first, int end) {
        float[] records = m.records.values;
        int[] states = m.states.values;
        for (int round = 0; round < end - first; round++) {
            int best = -1;
            float least = Float.MAX_VALUE;
            for (int candidate = first; candidate < end; candidate++) {
                if (states[candidate] > CHOSEN
                        && load(records, RECORD_SIZE * candidate + CONTACT_SLIP, term)
                                        .lengthSquared()
                                < least) {
                    least = term.lengthSquared();
                    best = candidate;
                }
            }
            if (best < 0) {
                return;
            }
            loadCorners(best, Vector3f.ZERO, x);
            if (round == 0 && states[best] == BESIDE && kind == POINT_WATCH) {
                extendFace(best);
            }
            load(records, RECORD_SIZE * best + CONTACT_NORMAL, normal);
            float height = normal.dot(load(records, RECORD_SIZE * best + CONTACT_SLIP, term)) - tolerance / 2;
            choose(best);
            for (int candidate = first, at = RECORD_SIZE * first; candidate < end; candidate++, at += RECORD_SIZE) {
                if (states[candidate] > CHOSEN
                        && (normal.dot(load(records, at + CONTACT_NORMAL, term)) > ALIKE
                                || (states[candidate] == BESIDE
                                        && normal.dot(load(records, at + CONTACT_SLIP, term)) > height))) {
                    states[candidate] = DISMISSED;
                }
            }
        }
    }

    private void extendFace(int candidate) {
        float[] records = m.records.values;
        int record = RECORD_SIZE * candidate;
        if ((m.sharpSides.values[candidate] & Closest.sidesOf(records, record + RECORD_WEIGHTS)) == 0) {
            addTo(load(x, 6, other), -1, x, 3).crossLocal(addTo(load(x, 9, term), -1, x, 3));
            float side = other.dot(load(records, record + CONTACT_SLIP, term));
            if (side != 0) {
                store(records, record + CONTACT_NORMAL, other.multLocal(Math.copySign(1, side) / other.length()));
            }
        }
    }

    /** Makes a contact of the candidate whose corners and normal are in hand. */
    private void choose(int candidate) {
        float[] records = m.records.values, states = m.watchStates.values;
        int record = RECORD_SIZE * candidate;
        // Measured from one corner, the height over a vast face rounds alike in every substep.
        float gap = (kind == POINT_WATCH && Closest.sidesOf(records, record + RECORD_WEIGHTS) == 0
                        ? normal.dot(load(x, 0, term)) - normal.dot(load(x, 3, term))
                        : normal.dot(Closest.combine(records, record + RECORD_WEIGHTS, x, term)))
                - radius;
        float slack = -gap, load = 0, last = 0, likeness = KIN;
        slip.zero();
        for (int i = 0; i < (int) states[state + STATE_COUNT]; i++) {
            int old = memory(state, i);
            if (normal.dot(load(states, old + MEMORY_NORMAL, term)) > likeness) {
                likeness = normal.dot(term);
                slack = Math.min(-gap, states[old + MEMORY_SLACK] + Math.max(states[old + MEMORY_GAP] - gap, 0));
                load = states[old + MEMORY_LOAD];
                load(states, old + MEMORY_SLIP, slip);
                last = states[old + MEMORY_STIFFNESS];
            }
        }
        slack = Math.max(
                (m.terms.values[terms + TERMS_HARDEST] > 0 ? -gap : slack) - m.terms.values[terms + TERMS_SEPARATION],
                0);
        float used = coastingGap(candidate, gap + slack);
        startContact(candidate, used);
        float stiffness = harden(records[record + CONTACT_NORMAL_STIFFNESS], load, last);
        float preload = m.terms.values[terms + TERMS_UNYIELDING] * load / stiffness;
        records[record + CONTACT_GAP] -= preload;
        records[record + RECORD_BIAS] = used - preload - gap;
        records[record + CONTACT_NORMAL_STIFFNESS] = records[record + CONTACT_TANGENT_STIFFNESS] = stiffness;
        records[record + CONTACT_SLACK] = slack;
        records[record + CONTACT_FRICTION] = m.terms.values[terms + TERMS_FRICTION];
        records[record + CONTACT_GRIP] = m.terms.values[terms + TERMS_FRICTION] * load;
    }

    /** Returns the stiffness of a contact that begins with one, given the load and the stiffness that it had. */
    private float harden(float first, float load, float last) {
        float hardest = m.terms.values[terms + TERMS_HARDEST];
        if (hardest == 0) {
            return FastMath.clamp(Math.min(2 * load / tolerance, HARDENING * last), first, MOST_HARDENING * first);
        }
        float needed = load / (RIGID_SINK * tolerance);
        float wanted = RIGID_EXCESS * needed < last
                ? RIGID_KEEPING * last
                : FastMath.clamp(needed, last, RIGID_HARDENING * last);
        return Math.max(first, Math.min(wanted, hardest));
    }

    /** Returns the gap at the place that the two sides would coast to, in units of their move. */
    private float coastingGap(int candidate, float gap) {
        other.zero();
        for (int k = 0; k < 4; k++) {
            int carry = Press.corner(m.candidates.values[4 * candidate + k], CORNER_CARRY);
            addTo(other, m.records.values[RECORD_SIZE * candidate + RECORD_WEIGHTS + k], m.corners.values, carry);
        }
        return (1 - memory) * (1 - memory) * gap - memory * normal.dot(other);
    }

    /**
     * A tie is a spring of no length, and so is glue. Bodies that are deep in each other are moved apart along one
     * direction.
     */
    private void join(int candidate) {
        float[] records = m.records.values, states = m.watchStates.values;
        int record = RECORD_SIZE * candidate;
        Arrays.fill(records, record + RECORD_WEIGHTS, record + RECORD_WEIGHTS + 4, -1f / 3);
        records[record + RECORD_WEIGHTS] = 1;
        store(records, record + CONTACT_NORMAL, load(m.terms.values, terms + TERMS_DIRECTION, normal));
        if (kind != PARTING_WATCH) {
            loadCorners(candidate, Vector3f.ZERO, x);
            // Glue begins as slack as its gap, and is drawn in slowly.
            addTo(load(x, 0, slip), -1, x, 3);
            float slack = kind == TIE_WATCH
                    ? 0
                    : states[state + STATE_COUNT] > 0 ? states[memory(state, 0) + MEMORY_SLACK] : slip.length();
            slack = Math.max(slack - m.terms.values[terms + TERMS_SEPARATION], 0);
            startContact(candidate, normal.dot(slip.subtractLocal(shorten(term.set(slip), slack))));
            records[record + CONTACT_SLACK] = slack;
            records[record + CONTACT_GRIP] = records[record + CONTACT_REACH] = Float.MAX_VALUE;
        } else {
            slip.zero();
            startContact(candidate, -m.terms.values[terms + TERMS_SEPARATION]);
        }
        if (kind == GLUE_WATCH) {
            float load = states[state + STATE_COUNT] * states[memory(state, 0) + MEMORY_LOAD];
            float firm = harden(
                    records[record + CONTACT_NORMAL_STIFFNESS], load, states[memory(state, 0) + MEMORY_STIFFNESS]);
            records[record + CONTACT_NORMAL_STIFFNESS] = Math.min(firm, m.terms.values[terms + TERMS_GLUE]);
            records[record + CONTACT_TANGENT_STIFFNESS] = Math.min(firm, m.terms.values[terms + TERMS_GLUE + 1]);
        }
    }

    /** Starts a contact with the normal and the slip in hand. Scenery's move is counted into its gap and its slip. */
    private void startContact(int candidate, float gap) {
        float[] records = m.records.values, corners = m.corners.values;
        int record = RECORD_SIZE * candidate;
        float spread = 0, firstSide = 0, otherSide = 0;
        Vector3f move = other.zero();
        for (int k = 0; k < 4; k++) {
            int c = m.candidates.values[4 * candidate + k];
            float weight = records[record + RECORD_WEIGHTS + k],
                    compliance = corners[Press.corner(c, CORNER_START) + 3];
            if (compliance == 0) {
                addTo(move, weight, corners, Press.corner(c, CORNER_MOVE));
                addTo(
                        move,
                        -Math.abs(weight),
                        load(corners, Press.corner(c, CORNER_ROLL), term).crossLocal(normal));
            }
            spread += Math.abs(weight) * m.cornerInputs.values[INPUT_SIZE * c + INPUT_SWEPT];
            firstSide += weight > 0 ? weight * weight * compliance : 0;
            otherSide += weight > 0 ? 0 : weight * weight * compliance;
        }
        float soft = Math.max(firstSide, otherSide), hard = Math.min(firstSide, otherSide);
        records[record + RECORD_SPREAD] = spread;
        records[record + RECORD_BIAS] = 0;
        records[record + CONTACT_GAP] = gap + normal.dot(move);
        store(records, record + CONTACT_SLIP, move.addLocal(slip));
        records[record + CONTACT_NORMAL_STIFFNESS] =
                records[record + CONTACT_TANGENT_STIFFNESS] = m.terms.values[terms + TERMS_FIRMNESS]
                        * (hard > 0 ? 1 / (hard + Math.max(hard, soft / MOST_BOOST)) : Detect.FIRMNESS / soft);
        records[record + CONTACT_GRIP] = records[record + CONTACT_REACH] = 0;
        records[record + CONTACT_SLACK] = records[record + CONTACT_FRICTION] = 0;
        m.states.values[candidate] = CHOSEN;
    }
}
