package org.vbdjme.backend.opencl;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/**
 * A job for the driver's thread, whose caller begins its wait in short naps.
 *
 * <p>A driver for CPUs wakes its threads while ours still runs, so Linux often queues two on one core. A core looks for
 * such work only as it falls idle, or at a tick some milliseconds later. Each nap has it look again, which takes about
 * a sixth off a step on two cores.
 */
final class Errand<T> extends FutureTask<T> {
    private static final int NAPS = 30;
    private static final long NAP_NANOS = 100_000;

    private final Thread caller = Thread.currentThread();

    Errand(Callable<T> job) {
        super(job);
    }

    /** Returns once it is done, or after some milliseconds. */
    void doze() {
        for (int nap = 0; nap < NAPS && !isDone(); nap++) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    @Override
    protected void done() {
        LockSupport.unpark(caller);
    }
}
