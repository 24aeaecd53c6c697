package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Solid;
import org.vbdjme.scene.Deformer;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** The worker's side of a body. It takes a snapshot after each step; the synchronised queues are all that is shared. */
final class Twin implements World.Observer {
    final Solid solid;
    final Body body;
    /** The centre of mass at rest, in the spatial's frame. */
    final Vector3f restCentre;
    /** The pose of the body's own spatial. */
    final Track home = new Track(new Transform());

    private final Deformer deformer;
    private final float[] positions;
    private final ArrayDeque<Snapshot> taken = new ArrayDeque<>();
    private final ArrayDeque<Snapshot> spare = new ArrayDeque<>();
    private volatile @Nullable String failure;
    private long mark;

    Twin(Solid solid, Body body, Deformer deformer) {
        this.solid = solid;
        this.body = body;
        this.deformer = deformer;
        restCentre = body.centreOfMass(new Transform(), new Vector3f());
        positions = new float[3 * solid.mesh().getVertexCount()];
    }

    /** Wraps a command so that its failure sets aside this body, and not the world. */
    Consumer<World> guarded(Consumer<Body> command) {
        return world -> {
            try {
                command.accept(body);
            } catch (RuntimeException e) {
                world.remove(body);
                failed(e.toString());
            }
        };
    }

    void setMark(long mark) {
        this.mark = mark;
    }

    @Override
    public void stepped(Body stepped, Tick tick) {
        home.advance(tick);
        Snapshot snapshot = blank();
        Track carrier = body.carrier();
        snapshot.carrier = carrier == null && body.isPinned() ? home : carrier;
        if (snapshot.carrier == null) {
            body.pose(snapshot.frame);
        } else {
            snapshot.frame.set(snapshot.carrier.now());
        }
        deformer.deform(body.positions(snapshot.frame, positions), snapshot.meshes);
        body.centreOfMass(snapshot.frame, snapshot.centre);
        body.velocity(snapshot.velocity);
        body.angularVelocity(snapshot.spin);
        snapshot.youngsModulus = body.youngsModulus();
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

    private Snapshot blank() {
        Snapshot used;
        synchronized (this) {
            used = spare.poll();
        }
        return used == null ? new Snapshot(deformer.newFrame()) : used;
    }
}
