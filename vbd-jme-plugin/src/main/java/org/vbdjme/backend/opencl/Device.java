package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Kernels;

/**
 * An OpenCL device. Whatever goes wrong with one is an unchecked exception that says why, and so is a driver that never
 * answers. An interrupt ends any wait for it with a {@link CancellationException}.
 */
public final class Device {
    /** How kernels are launched: see shape.cl. */
    public enum Shape {
        /** For a CPU: a work-item for each core, with vertices in vector lanes. */
        LANES,
        /** For a GPU: a few work-items for each vertex, and a launch for each colour. */
        WORK_GROUPS
    }

    private static final int MOST = 32;
    private static final int LONGEST_TEXT = 1024;

    /** The loader looks for drivers only once. */
    private static @Nullable Future<List<Device>> listing;

    final cl_platform_id platform;
    final cl_device_id id;

    private final String name;
    private final Shape suitedShape;
    /** PoCL keeps kernels on disk by the same key as ours. Asked for a binary, it compiles them all a second time. */
    private final @Nullable PoclCache ownCache;
    /** The last thread that was left in the driver. */
    private volatile @Nullable DriverThread straggler;

    private Device(cl_platform_id platform, cl_device_id id) {
        this.platform = platform;
        this.id = id;
        name = text(CL.CL_DEVICE_NAME);
        boolean gpu = (number(CL.CL_DEVICE_TYPE) & (CL.CL_DEVICE_TYPE_GPU | CL.CL_DEVICE_TYPE_ACCELERATOR)) != 0;
        suitedShape = gpu ? Shape.WORK_GROUPS : Shape.LANES;
        boolean pocl = platformText(CL.CL_PLATFORM_NAME).equals("Portable Computing Language");
        ownCache = pocl ? PoclCache.in(System.getenv()) : null;
    }

    /** Returns every device, or throws an {@link IllegalStateException} that says why there is none. */
    public static List<Device> all() {
        try {
            return Patience.await(listing(), () -> Patience.LISTING);
        } catch (TimeoutException e) {
            throw Session.failure("list its devices", e.getMessage());
        }
    }

    private static synchronized Future<List<Device>> listing() {
        if (listing == null) {
            DriverThread driver = new DriverThread();
            listing = driver.submit(() -> SignalHandlers.keptThrough(Device::find));
            driver.dismiss();
        }
        return listing;
    }

    private static List<Device> find() {
        List<Device> devices = new ArrayList<>();
        StringBuilder faults = new StringBuilder();
        try {
            cl_platform_id[] platforms = new cl_platform_id[MOST];
            int[] count = new int[1];
            // This loads the drivers. Their LLVM is then disarmed before the next call starts it.
            if (SignalHandlers.keptThrough(() -> CL.clGetPlatformIDs(MOST, platforms, count)) != CL.CL_SUCCESS
                    || count[0] == 0) {
                throw new IllegalStateException("no OpenCL driver is installed");
            }
            for (cl_platform_id platform : Arrays.copyOf(platforms, Math.min(MOST, count[0]))) {
                cl_device_id[] ids = new cl_device_id[MOST];
                if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, MOST, ids, count) == CL.CL_SUCCESS) {
                    for (cl_device_id id : Arrays.copyOf(ids, Math.min(MOST, count[0]))) {
                        try {
                            devices.add(new Device(platform, id));
                        } catch (IllegalStateException | CLException e) {
                            // One that is broken must not hide the rest.
                            faults.append("; ").append(e.getMessage());
                        }
                    }
                }
            }
        } catch (LinkageError e) {
            throw new IllegalStateException("the OpenCL library is not installed, or JOCL cannot run here", e);
        } catch (CLException e) {
            // The game has turned JOCL's exceptions on.
            throw new IllegalStateException("no OpenCL driver answers: " + e.getMessage(), e);
        }
        if (devices.isEmpty()) {
            throw new IllegalStateException("the OpenCL drivers have no device" + faults);
        }
        return List.copyOf(devices);
    }

    /** Returns the name that its driver gives it. */
    public String name() {
        return name;
    }

    /**
     * Compiles the kernels in the shape that suits the device. The first time, that takes seconds.
     *
     * @param cache the folder that keeps them between runs, or null for none
     */
    public Kernels open(@Nullable Path cache) {
        return open(suitedShape, cache);
    }

    /** Compiles the kernels in the given shape, with no cache on disk. */
    public Kernels open(Shape shape) {
        return open(shape, null);
    }

    private Kernels open(Shape shape, @Nullable Path cache) {
        // A game that starts and stops in mid-compile must not pile threads up behind the first.
        DriverThread earlier = straggler;
        if (earlier != null) {
            earlier.awaitEnd();
        }
        DriverThread driver = new DriverThread();
        try {
            return driver.call("build the kernels", () -> Patience.COMPILING, () -> build(driver, shape, cache));
        } catch (RuntimeException e) {
            close(driver, !(e instanceof CancellationException));
            throw e;
        }
    }

    private Kernels build(DriverThread driver, Shape shape, @Nullable Path folder) {
        Session session = SignalHandlers.keptThrough(() -> new Session(this));
        driver.atEnd(session::close);
        if (folder != null && ownCache != null) {
            ownCache.weed();
        }
        BinaryCache cache = folder == null || ownCache != null ? null : new BinaryCache(folder);
        Program program = SignalHandlers.keptThrough(() -> Program.build(session, shape, cache));
        return new OpenClKernels(driver, session, program);
    }

    /** Hears that kernels have run for the first time, and so are wholly compiled. */
    void launched() {
        if (ownCache != null) {
            ownCache.seal();
        }
    }

    /** Ends a thread that has worked on this device. After a fault, nothing is kept for the next. */
    void close(DriverThread driver, boolean faulty) {
        if (faulty) {
            forget();
        }
        driver.close();
        if (!driver.hasEnded()) {
            straggler = driver;
        }
    }

    /** Frees the compiled kernels that are kept in memory, once nothing runs them. */
    public void forget() {
        Context.forget(this);
    }

    /** Returns what tells this device and its driver from all that compile differently. */
    String identity() {
        return String.join(
                "\n",
                platformText(CL.CL_PLATFORM_NAME),
                platformText(CL.CL_PLATFORM_VERSION),
                text(CL.CL_DEVICE_VENDOR),
                name(),
                text(CL.CL_DEVICE_VERSION),
                text(CL.CL_DRIVER_VERSION));
    }

    private String text(int property) {
        byte[] text = new byte[LONGEST_TEXT];
        check(CL.clGetDeviceInfo(id, property, text.length, Pointer.to(text), null), "ask the device's name");
        return new String(text, StandardCharsets.UTF_8).trim();
    }

    private String platformText(int property) {
        byte[] text = new byte[LONGEST_TEXT];
        check(CL.clGetPlatformInfo(platform, property, text.length, Pointer.to(text), null), "ask the driver's name");
        return new String(text, StandardCharsets.UTF_8).trim();
    }

    long number(int property) {
        long[] value = new long[1];
        check(CL.clGetDeviceInfo(id, property, Sizeof.cl_long, Pointer.to(value), null), "ask the device's limits");
        return value[0];
    }
}
