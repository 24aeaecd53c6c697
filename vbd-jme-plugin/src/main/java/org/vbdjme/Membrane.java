package org.vbdjme;

/** How cloth resists stretch and shear. All agree at small strains in tension. */
public enum Membrane {
    /** Force in proportion to stretch. It wrinkles easily, and recovers from any crushing. The default. */
    STABLE,
    /**
     * St. Venant and Kirchhoff's, as in the VBD paper. It stiffens as it stretches, and gives way when it is crushed.
     */
    STVK,
    /**
     * The corotated one of the Gauss-Seidel paper. It resists compression as it does a pull, so it folds like paper.
     */
    COROTATED
}
