package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.vbdjme.backend.Kernels;

/** An OpenCL device. Whatever goes wrong with one is an unchecked exception that says why. */
public final class Device {
    /** How kernels are launched: see shape.cl. */
    public enum Shape {
        /** For a CPU: a work-item for each island, with vertices in vector lanes. */
        LANES,
        /** For a GPU: a few work-items for each vertex, and a launch for each colour. */
        WORK_GROUPS
    }

    private static final int MOST = 32;

    final cl_platform_id platform;
    final cl_device_id id;

    private Device(cl_platform_id platform, cl_device_id id) {
        this.platform = platform;
        this.id = id;
    }

    /** Returns every device, or throws an {@link IllegalStateException} that says why there is none. */
    public static synchronized List<Device> all() {
        return SignalHandlers.keptThrough(Device::find);
    }

    private static List<Device> find() {
        List<Device> devices = new ArrayList<>();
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
                    Arrays.stream(ids, 0, Math.min(MOST, count[0]))
                            .forEach(id -> devices.add(new Device(platform, id)));
                }
            }
        } catch (LinkageError e) {
            throw new IllegalStateException("the OpenCL library is not installed, or JOCL cannot run here", e);
        } catch (CLException e) {
            // The game has turned JOCL's exceptions on.
            throw new IllegalStateException("no OpenCL driver answers: " + e.getMessage(), e);
        }
        if (devices.isEmpty()) {
            throw new IllegalStateException("the OpenCL drivers have no device");
        }
        return devices;
    }

    /** Returns the name that its driver gives it. */
    public String name() {
        byte[] name = new byte[1024];
        check(CL.clGetDeviceInfo(id, CL.CL_DEVICE_NAME, name.length, Pointer.to(name), null), "ask the device's name");
        return new String(name, StandardCharsets.UTF_8).trim();
    }

    /** Compiles the kernels in the shape that suits the device. The first time, that takes seconds. */
    public Kernels open() {
        boolean gpu = (number(CL.CL_DEVICE_TYPE) & (CL.CL_DEVICE_TYPE_GPU | CL.CL_DEVICE_TYPE_ACCELERATOR)) != 0;
        return open(gpu ? Shape.WORK_GROUPS : Shape.LANES);
    }

    /** Compiles the kernels in the given shape. */
    public Kernels open(Shape shape) {
        Session session;
        // One thread must not save the handlers that a driver has just given another.
        synchronized (Device.class) {
            session = SignalHandlers.keptThrough(() -> new Session(this));
        }
        try {
            return new OpenClKernels(session, name(), SignalHandlers.keptThrough(() -> Program.build(session, shape)));
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    long number(int property) {
        long[] value = new long[1];
        check(CL.clGetDeviceInfo(id, property, Sizeof.cl_long, Pointer.to(value), null), "ask the device's limits");
        return value[0];
    }
}
