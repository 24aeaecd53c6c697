package org.vbdjme.benchmark.cost;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** Two threads against one. PoCL fixes its threads as it loads, so each count has a JVM of its own. */
public final class Cores {
    private static final List<Load> LOADS = List.of(Load.beams(8), Load.curtains(2, 64));
    private static final int ROUNDS = 16, FRAMES = 30;

    private Cores() {}

    /** Takes a back end and a number of threads, and prints each load's time. */
    public static void main(String[] arguments) {
        Logger.getLogger("").setLevel(Level.WARNING);
        for (Load load : LOADS) {
            try (HeadlessGame game = load.start(Backend.valueOf(arguments[0]))) {
                game.physics.setThreads(Integer.parseInt(arguments[1]));
                Jit.warm(() -> game.run(FRAMES));
                double least = Double.POSITIVE_INFINITY;
                for (int round = 0; round < ROUNDS; round++) {
                    least = Math.min(least, Load.millisPerFrame(game, FRAMES));
                }
                System.out.println(least);
            }
        }
    }

    public static void report(List<Backend> backends, Report report) throws IOException {
        report.heading("Two threads against one");
        report.table("Scene", "Back end", "One, ms a frame", "Two, ms a frame", "Ratio");
        for (Backend backend : backends) {
            double[] one = millis(backend, "1"), two = millis(backend, "2");
            for (int i = 0; i < LOADS.size(); i++) {
                String title = LOADS.get(i).title();
                report.row(title, Engine.of(backend), one[i], two[i], one[i] / two[i]);
                report.atLeast(1.6, "Two threads against one: " + title, Engine.of(backend), one[i] / two[i]);
            }
        }
    }

    private static double[] millis(Backend backend, String threads) throws IOException {
        // Versions of PoCL differ in the name.
        Map<String, String> caps = Map.of("POCL_MAX_PTHREAD_COUNT", threads, "POCL_CPU_MAX_CU_COUNT", threads);
        return ChildJvm.run(caps, Cores.class.getName(), backend.name(), threads)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
