package org.vbdjme;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.vbdjme.backend.Crew;

/** A daemon thread for slow jobs, which is gone by the time that closing returns. */
final class Background implements AutoCloseable {
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final ExecutorService executor;

    Background(String name) {
        executor = Executors.newSingleThreadExecutor(job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            threads.add(thread);
            return thread;
        });
    }

    <T> Future<T> submit(Callable<T> job) {
        return executor.submit(job);
    }

    /** Waits for a job, and returns its result or throws what it threw. */
    static <T> T result(Future<T> job) {
        try {
            return job.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Interrupts the job in hand, and drops the rest. */
    @Override
    public void close() {
        executor.shutdownNow();
        threads.forEach(Crew::join);
    }
}
