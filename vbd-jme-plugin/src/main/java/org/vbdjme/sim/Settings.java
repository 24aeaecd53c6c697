package org.vbdjme.sim;

import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.Phase;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Schedule.Stage;

/**
 * How a step is solved.
 *
 * @param substeps substeps a step
 * @param iterations sweeps a substep
 * @param bdf2 whether to integrate by BDF2 rather than implicit Euler
 * @param coarseStep whether to take the coarse step
 * @param spectralRadius Chebyshev's estimate for one cycle, or 0 for no acceleration
 * @param lineSearch whether vertices in contact search along their move
 * @param overRelaxation the least weight of each cycle after the first, or 1 for none
 */
public record Settings(
        int substeps,
        int iterations,
        boolean bdf2,
        boolean coarseStep,
        float spectralRadius,
        boolean lineSearch,
        float overRelaxation) {
    /** Ten sweeps a step. */
    public static final Settings DEFAULT = new Settings(5, 2, true, true, 0, false);

    private static final double OVERSHOOT = 0.2;

    /** Makes settings with no over-relaxation. */
    public Settings(
            int substeps, int iterations, boolean bdf2, boolean coarseStep, float spectralRadius, boolean lineSearch) {
        this(substeps, iterations, bdf2, coarseStep, spectralRadius, lineSearch, 1);
    }

    /** Returns these settings with other counts of substeps and iterations. */
    public Settings withEffort(int nextSubsteps, int nextIterations) {
        return new Settings(nextSubsteps, nextIterations, bdf2, coarseStep, spectralRadius, lineSearch, overRelaxation);
    }

    /**
     * Lays out a substep in cycles: up the colours, the coarse step, and down again. A symmetric cycle that stops early
     * acts like an exact solve with more mass, which is stable. A lopsided one feeds BDF2's extrapolation until the
     * body blows up, so a single sweep falls back to implicit Euler.
     */
    public Schedule schedule() {
        List<Stage> stages = new ArrayList<>();
        add(stages, Phase.PREDICT);
        add(stages, Phase.JOIN);
        add(stages, Phase.LAYER_FIRST);
        if (iterations % 2 == 1) {
            addPass(stages, Phase.SWEEP_DOWN);
        }
        if (iterations == 1) {
            addCoarseStep(stages);
        }
        float weight = 1, square = spectralRadius * spectralRadius;
        boolean accelerated = (square > 0 || overRelaxation > 1) && iterations >= 4;
        if (accelerated) {
            add(stages, Phase.ACCELERATE);
        }
        for (int cycle = 1; cycle <= iterations / 2; cycle++) {
            addPass(stages, Phase.SWEEP_UP);
            addCoarseStep(stages);
            addPass(stages, Phase.SWEEP_DOWN);
            if (accelerated) {
                stages.add(new Stage(
                        Phase.ACCELERATE,
                        cycle == 1 ? 1 : Math.min(mostWeight(), Math.max(weight, overRelaxation)),
                        false));
                weight = cycle == 1 ? 2 / (2 - square) : 4 / (4 - square * weight);
            }
        }
        // Very stiff cloth needs two cycles.
        if (iterations < 4 && coarseStep) {
            int first = stages.size();
            addPass(stages, Phase.SWEEP_UP);
            addCoarseStep(stages);
            addPass(stages, Phase.SWEEP_DOWN);
            stages.subList(first, stages.size()).replaceAll(stage -> new Stage(stage.phase(), stage.weight(), true));
        }
        add(stages, Phase.JOIN_AGAIN);
        add(stages, Phase.PRESS);
        add(stages, Phase.BALANCE);
        add(stages, Phase.FINISH);
        float memory = bdf2 && iterations > 1 ? 1f / 3 : 0;
        return new Schedule(substeps, World.STEP / substeps, memory, lineSearch, List.copyOf(stages));
    }

    private void addCoarseStep(List<Stage> stages) {
        if (coarseStep) {
            addPass(stages, Phase.RESIDUAL);
            add(stages, Phase.COARSE);
        }
    }

    private void addPass(List<Stage> stages, Phase pass) {
        add(stages, stages.stream().anyMatch(stage -> stage.phase() == Phase.BEND) ? Phase.BEND_AGAIN : Phase.BEND);
        if (pass != Phase.RESIDUAL) {
            stages.add(new Stage(Phase.LAYER, tieFor(stages), false));
            add(stages, pass == Phase.SWEEP_UP ? Phase.PROJECT_UP : Phase.PROJECT_DOWN);
        }
        add(stages, Phase.PRESS);
        add(stages, pass);
    }

    /**
     * A weight w leaves w - 1 of an error that the sweeps had solved, with its sign turned, after each two cycles. The
     * next prediction magnifies that, so few cycles allow only a small one.
     */
    private float mostWeight() {
        int pairs = iterations / 4;
        return 1 + (float) Math.pow(OVERSHOOT, 1.0 / pairs);
    }

    /** A layer's ties fade, and the last quarter of the sweeps solve the cloth alone. */
    private float tieFor(List<Stage> stages) {
        float done =
                stages.stream().filter(stage -> stage.phase() == Phase.LAYER).count()
                        / (float) Math.max(1, iterations * 3 / 4);
        return done < 1 && iterations > 1 ? (float) Math.sqrt(1 - done * done) : 0;
    }

    private static void add(List<Stage> stages, Phase phase) {
        stages.add(new Stage(phase, 1, false));
    }
}
