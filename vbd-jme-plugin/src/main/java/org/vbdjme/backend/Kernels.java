package org.vbdjme.backend;

import java.util.List;
import java.util.function.Predicate;

/** A back end: something that can advance packed bodies by one step. It belongs to one thread at a time. */
public interface Kernels extends AutoCloseable {
    /**
     * Runs the schedule on bodies that are in the order of their islands, and leaves the new state in the host's
     * arrays.
     */
    void step(Schedule schedule, List<PackedBody> bodies, Meetings meetings);

    /**
     * Copies to the host what a device has written in those of a body's arrays that a test selects, beyond the state
     * that every step brings back. A body that is then released and stepped again goes on to the same bits.
     */
    default void fetch(PackedBody body, Predicate<Object> wanted) {}

    /** Caps the cores that a driver for CPUs is given work for. The number never changes a result. */
    default void setThreads(int threads) {}

    /** Frees whatever is kept for a body. */
    void release(PackedBody body);

    /** Returns the name of the device, for people. */
    String device();

    /** Returns the number of kernel launches in the last step. */
    int launches();

    /** Returns what the last step moved to and from the device. */
    default Traffic traffic() {
        return Traffic.NONE;
    }

    /** Returns the bytes of device memory that bodies use. */
    long deviceBytes();

    @Override
    void close();
}
