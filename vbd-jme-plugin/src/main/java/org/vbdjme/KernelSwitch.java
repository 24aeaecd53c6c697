package org.vbdjme;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Traffic;
import org.vbdjme.backend.jvm.JavaKernels;

/**
 * The back end that a world runs on. The state is on the host after every step, so any step can change to another, and
 * Java takes again a step that a device has failed.
 */
final class KernelSwitch implements Kernels {
    /** What the last step used. */
    record Usage(String device, int launches, long deviceBytes) {}

    /** Kernels that have failed, and are closed. */
    record Loss(Kernels kernels, RuntimeException cause) {}

    private final Crew crew;
    private final Kernels java;
    private final Queue<Kernels> offers = new ConcurrentLinkedQueue<>();
    private final Queue<Loss> losses = new ConcurrentLinkedQueue<>();
    private Kernels current;
    private volatile Usage usage;

    KernelSwitch(Crew crew) {
        this.crew = crew;
        java = new JavaKernels(crew);
        current = java;
        usage = new Usage(java.device(), 0, 0);
    }

    /** From any thread: hands over kernels for good, or null for Java. They wait for {@link #takeOffer}. */
    void offer(@Nullable Kernels kernels) {
        offers.add(kernels == null ? java : kernels);
    }

    /** Changes to the oldest offer. */
    void takeOffer() {
        changeTo(offers.remove());
    }

    /** From any thread: returns each loss once, and then null. */
    @Nullable
    Loss nextLoss() {
        return losses.poll();
    }

    /** From any thread. */
    Usage usage() {
        return usage;
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        current.setThreads(crew.size());
        onDevice(() -> current.step(schedule, bodies, meetings));
        if (current == java) {
            java.step(schedule, bodies, meetings);
        }
        usage = new Usage(device(), launches(), deviceBytes());
    }

    /** What a lost device had is lost with it, as after a step. */
    @Override
    public void fetch(PackedBody body, Predicate<Object> wanted) {
        onDevice(() -> current.fetch(body, wanted));
    }

    @Override
    public void release(PackedBody body) {
        current.release(body);
    }

    @Override
    public String device() {
        return current.device();
    }

    @Override
    public int launches() {
        return current.launches();
    }

    @Override
    public Traffic traffic() {
        return current.traffic();
    }

    @Override
    public long deviceBytes() {
        return current.deviceBytes();
    }

    @Override
    public void close() {
        while (!offers.isEmpty()) {
            takeOffer();
        }
        changeTo(java);
    }

    /** Makes a call if a device is in use, and changes to Java if that fails. */
    private void onDevice(Runnable call) {
        if (current == java) {
            return;
        }
        try {
            call.run();
        } catch (CancellationException closing) {
            throw closing;
        } catch (RuntimeException e) {
            losses.add(new Loss(current, e));
            changeTo(java);
        }
    }

    private void changeTo(Kernels next) {
        current.close();
        current = next;
    }
}
