package org.vbdjme.sim;

import org.vbdjme.backend.Conditions;
import org.vbdjme.mesh.Moduli;

/**
 * How a material answers in a given shape: the constants that the kernels need.
 *
 * @param material what it is made of
 * @param size the longest side, in metres
 * @param waveNumber the slowest wobble's angular frequency over the speed of shear waves
 * @param whole whether the body is one piece
 */
record Response(Material material, float size, float waveNumber, boolean whole) {
    static final float EARTH_GRAVITY = 9.81f;
    /** A self-supporting body sags by about this share of its size, and by no more than these metres. */
    private static final float SAG = 0.016f, MOST_SAG = 0.02f;
    /** Rolling resistance at full damping, as a share of the size and of friction's limit. */
    private static final float ROLLING = 0.3f;

    /** Returns the modulus in use. A mode of frequency omega sags by g / omega^2. */
    float youngsModulus() {
        float neededShear =
                material.density() * EARTH_GRAVITY / (Math.min(SAG * size, MOST_SAG) * waveNumber * waveNumber);
        float needed = material.selfSupporting() ? 2 * (1 + material.poissonRatio()) * neededShear : 0;
        return Math.max(material.youngsModulus(), needed);
    }

    /**
     * Damping is Rayleigh's, in forms that rigid motion does not feel: dashpots along the edges take the fast modes,
     * and a drag toward the body's own rigid motion takes the slow ones.
     */
    void apply(float h, Conditions into) {
        float poisson = material.poissonRatio();
        float mu = youngsModulus() / (2 * (1 + poisson));
        float shearSpeed = (float) Math.sqrt(mu / material.density());
        // 2 zeta / omega, for a shear wave that is twice as long as the body.
        float relaxationTime = 2 * material.damping() * size / ((float) Math.PI * shearSpeed);
        into.moduli = new Moduli(material.density() / (h * h), mu, mu / (1 - 2 * poisson), mu * relaxationTime / h);
        // Separate pieces share no rigid motion, and must not drag each other.
        float drag = whole ? material.damping() * waveNumber * shearSpeed * h : 0;
        into.wobbleLoss = drag / (1 + 2 * drag);
        into.rollingLever = whole ? ROLLING * material.damping() * size : 0;
    }
}
