package org.vbdjme.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The calling thread and a few helpers, which share out independent jobs. Unlike a pool's, they allocate nothing. */
public final class Crew implements AutoCloseable {
    /** A numbered job. */
    public interface Job {
        /** Does one. The member's number, below the crew's size, picks its scratch. */
        void run(int member, int index);
    }

    /** In nanoseconds. The next job often comes sooner than a thread can sleep and wake. */
    private static final long SPIN = 5_000, VIGIL = 40_000, BRISK_VIGIL = 300_000;

    private final List<Thread> helpers = new ArrayList<>();
    private final Semaphore called = new Semaphore(0);
    private final Semaphore done = new Semaphore(0);
    /** The first job that is left, and in the high half the end of them. */
    private final AtomicLong left = new AtomicLong();

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private volatile long vigil = VIGIL;

    // The semaphores publish these.
    private Job job = (member, index) -> {};
    private boolean closed;

    /** Starts a crew of the given size, the caller included. */
    public Crew(int size) {
        resize(size);
    }

    /** Changes the number of members, between jobs. */
    public void resize(int size) {
        if (size == size()) {
            return;
        }
        close();
        closed = false;
        for (int i = 1; i < size; i++) {
            int member = i;
            Thread helper = new Thread(() -> serve(member), "vbd-helper-" + member);
            helper.setDaemon(true);
            try {
                helper.start();
            } catch (OutOfMemoryError noMoreThreads) {
                // Fewer give the same result.
                return;
            }
            helpers.add(helper);
        }
    }

    /** Returns the number of members. */
    public int size() {
        return helpers.size() + 1;
    }

    /** Says whether jobs will follow each other closely, so that members should stay awake for longer. */
    public void setBrisk(boolean brisk) {
        vigil = brisk ? BRISK_VIGIL : VIGIL;
    }

    /** Runs the jobs from 0 to {@code jobs - 1}, and returns when all are done. */
    public void share(int jobs, Job each) {
        job = each;
        left.set((long) jobs << 32);
        int needed = Math.max(0, Math.min(helpers.size(), jobs - 1));
        called.release(needed);
        work(0);
        // Helpers that have not woken yet are not waited for.
        await(done, needed - called.drainPermits());
        Throwable thrown = failure.getAndSet(null);
        if (thrown != null) {
            throw new IllegalStateException(thrown.toString(), thrown);
        }
    }

    private void serve(int member) {
        for (await(called, 1); !closed; await(called, 1)) {
            work(member);
            done.release();
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    private void await(Semaphore semaphore, int permits) {
        long start = System.nanoTime();
        while (!semaphore.tryAcquire(permits)) {
            long waited = System.nanoTime() - start;
            if (waited > vigil) {
                semaphore.acquireUninterruptibly(permits);
                return;
            } else if (waited > SPIN) {
                // The member that is waited for may need this very core.
                Thread.yield();
            } else {
                Thread.onSpinWait();
            }
        }
    }

    private void work(int member) {
        try {
            for (int index = take(member); index >= 0; index = take(member)) {
                job.run(member, index);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    /** Returns a job, or -1. Members work from both ends, so that a job's data tends to stay in one core's cache. */
    private int take(int member) {
        boolean fromFirst = member % 2 == 0;
        long before = left.getAndAdd(fromFirst ? 1 : -1L << 32);
        int first = (int) before, end = (int) (before >> 32);
        return first >= end ? -1 : fromFirst ? first : end - 1;
    }

    /** Ends the helpers, and waits for them. */
    @Override
    public void close() {
        closed = true;
        called.release(helpers.size());
        helpers.forEach(Crew::join);
        helpers.clear();
    }

    /** Waits for a thread that has been told to end, for at most some seconds. An interrupt stays set for later. */
    public static void join(Thread thread, double seconds) {
        boolean interrupted = false;
        long start = System.nanoTime();
        for (double left = seconds; left > 0 && thread.isAlive(); left = seconds - 1e-9 * (System.nanoTime() - start)) {
            try {
                thread.join((long) Math.ceil(1000 * left));
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The same, for as long as it takes. */
    public static void join(Thread thread) {
        join(thread, Double.POSITIVE_INFINITY);
    }
}
