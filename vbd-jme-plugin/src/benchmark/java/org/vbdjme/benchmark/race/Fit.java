package org.vbdjme.benchmark.race;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Finds the stiffness at which a peer errs least. The engines are deterministic, so the answer can be kept. */
final class Fit {
    private static final double FIRST_FACTOR = 2, LAST_FACTOR = 1.015;
    /** A gain of less than this share is not followed, or ever stiffer springs would be. */
    private static final double LEAST_GAIN = 0.005;

    private Fit() {}

    /** Walks downhill from the setting's own stiffness, by ever smaller factors. */
    static Setting of(Scene scene, Engine peer, Setting start) {
        if (start.stiffness() == 0) {
            return start;
        }
        Map<Setting, Double> known = new HashMap<>();
        ToDoubleFunction<Setting> error = setting -> known.computeIfAbsent(
                setting, each -> Trial.run(scene, peer, each, false).error());
        double most = peer == Engine.MINIE ? 1 : Double.MAX_VALUE;
        Setting best = start;
        for (double factor = FIRST_FACTOR; factor > LAST_FACTOR; ) {
            Setting from = best;
            for (double stiffness : new double[] {from.stiffness() * factor, from.stiffness() / factor}) {
                Setting next = from.with(Math.min(most, stiffness));
                if (error.applyAsDouble(next) < (1 - LEAST_GAIN) * error.applyAsDouble(best)) {
                    best = next;
                    break;
                }
            }
            factor = best.equals(from) ? Math.sqrt(factor) : factor;
        }
        return best;
    }
}
