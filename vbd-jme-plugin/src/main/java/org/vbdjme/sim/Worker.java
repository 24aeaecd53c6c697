package org.vbdjme.sim;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;

/** The thread that owns a world. One other thread sends it commands and steps, which it runs in order. */
public final class Worker implements AutoCloseable {
    /** In seconds: how long closing waits for the step in hand, and then for the thread once it is interrupted. */
    private static final double STEP_GRACE = 1, END_GRACE = 4;

    private final World world;
    private final Runnable last;
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    private final Semaphore idle = new Semaphore(0);
    private final Runnable signalIdle = idle::release;
    private final Thread thread = new Thread(this::serve, "vbd-worker");
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** Starts the thread. Its last act is to run {@code last}, which frees what the world has borrowed. */
    public Worker(World world, Runnable last) {
        this.world = world;
        this.last = last;
        thread.setDaemon(true);
        thread.start();
    }

    /** Queues a command. */
    public void post(Consumer<World> command) {
        queue.add(() -> command.accept(world));
    }

    /** Queues a step: see {@link World#step(long, float)}. */
    public void step(long frame, float share) {
        queue.add(() -> world.step(frame, share));
    }

    /** Waits until all that was queued has run. */
    public void await() {
        queue.add(signalIdle);
        idle.acquireUninterruptibly();
    }

    /** Returns what the last finished step did. */
    public World.Report report() {
        return world.lastReport();
    }

    /** Returns what stopped the world, or null while it runs. */
    public @Nullable Throwable failure() {
        return failure;
    }

    /** Drops what is still queued, and ends the thread. One that is in a very long step is left to end after it. */
    @Override
    public void close() {
        closed = true;
        queue.add(signalIdle);
        Crew.join(thread, STEP_GRACE);
        // This ends a wait for a device.
        thread.interrupt();
        Crew.join(thread, END_GRACE);
    }

    private void serve() {
        while (!closed) {
            try {
                Runnable next = queue.take();
                if (failure == null || next == signalIdle) {
                    next.run();
                }
            } catch (InterruptedException | RuntimeException | Error thrown) {
                failure = thrown;
            }
        }
        last.run();
    }
}
