package org.vbdjme.benchmark;

import com.jme3.math.Vector3f;
import org.vbdjme.Backend;

/** Times the sweep alone: the difference that forty more make to the step of one beam, which has one core. */
final class SweepCost {
    private static final int EXTRA_SWEEPS = 40;

    private SweepCost() {}

    /** Returns the nanoseconds of one vertex update. */
    static double nanos(Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.physics.setCoarseStep(false);
            Beam.add(game, 0.3f, Vector3f.ZERO);
            double extra = leastMillis(game, 2 + EXTRA_SWEEPS) - leastMillis(game, 2);
            return 1e6 * extra / EXTRA_SWEEPS / game.physics.getSubsteps() / Beam.TETS.getVertexCount();
        }
    }

    private static double leastMillis(HeadlessGame game, int sweeps) {
        game.physics.setIterations(sweeps);
        game.run(3);
        double least = Double.POSITIVE_INFINITY;
        for (int frame = 0; frame < 150; frame++) {
            game.run(1);
            least = Math.min(least, game.physics.getStats().getSolveMillis());
        }
        return least;
    }
}
