package org.vbdjme;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.vbdjme.DeviceTrial.Verdict;
import org.vbdjme.backend.Kernels;
import org.vbdjme.sim.Worker;

/** The render thread's side of choosing a back end: it starts trials, hands the winner on, and reports faults. */
final class BackendChoice implements AutoCloseable {
    /** A job that is cancelled loses its result, which here must be closed. So the verdict travels beside it. */
    private record Pending(Future<?> job, CompletableFuture<Verdict> verdict) {}

    private final KernelSwitch kernels;
    private final Worker worker;
    private final Background background = new Background("vbd-compiler");
    private final Queue<String> fallbacks = new ArrayDeque<>();
    private Backend requested = Backend.JAVA;
    /** The kernels last handed to the worker, or null for Java. */
    private @Nullable Kernels handed;

    private @Nullable Pending pending;
    private @Nullable Path cache;

    BackendChoice(KernelSwitch kernels, Worker worker) {
        this.kernels = kernels;
        this.worker = worker;
    }

    /** Sets where later choices keep compiled kernels. */
    void setCache(@Nullable Path cache) {
        this.cache = cache;
    }

    /** Starts to choose. Throws at once if OpenCL is demanded and there is no such device. */
    void request(Backend backend, String deviceName, int threads) {
        if (backend == Backend.OPENCL) {
            try {
                DeviceTrial.devicesNamed(deviceName);
            } catch (IllegalStateException e) {
                throw unavailable(DeviceTrial.describe(e), e);
            }
        }
        cancel();
        requested = backend;
        if (backend == Backend.JAVA) {
            hand(null);
            return;
        }
        Path folder = cache;
        CompletableFuture<Verdict> verdict = new CompletableFuture<>();
        Future<?> job = background.submit(() -> {
            Verdict reached = DeviceTrial.hold(backend, deviceName, threads, folder);
            Kernels winner = reached.winner();
            if (!verdict.complete(reached) && winner != null) {
                winner.close();
            }
            return reached;
        });
        pending = new Pending(job, verdict);
    }

    /** In place of a first request: stays in Java, which needs the least memory, and reports that as a fault. */
    void resumeInJava(Backend backend, Throwable cause) {
        requested = backend;
        fallBack("they are built anew from their last state, after " + cause, cause, true);
    }

    /**
     * Takes note of faults and of a finished choice, and returns whether steps may run. Under AUTO they do not wait for
     * the choice. Under OPENCL a fault is thrown, once: a game that catches it goes on in Java.
     */
    boolean poll(boolean wait) {
        for (KernelSwitch.Loss loss = kernels.nextLoss(); loss != null; loss = kernels.nextLoss()) {
            report(loss);
        }
        if (pending != null && (wait || pending.verdict.isDone())) {
            Verdict verdict = pending.verdict.join();
            pending = null;
            accept(verdict);
        }
        return pending == null || requested != Backend.OPENCL;
    }

    /** Calls the listeners for each fall back to Java that they have not heard of. */
    void tell(Listeners<VbdFallbackListener> listeners) {
        while (!fallbacks.isEmpty()) {
            String reason = fallbacks.remove();
            listeners.callEach(listener -> listener.onFallback(reason));
        }
    }

    Backend active() {
        return handed != null || (pending != null && requested == Backend.OPENCL) ? Backend.OPENCL : Backend.JAVA;
    }

    /** Call it while the worker runs, since that closes what it has been handed. */
    @Override
    public void close() {
        cancel();
        background.close();
    }

    private void accept(Verdict verdict) {
        hand(verdict.winner());
        if (verdict.winner() == null) {
            if (requested == Backend.OPENCL) {
                throw unavailable(verdict.reason(), verdict.fault());
            }
            VbdControl.LOGGER.log(Level.INFO, "Soft bodies run in Java: " + verdict.reason());
            if (verdict.fault() != null) {
                fallbacks.add(verdict.reason());
            }
        }
    }

    private void report(KernelSwitch.Loss loss) {
        boolean inUse = loss.kernels() == handed;
        handed = inUse ? null : handed;
        String reason = loss.kernels().device() + ": " + DeviceTrial.describe(loss.cause());
        fallBack(reason, loss.cause(), inUse && pending == null);
    }

    private void fallBack(String reason, Throwable cause, boolean forGood) {
        if (requested == Backend.OPENCL && forGood) {
            throw new IllegalStateException("Backend.OPENCL has failed: " + reason, cause);
        }
        VbdControl.LOGGER.log(Level.WARNING, "Soft bodies go on in Java: " + reason);
        if (requested == Backend.AUTO) {
            fallbacks.add(reason);
        }
    }

    private void cancel() {
        if (pending != null) {
            boolean tooLate = !pending.verdict.cancel(false);
            pending.job.cancel(true);
            if (tooLate) {
                hand(pending.verdict.join().winner());
            }
            pending = null;
        }
    }

    /** It goes by the worker's queue, so that in lockstep the change always falls between the same two steps. */
    private void hand(@Nullable Kernels next) {
        handed = next;
        kernels.offer(next);
        worker.post(world -> kernels.takeOffer());
    }

    private static IllegalStateException unavailable(String reason, @Nullable Throwable cause) {
        return new IllegalStateException("Backend.OPENCL cannot be had: " + reason, cause);
    }
}
