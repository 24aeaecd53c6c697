package org.vbdjme.backend;

import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.RestBody;

/** A packed body of tets. */
public final class PackedSolid extends PackedBody {
    /** The tets and edges. */
    public final Elements elements;
    /** The coarse level. */
    public final Nodes nodes;
    /** The coarse matrix's inverse factor, from {@link Nodes#pack}. */
    public float[] factor = new float[0];
    /** State: each coarse node's rotation, as a quaternion. */
    public final float[] nodeTurn;
    /** Scratch for the coarse step: each vertex's rotation. */
    public final float[] turn;

    /** Packs a body at rest about the origin, with no holds. */
    public PackedSolid(RestBody rest, CoarseLevel level) {
        this(rest, level, new Elements(rest));
    }

    private PackedSolid(RestBody rest, CoarseLevel level, Elements elements) {
        super(rest, elements.packets, Elements.diagonalsOf(rest));
        this.elements = elements;
        nodes = new Nodes(rest, level);
        nodeTurn = new float[4 * nodes.count];
        for (int node = 0; node < nodes.count; node++) {
            nodeTurn[4 * node + 3] = 1;
        }
        turn = new float[position.length];
    }
}
