package org.vbdjme.sim.collision;

import static org.vbdjme.backend.JointLayout.JOINT_SIZE;
import static org.vbdjme.backend.MeetingLayout.EDGE_WATCH;
import static org.vbdjme.backend.MeetingLayout.INPUT_FROM;
import static org.vbdjme.backend.MeetingLayout.INPUT_LEVER;
import static org.vbdjme.backend.MeetingLayout.INPUT_SIZE;
import static org.vbdjme.backend.MeetingLayout.INPUT_SWEPT;
import static org.vbdjme.backend.MeetingLayout.INPUT_TRAVEL;
import static org.vbdjme.backend.MeetingLayout.INPUT_TWIST;
import static org.vbdjme.backend.MeetingLayout.INPUT_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.ISLAND_BODY;
import static org.vbdjme.backend.MeetingLayout.ISLAND_CORNER;
import static org.vbdjme.backend.MeetingLayout.ISLAND_HARD;
import static org.vbdjme.backend.MeetingLayout.ISLAND_JOINT;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SCENERY;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SIZE;
import static org.vbdjme.backend.MeetingLayout.ISLAND_WATCH;
import static org.vbdjme.backend.MeetingLayout.RIGID_SINK;
import static org.vbdjme.backend.MeetingLayout.TERMS_DIRECTION;
import static org.vbdjme.backend.MeetingLayout.TERMS_FIRMNESS;
import static org.vbdjme.backend.MeetingLayout.TERMS_FRICTION;
import static org.vbdjme.backend.MeetingLayout.TERMS_HARDEST;
import static org.vbdjme.backend.MeetingLayout.TERMS_RADIUS;
import static org.vbdjme.backend.MeetingLayout.TERMS_SEPARATION;
import static org.vbdjme.backend.MeetingLayout.TERMS_SHIFT;
import static org.vbdjme.backend.MeetingLayout.TERMS_SIZE;
import static org.vbdjme.backend.MeetingLayout.TERMS_TOLERANCE;
import static org.vbdjme.backend.MeetingLayout.TERMS_UNYIELDING;
import static org.vbdjme.backend.MeetingLayout.WATCH_FIRST;
import static org.vbdjme.backend.MeetingLayout.WATCH_KIND;
import static org.vbdjme.backend.MeetingLayout.WATCH_SIZE;
import static org.vbdjme.backend.MeetingLayout.WATCH_STATE;
import static org.vbdjme.backend.MeetingLayout.WATCH_TERMS;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Division;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;

/** Sorts the bodies of a step into islands, and writes their encounters' watches into the kernels' lists. */
final class Packer {
    private final List<Actor> sorted = new ArrayList<>();
    private final List<Encounter> packed = new ArrayList<>();
    private final IntList counts = new IntList();
    /** The points, of the party in hand, that have been given corners. */
    private final IntList numbered = new IntList();

    private final View view = new View();
    private final ConstraintPacker constraints = new ConstraintPacker();
    private final float[] start = new float[3], move = new float[3];
    private final Quaternion turn = new Quaternion(), back = new Quaternion();
    private final Vector3f term = new Vector3f();
    private Meetings m = new Meetings(); // The island in hand.
    private int island;
    private float weight;

    void pack(List<Actor> actors, List<PackedBody> bodies, Meetings meetings) {
        m = meetings;
        m.clear();
        packed.clear();
        constraints.begin(m);
        sortIntoIslands(actors);
        for (int first = 0, end = 0; first < sorted.size(); first = end) {
            boolean thorough = false;
            weight = 0;
            for (; end < sorted.size() && sorted.get(end).island == sorted.get(first).island; end++) {
                thorough |= sorted.get(end).packed.isThorough();
                weight += sorted.get(end).weight;
            }
            island = openIsland(first);
            for (int i = first; i < end; i++) {
                sorted.get(i).packed.conditions.thorough = thorough;
                sorted.get(i).index = i;
                bodies.add(sorted.get(i).packed);
                addCorners(sorted.get(i));
            }
            m.islands.values[island + ISLAND_SCENERY] = cornerCount();
            for (int i = first; i < end; i++) {
                for (int e = 0; e < sorted.get(i).encounters.size(); e++) {
                    Encounter encounter = sorted.get(i).encounters.get(e);
                    if (encounter.isLive() && encounter.home() == sorted.get(i)) {
                        addWatches(encounter);
                    }
                }
            }
        }
        openIsland(sorted.size());
        addWatch(0, 0, m.sharpSides.size, m.watchStates.size);
        // The joints' states follow all the watches', each of which ends where the next begins.
        for (int at = 0; at < m.islands.size; at += ISLAND_SIZE) {
            m.islands.values[at + ISLAND_JOINT] = m.joints.size / JOINT_SIZE;
            if (at + ISLAND_SIZE < m.islands.size) {
                constraints.add(
                        sorted, m.islands.values[at + ISLAND_BODY], m.islands.values[at + ISLAND_SIZE + ISLAND_BODY]);
            }
        }
        constraints.close();
        m.spots.add(0);
        m.spots.add(m.spotPlaces.size);
        listPlaces();
        m.makeRoom();
        Division.divide(bodies, m);
    }

    void unpack(Meetings meetings) {
        constraints.unpack();
        for (Encounter encounter : packed) {
            FloatList states = encounter.watches.states;
            System.arraycopy(meetings.watchStates.values, encounter.packedAt, states.values, 0, states.size);
        }
    }

    private void sortIntoIslands(List<Actor> actors) {
        for (Actor actor : actors) {
            actor.leader = actor;
            actor.island = -1;
        }
        for (Actor actor : actors) {
            for (int e = 0; e < actor.encounters.size(); e++) {
                Encounter encounter = actor.encounters.get(e);
                Actor partner = encounter.partnerOf(actor);
                if (encounter.isLive() && partner != null && !partner.frozen) {
                    leaderOf(partner).leader = leaderOf(actor);
                }
            }
            for (int i = 0; i < actor.constraints.size(); i++) {
                Actor partner = actor.constraints.get(i).across(actor).mover();
                if (partner != null) {
                    leaderOf(partner).leader = leaderOf(actor);
                }
            }
        }
        int count = 0;
        for (Actor actor : actors) {
            Actor leader = leaderOf(actor);
            leader.island = leader.island < 0 ? count++ : leader.island;
            actor.island = leader.island;
        }
        // A counting sort keeps their order within an island, and makes no garbage.
        counts.size = 0;
        counts.extend(count + 1);
        sorted.clear();
        for (Actor actor : actors) {
            counts.values[actor.island + 1]++;
            sorted.add(actor);
        }
        for (int i = 1; i < count; i++) {
            counts.values[i] += counts.values[i - 1];
        }
        for (Actor actor : actors) {
            sorted.set(counts.values[actor.island]++, actor);
        }
    }

    private static Actor leaderOf(Actor actor) {
        Actor leader = actor;
        while (leader.leader != leader) {
            leader.leader = leader.leader.leader;
            leader = leader.leader;
        }
        return leader;
    }

    private int openIsland(int firstBody) {
        int at = m.islands.extend(ISLAND_SIZE);
        m.islands.values[at + ISLAND_BODY] = firstBody;
        m.islands.values[at + ISLAND_CORNER] = cornerCount();
        m.islands.values[at + ISLAND_WATCH] = m.watches.size / WATCH_SIZE;
        return at;
    }

    private int cornerCount() {
        return m.cornerVertices.size / 4;
    }

    /** Numbers the points of a body that are in some candidate, and lists the vertices that carry them. */
    private void addCorners(Actor actor) {
        Conditions conditions = actor.packed.conditions;
        conditions.firstCorner = cornerCount();
        for (int pass = 0; pass < 2; pass++) {
            for (int e = 0; e < actor.encounters.size(); e++) {
                Encounter encounter = actor.encounters.get(e);
                int side = encounter.actor == actor ? 0 : 1;
                if (encounter.isLive() && pass == 0) {
                    unnumber(encounter.party(side));
                } else if (encounter.isLive()) {
                    number(encounter.party(side), side, encounter.watches.candidates);
                }
            }
        }
        conditions.endCorner = cornerCount();
        conditions.firstSpot = m.spots.size / 2;
        if (conditions.firstCorner < conditions.endCorner && !(actor.packed instanceof PackedRigid)) {
            addSpots(actor.packed);
        }
        conditions.endSpot = m.spots.size / 2;
    }

    private static void unnumber(Party party) {
        if (party.corners.length == 0) {
            party.corners = new int[party.shell.pointCount()];
        }
        Arrays.fill(party.corners, -1);
    }

    private void number(Party party, int side, IntList candidates) {
        for (int i = 0; i < candidates.size; i++) {
            int point = candidates.values[i] / 2;
            if (candidates.values[i] % 2 == side && party.corners[point] < 0) {
                party.corners[point] = cornerCount();
                int vertices = m.cornerVertices.extend(4), input = m.cornerInputs.extend(INPUT_SIZE);
                System.arraycopy(party.points.vertices(), 4 * point, m.cornerVertices.values, vertices, 4);
                System.arraycopy(party.points.weights(), 4 * point, m.cornerInputs.values, input + INPUT_WEIGHTS, 4);
                m.cornerInputs.values[input + INPUT_LEVER] = party.supple ? 0 : party.radius;
                m.cornerInputs.values[input + INPUT_SWEPT] = party.supple ? 1 : 0;
            }
        }
    }

    private void addSpots(PackedBody body) {
        int first = 4 * body.conditions.firstCorner, end = 4 * body.conditions.endCorner;
        counts.size = 0;
        counts.extend(body.vertexCount);
        for (int place = first; place < end; place++) {
            counts.values[m.cornerVertices.values[place]] += isWeighted(place) ? 1 : 0;
        }
        for (int v = 0; v < body.vertexCount; v++) {
            if (counts.values[v] > 0) {
                counts.values[v] = m.spotPlaces.extend(counts.values[v]);
                m.spots.add(v);
                m.spots.add(counts.values[v]);
            }
        }
        for (int place = first; place < end; place++) {
            if (isWeighted(place)) {
                m.spotPlaces.values[counts.values[m.cornerVertices.values[place]]++] = place;
            }
        }
    }

    private boolean isWeighted(int place) {
        return m.cornerInputs.values[INPUT_SIZE * (place / 4) + INPUT_WEIGHTS + place % 4] != 0;
    }

    private void addWatches(Encounter encounter) {
        packed.add(encounter);
        Watches watches = encounter.watches;
        int terms = m.terms.size, firstCandidate = m.sharpSides.size;
        for (int i = 0; i < 4; i++) {
            addTerms(encounter, i % 2, i < 2 ? encounter.radius() : encounter.edgeRadius());
        }
        encounter.packedAt = m.watchStates.append(watches.states);
        m.sharpSides.append(watches.sharpSides);
        int[] records = watches.records.values;
        for (int at = 0; at < watches.records.size; at += Watches.SIZE) {
            int own = terms
                    + TERMS_SIZE * (records[at + Watches.SIDE] + (records[at + Watches.KIND] == EDGE_WATCH ? 2 : 0));
            if (encounter.seam != null) {
                own = m.terms.size;
                addTerms(encounter, 0, 0);
                encounter.seam.describe(records[at + Watches.OWN], m.terms.values, own);
            }
            addWatch(
                    records[at + Watches.KIND],
                    own,
                    firstCandidate + records[at + Watches.FIRST],
                    encounter.packedAt + records[at + Watches.STATE]);
        }
        int first = m.candidates.extend(watches.candidates.size);
        for (int side = 0; side < (encounter.first == encounter.second ? 1 : 2); side++) {
            addCandidates(encounter, side, first);
        }
    }

    /** Writes one side's corners of an encounter's candidates. Scenery gets corners of its own in each encounter. */
    private void addCandidates(Encounter encounter, int side, int first) {
        Party party = encounter.party(side);
        if (!party.isFree()) {
            if (party.corners.length == 0 || party.actor != null) {
                unnumber(party);
            }
            party.fitPoints();
            view.lookFromOrigin(party, encounter.home().origin);
            party.end.getRotation().mult(back.set(party.start.getRotation()).inverseLocal(), turn);
        }
        IntList candidates = encounter.watches.candidates;
        for (int i = 0; i < candidates.size; i++) {
            int point = candidates.values[i] / 2;
            if (candidates.values[i] % 2 == side) {
                if (party.corners[point] < 0) {
                    addScenery(party, point);
                }
                m.candidates.values[first + i] = party.corners[point];
            }
        }
        for (; numbered.size > 0; numbered.size--) {
            party.corners[numbered.values[numbered.size - 1]] = -1;
        }
    }

    private void addScenery(Party party, int point) {
        party.corners[point] = cornerCount();
        numbered.add(point);
        m.cornerVertices.extend(4);
        int input = m.cornerInputs.extend(INPUT_SIZE);
        float[] inputs = m.cornerInputs.values;
        view.corner(point, 0, start, move);
        System.arraycopy(start, 0, inputs, input + INPUT_FROM, 3);
        System.arraycopy(move, 0, inputs, input + INPUT_TRAVEL, 3);
        store(
                inputs,
                input + INPUT_TWIST,
                term.set(turn.getX(), turn.getY(), turn.getZ()).multLocal(Math.copySign(2, turn.getW())));
        inputs[input + INPUT_LEVER] = party.supple ? 0 : party.radius;
    }

    private void addTerms(Encounter encounter, int side, float radius) {
        int at = m.terms.extend(TERMS_SIZE);
        float[] terms = m.terms.values;
        Origin own = Touches.originOf(encounter, side);
        store(terms, at + TERMS_SHIFT, own.toLocal(Touches.originOf(encounter, 1 - side), term));
        store(terms, at + TERMS_DIRECTION, encounter.direction.mult(side == 0 ? 1 : -1, term));
        terms[at + TERMS_RADIUS] = radius;
        terms[at + TERMS_FIRMNESS] = encounter.firmness();
        terms[at + TERMS_FRICTION] = encounter.friction();
        terms[at + TERMS_TOLERANCE] = encounter.tolerance();
        terms[at + TERMS_SEPARATION] = encounter.separation();
        terms[at + TERMS_UNYIELDING] = encounter.isUnyielding() ? 1 : 0;
        if (encounter.isHard()) {
            terms[at + TERMS_HARDEST] = weight / 2 / (RIGID_SINK * encounter.tolerance());
            m.islands.values[island + ISLAND_HARD] = 1;
        }
    }

    private void addWatch(int kind, int terms, int firstCandidate, int state) {
        int at = m.watches.extend(WATCH_SIZE);
        m.watches.values[at + WATCH_KIND] = kind;
        m.watches.values[at + WATCH_TERMS] = terms;
        m.watches.values[at + WATCH_FIRST] = firstCandidate;
        m.watches.values[at + WATCH_STATE] = state;
    }

    /** Lists each corner's places among the candidates, by a counting sort. Scenery's are left out. */
    private void listPlaces() {
        counts.size = 0;
        counts.extend(cornerCount());
        for (int place = 0; place < m.candidates.size; place++) {
            counts.values[m.candidates.values[place]]++;
        }
        for (int at = 0; at + ISLAND_SIZE < m.islands.size; at += ISLAND_SIZE) {
            Arrays.fill(
                    counts.values,
                    m.islands.values[at + ISLAND_SCENERY],
                    m.islands.values[at + ISLAND_SIZE + ISLAND_CORNER],
                    -1);
        }
        for (int c = 0; c < cornerCount(); c++) {
            m.cornerStarts.add(m.cornerPlaces.size);
            counts.values[c] = counts.values[c] < 0 ? -1 : m.cornerPlaces.extend(counts.values[c]);
        }
        m.cornerStarts.add(m.cornerPlaces.size);
        for (int place = 0; place < m.candidates.size; place++) {
            int c = m.candidates.values[place];
            if (counts.values[c] >= 0) {
                m.cornerPlaces.values[counts.values[c]++] = place;
            }
        }
    }
}
