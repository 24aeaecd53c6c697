package org.vbdjme.sim;

import com.jme3.math.FastMath;

/**
 * When a solid keeps a dent: see plastic.cl.
 *
 * @param strain the stretch, in a simple pull, at which it gives; infinite if it never does
 * @param rate how fast, per second, the excess flows
 */
public record Yield(float strain, float rate) {
    /** Of a body that is only elastic. */
    public static final Yield NEVER = new Yield(Float.POSITIVE_INFINITY, 0);

    boolean isPossible() {
        return strain < Float.POSITIVE_INFINITY && rate > 0;
    }

    /** Returns the norm of the deviatoric strain in a pull that has just reached it. */
    float distortion(float poissonRatio) {
        return strain * (1 + poissonRatio) * FastMath.sqrt(2f / 3);
    }

    /** Returns the share of the excess that flows in some seconds. */
    float shareIn(float seconds) {
        return (float) -Math.expm1(-rate * seconds);
    }
}
