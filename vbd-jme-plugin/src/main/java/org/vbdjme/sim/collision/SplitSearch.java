package org.vbdjme.sim.collision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vbdjme.backend.Crew;
import org.vbdjme.mesh.Limit;

/**
 * Has a crew share each scan of a long search, such as that of a crumpled cloth. Each part lists its watches apart,
 * and they are joined in order, so the result is the one that a single thread finds.
 */
final class SplitSearch {
    /** Folds are uneven, so there are many more parts than threads. */
    private static final int PARTS = 24;

    private static final class Part {
        final Watches watches = new Watches(Limit.CONTACTS.allowed() / 2 / PARTS);
        final BitSet through = new BitSet();
        int trials;
    }

    private final Crew crew;
    private final List<Search> searches;
    private final Part[] parts = new Part[PARTS];
    private final Crew.Job job = this::runPart;

    @SuppressWarnings("NullAway.Init")
    private Scan scan;

    /** Takes the list that is to hold a search for each member of the crew. */
    SplitSearch(Crew crew, List<Search> searches) {
        this.crew = crew;
        this.searches = searches;
        Arrays.setAll(parts, part -> new Part());
    }

    /** Adds what a scan finds to its encounter, unless that is so much that a quota must ration it as it is found. */
    boolean run(Scan next) {
        scan = next;
        crew.share(PARTS, job);
        Encounter encounter = scan.encounter;
        for (Part part : parts) {
            if (part.watches.overflowed) {
                return false;
            }
        }
        for (Part part : parts) {
            encounter.watches.append(part.watches);
            encounter.through.or(part.through);
            encounter.trials += part.trials;
        }
        return true;
    }

    private void runPart(int member, int index) {
        Part part = parts[index];
        part.watches.clear();
        part.through.clear();
        part.watches.overflowed = false;
        part.trials = searches.get(member).runPart(scan, index, PARTS, part.watches, part.through);
    }
}
