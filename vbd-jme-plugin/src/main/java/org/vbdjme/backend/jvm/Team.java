package org.vbdjme.backend.jvm;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;

/**
 * Runs the passes of a step over an island, as a work-group does. A large island is cut into parts, which the crew may
 * share. The parts depend on the island alone, so the threads cannot change a sum. They may also share each colour of
 * a large body, where there is no sum to change.
 */
final class Team {
    private static final int MOST_PARTS = 8;
    /** In vertices. Any less is done sooner than it is handed over. */
    private static final int LEAST_PART = 250;
    /** The same, of a colour. */
    private static final int LEAST_SHARE = 128;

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
    private final Crew.Job colourJob = this::relaxShare;
    private @Nullable Crew crew;
    private int partCount, vertexCount;
    // The colour in hand, and its body.
    private int body, colour, shares;
    private Pass pass = (scratch, part, team) -> {};

    /** Takes its own thread's scratch, and that of each member of the crew. */
    Team(Launch own, List<Launch> all) {
        this.own = own;
        this.all = all;
        Arrays.setAll(parts, part -> new Members());
    }

    private static int partsOf(Members island) {
        return Math.max(
                1, Math.min(Math.min(MOST_PARTS, island.endBody - island.firstBody), island.work() / LEAST_PART));
    }

    /** Returns whether several threads would be done with an island sooner than one. */
    static boolean isWorthSharing(Members island) {
        return partsOf(island) > 1 || isLarge(island.bodies.get(island.firstBody));
    }

    private static boolean isLarge(PackedBody body) {
        return body.vertexCount >= 2 * LEAST_SHARE * Math.max(1, body.packets.colourCount());
    }

    /** Takes an island, alone or with a crew that is idle. */
    void open(List<PackedBody> bodies, Meetings meetings, int index, @Nullable Crew helpers) {
        island.open(bodies, meetings, index);
        crew = helpers;
        partCount = partsOf(island);
        vertexCount = island.vertexCount();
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

    /** Returns whether the crew shares each colour of a body, which would else keep one of them far the longest. */
    boolean sharesColours(PackedBody candidate) {
        return crew != null && isLarge(candidate) && 4L * candidate.vertexCount * crew.size() > 5L * vertexCount;
    }

    /** Sweeps the bodies whose colours are shared. */
    void sweepShared(boolean backwards) {
        for (body = island.firstBody; crew != null && body < island.endBody; body++) {
            PackedBody packed = island.bodies.get(body);
            int[] starts = packed.packets.colourStarts;
            for (int i = 0, colours = sharesColours(packed) ? starts.length - 1 : 0; i < colours; i++) {
                colour = backwards ? colours - 1 - i : i;
                int vertices = Layout.PACKET * (starts[colour + 1] - starts[colour]);
                shares = Math.max(1, Math.min(crew.size(), vertices / LEAST_SHARE));
                crew.share(shares, colourJob);
            }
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

    private void relaxShare(int member, int share) {
        all.get(member)
                .sweep
                .relaxColour(island.bodies.get(body), island.meetings, colour, share, shares, schedule.lineSearch());
    }

    private void runPart(int member, int part) {
        pass.run(all.get(member), parts[part], this);
    }
}
