package org.vbdjme;

/** How cloth resists stretch and shear. The two agree at small strains in tension. */
public enum Membrane {
    /** Force in proportion to stretch. It wrinkles easily, and recovers from any crushing. The default. */
    STABLE,
    /**
     * St. Venant and Kirchhoff's, as in the VBD paper. It stiffens as it stretches, and gives way when it is crushed.
     */
    STVK
}
