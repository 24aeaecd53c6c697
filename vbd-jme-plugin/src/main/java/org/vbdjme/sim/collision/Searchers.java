package org.vbdjme.sim.collision;

import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.Crew;

/** Shares a round of searches among a crew. A thread takes an encounter, but all share one that is most of the work. */
final class Searchers {
    /** A search of fewer trials is done sooner than it is split. */
    private static final int LEAST_SPLIT = 2000;

    private final Crew crew;
    private final List<Search> searches = new ArrayList<>();
    private final List<Encounter> alone = new ArrayList<>();
    private final Crew.Job job = (member, index) -> searches.get(member).run(alone.get(index), null);
    private final SplitSearch split;

    Searchers(Crew crew) {
        this.crew = crew;
        split = new SplitSearch(crew, searches);
    }

    void run(List<Encounter> round) {
        while (searches.size() < crew.size()) {
            searches.add(new Search());
        }
        long trials = 0;
        for (int i = 0; i < round.size(); i++) {
            trials += round.get(i).trials;
        }
        for (int i = 0; i < round.size(); i++) {
            Encounter encounter = round.get(i);
            if (encounter.trials > Math.max(LEAST_SPLIT, 1.2 * trials / crew.size())) {
                searches.get(0).run(encounter, split);
            } else {
                alone.add(encounter);
            }
        }
        try {
            crew.share(alone.size(), job);
        } finally {
            alone.clear();
        }
    }
}
