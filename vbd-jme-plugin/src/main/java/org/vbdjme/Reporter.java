package org.vbdjme;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Restorable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Touch;

/** The worker's side of a body. It takes a snapshot after each step; the synchronised queues are all that is shared. */
abstract class Reporter implements World.Observer, Restorable {
    private final ArrayDeque<Snapshot> taken = new ArrayDeque<>();
    private final transient ArrayDeque<Snapshot> spare = new ArrayDeque<>();
    private volatile @Nullable String failure;
    private long mark;

    abstract Body body();

    /** Fills in the frame, and what only its kind of body has. */
    abstract void describe(Snapshot snapshot, Tick tick);

    /** Wraps a command so that its failure sets aside this body, and not the world. */
    final Consumer<World> guarded(Consumer<World> command) {
        return world -> {
            try {
                command.accept(world);
            } catch (RuntimeException | AssertionError e) {
                world.remove(body());
                failed(World.causeOf(e));
            }
        };
    }

    final void setMark(long mark) {
        this.mark = mark;
    }

    @Override
    public final void stepped(Body body, Tick tick) {
        Snapshot snapshot = blank();
        describe(snapshot, tick);
        snapshot.presses.clear();
        for (int i = 0; i < body.touches().size(); i++) {
            Touch touch = body.touches().get(i);
            snapshot.presses.add(new Snapshot.Press(touch, body.normalOf(touch)));
        }
        body.velocity(snapshot.velocity);
        body.angularVelocity(snapshot.spin);
        snapshot.asleep = body.isAsleep();
        snapshot.step = tick.step();
        snapshot.mark = mark;
        synchronized (this) {
            taken.add(snapshot);
        }
    }

    @Override
    public void failed(String cause) {
        failure = cause;
    }

    @Nullable
    String failure() {
        return failure;
    }

    /** Returns the oldest snapshot, unless there is none up to the given step. */
    synchronized @Nullable Snapshot poll(long step) {
        return taken.isEmpty() || taken.getFirst().step > step ? null : taken.remove();
    }

    synchronized void recycle(Snapshot snapshot) {
        spare.add(snapshot);
    }

    /** The spare snapshots, or their meshes, may be in use again. */
    @Override
    public final synchronized void restored() {
        spare.clear();
    }

    private Snapshot blank() {
        Snapshot used;
        synchronized (this) {
            used = spare.poll();
        }
        return used == null ? new Snapshot() : used;
    }
}
