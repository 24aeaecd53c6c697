package org.vbdjme.benchmark.cost;

import java.util.Arrays;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** Two threads against one, in turns on one game. */
public final class Cores {
    private static final List<Load> LOADS = List.of(Load.beams(8), Load.curtains(2, 64), Load.curtains(1, 64));
    private static final int ROUNDS = 20, FRAMES = 15;

    private Cores() {}

    public static void report(List<Backend> backends, Report report) {
        report.heading("Two threads against one");
        report.table("Scene", "Back end", "One, ms a frame", "Two, ms a frame", "Ratio");
        for (Backend backend : backends) {
            for (Load load : LOADS) {
                double[] millis = millis(load, backend);
                double gain = millis[0] / millis[1];
                report.row(load.title(), Engine.of(backend), millis[0], millis[1], gain);
                report.atLeast(1.6, "Two threads against one: " + load.title(), Engine.of(backend), gain);
            }
        }
    }

    /** Returns the median times, since the best of one thread needs only one of the cores to be undisturbed. */
    private static double[] millis(Load load, Backend backend) {
        double[][] times = new double[2][ROUNDS];
        try (HeadlessGame game = load.start(backend)) {
            Jit.warm(() -> game.run(FRAMES));
            for (int turn = 0; turn < 2 * ROUNDS; turn++) {
                game.physics.setThreads(1 + turn % 2);
                Jit.settle();
                game.run(2);
                times[turn % 2][turn / 2] = Load.millisPerFrame(game, FRAMES);
            }
        }
        return Arrays.stream(times).mapToDouble(Load::median).toArray();
    }
}
