package org.vbdjme.mesh;

/**
 * A material as one substep sees it: the four factors of its incremental potential.
 *
 * @param inertia density / h^2, with h the integrator's effective substep
 * @param mu the shear modulus, in pascals
 * @param lambda Lamé's first parameter plus mu, which is what makes the Neo-Hookean energy match Hooke's law
 * @param viscosity mu times the dashpots' relaxation time, over h
 */
public record Moduli(float inertia, float mu, float lambda, float viscosity) {}
