package org.vbdjme;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.Traffic;
import org.vbdjme.backend.jvm.JavaKernels;

/** The back end that a world runs on. The state is on the host after every step, so any step can change to another. */
final class KernelSwitch implements Kernels {
    /** What the last step used. */
    record Usage(String device, int launches, long deviceBytes) {}

    private record Offer(Kernels kernels, boolean mayFallBack) {}

    private final Kernels java;
    private final AtomicReference<@Nullable Offer> offered = new AtomicReference<>();
    private Offer current;
    private volatile Usage usage;
    private volatile boolean fellBack;

    KernelSwitch(Crew crew) {
        java = new JavaKernels(crew);
        current = new Offer(java, false);
        usage = new Usage(java.device(), 0, 0);
    }

    /** From any thread: hands over the kernels that the next step should use, or null for Java. */
    void use(@Nullable Kernels kernels, boolean mayFallBack) {
        fellBack = false;
        discard(offered.getAndSet(new Offer(kernels == null ? java : kernels, mayFallBack)));
    }

    /** From any thread: returns whether the kernels last handed over have failed, and Java has taken over. */
    boolean hasFallenBack() {
        return fellBack;
    }

    /** From any thread. */
    Usage usage() {
        return usage;
    }

    @Override
    public void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings) {
        Offer next = offered.getAndSet(null);
        if (next != null) {
            discard(current);
            current = next;
        }
        try {
            current.kernels.step(schedule, bodies, meetings);
        } catch (RuntimeException e) {
            if (!current.mayFallBack) {
                throw e;
            }
            VbdControl.LOGGER.log(Level.WARNING, "Going on in Java, since " + device() + " failed: " + e.getMessage());
            discard(current);
            current = new Offer(java, false);
            fellBack = true;
            java.step(schedule, bodies, meetings);
        }
        usage = new Usage(device(), launches(), deviceBytes());
    }

    @Override
    public void release(PackedBody body) {
        current.kernels.release(body);
    }

    @Override
    public String device() {
        return current.kernels.device();
    }

    @Override
    public int launches() {
        return current.kernels.launches();
    }

    @Override
    public Traffic traffic() {
        return current.kernels.traffic();
    }

    @Override
    public long deviceBytes() {
        return current.kernels.deviceBytes();
    }

    @Override
    public void close() {
        discard(offered.getAndSet(null));
        discard(current);
    }

    private static void discard(@Nullable Offer offer) {
        if (offer != null) {
            offer.kernels.close();
        }
    }
}
