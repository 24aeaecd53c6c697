package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.JointLayout.JOINT_ROW;
import static org.vbdjme.backend.JointLayout.JOINT_SIZE;
import static org.vbdjme.backend.MeetingLayout.ISLAND_BODY;
import static org.vbdjme.backend.MeetingLayout.ISLAND_CORNER;
import static org.vbdjme.backend.MeetingLayout.ISLAND_HARD;
import static org.vbdjme.backend.MeetingLayout.ISLAND_JOINT;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SCENERY;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SIZE;
import static org.vbdjme.backend.MeetingLayout.ISLAND_WATCH;
import static org.vbdjme.backend.MeetingLayout.WATCH_FIRST;
import static org.vbdjme.backend.MeetingLayout.WATCH_SIZE;

import java.util.List;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;

/** One island's share of a step's lists. A thread points it at each island that it takes. */
final class Members {
    List<PackedBody> bodies = List.of();
    Meetings meetings = new Meetings();
    boolean hard;
    int firstBody, endBody, firstCorner, firstScenery, endCorner, firstWatch, endWatch, firstJoint, endJoint;

    void open(List<PackedBody> all, Meetings lists, int island) {
        bodies = all;
        meetings = lists;
        int[] records = lists.islands.values;
        int at = ISLAND_SIZE * island;
        firstBody = records[at + ISLAND_BODY];
        endBody = records[at + ISLAND_SIZE + ISLAND_BODY];
        firstCorner = records[at + ISLAND_CORNER];
        firstScenery = records[at + ISLAND_SCENERY];
        endCorner = records[at + ISLAND_SIZE + ISLAND_CORNER];
        firstWatch = records[at + ISLAND_WATCH];
        endWatch = records[at + ISLAND_SIZE + ISLAND_WATCH];
        firstJoint = records[at + ISLAND_JOINT];
        hard = records[at + ISLAND_HARD] != 0;
        endJoint = records[at + ISLAND_SIZE + ISLAND_JOINT];
    }

    /** Returns whether any shells may touch. */
    boolean met() {
        return firstWatch < endWatch;
    }

    boolean jointed() {
        return firstJoint < endJoint;
    }

    /** Returns where a joint's rows begin. */
    int rowsOf(int joint) {
        return meetings.joints.values[JOINT_SIZE * joint + JOINT_ROW];
    }

    /** Returns where a watch's candidates begin. */
    int candidatesOf(int watch) {
        return meetings.watches.values[WATCH_SIZE * watch + WATCH_FIRST];
    }
}
