package org.vbdjme.backend.jvm;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;

/** What a body brings to a block step: some nodes, a way from them to its vertices, and a matrix M to solve with. */
interface Level {
    // The vectors over the nodes, in their order. Elastic and loaded are M times the direction and the solution.
    int SOLUTION = 0, RESIDUAL = 1, PRECONDITIONED = 2, DIRECTION = 3, ELASTIC = 4, WORK = 5, LOADED = 6;

    float[] vectors(PackedBody body);

    /** Returns the floats in one vector. */
    int length(PackedBody body);

    /** Sets the residual and readies M. Returns whether the body has contacts of its own that M leaves out. */
    boolean open(PackedBody body, Cue cue);

    /** Sets preconditioned = M^-1 residual. */
    void precondition(PackedBody body);

    /** Returns the move of a vertex, given those of the nodes that start at a place. */
    Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store);

    /** Sets the steps of some vertices to their moves. */
    void prolongAll(PackedBody body, Slice slice, int moves, Vector3f scratch);

    /**
     * Sets work to the nodes' share of the corners' forces, and of the resistance of the contacts that M leaves out.
     */
    void restrict(PackedBody body, Meetings meetings);
}
