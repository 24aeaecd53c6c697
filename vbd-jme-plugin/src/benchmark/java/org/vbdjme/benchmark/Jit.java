package org.vbdjme.benchmark;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Keeps the JIT's own work out of what is timed. */
public final class Jit {
    private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();
    private static final double QUIET_SHARE = 0.1;
    private static final long MOST_NANOS = 6_000_000_000L;

    private Jit() {}

    /** Repeats some work until the compiler is all but idle during it, or for a few seconds. */
    public static void warm(Runnable work) {
        long begun = System.nanoTime();
        boolean busy;
        do {
            long start = System.nanoTime(), compiled = COMPILER.getTotalCompilationTime();
            work.run();
            busy = 1e6 * (COMPILER.getTotalCompilationTime() - compiled) > QUIET_SHARE * (System.nanoTime() - start);
        } while (busy && System.nanoTime() - begun < MOST_NANOS);
    }
}
