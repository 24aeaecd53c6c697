package org.vbdjme.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** True motion under gravity, by explicit integration in doubles with steps too small to matter. */
public final class Verlet {
    static final int FRAMES = 120;

    private Verlet() {}

    /**
     * Releases particles at rest, and returns what is measured of their positions after each frame.
     *
     * @param forces stores, in its second argument, the forces at the positions in its first
     */
    public static <T> List<T> release(
            int frames,
            int stepsPerFrame,
            double[] start,
            double[] masses,
            IntPredicate pinned,
            BiConsumer<double[], double[]> forces,
            Function<double[], T> measure) {
        double h = 1.0 / 60 / stepsPerFrame;
        double[] x = start.clone(), velocity = new double[x.length], force = new double[x.length];
        List<T> path = new ArrayList<>();
        for (int step = 1; step <= frames * stepsPerFrame; step++) {
            forces.accept(x, force);
            // Velocities are those halfway through a step.
            double kick = step == 1 ? h / 2 : h;
            for (int i = 0; i < x.length; i++) {
                if (!pinned.test(i / 3)) {
                    velocity[i] += kick * (force[i] / masses[i / 3] - (i % 3 == 1 ? 9.81 : 0));
                    x[i] += h * velocity[i];
                }
            }
            if (step % stepsPerFrame == 0) {
                path.add(measure.apply(x));
            }
        }
        return path;
    }
}
