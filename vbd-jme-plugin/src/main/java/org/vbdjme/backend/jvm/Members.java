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
import org.vbdjme.backend.PackedThin;

/** One island's share of a step's lists, or a part of that. A thread points it at each island that it takes. */
final class Members {
    List<PackedBody> bodies = List.of();
    Meetings meetings = new Meetings();
    boolean hard;

    /** Whether XPBD or a layer solves any of its bodies. */
    boolean unusual;
    /** Whether any of them resists bending. */
    boolean bends;

    int firstBody,
            endBody,
            firstCorner,
            endCorner,
            firstScenery,
            endScenery,
            firstWatch,
            endWatch,
            firstJoint,
            endJoint;

    /** What a pass over a part has added up. */
    final float[] sums = new float[Guard.LENGTHS.length];

    void open(List<PackedBody> all, Meetings lists, int island) {
        bodies = all;
        meetings = lists;
        int[] records = lists.islands.values;
        int at = ISLAND_SIZE * island;
        firstBody = records[at + ISLAND_BODY];
        endBody = records[at + ISLAND_SIZE + ISLAND_BODY];
        firstCorner = records[at + ISLAND_CORNER];
        firstScenery = endCorner = records[at + ISLAND_SCENERY];
        endScenery = records[at + ISLAND_SIZE + ISLAND_CORNER];
        firstWatch = records[at + ISLAND_WATCH];
        endWatch = records[at + ISLAND_SIZE + ISLAND_WATCH];
        firstJoint = records[at + ISLAND_JOINT];
        endJoint = records[at + ISLAND_SIZE + ISLAND_JOINT];
        hard = records[at + ISLAND_HARD] != 0;
        unusual = bends = false;
        for (int i = firstBody; i < endBody; i++) {
            unusual |= all.get(i).isProjected() || all.get(i).layerInUse() != null;
            bends |= all.get(i) instanceof PackedThin thin && thin.thin.bending > 0;
        }
    }

    /** Takes one of some equal parts of an island's lists, and no bodies. Its joints are not shared out. */
    void openLists(Members whole, int part, int parts) {
        bodies = whole.bodies;
        meetings = whole.meetings;
        firstCorner = between(whole.firstCorner, whole.endCorner, part, parts);
        endCorner = between(whole.firstCorner, whole.endCorner, part + 1, parts);
        firstScenery = between(whole.firstScenery, whole.endScenery, part, parts);
        endScenery = between(whole.firstScenery, whole.endScenery, part + 1, parts);
        firstWatch = between(whole.firstWatch, whole.endWatch, part, parts);
        endWatch = between(whole.firstWatch, whole.endWatch, part + 1, parts);
    }

    /** The same, with a part of its bodies, and their corners. */
    void openBodies(Members whole, int part, int parts) {
        openLists(whole, part, parts);
        firstBody = between(whole.firstBody, whole.endBody, part, parts);
        endBody = between(whole.firstBody, whole.endBody, part + 1, parts);
        firstCorner = bodies.get(firstBody).conditions.firstCorner;
        endCorner = bodies.get(endBody - 1).conditions.endCorner;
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

    /** Returns where one of several even parts of a range begins. */
    static int between(int first, int end, int part, int parts) {
        return first + (end - first) * part / parts;
    }
}
