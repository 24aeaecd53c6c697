package org.vbdjme.game;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.vbdjme.Backend;
import org.vbdjme.game.levels.Levels;

/**
 * The benchmark's section {@code levels}: the milliseconds that a frame takes while each level is won. A frame is all
 * but the drawing. It is in lockstep, so it includes the wait for the solver, which a real game overlaps.
 */
public final class LevelBenchmark {
    private static final Set<String> ENGINES = Set.of("opencl", "java", "minie", "jolt");
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private LevelBenchmark() {}

    /** Takes the benchmark's arguments, and does nothing if they name only other sections. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = List.of(arguments);
        if (!words.contains("levels")
                && words.stream().anyMatch(word -> !word.startsWith("--") && !ENGINES.contains(word))) {
            return;
        }
        StringBuilder table = new StringBuilder();
        table.append("| Level | Back end | Frames | Mean, ms | 95th percentile, ms | Mean CPU, ms |\n")
                .append("|---|---|---|---|---|---|\n");
        for (Backend backend :
                words.contains("opencl") ? List.of(Backend.JAVA, Backend.OPENCL) : List.of(Backend.JAVA)) {
            // The first round is for the JIT compiler.
            Levels.ALL.forEach(level -> measure(level, backend));
            Levels.ALL.forEach(level -> table.append(measure(level, backend)));
        }
        Path folder = Path.of(words.stream()
                .filter(word -> word.startsWith("--out="))
                .map(word -> word.substring("--out=".length()))
                .findFirst()
                .orElse("target/bench"));
        Files.writeString(Files.createDirectories(folder).resolve("levels.md"), table);
        System.out.print("\n## The game's levels\n\n" + table);
    }

    private static String measure(Level level, Backend backend) {
        try (Player player = Player.of(level, backend)) {
            // The bodies are built in the first frames, while the game's clock waits.
            player.pause(0);
            List<Long> times = new ArrayList<>(List.of(System.nanoTime()));
            player.watcher = () -> times.add(System.nanoTime());
            long cpu = cpuNanos();
            Scripts.play(player, Scripts.WINS.get(level.id()));
            cpu = cpuNanos() - cpu;
            if (!player.play.isWon()) {
                throw new IllegalStateException(level.id() + " was not won on " + backend + ": "
                        + player.stage().outcome());
            }
            double[] millis = IntStream.range(1, times.size())
                    .mapToDouble(i -> (times.get(i) - times.get(i - 1)) / 1e6)
                    .sorted()
                    .toArray();
            return String.format(
                    Locale.ROOT,
                    "| `%s` | %s | %d | %.1f | %.1f | %s |%n",
                    level.id(),
                    backend == Backend.JAVA ? "Java" : "OpenCL",
                    millis.length,
                    Arrays.stream(millis).average().orElseThrow(),
                    millis[millis.length * 95 / 100],
                    // A driver's threads are not Java's.
                    backend == Backend.JAVA ? String.format(Locale.ROOT, "%.1f", cpu / 1e6 / millis.length) : "");
        }
    }

    private static long cpuNanos() {
        return Arrays.stream(THREADS.getAllThreadIds())
                .map(id -> Math.max(0, THREADS.getThreadCpuTime(id)))
                .sum();
    }
}
