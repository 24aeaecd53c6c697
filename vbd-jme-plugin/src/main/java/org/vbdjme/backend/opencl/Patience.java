package org.vbdjme.backend.opencl;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;

/** How long a driver may take before it counts as hung. An instance learns that from one world's steps. */
final class Patience {
    /** In seconds. Operating systems reset a GPU after 2 to 10. */
    static final double LEAST = 10;
    /** In seconds, for loading the drivers. */
    static final double LISTING = 60;
    /** In seconds, for a build. A driver may put some of that off until a kernel's first launch. */
    static final double COMPILING = 300;

    /** A step may take this many times what the last one leads it to expect. */
    private static final double SLACK = 20;

    private static final long SLICE_MILLIS = 50;

    private double lastSeconds;
    private double lastSize = Double.POSITIVE_INFINITY;
    private double lastPasses = Double.POSITIVE_INFINITY;

    /** Returns the seconds allowed for a step of some passes over some elements. Only growth in either counts. */
    double forStep(double size, double passes) {
        return Math.max(LEAST, SLACK * lastSeconds * Math.max(1, size / lastSize) * Math.max(1, passes / lastPasses));
    }

    void learn(double size, double passes, double seconds) {
        lastSize = size;
        lastPasses = passes;
        lastSeconds = seconds;
    }

    /**
     * Returns a job's result, or throws what it threw. An interrupt ends the wait with a {@link CancellationException},
     * and stays set.
     *
     * <p>It counts slices of waiting and reads no clock. So a debugger's pause or a laptop's sleep is one slice.
     */
    static <T> T await(Future<T> job, DoubleSupplier seconds) throws TimeoutException {
        for (long waited = SLICE_MILLIS; ; waited += SLICE_MILLIS) {
            try {
                return job.get(SLICE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                double allowed = Faults.injected.patience(seconds.getAsDouble());
                if (waited >= 1000 * allowed) {
                    throw new TimeoutException("no answer in " + Math.round(allowed) + " s");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause
                        ? cause
                        : new IllegalStateException(e.getMessage(), e.getCause());
            }
        }
    }
}
