package org.vbdjme.benchmark.cost;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** Runs the JMH benchmarks in src/jmh, which only the bench profile builds. */
public final class InnerLoops {
    private InnerLoops() {}

    /** Reports them, and leaves JMH's own table in a file. */
    public static void report(List<Backend> backends, Path file, Report report) throws IOException {
        report.heading("Inner loops");
        if (ClassLoader.getSystemResource("META-INF/BenchmarkList") == null || backends.isEmpty()) {
            report.paragraph("Not run: they need `mvn -Pbench`, and a back end.");
            return;
        }
        String names = backends.stream().map(Backend::name).collect(Collectors.joining(","));
        ChildJvm.run("org.openjdk.jmh.Main", "-foe=true", "-p=backend=" + names, "-rf=scsv", "-rff=" + file);
        report.table("Loop", "Back end", "ns a vertex", "99.9% within");
        // The columns: name, mode, threads, samples, score, error, unit and back end.
        Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.replace("\"", "").replace(',', '.').split(";"))
                .forEach(cells -> report.row(
                        "`" + cells[0].substring(cells[0].lastIndexOf('.') + 1) + "`",
                        Engine.valueOf(cells[7]),
                        Double.parseDouble(cells[4]),
                        Double.parseDouble(cells[5])));
    }
}
