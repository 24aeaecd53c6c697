package org.vbdjme;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.backend.jvm.JavaKernels;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.sim.SelfTest;

/** Compiles and tests OpenCL devices away from the render thread, and hands the best to the worker. */
final class BackendChoice implements AutoCloseable {
    private final KernelSwitch kernels;
    private final Background background = new Background("vbd-compiler");
    private Backend requested = Backend.JAVA;
    private Backend active = Backend.JAVA;
    private @Nullable Future<Backend> choosing;
    private volatile @Nullable Path cache;

    BackendChoice(KernelSwitch kernels) {
        this.kernels = kernels;
    }

    /** Sets where later choices keep compiled kernels. */
    void setCache(@Nullable Path cache) {
        this.cache = cache;
    }

    /** Starts to choose. Throws at once if OpenCL is demanded and there is no such device. */
    void request(Backend backend, String deviceName, int threads) {
        if (backend == Backend.OPENCL) {
            try {
                devices(deviceName);
            } catch (IllegalStateException e) {
                throw unavailable(e);
            }
        }
        requested = backend;
        if (backend == Backend.JAVA && choosing == null) {
            kernels.use(null, false);
        } else {
            choosing = background.submit(() -> choose(backend, deviceName, threads));
        }
        active = backend == Backend.AUTO ? active : backend;
    }

    /** Takes note of a finished choice, and returns whether steps may run. Under AUTO they do not wait for it. */
    boolean poll(boolean wait) {
        Future<Backend> job = choosing;
        if (job != null && (wait || job.isDone())) {
            choosing = null;
            active = Backend.JAVA;
            active = Background.result(job);
        }
        return choosing == null || requested != Backend.OPENCL;
    }

    Backend requested() {
        return requested;
    }

    Backend active() {
        return kernels.hasFallenBack() ? Backend.JAVA : active;
    }

    @Override
    public void close() {
        background.close();
    }

    private Backend choose(Backend backend, String deviceName, int threads) {
        Kernels best = null;
        try {
            best = backend == Backend.JAVA ? null : fastest(devices(deviceName), backend == Backend.AUTO, threads);
        } catch (IllegalStateException e) {
            if (backend == Backend.OPENCL) {
                throw unavailable(e);
            }
            // An interrupt means that the game is closing.
            if (!Thread.currentThread().isInterrupted()) {
                VbdControl.LOGGER.log(Level.INFO, "Soft bodies run in Java: " + e.getMessage());
            }
        }
        kernels.use(best, backend == Backend.AUTO);
        return best == null ? Backend.JAVA : Backend.OPENCL;
    }

    private Kernels fastest(List<Device> devices, boolean againstJava, int threads) {
        List<String> faults = new ArrayList<>();
        try (Crew crew = new Crew(threads)) {
            SelfTest test = new SelfTest(crew, new JavaKernels(crew));
            boolean race = againstJava || devices.size() > 1;
            Kernels best = null;
            Device winner = null;
            long bestNanos = againstJava ? test.time(new JavaKernels(crew)) : Long.MAX_VALUE;
            for (Device device : devices) {
                Kernels loser = null;
                try {
                    Kernels candidate = device.open(cache);
                    loser = candidate;
                    test.verify(candidate);
                    long nanos = race ? test.time(candidate) : 0;
                    if (nanos < bestNanos) {
                        loser = best;
                        best = candidate;
                        winner = device;
                        bestNanos = nanos;
                    } else {
                        faults.add(device.name() + " is slower");
                    }
                } catch (RuntimeException e) {
                    faults.add(device.name() + ": " + e.getMessage());
                } finally {
                    Optional.ofNullable(loser).ifPresent(Kernels::close);
                }
            }
            for (Device device : devices) {
                if (device != winner) {
                    device.forget();
                }
            }
            if (best == null) {
                throw new IllegalStateException(String.join("; ", faults));
            }
            return best;
        }
    }

    private static List<Device> devices(String name) {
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

    private static IllegalStateException unavailable(IllegalStateException cause) {
        return new IllegalStateException("Backend.OPENCL cannot be had: " + cause.getMessage(), cause);
    }
}
