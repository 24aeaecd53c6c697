package org.vbdjme.sim;

/**
 * What a solid is made of.
 *
 * @param youngsModulus in pascals
 * @param poissonRatio below 0.5
 * @param density in kg/m^3
 * @param damping 0 is none and 1 is heavy, at any size and stiffness
 * @param friction the coefficient against its own kind
 * @param selfSupporting whether the modulus rises as far as the shape needs to bear its own weight
 */
public record Material(
        float youngsModulus,
        float poissonRatio,
        float density,
        float damping,
        float friction,
        boolean selfSupporting) {}
