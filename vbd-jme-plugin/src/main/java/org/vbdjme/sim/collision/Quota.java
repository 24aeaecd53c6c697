package org.vbdjme.sim.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Holds the candidates of a step's searches to a limit. If a round of them passes it, each search keeps only the
 * watches that begin within an equal share. What is kept does not depend on the order in which the threads run.
 */
final class Quota {
    private final int most;
    private final List<Encounter> round = new ArrayList<>();

    /** The candidates that the round has listed beyond its searches' shares, whether it has kept them or not. */
    private final AtomicLong excess = new AtomicLong();

    private int left;

    Quota(int most) {
        this.most = most;
    }

    void beginStep() {
        left = most;
    }

    /** Adds an encounter to the round, before any of its searches runs. */
    void enrol(Encounter encounter) {
        round.add(encounter);
        encounter.watches.quota = encounter.old.quota = this;
    }

    int share() {
        return Math.max(1, left / round.size());
    }

    /** Hears, on any thread, of candidates beyond a search's share. */
    void overdraw(int candidates) {
        excess.addAndGet(candidates);
    }

    /** Returns whether the round is sure to pass the limit, so that a search may as well keep to its share now. */
    boolean isSpent() {
        return excess.get() > left;
    }

    /** Ends a round, and returns whether it passed the limit. */
    boolean settle() {
        boolean passed = isSpent() || listed() > left;
        for (int i = 0; i < round.size(); i++) {
            Encounter encounter = round.get(i);
            encounter.watches.quota = encounter.old.quota = null;
            if (passed) {
                encounter.watches.keepWithin(share());
                encounter.watches.freeSpareRoom();
            }
        }
        left = (int) Math.max(0, left - listed());
        round.clear();
        excess.set(0);
        return passed;
    }

    private long listed() {
        long sum = 0;
        for (int i = 0; i < round.size(); i++) {
            sum += round.get(i).watches.sharpSides.size;
        }
        return sum;
    }
}
