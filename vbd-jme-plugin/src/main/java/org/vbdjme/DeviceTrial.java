package org.vbdjme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.jvm.JavaKernels;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.sim.SelfTest;

/** Compiles, tests and races the OpenCL devices, which takes seconds. An interrupt ends it, and leaves nothing open. */
final class DeviceTrial {
    /** Tests turn this off, so that AUTO takes a device on any machine. */
    static volatile boolean javaCompetes = true;

    /**
     * How a trial ended.
     *
     * @param winner open kernels, or null for Java
     * @param reason why no device won
     * @param fault the last thing to go wrong, if no device worked at all
     */
    record Verdict(@Nullable Kernels winner, String reason, @Nullable Throwable fault) {}

    private final @Nullable Path cache;
    private final List<String> reasons = new ArrayList<>();
    private @Nullable Kernels best;
    private @Nullable Device bestDevice;
    private long bestNanos = Long.MAX_VALUE;
    private @Nullable Throwable fault;
    private boolean anyWorks;

    private DeviceTrial(@Nullable Path cache) {
        this.cache = cache;
    }

    /** Returns the devices with something in their name, or throws an {@link IllegalStateException} if none has. */
    static List<Device> devicesNamed(String name) {
        List<Device> all = Device.all();
        List<Device> named = all.stream()
                .filter(device -> device.name().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                .toList();
        if (named.isEmpty()) {
            throw new IllegalStateException("no OpenCL device has \"" + name + "\" in its name; there are "
                    + all.stream().map(Device::name).toList());
        }
        return named;
    }

    /** Finds the fastest device that passes the self-test and, under AUTO, beats Java. It throws nothing. */
    static Verdict hold(Backend backend, String deviceName, int threads, @Nullable Path cache) {
        DeviceTrial trial = new DeviceTrial(cache);
        try {
            return trial.compare(devicesNamed(deviceName), backend == Backend.AUTO && javaCompetes, threads);
        } catch (RuntimeException | Error e) {
            trial.dropBest();
            return new Verdict(null, describe(e), e);
        }
    }

    /** Ours say all in their message. Others need their class too. */
    static String describe(Throwable fault) {
        return fault instanceof IllegalStateException ? String.valueOf(fault.getMessage()) : fault.toString();
    }

    private Verdict compare(List<Device> devices, boolean againstJava, int threads) {
        try (Crew crew = new Crew(threads)) {
            SelfTest test = new SelfTest(crew, new JavaKernels(crew));
            if (againstJava) {
                bestNanos = test.time(new JavaKernels(crew));
            }
            for (Device device : devices) {
                try {
                    enter(device, test, againstJava || devices.size() > 1);
                } catch (CancellationException closing) {
                    throw closing;
                } catch (RuntimeException e) {
                    fault = e;
                    reasons.add(device.name() + ": " + describe(e));
                }
            }
        }
        devices.stream().filter(device -> device != bestDevice).forEach(Device::forget);
        return new Verdict(best, String.join("; ", reasons), anyWorks ? null : fault);
    }

    private void enter(Device device, SelfTest test, boolean timed) {
        Kernels candidate = device.open(cache);
        try {
            test.verify(candidate);
            long nanos = timed ? test.time(candidate) : 0;
            anyWorks = true;
            if (nanos < bestNanos) {
                dropBest();
                best = candidate;
                bestDevice = device;
                bestNanos = nanos;
            } else {
                reasons.add(device.name() + " is slower");
            }
        } finally {
            if (candidate != best) {
                candidate.close();
            }
        }
    }

    private void dropBest() {
        if (best != null) {
            best.close();
            best = null;
        }
    }
}
