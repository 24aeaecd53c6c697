package org.vbdjme.sim;

/**
 * What a cloth or a network is made of. A network's masses and stiffnesses are in its mesh.
 *
 * @param membrane the cloth
 * @param bending the bending stiffness: N m for cloth, and N m^2 for springs
 * @param damping 0 is none and 1 is heavy, at any size
 * @param friction the coefficient against its own kind
 * @param radius half the thickness, in metres
 * @param drag the coefficient of drag
 * @param tearStrain the strain at which it tears, which may be infinite
 */
public record ThinMaterial(
        Membrane membrane, float bending, float damping, float friction, float radius, float drag, float tearStrain) {
    /**
     * What only cloth has.
     *
     * @param density in kg/m^2
     * @param young Young's modulus, in N/m
     * @param poisson Poisson's ratio
     * @param law one of {@link org.vbdjme.backend.Layout}'s membranes
     * @param lift as a share of a flat plate's
     * @param pressure inside a closed cloth at its volume at rest, in pascals
     * @param layered whether a coarser layer of cloth takes the place of the coarse step
     */
    public record Membrane(
            float density, float young, float poisson, int law, float lift, float pressure, boolean layered) {
        /** For a network: the density and the shear modulus are 1. */
        public static final Membrane NONE = new Membrane(1, 2, 0, 0, 0, 0, false);
    }
}
