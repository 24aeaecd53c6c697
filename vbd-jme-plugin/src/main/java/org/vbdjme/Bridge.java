package org.vbdjme;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Transform;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Shape;

/**
 * The door by which another physics engine's objects enter a running world. It is public for the sake of
 * {@code org.vbdjme.minie}; a game has no use for it. It belongs to the render thread.
 */
public final class Bridge {
    /** The other engine's side, which the render thread calls in this order in each frame. */
    public interface Engine {
        /** Before the game runs, and while the other engine does not: exchanges what it must with that engine. */
        void exchange();

        /** After the game has run, when the other engine may be stepping: sends the world what has changed. */
        void send();

        /** Posts what must go before and after one of the frame's steps, which it queues by running {@code queue}. */
        void aroundStep(Runnable queue);

        /** Returns what stands in the solve for the dynamic body that a spatial carries, or null if it has none. */
        @Nullable
        RigidBody standInOf(Spatial spatial);

        /** Returns the object that already stands for a spatial, which then needs no other collider, or null. */
        @Nullable
        Object objectOf(Spatial spatial);

        /** Takes all its objects out of the world, and closes its bridge. */
        void withdraw();
    }

    /** A collider in the world. */
    public interface Obstacle {
        /** Says how it is in this frame. */
        void follow(Transform pose, float friction, Filter filter);

        /** Takes it out of the world. */
        void remove();
    }

    private final Simulation simulation;
    private @Nullable Engine engine;

    private Bridge(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Returns a door into a state's world, or null if the state is not initialised or already has an engine. */
    public static @Nullable Bridge to(VbdAppState state) {
        Simulation simulation = state.simulation();
        return simulation == null || simulation.engine != null ? null : new Bridge(simulation);
    }

    /** Starts the calls to an engine. */
    public void open(Engine other) {
        engine = other;
        simulation.engine = other;
    }

    /** Returns false once it is closed, or its world has ended. */
    public boolean isOpen() {
        return engine != null && simulation.engine == engine;
    }

    /** Adds a collider, which contact listeners know by its owner. */
    public Obstacle add(Object owner, Shape shape, Transform pose, float friction, Filter filter) {
        return new LiveCollider(simulation, owner, shape, pose, friction, filter);
    }

    /** Adds a collider that only stand-ins meet. */
    public Obstacle addForStandIns(Object owner, Shape shape, Transform pose, float friction, Filter filter) {
        LiveCollider collider = new LiveCollider(simulation, owner, shape, pose, friction, filter);
        collider.keepToGuests();
        return collider;
    }

    /** Queues a command for the world's thread. */
    public void post(Consumer<World> command) {
        simulation.post(command);
    }

    /** Builds a shape of some triangles, now or in the background. */
    public <T> Future<T> build(int triangles, Callable<T> job) {
        return simulation.buildCollider(triangles, job);
    }

    /** Keeps bodies, for this frame, from falling through a place whose collider is still being built. */
    public void await(BoundingVolume place) {
        simulation.unbuilt.add(place);
    }

    /** Returns whether any of our bodies is drawn near a place. */
    public boolean isNearABody(BoundingVolume place) {
        return simulation.links().stream().anyMatch(link -> Unbuilt.isNear(link, List.of(place)));
    }

    /** Stops the calls to the engine. What it has added stays, unless it has been removed. */
    public void close() {
        if (isOpen()) {
            simulation.engine = null;
        }
    }
}
