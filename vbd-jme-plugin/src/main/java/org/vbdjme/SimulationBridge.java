package org.vbdjme;

import com.jme3.app.state.AppState;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Transform;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Shape;

/** Another engine's door into one simulation. */
final class SimulationBridge extends Bridge {
    private final Simulation simulation;
    private @Nullable Engine engine;

    private SimulationBridge(Simulation simulation) {
        this.simulation = simulation;
    }

    static @Nullable Bridge into(AppState state) {
        Simulation simulation = ((VbdAppState) state).simulation();
        return simulation == null || simulation.engine != null ? null : new SimulationBridge(simulation);
    }

    @Override
    public void open(Engine other) {
        engine = other;
        simulation.engine = other;
    }

    @Override
    public boolean isOpen() {
        return engine != null && simulation.engine == engine;
    }

    @Override
    public Obstacle add(Object owner, Shape shape, Transform pose, float friction, Filter filter) {
        return new LiveCollider(simulation, owner, shape, pose, friction, filter);
    }

    @Override
    public Obstacle addForStandIns(Object owner, Shape shape, Transform pose, float friction, Filter filter) {
        LiveCollider collider = new LiveCollider(simulation, owner, shape, pose, friction, filter);
        collider.keepToGuests();
        return collider;
    }

    @Override
    public void post(Consumer<World> command) {
        simulation.post(command);
    }

    @Override
    public <T> Future<T> build(int triangles, Callable<T> job) {
        return simulation.buildCollider(triangles, job);
    }

    @Override
    public void await(BoundingVolume place) {
        simulation.unbuilt.add(place);
    }

    @Override
    public boolean isNearABody(BoundingVolume place) {
        return simulation.links().stream().anyMatch(link -> Unbuilt.isNear(link, List.of(place)));
    }

    @Override
    public void close() {
        if (isOpen()) {
            simulation.engine = null;
        }
    }
}
