package org.vbdjme.scene;

/** The deformation gradient at a body's vertices. */
interface Gradients {
    /** Hears of new positions, before any gradient at them is asked for. */
    default void prepare(float[] positions) {}

    /** Stores the gradient at a vertex, row by row. */
    void evaluate(float[] positions, int vertex, float[] store, int offset);
}
