package org.vbdjme.backend.opencl;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.jocl.CL;

/** Makes the real driver misbehave, until it is closed. A call is named by how its error message goes on. */
public final class BadDriver extends Faults implements AutoCloseable {
    private final CompletableFuture<Thread> stuck = new CompletableFuture<>();
    private final CompletableFuture<Integer> freed = new CompletableFuture<>();
    private final AtomicInteger callsLeft = new AtomicInteger();
    private volatile String faultyCall;
    private volatile IntSupplier fault;
    private volatile String source;
    private volatile boolean impatient;

    public BadDriver() {
        injected = this;
    }

    /** Has the nth such call from now give another status, or throw. */
    public void at(String call, int nth, IntSupplier status) {
        callsLeft.set(nth);
        fault = status;
        faultyCall = call;
    }

    /** As a status: does not return until it is freed. Like a real driver, it ignores interrupts. */
    public int hang() {
        stuck.complete(Thread.currentThread());
        return freed.join();
    }

    /** The same, and it is given up at once, to save the wait. */
    public int hangTooLong() {
        hurry();
        return hang();
    }

    /** Has the call in hand given up, to save the wait. */
    public void hurry() {
        impatient = true;
    }

    /** Gives the driver a tiny kernel with this body, in place of the real ones. */
    public void compile(String body) {
        source = "kernel void step_islands(global int *pool, global float *state, global int *frame, global float *x) {"
                + body + "}";
    }

    public CompletableFuture<Thread> stuck() {
        return stuck;
    }

    /** Lets a hung call return as if all were well, and waits for its thread to end. */
    public void free() throws InterruptedException {
        impatient = false;
        freed.complete(CL.CL_SUCCESS);
        if (stuck.isDone()) {
            stuck.join().join();
        }
    }

    @Override
    int status(String action, int status) {
        boolean due = faultyCall != null && action.startsWith(faultyCall) && callsLeft.decrementAndGet() == 0;
        return due ? fault.getAsInt() : status;
    }

    @Override
    String source(String real) {
        return source == null ? real : source;
    }

    @Override
    double patience(double seconds) {
        return impatient ? 0.1 : seconds;
    }

    @Override
    public void close() {
        injected = new Faults();
        freed.complete(CL.CL_SUCCESS);
    }
}
