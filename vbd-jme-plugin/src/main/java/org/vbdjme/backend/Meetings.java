package org.vbdjme.backend;

import static org.vbdjme.backend.JointLayout.LINE_SIZE;
import static org.vbdjme.backend.JointLayout.ROW_SIZE;
import static org.vbdjme.backend.MeetingLayout.CORNER_SIZE;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SIZE;
import static org.vbdjme.backend.MeetingLayout.PRESSURE_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;

/**
 * What may touch what in one step, as the broad phase lists it for the kernels. {@link MeetingLayout} has the records.
 *
 * <ul>
 *   <li>An <em>island</em> is a run of bodies that are solved together, since they may touch.
 *   <li>A <em>corner</em> is a point of a shell. It rides on four vertices of a body, or is <em>scenery</em>, whose
 *       path is given.
 *   <li>A <em>candidate</em> is four corners that may touch: a point and a face, or two edges.
 *   <li>A <em>watch</em> is one point or edge, and its candidates on one other shell.
 *   <li>A <em>spot</em> is a vertex that carries corners.
 * </ul>
 *
 * <p>Every candidate has room to be a contact, so nothing can overflow within a step. The lists of islands, watches,
 * joints, spots and starts each end with a record that says where the last one stops.
 */
public final class Meetings {
    /** The islands' records. */
    public final IntList islands = new IntList();
    /** The watches' records. */
    public final IntList watches = new IntList();
    /** The records of their terms. */
    public final FloatList terms = new FloatList();
    /** State: the watches' touches and memories, and the joints' forces. */
    public final FloatList watchStates = new FloatList();
    /** Four corners a candidate. */
    public final IntList candidates = new IntList();
    /**
     * For each candidate, its face's {@link org.vbdjme.mesh.Shell#sharpSides} and solid side, or 1 if two edges' ends
     * touch too.
     */
    public final IntList sharpSides = new IntList();
    /** Four vertices a corner. */
    public final IntList cornerVertices = new IntList();
    /** The records of the corners' inputs. */
    public final FloatList cornerInputs = new FloatList();
    /** Where each corner's places begin in the next list. Scenery has none. */
    public final IntList cornerStarts = new IntList();
    /** Each corner's places among the candidates. */
    public final IntList cornerPlaces = new IntList();
    /** For each spot, its vertex and where its places begin in the next list. */
    public final IntList spots = new IntList();
    /** Each spot's places among the corners' vertices. */
    public final IntList spotPlaces = new IntList();

    /** The joints' records: see {@link JointLayout}. */
    public final IntList joints = new IntList();
    /** Two ends a joint. */
    public final FloatList ends = new FloatList();
    /** Their rows' records. */
    public final IntList rows = new IntList();
    /** A law for each row. */
    public final FloatList laws = new FloatList();

    /** Scratch: a line for each row. */
    public final FloatList lines = new FloatList();
    /** Scratch: the entries of the rows' matrix. */
    public final FloatList envelope = new FloatList();
    /** Scratch: the corners' records. */
    public final FloatList corners = new FloatList();
    /** Scratch: the candidates' records. */
    public final FloatList records = new FloatList();
    /** Scratch: the spots' records. */
    public final FloatList pressures = new FloatList();
    /** Scratch: each candidate's state. */
    public final IntList states = new IntList();
    /** Scratch: of each corner's places, those in this substep's contacts. */
    public final IntList live = new IntList();
    /** Scratch: where they end. */
    public final IntList liveEnds = new IntList();

    /** Makes empty lists. */
    public Meetings() {}

    /** Empties the lists. */
    public void clear() {
        islands.size = watches.size = terms.size = watchStates.size = candidates.size = sharpSides.size = 0;
        cornerVertices.size = cornerInputs.size = cornerStarts.size = cornerPlaces.size = 0;
        spots.size = spotPlaces.size = joints.size = ends.size = rows.size = laws.size = envelope.size = 0;
    }

    /** Sizes the scratch to suit the other lists. */
    public void makeRoom() {
        corners.resize(CORNER_SIZE * cornerVertices.size);
        records.resize(RECORD_SIZE * sharpSides.size);
        pressures.resize(2 * PRESSURE_SIZE * spots.size);
        states.resize(sharpSides.size);
        live.resize(cornerPlaces.size);
        liveEnds.resize(cornerStarts.size);
        lines.resize(LINE_SIZE * (rows.size / ROW_SIZE));
    }

    /** Returns the number of islands. */
    public int islandCount() {
        return islands.size / ISLAND_SIZE - 1;
    }
}
