package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;

import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Clusters;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.Grain;

/** A packed body of tets. */
public final class PackedSolid extends PackedBody {
    /** In tets, as in the paper. */
    private static final int CLUSTER_SIZE = 5;

    /** The tets and edges. */
    public final Elements elements;
    /** The coarse level. */
    @Shared
    public final Nodes nodes;
    /** The coarse matrix's inverse factor, from {@link Nodes#pack}. */
    @Shared
    public float[] factor = new float[0];
    /** State: each coarse node's rotation, as a quaternion. */
    public final float[] nodeTurn;
    /** Scratch for the coarse step: each vertex's rotation. */
    public final transient float[] turn;

    /** State: if it is plastic, nine rows for each packet of tets, which are their dents by rows. */
    public float[] dents = new float[0];

    /** The order of XPBD's projections. */
    public Clusters clusters = Clusters.NONE;

    /** Scratch: XPBD's two multipliers for each tet. */
    public float[] multipliers = new float[0];

    private final Grain grain;

    /** Packs a Neo-Hookean body at rest about the origin, with no holds. */
    public PackedSolid(Grain grain, CoarseLevel level) {
        this(grain, level, new Elements(grain));
    }

    private PackedSolid(Grain grain, CoarseLevel level, Elements elements) {
        super(grain.body, elements.packets, Elements.diagonalsOf(grain));
        this.grain = grain;
        this.elements = elements;
        nodes = new Nodes(grain.body, level);
        nodeTurn = new float[4 * nodes.count];
        for (int node = 0; node < nodes.count; node++) {
            nodeTurn[4 * node + 3] = 1;
        }
        turn = new float[position.length];
    }

    /** Packs it anew for one of {@link Layout}'s methods, and for its grain as that now is. */
    public void weigh(int method, boolean plastic) {
        conditions.method = method;
        elements.weigh(grain.body.strips(), method, plastic);
        dents = new float[plastic ? 9 * PACKET * elements.tetRows() : 0];
        for (int i = 0; i < dents.length; i++) {
            dents[Elements.placeOf(i / 9, 9) + PACKET * (i % 9)] =
                    i < grain.dents().length ? grain.dents()[i] : i % 9 % 4 == 0 ? 1 : 0;
        }

        diagonals = Elements.diagonalsOf(grain);
        if (isProjected() != (clusters.colourCount() > 0)) {
            clusters = isProjected() ? Clusters.of(grain.body.tets, CLUSTER_SIZE) : Clusters.NONE;
            multipliers = new float[2 * clusters.tets().items().length];
        }
    }

    /** Tells the grain of the dents that a step has made. A device has made its own whole tets fit them. */
    public void keepDents() {
        float[] kept = new float[9 * grain.body.tetCount()];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = dents[Elements.placeOf(i / 9, 9) + PACKET * (i % 9)];
        }
        grain.setDents(kept);
        elements.fillWholeTets();
    }
}
