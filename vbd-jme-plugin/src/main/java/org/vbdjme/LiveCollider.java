package org.vbdjme;

import com.jme3.math.Transform;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.sim.collision.Collider;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Shape;

/** One collider in the world, and what the worker has been told of it. */
final class LiveCollider implements Bridge.Obstacle {
    private final Simulation simulation;
    private final Collider collider;
    private final Transform sent;
    private float friction;
    private Filter filter;

    /** The owner is what contact listeners are told that a body has touched. */
    LiveCollider(Simulation simulation, Object owner, Shape shape, Transform pose, float friction, Filter filter) {
        this.simulation = simulation;
        this.friction = friction;
        this.filter = filter;
        sent = pose.clone();
        Collider made = new Collider(shape, pose, friction);
        made.owner = owner;
        made.setFilter(filter);
        collider = made;
        simulation.post(world -> world.colliders().add(made));
    }

    @Override
    public void follow(Transform pose, float nextFriction, Filter nextFilter) {
        if (!pose.equals(sent)) {
            Transform target = sent.set(pose).clone();
            long frame = simulation.frame();
            simulation.post(world -> collider.track.aim(target, frame));
        }
        if (friction != nextFriction) {
            friction = nextFriction;
            simulation.post(world -> collider.setFriction(nextFriction));
        }
        if (!filter.equals(nextFilter)) {
            filter = nextFilter;
            simulation.post(world -> collider.setFilter(nextFilter));
        }
    }

    void keepToGuests() {
        simulation.post(world -> collider.keepToGuests());
    }

    @Override
    public void remove() {
        simulation.post(world -> world.colliders().remove(collider));
    }
}
