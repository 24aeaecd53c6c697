package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Glue;

/** Keeps the worker's glue in step with a Control's, as the bodies on its other sides come and go. */
final class GlueLinks {
    private static final class State {
        boolean wasInScene, warned;

        @Nullable
        Body other;

        @Nullable
        Glue glue;

        Glue.Terms terms = Glue.Terms.FIRM;
    }

    private final Simulation simulation;
    private final VbdDeformableControl control;
    private final Body body;
    private final Map<VbdGlue, State> states = new LinkedHashMap<>();

    GlueLinks(Simulation simulation, VbdDeformableControl control, Body body) {
        this.simulation = simulation;
        this.control = control;
        this.body = body;
    }

    /** Sends what has changed, and returns whether the body must wait for another to be built. */
    boolean submit() {
        if (control.glues.isEmpty() && states.isEmpty()) {
            return false;
        }
        control.glues.removeIf(glue -> !holds(glue, states.computeIfAbsent(glue, absent -> new State())));
        boolean waiting = false;
        for (var entries = states.entrySet().iterator(); entries.hasNext(); ) {
            Map.Entry<VbdGlue, State> entry = entries.next();
            if (control.glues.contains(entry.getKey())) {
                waiting |= submit(entry.getKey(), entry.getValue());
            } else {
                release(entry.getValue());
                entries.remove();
            }
        }
        return waiting;
    }

    void withdraw() {
        states.values().forEach(this::release);
    }

    private boolean holds(VbdGlue glue, State state) {
        if (glue.other == null && glue.path != null) {
            glue.other = glue.path.find(control.getSpatial());
        }
        if (glue.other == null || glue.other == control.getSpatial()) {
            String name = glue.path == null ? "" : glue.path.name();
            control.warn(
                    glue.other != null
                            ? "it cannot be glued to itself"
                            : "its glue lets go, since \"" + name + "\" is not in the scene");
            return false;
        }
        boolean wasInScene = state.wasInScene;
        state.wasInScene = simulation.isInScene(glue.other);
        return state.wasInScene || !wasInScene;
    }

    private boolean submit(VbdGlue glue, State state) {
        Spatial other = Objects.requireNonNull(glue.other);
        VbdDeformableControl theirs = other.getControl(VbdDeformableControl.class);
        BodyLink link = theirs != null && theirs.link instanceof BodyLink found && found.simulation == simulation
                ? found
                : null;
        Body partner = link == null ? null : link.body();
        if (partner != state.other) {
            release(state);
            state.other = partner;
            if (partner != null) {
                Vector3f scale = control.getSpatial().getWorldScale().clone();
                Glue made = new Glue(body, point -> glue.region.contains(point.divideLocal(scale)), partner);
                state.glue = made;
                simulation.post(world -> world.add(made));
            }
        }
        Glue live = state.glue;
        Glue.Terms terms = glue.terms();
        if (live != null && !terms.equals(state.terms)) {
            state.terms = terms;
            simulation.post(world -> live.setTerms(terms));
        }
        if (!state.warned && (live == null ? theirs == null && state.wasInScene : live.isEmpty())) {
            state.warned = true;
            control.warn(
                    live != null
                            ? "its glue holds no point of its surface: " + glue.region.describe()
                            : "it is glued to \"" + other.getName()
                                    + "\", which is no soft body, cloth or rope; a pin holds on to anything");
        }
        return link != null && link.isBuilding();
    }

    private void release(State state) {
        Glue old = state.glue;
        if (old != null) {
            simulation.post(world -> world.remove(old));
        }
        state.glue = null;
        state.terms = Glue.Terms.FIRM;
    }
}
