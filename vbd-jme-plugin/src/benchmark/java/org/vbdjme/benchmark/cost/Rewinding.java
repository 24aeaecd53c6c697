package org.vbdjme.benchmark.cost;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.Backend;
import org.vbdjme.VbdCapture;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Jit;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** What a capture in every frame costs, and a restore of each, beside the frame itself. */
public final class Rewinding {
    private static final int FRAMES = 40;

    private Rewinding() {}

    public static void report(List<Backend> backends, Report report) {
        report.heading("Capture and restore");
        report.paragraph("Medians of " + FRAMES + " frames in lockstep.");
        report.table(
                "Scene", "Back end", "Frame, ms", "Capture, ms", "Restore, ms", "Frame after it, ms", "Capture, kB");
        for (Load load : List.of(Load.beams(8), Load.curtains(2, 64), Load.chain(100))) {
            backends.forEach(backend -> measure(load, backend, report));
        }
    }

    private static void measure(Load load, Backend backend, Report report) {
        try (HeadlessGame game = load.start(backend)) {
            step(game);
            VbdCapture start = game.physics.capture();
            Jit.warm(() -> {
                game.physics.restore(start);
                step(game);
                game.physics.capture();
            });
            game.physics.restore(start);
            double[] frames = new double[FRAMES], takes = new double[FRAMES], restores = new double[FRAMES];
            double[] repeats = new double[FRAMES];
            List<VbdCapture> captures = new ArrayList<>();
            for (int i = 0; i < FRAMES; i++) {
                takes[i] = millis(() -> captures.add(game.physics.capture()));
                frames[i] = millis(() -> step(game));
            }
            for (int i = 0; i < FRAMES; i++) {
                VbdCapture capture = captures.get(i);
                restores[i] = millis(() -> game.physics.restore(capture));
                repeats[i] = millis(() -> step(game));
            }
            long heap = liveBytes();
            captures.subList(1, FRAMES).clear();
            double kilobytes = (heap - liveBytes()) / 1e3 / (FRAMES - 1);
            Reference.reachabilityFence(captures);
            report.row(
                    load.title(),
                    Engine.of(backend),
                    Load.median(frames),
                    Load.median(takes),
                    Load.median(restores),
                    Load.median(repeats),
                    kilobytes);
        }
    }

    /** Ends the frame that is open, and waits for its step. */
    private static void step(HeadlessGame game) {
        game.physics.update(HeadlessGame.FRAME);
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The serial collector leaves some dead objects in place, except at every fourth collection. */
    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least;
    }
}
