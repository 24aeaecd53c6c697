package org.vbdjme.backend;

/** The parts of a substep. */
public enum Phase {
    /** Guesses the new positions, and finds the contacts and the push of the air. */
    PREDICT,
    /** Finds the forces of the contacts between shells. */
    PRESS,
    /** Moves all the bodies that joints link, as one block. */
    JOIN,
    /** The same, unless nothing else has moved them and the first turned them too little to leave an error. */
    JOIN_AGAIN,
    /** Gives a cloth's coarser layer the cloth's first guess, solves it alone, and adds what it finds to that guess. */
    LAYER_FIRST,
    /** Sweeps that layer, and ties the two to each other as firmly as the stage's weight says. */
    LAYER,
    /** Finds a thin body's bending forces. */
    BEND,
    /** The same, if its bending is too stiff to be found once a substep. */
    BEND_AGAIN,
    /** Projects the tets of the solids that XPBD solves, colour by colour. */
    PROJECT_UP,
    /** The same, from the last colour to the first. */
    PROJECT_DOWN,
    /** Solves each vertex, colour by colour. */
    SWEEP_UP,
    /** The same, from the last colour to the first. */
    SWEEP_DOWN,
    /** Finds the net force on each vertex. */
    RESIDUAL,
    /** Moves all the vertices along the coarse level's answer to that force. */
    COARSE,
    /** Extrapolates the iterates by Chebyshev's weight. */
    ACCELERATE,
    /** Moves each body rigidly, which restores its momenta. */
    BALANCE,
    /** Turns shifts into velocities. */
    FINISH
}
