package org.vbdjme.benchmark.cost;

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
        try (HeadlessGame game = load.start(backend)) {
            Jit.warm(() -> game.run(FRAMES));
            return Load.inTurns(ROUNDS, helpers -> {
                game.physics.setThreads(1 + helpers);
                return Load.millisOfTurn(game, FRAMES);
            });
        }
    }
}
