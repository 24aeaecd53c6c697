package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * A device's context and the programs that were built in it. Sessions share it and it outlives them, so a game that
 * starts its physics anew for each level builds the kernels once.
 */
final class Context {
    private static final Map<cl_device_id, Context> KEPT = new HashMap<>();

    final cl_context handle;

    private final ProgramBuilder builder;
    private final Map<String, cl_program> programs = new ConcurrentHashMap<>();
    /** The sessions, and one more while it is kept. The class's lock guards it. */
    private int users = 1;

    private Context(Device device) {
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform);
        int[] status = new int[1];
        handle = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id}, null, null, status);
        check(status[0], "make a context");
        builder = new ProgramBuilder(device, handle);
    }

    /** The lock is never held through a call into the driver, which might not return. */
    static Context acquire(Device device) {
        synchronized (Context.class) {
            Context kept = KEPT.get(device.id);
            if (kept != null) {
                kept.users++;
                return kept;
            }
        }
        Context made = new Context(device);
        synchronized (Context.class) {
            made.users += KEPT.putIfAbsent(device.id, made) == null ? 1 : 0;
        }
        return made;
    }

    /** Lets a device's context go with its last session. The next session gets a new one. */
    static void forget(Device device) {
        Context context;
        synchronized (Context.class) {
            context = KEPT.remove(device.id);
            if (context == null || --context.users > 0) {
                return;
            }
        }
        try (DriverThread driver = new DriverThread()) {
            driver.atEnd(context::free);
        }
    }

    /** Returns a built program, which stays the context's. */
    cl_program program(String source, @Nullable BinaryCache cache) {
        return programs.computeIfAbsent(source, absent -> builder.build(source, cache));
    }

    void release() {
        synchronized (Context.class) {
            if (--users > 0) {
                return;
            }
        }
        free();
    }

    private void free() {
        try {
            programs.values().forEach(CL::clReleaseProgram);
            CL.clReleaseContext(handle);
        } catch (CLException lost) {
            // A lost device has freed them already.
        }
    }
}
