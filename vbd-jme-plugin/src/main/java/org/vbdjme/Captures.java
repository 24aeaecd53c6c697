package org.vbdjme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.vbdjme.memento.Memento;
import org.vbdjme.memento.Recorder;
import org.vbdjme.mesh.Grain;
import org.vbdjme.scene.RestMeshes;
import org.vbdjme.sim.Worker;
import org.vbdjme.sim.World;

/**
 * Captures and restores one simulation. The world, the links and the Controls go back together while the worker is
 * idle, so each link finds that it has told the worker just what it remembers telling it.
 */
final class Captures {
    private static final String REST_DATA = Grain.class.getPackageName();

    private final Simulation simulation;
    private final Worker worker;
    private final Discovery discovery;
    /** All else that changes from frame to frame. */
    private final List<Object> roots;

    private final Recorder recorder = new Recorder(Captures::isBeyond);

    Captures(Simulation simulation, Worker worker, Discovery discovery, List<Object> roots) {
        this.simulation = simulation;
        this.worker = worker;
        this.discovery = discovery;
        this.roots = roots;
    }

    VbdCapture take(VbdAppState state, float frameTime) {
        SceneMemory scene = new SceneMemory(discovery.controls());
        Memento memento = recorder.record(rootsWith(scene.controls()), wanted -> call(world -> world.fetch(wanted)));
        return new VbdCapture(
                this,
                memento,
                scene,
                List.copyOf(discovery.links),
                simulation.engine,
                VbdCapture.Weather.of(state),
                frameTime);
    }

    void restore(VbdAppState state, VbdCapture capture) {
        if (capture.source != this) {
            throw new IllegalArgumentException(
                    "the capture is of another VbdAppState, or of this one before it was detached or ran out of heap");
        }
        call(World::leaveDevice);
        dismissNewcomers(capture);
        discovery.links.stream().filter(Link::isOpen).forEach(Link::restoring);
        capture.weather.applyTo(state);
        capture.scene.restore();
        call(world -> {});
        capture.memento.restore();

        if (capture.engine != null && capture.engine != simulation.engine) {
            capture.engine.withdraw();
        }
        for (VbdControl stray : capture.scene.strays()) {
            if (stray.link != null) {
                stray.link.close();
            }
        }
        discovery.links.stream().filter(Link::isOpen).forEach(Link::restored);
        state.configure();
    }

    /** Waits for the worker, and returns all that a capture starts from. */
    List<Object> rootsWith(List<VbdControl> controls) {
        List<Object> all = new ArrayList<>(roots);
        call(all::add);
        all.add(discovery.links);
        all.addAll(controls);
        all.addAll(simulation.rigids.broken());
        if (simulation.engine != null) {
            all.add(simulation.engine);
        }
        return all;
    }

    /**
     * Of rest data only a solid's grain ever changes. A Control counts only as a root, or as a chain's link: what a
     * body has touched may have left the scene.
     */
    static boolean isBeyond(Object object) {
        return object instanceof Simulation
                || object instanceof RestMeshes
                || (object instanceof VbdControl control && control.chain == null)
                || (object.getClass().getPackageName().equals(REST_DATA) && !(object instanceof Grain));
    }

    /** Lets what the capture does not know give back its share of the scene. What stays there is found anew. */
    private void dismissNewcomers(VbdCapture capture) {
        Set<Link> known = new HashSet<>(capture.links);
        discovery.links.stream().filter(link -> !known.contains(link)).forEach(Link::close);
        for (VbdControl control : capture.scene.controls()) {
            if (control.link != null && control.link.simulation != simulation) {
                control.link.close();
            }
        }
        if (simulation.engine != null && simulation.engine != capture.engine) {
            simulation.engine.withdraw();
        }
    }

    /** Has the worker run a command after all that it has been sent, and waits. The world is then this thread's. */
    private void call(Consumer<World> command) {
        worker.post(command);
        simulation.await();
        if (worker.failure() != null) {
            throw new IllegalStateException("the solver has stopped: " + worker.failure(), worker.failure());
        }
    }
}
