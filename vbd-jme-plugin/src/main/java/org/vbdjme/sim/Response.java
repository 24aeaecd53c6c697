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
    private static final float EARTH_GRAVITY = 9.81f;
    /** A self-supporting body sags by about this share of its size. */
    private static final float SAG = Float.parseFloat(System.getProperty("sag", "0.016"));
    /** Rolling resistance at full damping, as a share of the size and of friction's limit. */
    private static final float ROLLING = Float.parseFloat(System.getProperty("roll", "0.1"));

    private static final float MOST_SAG = Float.parseFloat(System.getProperty("ms", "0.02"));
    private static final float MIX = Float.parseFloat(System.getProperty("mix", "0"));
    private static final float DASH = Float.parseFloat(System.getProperty("dash", "1"));
    private static final float WOBBLE = Float.parseFloat(System.getProperty("wobble", "1"));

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
        float relaxationTime = DASH
                * material.damping()
                / ((float) (Math.pow(Math.PI / size, 1 - MIX) * Math.pow(waveNumber, MIX)) * shearSpeed);
        into.moduli = new Moduli(material.density() / (h * h), mu, mu / (1 - 2 * poisson), mu * relaxationTime / h);
        // Separate pieces share no rigid motion, and must not drag each other.
        float drag = whole ? WOBBLE * material.damping() * waveNumber * shearSpeed * h : 0;
        into.wobbleLoss = drag / (1 + 2 * drag);
        into.rollingLever = whole ? ROLLING * material.damping() * size : 0;
    }
}
