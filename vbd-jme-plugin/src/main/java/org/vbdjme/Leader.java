package org.vbdjme;

import com.jme3.math.Transform;
import org.vbdjme.sim.collision.Track;

/** A pose that the game moves and a rigid body or a joint follows, and what the worker has been told of it. */
final class Leader {
    /** Only the worker may touch it. It has no scale. */
    final Track track;

    private final Simulation simulation;
    private final Transform sent;

    Leader(Simulation simulation, Transform pose) {
        this.simulation = simulation;
        sent = pose.clone().setScale(1);
        track = new Track(sent);
    }

    void follow(Transform pose) {
        if (!Poses.same(pose, sent) && Poses.isFinite(pose)) {
            Transform target = sent.set(pose).setScale(1).clone();
            long frame = simulation.frame();
            simulation.post(world -> track.aim(target, frame));
        }
    }
}
