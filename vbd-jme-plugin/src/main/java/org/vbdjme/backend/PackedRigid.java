package org.vbdjme.backend;

import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.RestRigid;

/** A packed rigid body: four equal masses with its inertia, which only rigid steps move. */
public final class PackedRigid extends PackedBody {
    /** The four, about the centre and unturned. */
    @Shared
    public final float[] rest;
    /** State: the rotation, as a quaternion. */
    public final float[] rotation = {0, 0, 0, 1};

    /** Packs a body at rest about the origin. */
    public PackedRigid(RestRigid shape) {
        super(shape, new Packets(), new float[16]);
        rest = position.clone();
        for (int v = 0; v < 4; v++) {
            diagonals[4 * v] = shape.amounts[v];
        }
    }
}
