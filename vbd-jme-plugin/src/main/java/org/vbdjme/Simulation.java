package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Crew;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.sim.Clock;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.Worker;
import org.vbdjme.sim.World;

/** The render thread's side of a running world: all that a {@link VbdAppState} has between initialising and cleanup. */
final class Simulation implements AutoCloseable {
    /** A frame in real time builds colliders of this many triangles itself, in about 10 ms. */
    private static final int FRAME_BUDGET = 3000;
    /** What any collider costs, in triangles. */
    private static final int OVERHEAD = 100;
    /** A world that runs out of heap again within this many steps does not fit, and stays stopped. */
    private static final int PROBATION = 600;

    static {
        Bridge.setBuilder(SimulationBridge::into);
    }

    final RenderThread renderThread;
    final BackendChoice backend;
    final Contacts contacts = new Contacts(this);
    final ColliderFits fits = new ColliderFits(this);
    final Unbuilt unbuilt = new Unbuilt();
    final Census census = new Census();
    final Rigids rigids = new Rigids(this);
    final Detail detail;
    final Captures captures;

    /** Another physics engine, whose objects are in this world too. */
    Bridge.@Nullable Engine engine;

    private final Crew crew;
    private final KernelSwitch kernels;
    private final Worker worker;
    private final Background builder = new Background("vbd-builder");
    private final Discovery discovery;
    private final Clock clock = new Clock();
    private Settings settings = Settings.DEFAULT;
    private boolean lockstep;
    private boolean budgeted;
    private boolean salvaged;
    private volatile @Nullable Throwable failure;
    private int trianglesLeft = FRAME_BUDGET;
    private long publishNanos;
    private long renderNanos;
    /** In lockstep, what is told until the steps that a frame began are waited for, however soon they end. */
    private @Nullable VbdStats statsBeforeSteps;

    Simulation(Application application, RenderThread renderThread) {
        this.renderThread = renderThread;
        crew = new Crew(1);
        kernels = new KernelSwitch(crew);
        worker = new Worker(new World(crew, kernels), () -> {
            kernels.close();
            crew.close();
        });
        backend = new BackendChoice(kernels, worker);
        detail = new Detail(application);
        discovery = new Discovery(this, application);
        captures = new Captures(this, worker, discovery, List.of(clock, contacts, rigids, detail, census));
    }

    void configure(Settings next, float budgetMillis, Pacing pacing, Vector3f gravity, int threads) {
        lockstep = pacing == Pacing.LOCKSTEP;
        settings = next;
        double budgetNanos = lockstep ? Double.POSITIVE_INFINITY : 1e6 * budgetMillis;
        budgeted = Double.isFinite(budgetNanos);
        post(world -> {
            world.setSettings(next, budgetNanos);
            world.setGravity(gravity);
            crew.resize(threads);
        });
    }

    void setWind(Vector3f wind, float gustiness) {
        post(world -> world.setWind(wind, gustiness));
    }

    /** Returns what stopped the world, once {@link #noticeFailure} has seen it. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    /** If the worker has just failed, returns what a new world can go on from, or logs that this one has stopped. */
    @Nullable
    Salvage noticeFailure() {
        Throwable thrown = worker.failure();
        if (thrown == null || failure != null) {
            return null;
        }
        Salvage salvage = salvaged && worker.report().steps() < PROBATION ? null : Salvage.after(thrown, links());
        if (salvage == null) {
            failure = thrown;
            VbdControl.LOGGER.log(Level.SEVERE, "The soft bodies have stopped", thrown);
        }
        return salvage;
    }

    /** Has a new world go on, in Java, from one that ran out of heap. */
    void resume(Salvage salvage, Backend requested) {
        salvaged = true;
        salvage.handBack();
        backend.resumeInJava(requested, salvage.cause);
    }

    /** Before the game runs: shows what the worker has done. */
    void publish(float tpf) {
        statsBeforeSteps = null;
        if (lockstep) {
            worker.await();
        }
        backend.poll(lockstep);
        long start = System.nanoTime();
        long finished = worker.report().steps();
        double time = lockstep ? clock.skipTo(finished) : clock.drawnTime(tpf, finished);
        if (engine != null) {
            engine.exchange();
        }
        forEachLink(link -> link.publish(time));
        publishNanos = System.nanoTime() - start;
    }

    /** After the game has run: sends the worker what has changed, and begins the steps that are due. */
    void submit(float tpf) {
        long start = System.nanoTime();
        clock.countFrame();
        discovery.search();
        detail.look();
        if (engine != null) {
            engine.send();
        }
        forEachLink(Link::review);
        forEachLink(Link::submit);
        contacts.submit();
        discovery.refreshScenes();
        boolean held = unbuilt.isInTheWay(discovery.links);
        trianglesLeft = FRAME_BUDGET;
        renderNanos = publishNanos + System.nanoTime() - start;
        if (backend.poll(lockstep) && !held) {
            int due = clock.advance(tpf, worker.report().steps());
            statsBeforeSteps = lockstep ? statsNow() : null;
            for (int left = due; left > 0; left--) {
                float share = clock.share(left - 1);
                if (engine == null) {
                    worker.step(frame(), share);
                } else {
                    engine.aroundStep(() -> worker.step(frame(), share));
                }
            }
        }
    }

    void post(Consumer<World> command) {
        worker.post(command);
    }

    <T> Future<T> build(Callable<T> job) {
        return builder.submit(job);
    }

    List<Link> links() {
        return discovery.links;
    }

    /** Builds a collider of some triangles: at once if the frame can afford it or must wait, or in the background. */
    <T> Future<T> buildCollider(int triangles, Callable<T> job) {
        if (!lockstep && triangles + OVERHEAD > trianglesLeft) {
            return build(job);
        }
        trianglesLeft -= lockstep ? 0 : triangles + OVERHEAD;
        FutureTask<T> task = new FutureTask<>(job);
        task.run();
        return task;
    }

    long frame() {
        return clock.frame();
    }

    boolean isLockstep() {
        return lockstep;
    }

    /** Returns the settings that a new body should expect. */
    Settings settings() {
        return budgeted ? worker.report().settings() : settings;
    }

    boolean isInScene(Spatial spatial) {
        return discovery.isInScene(spatial);
    }

    VbdStats stats() {
        return statsBeforeSteps != null ? statsBeforeSteps : statsNow();
    }

    private VbdStats statsNow() {
        return new VbdStats(worker.report(), clock.dropped(), renderNanos, kernels.usage());
    }

    /** Waits until the worker has run all that it has been sent. */
    void await() {
        worker.await();
        statsBeforeSteps = null;
    }

    @Override
    public void close() {
        engine = null;
        forEachLink(Link::close);
        builder.close();
        backend.close();
        worker.close();
    }

    private void forEachLink(Consumer<Link> action) {
        for (Link link : discovery.links) {
            try {
                if (link.isOpen()) {
                    action.accept(link);
                }
            } catch (RuntimeException | AssertionError | OutOfMemoryError e) {
                link.fail(e);
            }
        }
    }
}
