package org.vbdjme.benchmark.cost;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.StepPhase;
import org.vbdjme.VbdStats;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/**
 * Where a steady frame's time goes, and what it allocates and moves.
 *
 * @param steps what each frame's step did
 * @param renderBytes allocated in a frame by the render thread
 * @param workerBytes and by the worker and its helpers
 * @param earlyBytes the same in the second before, while a pile is still landing and its lists of contacts grow
 */
public record SteadyFrame(
        Load load, Engine engine, List<VbdStats> steps, long renderBytes, long workerBytes, long earlyBytes) {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FRAMES = 60;
    /** Next to nothing: at 60 frames a second, a megabyte in four seconds. */
    private static final double MOST_KILOBYTES = 4;

    public static void report(List<Backend> backends, Report report) {
        List<SteadyFrame> frames = Stream.of(Load.beams(8), Load.curtains(2, 64), Load.pile(50))
                .flatMap(load -> backends.stream().map(backend -> measure(load, backend)))
                .toList();
        report.heading("A steady frame");
        report.table(
                "Scene",
                "Back end",
                "Step, ms",
                "Render thread, ms",
                "It allocates, KB",
                "Workers allocate, KB",
                "A second earlier, KB",
                "Launches",
                "Uploaded, KB",
                "Downloaded, KB");
        frames.forEach(frame -> frame.reportCosts(report));
        report.heading("The phases of a step, in ms");
        Stream<String> phases = Stream.of(StepPhase.values()).map(phase -> "`" + phase + "`");
        report.table(Stream.concat(Stream.of("Scene", "Back end"), phases).toArray(String[]::new));
        frames.forEach(frame -> frame.reportPhases(report));
    }

    private static SteadyFrame measure(Load load, Backend backend) {
        load.warm(backend);
        try (HeadlessGame game = load.start(backend)) {
            game.run(FRAMES);
            long[] workers = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("vbd-"))
                    .mapToLong(Thread::getId)
                    .toArray();
            long earlyBytes = -allocated(workers);
            game.run(FRAMES);
            earlyBytes += allocated(workers);
            List<VbdStats> steps = new ArrayList<>();
            long workerBytes = -allocated(workers), renderBytes = 0;
            for (int frame = 0; frame < FRAMES; frame++) {
                renderBytes -= THREADS.getCurrentThreadAllocatedBytes();
                game.run(1);
                renderBytes += THREADS.getCurrentThreadAllocatedBytes();
                steps.add(game.physics.getStats());
            }
            workerBytes += allocated(workers);
            return new SteadyFrame(
                    load, Engine.of(backend), steps, renderBytes / FRAMES, workerBytes / FRAMES, earlyBytes / FRAMES);
        }
    }

    private static long allocated(long[] threads) {
        return LongStream.of(THREADS.getThreadAllocatedBytes(threads)).sum();
    }

    private void reportCosts(Report report) {
        double step = mean(VbdStats::getStepMillis), render = mean(VbdStats::getRenderMillis);
        report.row(
                load.title(),
                engine,
                step,
                render,
                renderBytes / 1e3,
                workerBytes / 1e3,
                earlyBytes / 1e3,
                Math.round(mean(VbdStats::getLaunches)),
                mean(VbdStats::getUploadedBytes) / 1e3,
                mean(VbdStats::getDownloadedBytes) / 1e3);
        report.atMost(0.1, "Render thread's time over the step's: " + load.title(), engine, render / step);
        double kilobytes = Math.max(renderBytes, workerBytes) / 1e3;
        report.atMost(MOST_KILOBYTES, "KB allocated a frame, on the worse side: " + load.title(), engine, kilobytes);
    }

    private void reportPhases(Report report) {
        Stream<Double> times = Stream.of(StepPhase.values()).map(phase -> mean(step -> step.getMillis(phase)));
        report.row(Stream.concat(Stream.of(load.title(), engine), times).toArray());
    }

    private double mean(ToDoubleFunction<VbdStats> figure) {
        return steps.stream().mapToDouble(figure).average().orElseThrow();
    }
}
