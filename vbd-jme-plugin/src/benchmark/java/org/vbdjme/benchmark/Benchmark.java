package org.vbdjme.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.benchmark.cost.Churn;
import org.vbdjme.benchmark.cost.Contacts;
import org.vbdjme.benchmark.cost.Cores;
import org.vbdjme.benchmark.cost.InnerLoops;
import org.vbdjme.benchmark.cost.Loading;
import org.vbdjme.benchmark.cost.Rewinding;
import org.vbdjme.benchmark.cost.Scaling;
import org.vbdjme.benchmark.cost.Soak;
import org.vbdjme.benchmark.cost.SteadyFrame;
import org.vbdjme.benchmark.race.Engine;
import org.vbdjme.benchmark.race.Races;

/** Measures the figures of docs/performance.md. Only ratios within one run mean anything. */
public final class Benchmark {
    private Benchmark() {}

    /** Takes the {@link Options}. */
    public static void main(String[] arguments) throws IOException {
        Options options;
        try {
            options = Options.parse(arguments);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.WARNING);
        long start = System.nanoTime();
        Files.createDirectories(options.out());
        Report report = new Report(options.out().resolve("report.md"), true);
        report.paragraph(Report.format(
                "Java %s on %d cores. OpenCL devices: %s.",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), VbdAppState.listDevices()));
        List<Backend> backends = Stream.of(Backend.OPENCL, Backend.JAVA)
                .filter(backend ->
                        options.wants(backend) && Engine.of(backend).absence().isEmpty())
                .toList();
        Races.run(options, report);
        if (options.wants("scaling")) {
            Scaling.report(backends, report);
        }
        if (options.wants("cores")) {
            Cores.report(backends, report);
        }
        if (options.wants("frame")) {
            SteadyFrame.report(backends, report);
        }
        if (options.wants("churn")) {
            Churn.report(backends, report);
        }
        if (options.wants("contacts")) {
            Contacts.report(backends, report);
        }
        if (options.wants("loading")) {
            Loading.report(report);
        }
        if (options.wants("soak")) {
            Soak.report(backends, report);
        }
        if (options.wants("rewind")) {
            Rewinding.report(backends, report);
        }
        if (options.wants("jmh")) {
            InnerLoops.report(backends, options.out().resolve("jmh.csv"), report);
        }
        report.finish();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(Report.format(
                "%nWritten to %s in %.0f s.", options.out().toAbsolutePath().normalize(), seconds));
    }
}
