package org.vbdjme.benchmark.cost;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.benchmark.Report;
import org.vbdjme.benchmark.race.Engine;

/** How time and memory grow with ten times the load. */
public final class Scaling {
    private static final int ROUNDS = 9, FRAMES = 8;
    private static final double MOST_GROWTH = 12;
    private static final long SETTLED_BYTES = 10_000;

    private record Pair(String title, Load small, Load large) {}

    /** The bytes are of the heap, direct buffers and the device together. */
    private record Memory(long bytes, int tets) {}

    private Scaling() {}

    public static void report(List<Backend> backends, Report report) {
        Pair bodies = new Pair("Ten times the bodies", Load.beams(4), Load.beams(40));
        List<Pair> pairs = List.of(
                new Pair("Ten times a solid's vertices", Load.blocks(20, 4), Load.blocks(51, 9)),
                new Pair("Ten times a cloth's vertices", Load.curtains(2, 32), Load.curtains(2, 101)),
                bodies,
                new Pair("Ten times the links", Load.chain(50), Load.chain(500)));
        report.heading("Ten times the load");
        report.table("From", "To", "Back end", "ms a frame", "Ratio", "MB", "Ratio");
        for (Pair pair : pairs) {
            for (Backend backend : backends) {
                Engine engine = Engine.of(backend);
                pair.small.warm(backend);
                Memory small = memoryOf(pair.small, backend), large = memoryOf(pair.large, backend);
                double[] millis = millis(pair, backend);
                double time = millis[1] / millis[0],
                        memory = small.bytes > 0 ? (double) large.bytes / small.bytes : Double.NaN;
                report.row(
                        pair.small.title(),
                        pair.large.title(),
                        engine,
                        Report.figure(millis[0]) + " to " + Report.figure(millis[1]),
                        time,
                        Report.figure(small.bytes / 1e6) + " to " + Report.figure(large.bytes / 1e6),
                        memory);
                report.atMost(MOST_GROWTH, pair.title + ": time", engine, time);
                report.atMost(MOST_GROWTH, pair.title + ": memory", engine, memory);
                if (pair == bodies) {
                    report.atMost(1000, "Bytes a tet, host and device", engine, (double) large.bytes / large.tets);
                }
            }
        }
    }

    private static double[] millis(Pair pair, Backend backend) {
        try (HeadlessGame small = pair.small.start(backend);
                HeadlessGame large = pair.large.start(backend)) {
            return Load.inTurns(ROUNDS, side -> Load.millisOfTurn(side == 0 ? small : large, FRAMES));
        }
    }

    private static Memory memoryOf(Load load, Backend backend) {
        try (HeadlessGame game = new HeadlessGame(backend)) {
            game.run(2);
            long empty = bytesInUse(game);
            load.build().accept(game);
            game.run(20);
            int tets = game.physics.getStats().getTets();
            return new Memory(bytesInUse(game) - empty, tets);
        }
    }

    /** Cleaners free direct buffers some time after the collection that finds them, so this waits for a low. */
    private static long bytesInUse(HeadlessGame game) {
        // A step under way can hold the collector off.
        game.frame(0, () -> {});
        long least = Long.MAX_VALUE;
        for (long now = hostBytes(); now < least - SETTLED_BYTES; now = hostBytes()) {
            least = now;
            LockSupport.parkNanos(50_000_000);
        }
        return least + game.physics.getStats().getDeviceBytes();
    }

    private static long hostBytes() {
        System.gc();
        long direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
        long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        return heap + direct;
    }
}
