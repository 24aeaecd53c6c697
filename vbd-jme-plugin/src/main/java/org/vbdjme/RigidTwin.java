package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Tick;

/** The worker's side of a rigid body, whose snapshots need only its pose. */
final class RigidTwin extends Reporter {
    record Pace(Vector3f velocity, Vector3f spin) {}

    private RigidBody body;
    private volatile Pace pace = new Pace(Vector3f.ZERO, Vector3f.ZERO);

    RigidTwin(RigidBody body) {
        this.body = body;
    }

    @Override
    RigidBody body() {
        return body;
    }

    @Override
    void describe(Snapshot snapshot, Tick tick) {
        body.pose(snapshot.frame);
    }

    /** Notes how it moves. A kinematic body is never solved, and so has no snapshots to tell that. */
    void notePace() {
        pace = new Pace(body.velocity(new Vector3f()), body.angularVelocity(new Vector3f()));
    }

    /** Any thread may ask. */
    Pace pace() {
        return pace;
    }

    /** Lets a body of another shape go on from where this one is, which is ahead of where it is drawn. */
    void handOver(World world, RigidBody next) {
        RigidBody last = body;
        world.remove(last);
        body = next;
        world.add(next, this);
        next.teleport(last.pose(new Transform()));
        next.setVelocity(last.velocity(new Vector3f()));
        next.setAngularVelocity(last.angularVelocity(new Vector3f()));
    }
}
