package org.vbdjme.sim.collision;

import java.util.Objects;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Shell;

/** Ties some of a body's vertices, each to a point of a rigid body, with forces both ways. */
public final class Knot {
    private final Encounter encounter;

    /** Ties them. The points' weights on the rigid body may be edited between steps. */
    public Knot(Actor holder, int[] vertices, Actor rigid, Embedding points) {
        float[] lone = new float[3 * vertices.length];
        encounter = new Encounter(
                holder,
                new Party(Shell.ofPoints(lone), holder, Embedding.of(vertices), true, 0),
                new Party(Shell.ofPoints(lone), rigid, points, false, 0),
                null,
                true);
        Actor.begin(encounter);
    }

    /** Returns whether it holds. It does not once either body has left the world or changed its mesh. */
    public boolean isTied() {
        return encounter.actor.encounters.contains(encounter);
    }

    /** Lets go. */
    public void untie() {
        Actor.end(encounter);
        Objects.requireNonNull(encounter.second.actor).disturbed = true;
    }
}
