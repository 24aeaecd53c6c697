package org.vbdjme.backend;

import static org.vbdjme.backend.MeetingLayout.ISLAND_BODY;
import static org.vbdjme.backend.MeetingLayout.ISLAND_SIZE;
import static org.vbdjme.backend.MeetingLayout.ISLAND_WATCH;
import static org.vbdjme.backend.MeetingLayout.ISLAND_WORK;
import static org.vbdjme.backend.MeetingLayout.WATCH_FIRST;
import static org.vbdjme.backend.MeetingLayout.WATCH_SIZE;

import java.util.List;

/**
 * How islands are cut up for the cores of a CPU: by bodies or, where a few large ones are most of the work, by slices
 * of those. It depends on the island alone, so the number of threads cannot change a sum.
 */
public final class Division {
    /** In vertices of a colour. Any fewer are done sooner than they are handed over. */
    private static final int LEAST_COLOUR = 256;

    private Division() {}

    /** Sets each island's work, and says which bodies are sliced. */
    public static void divide(List<PackedBody> bodies, Meetings meetings) {
        for (int island = 0; island < meetings.islandCount(); island++) {
            int vertices = 0, first = firstBody(meetings, island), end = firstBody(meetings, island + 1);
            for (int i = first; i < end; i++) {
                vertices += bodies.get(i) instanceof PackedRigid ? 1 : bodies.get(i).vertexCount;
            }
            for (int i = first; i < end; i++) {
                PackedBody body = bodies.get(i);
                body.conditions.sliced = 4 * body.vertexCount > vertices
                        && body.vertexCount >= LEAST_COLOUR * Math.max(1, body.packets.colourCount());
            }
            meetings.islands.values[ISLAND_SIZE * island + ISLAND_WORK] =
                    vertices + firstCandidate(meetings, island + 1) - firstCandidate(meetings, island);
        }
    }

    /** Returns a measure of an island's cost: its vertices and its candidates. A rigid body counts as one. */
    public static int workOf(Meetings meetings, int island) {
        return meetings.islands.values[ISLAND_SIZE * island + ISLAND_WORK];
    }

    /** Returns whether an island has a body that is sliced. */
    public static boolean hasSlicedBody(List<PackedBody> bodies, Meetings meetings, int island) {
        for (int i = firstBody(meetings, island); i < firstBody(meetings, island + 1); i++) {
            if (bodies.get(i).conditions.sliced) {
                return true;
            }
        }
        return false;
    }

    private static int firstBody(Meetings meetings, int island) {
        return meetings.islands.values[ISLAND_SIZE * island + ISLAND_BODY];
    }

    private static int firstCandidate(Meetings meetings, int island) {
        int watch = meetings.islands.values[ISLAND_SIZE * island + ISLAND_WATCH];
        return meetings.watches.values[WATCH_SIZE * watch + WATCH_FIRST];
    }
}
