package org.vbdjme.backend.jvm;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/**
 * Runs the passes of a step over an island, as a work-group does. A large island is cut into parts, which the crew may
 * share. The parts depend on the island alone, so the threads cannot change a sum.
 */
final class Team {
    private static final int MOST_PARTS = 8;
    /** In vertices. Any less is done sooner than it is handed over. */
    private static final int LEAST_PART = 250;

    /** A pass over one part, with the scratch of the thread that takes it. */
    interface Pass {
        void run(Launch scratch, Members part, Team team);
    }

    final Members island = new Members();

    // The stage in hand.
    Schedule schedule = new Schedule(0, 0, 0, false, List.of());
    Schedule.Stage stage = new Schedule.Stage(Phase.PREDICT, 1, false);
    int substep;
    /** The factor that the pass in hand works with. */
    float factor;

    private final Members[] parts = new Members[MOST_PARTS];
    private final Launch own;
    private final List<Launch> all;
    private final Crew.Job job = this::runPart;
    private @Nullable Crew crew;
    private int partCount;
    private Pass pass = (scratch, part, team) -> {};

    /** Takes its own thread's scratch, and that of each member of the crew. */
    Team(Launch own, List<Launch> all) {
        this.own = own;
        this.all = all;
        Arrays.setAll(parts, part -> new Members());
    }

    static int partsOf(Members island) {
        return Math.max(
                1, Math.min(Math.min(MOST_PARTS, island.endBody - island.firstBody), island.work() / LEAST_PART));
    }

    /** Takes an island, alone or with a crew that is idle. */
    void open(List<PackedBody> bodies, Meetings meetings, int index, @Nullable Crew helpers) {
        island.open(bodies, meetings, index);
        crew = helpers;
        partCount = partsOf(island);
        for (int part = 0; part < partCount; part++) {
            parts[part].openPart(island, part, partCount);
        }
    }

    /** Returns once every part is done. */
    void run(Pass next) {
        if (crew != null) {
            pass = next;
            crew.share(partCount, job);
            return;
        }
        for (int part = 0; part < partCount; part++) {
            next.run(own, parts[part], this);
        }
    }

    /** Returns the total of one of the sums that the last pass left. */
    float sum(int index) {
        float sum = 0;
        for (int part = 0; part < partCount; part++) {
            sum += parts[part].sums[index];
        }
        return sum;
    }

    private void runPart(int member, int part) {
        pass.run(all.get(member), parts[part], this);
    }
}
