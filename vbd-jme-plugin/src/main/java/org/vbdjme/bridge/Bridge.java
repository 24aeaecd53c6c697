package org.vbdjme.bridge;

import com.jme3.app.state.AppState;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Transform;
import com.jme3.scene.Spatial;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Shape;

/** The door by which another physics engine's objects enter a running world. It belongs to the render thread. */
public abstract class Bridge {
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

    /** Until a state has been initialised there is no world to enter. */
    private static volatile Function<AppState, @Nullable Bridge> builder = state -> null;

    /** For the root package's one kind of bridge. */
    protected Bridge() {}

    /** Returns a door into a VbdAppState's world, or null if it is not initialised or already has an engine. */
    public static @Nullable Bridge to(AppState state) {
        return builder.apply(state);
    }

    /** The root package hands its worlds over this way, since any public method of its own would be one for games. */
    public static void setBuilder(Function<AppState, @Nullable Bridge> next) {
        builder = next;
    }

    /** Starts the calls to an engine. */
    public abstract void open(Engine other);

    /** Returns false once it is closed, or its world has ended. */
    public abstract boolean isOpen();

    /** Adds a collider, which contact listeners know by its owner. */
    public abstract Obstacle add(Object owner, Shape shape, Transform pose, float friction, Filter filter);

    /** Adds a collider that only stand-ins meet. */
    public abstract Obstacle addForStandIns(Object owner, Shape shape, Transform pose, float friction, Filter filter);

    /** Queues a command for the world's thread. */
    public abstract void post(Consumer<World> command);

    /** Builds a shape of some triangles, now or in the background. */
    public abstract <T> Future<T> build(int triangles, Callable<T> job);

    /** Keeps bodies, for this frame, from falling through a place whose collider is still being built. */
    public abstract void await(BoundingVolume place);

    /** Returns whether any of our bodies is drawn near a place. */
    public abstract boolean isNearABody(BoundingVolume place);

    /** Stops the calls to the engine. What it has added stays, unless it has been removed. */
    public abstract void close();
}
