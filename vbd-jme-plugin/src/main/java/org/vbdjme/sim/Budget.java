package org.vbdjme.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps a step within a time by moving along a ladder of cheaper settings.
 *
 * <p>It judges the median of a few steps, so a pause of the collector changes nothing. A change costs every solid a new
 * coarse factor, so it falls at once, straight to the rung that should fit, and climbs only after a long calm.
 */
final class Budget {
    /** The steps in one judgement. */
    static final int WINDOW = 9;
    /** The calm windows before a climb: two seconds. Each climb that proves wrong doubles them, up to a minute. */
    static final int PATIENCE = 13;

    private static final int MOST_PATIENCE = 32 * PATIENCE;
    /** The shares of the budget that a rung must be expected to keep within, to be fallen to and to be climbed to. */
    private static final double FALL = 0.9, CLIMB = 0.75;
    /** The bottom of the ladder. A single sweep would also change the integrator. */
    private static final int FEWEST_SUBSTEPS = 2, FEWEST_ITERATIONS = 2;

    private final long[] solving = new long[WINDOW];
    private final long[] others = new long[WINDOW];
    private List<Settings> ladder = ladderFrom(Settings.DEFAULT);
    private double limit = Double.POSITIVE_INFINITY;
    private int rung;
    private int seen;
    private int calm;
    private int patience = PATIENCE;
    /** The windows for which the last climb is still on trial. */
    private int probation;

    /** Sets the best settings, and a step's limit in nanoseconds. A change to either starts again from the best. */
    void set(Settings best, double nanos) {
        if (!best.equals(ladder.get(0)) || nanos != limit) {
            ladder = ladderFrom(best);
            limit = nanos;
            rung = seen = calm = probation = 0;
            patience = PATIENCE;
        }
    }

    /** Returns the settings for the next step. */
    Settings settings() {
        return ladder.get(rung);
    }

    /** Counts a step, and returns whether the settings have changed. */
    boolean observe(World.Times times) {
        solving[seen] = times.solve();
        others[seen] = times.total() - times.solve();
        seen = (seen + 1) % WINDOW;
        int before = rung;
        if (seen == 0) {
            judge(median(solving), median(others));
        }
        return rung != before;
    }

    private void judge(double solve, double other) {
        if (solve + other > limit) {
            rung = bestRung(solve, FALL * limit - other);
            patience = probation > 0 ? Math.min(2 * patience, MOST_PATIENCE) : patience;
            calm = probation = 0;
            return;
        }
        if (probation > 0 && --probation == 0) {
            patience = PATIENCE;
        }
        int affordable = bestRung(solve, CLIMB * limit - other);
        calm = affordable < rung ? calm + 1 : 0;
        if (calm >= patience) {
            rung = affordable;
            calm = 0;
            probation = PATIENCE;
        }
    }

    /** Returns the first rung whose kernels should take no more than some time, or else the last. */
    private int bestRung(double solve, double allowed) {
        double perSweep = solve / sweeps(settings());
        int best = 0;
        while (best < ladder.size() - 1 && perSweep * sweeps(ladder.get(best)) > allowed) {
            best++;
        }
        return best;
    }

    /** Iterations go first, a pair at a time: for the same work, more substeps are the more accurate. */
    private static List<Settings> ladderFrom(Settings best) {
        List<Settings> ladder = new ArrayList<>(List.of(best));
        int substeps = best.substeps(), iterations = best.iterations();
        while (iterations > FEWEST_ITERATIONS) {
            iterations = (iterations - 1) / 2 * 2;
            ladder.add(best.withEffort(substeps, iterations));
        }
        while (substeps > FEWEST_SUBSTEPS) {
            ladder.add(best.withEffort(--substeps, iterations));
        }
        return ladder;
    }

    private static int sweeps(Settings settings) {
        return settings.substeps() * settings.iterations();
    }

    private static double median(long[] values) {
        Arrays.sort(values);
        return (double) values[values.length / 2];
    }
}
