package org.vbdjme;

/** How a soft body's steps are solved. Bodies with different solvers collide as any others do. */
public enum Solver {
    /** Vertex Block Descent, the default. More iterations always bring it nearer to the true motion. */
    VBD,
    /**
     * Extended Position Based Dynamics, with each tet's two Neo-Hookean constraints solved as one block. It has no
     * coarse step, and so wants 20 to 30 substeps to be as stiff as it should.
     */
    XPBD,
    /** The same with one constraint at a time, which is there to compare with. It shivers and loses volume. */
    XPBD_DECOUPLED
}
