package org.vbdjme.sim;

import org.vbdjme.backend.Layout;
import org.vbdjme.mesh.Law;

/**
 * How a solid acts, beyond its material's numbers.
 *
 * @param law its energy; XPBD's is always the Neo-Hookean
 * @param scheme how its steps are solved
 * @param hardContact whether colliders give way to it not at all
 * @param plasticity when it keeps a dent
 */
public record Behaviour(Law law, Scheme scheme, boolean hardContact, Yield plasticity) {
    /** An elastic body under VBD. */
    public static final Behaviour DEFAULT = of(Law.NEO_HOOKEAN, Scheme.VBD);

    /** The ways to solve a step. */
    public enum Scheme {
        /** Vertex Block Descent, from an adaptive first guess. */
        VBD(Layout.ADAPTIVE_START),
        /** The same from free fall. This and the next two are the paper's baselines. */
        VBD_FROM_FALLING(Layout.FALLING_START),
        /** The same from the last velocity. */
        VBD_FROM_COASTING(Layout.COASTING_START),
        /** The same from the last position. */
        VBD_FROM_STANDING(Layout.STANDING_START),
        /** The same sweeps, with no inertia. */
        QUASISTATIC(Layout.ADAPTIVE_START),
        /** XPBD with each tet's two constraints as one block. */
        XPBD(Layout.ADAPTIVE_START),
        /** XPBD with one constraint at a time. */
        DECOUPLED_XPBD(Layout.ADAPTIVE_START);

        final int start;

        Scheme(int start) {
            this.start = start;
        }
    }

    /** Returns that of an elastic body with the usual contact. */
    public static Behaviour of(Law law, Scheme scheme) {
        return new Behaviour(law, scheme, false, Yield.NEVER);
    }

    /** Returns how the kernels know the law and the scheme. */
    int method() {
        return scheme == Scheme.XPBD
                ? Layout.BLOCK_XPBD
                : scheme == Scheme.DECOUPLED_XPBD ? Layout.DECOUPLED_XPBD : law.ordinal();
    }

    Law lawInUse() {
        return method() >= Layout.BLOCK_XPBD ? Law.NEO_HOOKEAN : law;
    }
}
