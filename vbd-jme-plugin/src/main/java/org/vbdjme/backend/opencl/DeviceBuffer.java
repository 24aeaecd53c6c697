package org.vbdjme.backend.opencl;

import static org.vbdjme.backend.opencl.Session.check;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_mem;

/**
 * Device memory that can grow, counted in 32-bit words.
 *
 * <p>Transfers block, since JOCL gives each one that does not a thread.
 */
final class DeviceBuffer {
    private static final int FIRST_CAPACITY = 1 << 14;

    /** Where its words wait on their way to or from the device. */
    final Staging host = new Staging();

    private final Session session;
    private cl_mem memory;
    private int capacity = FIRST_CAPACITY;

    DeviceBuffer(Session session) {
        this.session = session;
        memory = allocate(session, capacity);
    }

    cl_mem memory() {
        return memory;
    }

    /** Makes room for at least this many words, and keeps what is there. */
    void reserve(int words) {
        if (words > capacity) {
            int larger = Math.max(words, capacity + capacity / 2);
            cl_mem next = allocate(session, larger);
            check(
                    CL.clEnqueueCopyBuffer(session.queue, memory, next, 0, 0, 4L * capacity, 0, null, null),
                    "copy a buffer");
            check(CL.clFinish(session.queue), "copy a buffer");
            session.release(memory);
            memory = next;
            capacity = larger;
            DriverThread.proceed();
        }
    }

    /** Writes the first words of an {@code int[]} or a {@code float[]} at its start. */
    void fill(Object array, int words) {
        reserve(words);
        host.put(0, array, 0, words);
        write(0, words, 0);
    }

    /** Sends some words from a place in {@link #host}. */
    void write(int at, int words, int from) {
        if (words > 0) {
            session.bytesWritten += 4L * words;
            Pointer source = host.pointer(from);
            check(
                    CL.clEnqueueWriteBuffer(session.queue, memory, true, 4L * at, 4L * words, source, 0, null, null),
                    "write a buffer");
            DriverThread.proceed();
        }
    }

    /** Brings some words to a place in {@link #host}. */
    void read(int at, int words, int to) {
        if (words > 0) {
            host.reserve(to + words);
            session.bytesRead += 4L * words;
            Pointer into = host.pointer(to);
            check(
                    CL.clEnqueueReadBuffer(session.queue, memory, true, 4L * at, 4L * words, into, 0, null, null),
                    "read a buffer");
        }
    }

    private static cl_mem allocate(Session session, int words) {
        return session.create(
                "allocate " + 4L * words + " bytes",
                status -> CL.clCreateBuffer(session.context.handle, CL.CL_MEM_READ_WRITE, 4L * words, null, status),
                CL::clReleaseMemObject);
    }
}
