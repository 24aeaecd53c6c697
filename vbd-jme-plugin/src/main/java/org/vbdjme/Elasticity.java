package org.vbdjme;

/** How a soft body resists large strains. At small ones all three have just its Young's modulus and Poisson's ratio. */
public enum Elasticity {
    /** Like rubber. It is the default, and much the fastest. */
    NEO_HOOKEAN,
    /** A little stiffer in a pull, and better at keeping its shape when crushed. It suits flesh. */
    STABLE_NEO_HOOKEAN,
    /** Force stays in proportion to stretch, like that of a spring. */
    COROTATED
}
