package org.vbdjme.backend.opencl;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_command_queue;
import org.jspecify.annotations.Nullable;

/** One world's queue on a device. It owns the kernels and buffers that are made for it, and closing it frees them. */
final class Session implements AutoCloseable {
    private record Owned(Object object, Runnable release) {}

    final Device device;
    final Context context;
    final cl_command_queue queue;

    /** The bytes that its buffers have moved since these were last cleared. */
    long bytesWritten, bytesRead;

    private final ArrayDeque<Owned> owned = new ArrayDeque<>();

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2, which macOS lacks.
    Session(Device device) {
        this.device = device;
        context = Context.acquire(device);
        owned.push(new Owned(context, context::release));
        try {
            queue = create(
                    "make a queue",
                    status -> CL.clCreateCommandQueue(context.handle, device.id, 0, status),
                    CL::clReleaseCommandQueue);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** JOCL's own exceptions are a switch for the whole JVM, which is the game's to set. */
    static void check(int status, String action) {
        int outcome = Faults.injected.status(action, status);
        if (outcome != CL.CL_SUCCESS) {
            throw failure(action, CL.stringFor_errorCode(outcome));
        }
    }

    static IllegalStateException failure(String action, @Nullable String reason) {
        return new IllegalStateException("OpenCL could not " + action + ": " + reason);
    }

    <T> T create(String action, Function<int[], T> maker, Consumer<T> releaser) {
        int[] status = new int[1];
        T object = maker.apply(status);
        if (status[0] == CL.CL_SUCCESS) {
            owned.push(new Owned(object, () -> releaser.accept(object)));
        }
        check(status[0], action);
        return object;
    }

    void release(Object object) {
        owned.stream().filter(each -> each.object == object).forEach(each -> each.release.run());
        owned.removeIf(each -> each.object == object);
    }

    @Override
    public void close() {
        while (!owned.isEmpty()) {
            try {
                owned.pop().release.run();
            } catch (CLException lost) {
                // A lost device has freed it already. Go on to the rest.
            }
        }
    }
}
