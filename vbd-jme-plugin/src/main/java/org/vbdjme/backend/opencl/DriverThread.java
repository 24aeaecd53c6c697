package org.vbdjme.backend.opencl;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import org.vbdjme.backend.Crew;

/**
 * A daemon thread that makes the calls into a driver. Nothing can end such a call, but its caller can stop waiting.
 * The thread is then abandoned: if the call ever returns, the thread frees what it holds and ends.
 */
final class DriverThread implements AutoCloseable {
    /** In seconds: time for a short call to return, when its caller has been interrupted. */
    private static final double GRACE = 0.2;

    private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
    private final Thread thread = new Thread(this::serve, "vbd-driver");
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile Runnable last = () -> {};
    private volatile boolean hung;
    private boolean abandoned;

    DriverThread() {
        thread.setDaemon(true);
        thread.start();
    }

    /** On the thread: ends its job if nobody waits for that any more. The world has then moved on. */
    static void proceed() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("abandoned");
        }
    }

    <T> Future<T> submit(Callable<T> job) {
        FutureTask<T> task = new FutureTask<>(job);
        jobs.add(task);
        return task;
    }

    /** Runs a job, and waits for it as {@link Patience#await} does. Once a wait is given up, only closing is left. */
    <T> T call(String action, DoubleSupplier seconds, Callable<T> job) {
        Errand<T> task = new Errand<>(job);
        jobs.add(task);
        try {
            task.doze();
            return Patience.await(task, seconds);
        } catch (TimeoutException e) {
            hung = true;
            throw Session.failure(action, e.getMessage());
        } finally {
            abandoned |= task.cancel(true);
        }
    }

    /** Sets what the thread does before it ends. */
    void atEnd(Runnable action) {
        last = action;
    }

    /** Lets the thread end after its jobs, and does not wait. */
    void dismiss() {
        jobs.add(this::end);
    }

    /** Ends the thread, and waits for that unless it is deep in the driver. */
    @Override
    public void close() {
        dismiss();
        if (!hung) {
            Crew.join(thread, abandoned ? GRACE : Patience.LEAST);
        }
    }

    boolean hasEnded() {
        return ended.isDone();
    }

    /** Waits for the end of a thread that was closed in mid-call. Throws if it is hung. */
    void awaitEnd() {
        try {
            Patience.await(ended, () -> hung ? 0 : Patience.COMPILING);
        } catch (TimeoutException e) {
            hung = true;
            throw Session.failure("start again", "an earlier call has never returned");
        }
    }

    private void serve() {
        while (!hasEnded()) {
            try {
                jobs.take().run();
            } catch (InterruptedException | OutOfMemoryError passing) {
                // The interrupt was meant for the last job, and memory may yet be freed.
            }
        }
    }

    private void end() {
        try {
            last.run();
        } finally {
            ended.complete(true);
        }
    }
}
