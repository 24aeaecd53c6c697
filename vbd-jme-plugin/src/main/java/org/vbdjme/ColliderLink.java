package org.vbdjme;

import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.vbdjme.bridge.Bridge;

/** Keeps one collider in the world for each geometry of a {@link VbdColliderControl}. */
final class ColliderLink extends Link {
    private final VbdColliderControl control;
    private final Map<Geometry, ColliderPart> parts = new LinkedHashMap<>();

    ColliderLink(Simulation simulation, VbdColliderControl control) {
        super(simulation, control);
        this.control = control;
    }

    @Override
    boolean isReady() {
        return !parts.isEmpty() && parts.values().stream().noneMatch(ColliderPart::isWaiting);
    }

    @Override
    void publish(double time) {
        // Nothing moves a collider but the game.
    }

    @Override
    void submit() {
        if (!control.isEnabled()) {
            withdraw();
            return;
        }
        if (geometries.isEmpty()) {
            throw new IllegalArgumentException("it has no geometry");
        }
        String refusal = null;
        for (Geometry geometry : geometries) {
            ColliderPart part = parts.computeIfAbsent(geometry, key -> new ColliderPart(simulation, control, key));
            if (isStoodFor(geometry)) {
                part.remove();
            } else {
                part.follow();
            }
            refusal = refusal == null ? part.refusal() : refusal;
        }
        if (parts.size() > geometries.size()) {
            Set<Geometry> present = new HashSet<>(geometries);
            parts.forEach((geometry, part) -> {
                if (!present.contains(geometry)) {
                    part.remove();
                }
            });
            parts.keySet().retainAll(present);
        }
        if (refusal == null) {
            control.clearFailure();
        } else {
            control.setAside(refusal);
        }
    }

    /** A second collider would at best cost time, and at worst be hit by the very body that carries it. */
    private boolean isStoodFor(Geometry geometry) {
        Bridge.Engine engine = simulation.engine;
        Spatial beyond = control.getSpatial().getParent();
        for (Spatial above = geometry; engine != null && above != beyond; above = above.getParent()) {
            if (engine.objectOf(above) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    void withdraw() {
        parts.values().forEach(ColliderPart::remove);
        parts.clear();
    }
}
