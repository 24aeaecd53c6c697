package org.vbdjme.backend;

import java.util.List;

/**
 * The order of the kernels in a step, and the integrator. Every back end and launch shape follows it.
 *
 * <p>Both integrators are x' = x + memory dx + h v' and v' = v + memory dv + h a', where dx and dv are the changes
 * in the substep before, and h is the effective substep.
 *
 * @param substeps how often the stages run
 * @param substep the length of each, in seconds
 * @param memory 1/3 for BDF2 and 0 for implicit Euler
 * @param lineSearch whether a vertex in contact shortens its move until its energy falls
 * @param stages one substep
 */
public record Schedule(int substeps, float substep, float memory, boolean lineSearch, List<Stage> stages) {
    /**
     * One run of a phase.
     *
     * @param phase the phase
     * @param weight only {@link Phase#ACCELERATE} and {@link Phase#LAYER} read it
     * @param extra whether it is only for islands that are {@link Conditions#thorough}
     */
    public record Stage(Phase phase, float weight, boolean extra) {}

    /** Returns whether it extrapolates its iterates. */
    public boolean isAccelerated() {
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i).phase() == Phase.ACCELERATE) {
                return true;
            }
        }
        return false;
    }

    /** Returns h, in seconds. */
    public float effectiveSubstep() {
        return substep * (1 - memory);
    }
}
