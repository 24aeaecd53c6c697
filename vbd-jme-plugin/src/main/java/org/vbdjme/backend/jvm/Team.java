package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.MOST_SLICES;

import java.util.Arrays;
import java.util.List;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Division;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;

/**
 * Runs the passes of a step over an island, as a work-group does. A large island is cut into parts, which the crew may
 * share. The parts depend on the island alone, so the threads cannot change a sum. If it has a body that a {@link
 * Slicer} shares, its bodies are all one part.
 */
final class Team {
    /** In vertices. Any less is done sooner than it is handed over. */
    private static final int LEAST_PART = 250;

    /** A pass over one part, with the scratch of the thread that takes it. */
    interface PartPass {
        void run(Launch scratch, Members part, Cue cue);
    }

    final Members island = new Members();
    final Cue cue = new Cue();

    private final Members[] bodyParts = new Members[MOST_SLICES], listParts = new Members[MOST_SLICES];
    private final Launch own;
    private final List<Launch> all;
    private final Crew.Job job = this::runPart;
    private int bodyPartCount, listPartCount;
    private Members[] parts = bodyParts;
    private PartPass pass = (scratch, part, told) -> {};

    /** Takes its own thread's scratch, and that of each member of the crew. */
    Team(Launch own, List<Launch> all) {
        this.own = own;
        this.all = all;
        Arrays.setAll(bodyParts, part -> new Members());
        Arrays.setAll(listParts, part -> new Members());
    }

    /** Returns whether several threads would be done with an island sooner than one. */
    static boolean isWorthSharing(Meetings meetings, int index) {
        return Division.workOf(meetings, index) >= 2 * LEAST_PART;
    }

    void open(List<PackedBody> bodies, Meetings meetings, int index) {
        island.open(bodies, meetings, index);
        cue.meetings = meetings;
        listPartCount = Math.max(1, Math.min(MOST_SLICES, Division.workOf(meetings, index) / LEAST_PART));
        boolean sliced = Division.hasSlicedBody(bodies, meetings, index);
        bodyPartCount = sliced ? 1 : Math.min(listPartCount, island.endBody - island.firstBody);
        for (int part = 0; part < bodyPartCount; part++) {
            bodyParts[part].openBodies(island, part, bodyPartCount);
        }
        for (int part = 0; part < listPartCount; part++) {
            listParts[part].openLists(island, part, listPartCount);
        }
    }

    /** Runs a pass that visits bodies, and returns once every part is done. */
    void run(PartPass next) {
        run(next, bodyParts, bodyPartCount);
    }

    /** The same, for one that visits only watches and corners, and adds nothing up. */
    void runLists(PartPass next) {
        run(next, listParts, listPartCount);
    }

    /** Returns the total of one of the sums that the last pass left. */
    float sum(int index) {
        float sum = 0;
        for (int part = 0; part < bodyPartCount; part++) {
            sum += bodyParts[part].sums[index];
        }
        return sum;
    }

    private void run(PartPass next, Members[] each, int count) {
        if (cue.crew != null && count > 1) {
            pass = next;
            parts = each;
            cue.crew.share(count, job);
            return;
        }
        for (int part = 0; part < count; part++) {
            next.run(own, each[part], cue);
        }
    }

    private void runPart(int member, int part) {
        pass.run(all.get(member), parts[part], cue);
    }
}
