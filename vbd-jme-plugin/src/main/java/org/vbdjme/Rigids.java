package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.RigidBody;

/** Knows which spatials carry rigid bodies, ours or another engine's. */
final class Rigids {
    private final Simulation simulation;
    private final IdentityHashMap<Spatial, RigidLink> links = new IdentityHashMap<>();
    /** Nothing else leads to these, and a capture from before their breaking would leave them whole for good. */
    private final transient Set<VbdJoint> broken = Collections.newSetFromMap(new WeakHashMap<>());

    Rigids(Simulation simulation) {
        this.simulation = simulation;
    }

    void add(Spatial spatial, RigidLink link) {
        links.put(spatial, link);
    }

    void remove(Spatial spatial, RigidLink link) {
        links.remove(spatial, link);
    }

    @Nullable
    RigidLink linkOf(Spatial spatial) {
        return links.get(spatial);
    }

    void noteBroken(VbdJoint joint) {
        broken.add(joint);
    }

    /** Returns the joints that have ever broken, and that the game may still know. */
    Set<VbdJoint> broken() {
        return broken;
    }

    /** Returns the body of this very spatial, or null if it has none for now. */
    @Nullable
    RigidBody bodyOf(Spatial spatial) {
        RigidLink link = links.get(spatial);
        if (link != null) {
            return link.body();
        }
        return simulation.engine == null ? null : simulation.engine.standInOf(spatial);
    }

    /** The same, but null if it is kinematic or frozen. What is pinned to it then only follows its spatial. */
    @Nullable
    RigidBody yieldingBodyOf(Spatial spatial) {
        RigidLink link = links.get(spatial);
        LiveRigid live = link == null ? null : link.live();
        return live != null && !live.yields() ? null : bodyOf(spatial);
    }

    /** Returns the spatial of the rigid body that a spatial is part of, or null. A chain's Node may be part of one. */
    @Nullable
    Spatial carrierOf(Spatial part) {
        if (simulation.engine != null && simulation.engine.objectOf(part) != null) {
            return part;
        }
        for (Spatial above = part; above != null; above = above.getParent()) {
            if (links.containsKey(above)) {
                return above;
            }
            VbdControl control = above.getControl(VbdControl.class);
            if (control != null && !(control instanceof VbdChainControl && above == part)) {
                return null;
            }
        }
        return null;
    }
}
