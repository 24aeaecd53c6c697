package org.vbdjme.sim.collision;

import com.jme3.math.Transform;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;

/** A joint as the broad phase and the packer see it. The joint keeps the public fields up to date. */
public final class Constraint {
    /** One of its two frames. */
    public static final class End {
        /** The weights, on a body, of the frame's origin and of its three axes. */
        public final float[] weights = new float[16];
        /** Where the frame is in the world at the start and the end of the step, if no solve moves it. */
        public final Transform from = new Transform(), to = new Transform();

        final @Nullable Actor actor;

        private End(@Nullable Actor actor) {
            this.actor = actor;
        }

        /** Returns its body if the solver moves that, and otherwise null. */
        @Nullable
        Actor mover() {
            return actor == null || actor.frozen ? null : actor;
        }
    }

    /** Its ends. */
    public final End first, second;
    /** For each row, its coordinate. Those along the world's axes come first, and the angles last. */
    public final IntList axes = new IntList();
    /** For each row, its law: see {@link org.vbdjme.backend.JointLayout}. */
    public final FloatList laws = new FloatList();
    /** Its state, and its rows'. */
    public final FloatList state = new FloatList();
    /** Whether its two bodies collide. */
    public boolean colliding;
    /** Whether a step has solved it since this was cleared. */
    public boolean solved;

    /** Where its state begins in the step's lists. */
    int packedAt;
    /** Whether it is part of a loop, in the step that was last packed. */
    boolean looped;

    /** Makes one that has no rows yet. An end with no body is scenery. */
    public Constraint(@Nullable Actor firstActor, @Nullable Actor secondActor) {
        first = new End(firstActor);
        second = new End(secondActor);
    }

    /** Puts it on its bodies, or takes it off them. Either disturbs them. */
    public void setAttached(boolean attached) {
        for (int side = 0; side < 2; side++) {
            Actor actor = end(side).actor;
            if (actor != null) {
                actor.constraints.remove(this);
                if (attached) {
                    actor.constraints.add(this);
                }
                actor.disturbed = true;
            }
        }
    }

    /** Returns the first end for 0, and the second for 1. */
    public End end(int side) {
        return side == 0 ? first : second;
    }

    End across(Actor one) {
        return one == first.actor ? second : first;
    }
}
