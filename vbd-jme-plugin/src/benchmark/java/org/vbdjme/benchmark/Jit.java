package org.vbdjme.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Keeps the JIT's own work out of what is timed. */
public final class Jit {
    private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private static final double QUIET_SHARE = 0.1;
    private static final long MOST_NANOS = 6_000_000_000L;
    private static final long NAP_MILLIS = 20;

    private Jit() {}

    /** Returns the processor time of the whole process, the compiler's included. */
    public static long cpuNanos() {
        return SYSTEM.getProcessCpuTime();
    }

    /**
     * Waits until the process is idle, or for a few seconds. The compiler would otherwise take one core from the frames
     * that follow, often for code that only builds the scene.
     */
    public static void settle() {
        long begun = System.nanoTime(), used;
        do {
            used = cpuNanos();
            LockSupport.parkNanos(NAP_MILLIS * 1_000_000);
        } while (cpuNanos() - used > NAP_MILLIS * 500_000 && System.nanoTime() - begun < MOST_NANOS);
    }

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
