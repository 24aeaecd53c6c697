package org.vbdjme;

import org.vbdjme.sim.Material;

/**
 * Materials for {@link VbdSoftBodyControl#setPreset}. Each stiffens as far as a large or slender model needs to stand.
 */
public enum SoftPreset {
    /** Soft and wobbly: the default. */
    JELLY(1e5f, 0.4f, 1000, 0.3f, 0.6f),
    /** Firm and bouncy, with a strong grip. */
    RUBBER(2e6f, 0.47f, 1100, 0.15f, 1),
    /** Light. It squashes without bulging, and hardly bounces. */
    FOAM(2e4f, 0.1f, 60, 0.7f, 0.7f),
    /** Heavy and slack. It keeps its volume, and jiggles briefly. */
    FLESH(6e4f, 0.45f, 1050, 0.6f, 0.8f);

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    final Material material;

    SoftPreset(float youngsModulus, float poissonRatio, float density, float damping, float friction) {
        material = new Material(youngsModulus, poissonRatio, density, damping, friction, true);
    }
}
