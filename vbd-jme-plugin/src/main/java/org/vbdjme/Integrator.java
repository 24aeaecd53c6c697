package org.vbdjme;

/** How a substep advances time. */
public enum Integrator {
    /** The second-order backward difference formula. Bodies bounce and wobble as their material says. */
    BDF2,
    /** Implicit Euler, as in the VBD paper. It adds damping of its own, the more so the longer the substep. */
    IMPLICIT_EULER
}
