package org.vbdjme.backend.opencl;

import java.util.function.Function;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Meetings;

/** The lists of a step's meetings. In lower case, the names are those of the kernels' Meetings struct. */
enum MeetingList {
    ISLANDS(m -> m.islands),
    WATCHES(m -> m.watches),
    TERMS(m -> m.terms),
    CANDIDATES(m -> m.candidates),
    SHARP_SIDES(m -> m.sharpSides),
    CORNER_VERTICES(m -> m.cornerVertices),
    CORNER_INPUTS(m -> m.cornerInputs),
    CORNER_STARTS(m -> m.cornerStarts),
    CORNER_PLACES(m -> m.cornerPlaces),
    SPOTS(m -> m.spots),
    SPOT_PLACES(m -> m.spotPlaces),
    JOINTS(m -> m.joints),
    ENDS(m -> m.ends),
    ROWS(m -> m.rows),
    LAWS(m -> m.laws),
    WATCH_STATES(m -> m.watchStates),
    CORNERS(m -> m.corners),
    RECORDS(m -> m.records),
    PRESSURES(m -> m.pressures),
    LINES(m -> m.lines),
    ENVELOPE(m -> m.envelope),
    STATES(m -> m.states),
    LIVE(m -> m.live),
    LIVE_ENDS(m -> m.liveEnds);

    static final MeetingList[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // The getters keep nothing.
    private final Function<Meetings, Object> getter;

    MeetingList(Function<Meetings, Object> getter) {
        this.getter = getter;
    }

    /** Returns the host's {@link IntList} or {@link FloatList}. */
    Object of(Meetings meetings) {
        return getter.apply(meetings);
    }

    int size(Meetings meetings) {
        return of(meetings) instanceof IntList ints ? ints.size : ((FloatList) of(meetings)).size;
    }

    /** Inputs travel in the frame, and the watches' states come back from it. The rest are scratch. */
    boolean isInput() {
        return ordinal() <= WATCH_STATES.ordinal();
    }
}
