package org.vbdjme.backend.opencl;

import java.util.List;
import org.vbdjme.backend.Division;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;

/** The order in which a CPU's cores take the islands, and a blank board for each that they share. See team.cl. */
final class Roster {
    /** Two lines of a cache, since CPUs fetch them in pairs. */
    static final int CACHE_WORDS = 32;

    static final int BOARD_SIZE = 20 * CACHE_WORDS;

    /** In vertices: the least work that repays a core's wait for each pass. */
    private static final int LEAST_SHARE = 1000;

    private final IntList order = new IntList(), helpers = new IntList();
    private int mostWorkers;

    /** Writes the Roster of launch.cl, and the boards after it. */
    void write(Frame frame, List<PackedBody> bodies, Meetings meetings) {
        int count = meetings.islandCount();
        order.size = helpers.size = 0;
        for (int island = 0; island < count; island++) {
            helpers.add(helpersFor(bodies, meetings, island));
            if (helpers.values[island] > 0) {
                order.add(island);
            }
        }
        int shared = order.size;
        for (int island = 0; island < count; island++) {
            if (helpers.values[island] == 0) {
                order.add(island);
            }
        }
        int counts = frame.beginRoster() + CACHE_WORDS, end = counts + 2 + 3 * count;
        int boards = end + Math.floorMod(-end, CACHE_WORDS);
        frame.skipTo(boards + BOARD_SIZE * shared);
        frame.set(counts, count);
        frame.set(counts + 1, shared);
        mostWorkers = count;
        for (int i = 0, entry = counts + 2; i < count; i++, entry += 3) {
            int island = order.values[i];
            frame.set(entry, island);
            frame.set(entry + 1, boards + BOARD_SIZE * i);
            frame.set(entry + 2, helpers.values[island]);
            mostWorkers += helpers.values[island];
        }
    }

    /** Returns how many cores the islands could keep busy. */
    int mostWorkers() {
        return mostWorkers;
    }

    private static int helpersFor(List<PackedBody> bodies, Meetings meetings, int island) {
        int cores = Math.min(Layout.MOST_SLICES / 2, Division.workOf(meetings, island) / LEAST_SHARE);
        return Math.max(Division.hasSlicedBody(bodies, meetings, island) ? 1 : 0, cores - 1);
    }
}
