package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PACKET;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.Patches;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinLevel;

/** A thin body's coarse level, packed for the coarse step. */
public final class ThinNodes {
    /** The number of nodes. */
    public final int count;
    /** The blocks in a column of the band. */
    public final int width;
    /** The share by which the diagonal is raised. A lattice's nodes can depend on each other, as vertices cannot. */
    public final float ridge;
    /** Four nodes for each vertex, which ascend. Those with no weight are last. */
    public final int[] ofVertex;
    /** Their weights. */
    public final float[] weights;
    /** Where each node's vertices begin in the next two arrays. */
    public final int[] supportStarts;
    /** The vertices that each node carries. */
    public final int[] supportVertices;
    /** Their weights. */
    public final float[] supportWeights;
    /** What its matrix is assembled from. */
    public final Patches patches;
    /** For each node, its slopes. */
    public final Adjacency slopesOf;
    /** The band of P^T M P at unit density, with one number for each block. */
    public final float[] masses;

    /** Scratch: the band of the matrix without contacts, then the factor. */
    public final transient float[] bands;
    /** Scratch: the vectors for conjugate gradients, then the inverse of each node's pivot. */
    public final transient float[] vectors;

    private transient volatile @Nullable Quilt quilt;

    /** Packs a level. */
    public ThinNodes(RestThin body, ThinLevel level) {
        count = level.nodeCount();
        width = level.width();
        ridge = level.exact() ? 1e-6f : 3e-5f;
        Adjacency supports = Adjacency.placesOf(level.nodes(), count);
        supportStarts = supports.starts();
        supportVertices = new int[supports.items().length];
        supportWeights = new float[supportVertices.length];
        ofVertex = new int[level.nodes().length];
        weights = new float[ofVertex.length];
        int[] filled = new int[body.vertexCount()];
        for (int i = 0; i < supportVertices.length; i++) {
            int from = supports.items()[i], v = from / 4, place = 4 * v + filled[v]++;
            supportVertices[i] = v;
            ofVertex[place] = level.nodes()[from];
            weights[place] = supportWeights[i] = level.weights()[from];
        }
        patches = Patches.of(body, level, PACKET * Packets.rows(body.shapes.length));
        int[] slopeNodes = new int[patches.slopes().length / 2];
        Arrays.setAll(slopeNodes, slope -> patches.slopeKeys()[2 * slope]);
        slopesOf = Adjacency.placesOf(slopeNodes, count);
        masses = massesOf(body.amounts);
        bands = new float[2 * BAND_BLOCK * count * width];
        vectors = new float[4 * (Layout.NODE_VECTORS + 3) * Math.max(1, count)];
    }

    /** Returns the patches as the Java back end reads them. No other pays for their memory. */
    public Quilt quilt(Weave weave) {
        Quilt made = quilt;
        if (made == null) {
            quilt = made = new Quilt(weave, this);
        }
        return made;
    }

    private float[] massesOf(float[] amounts) {
        float[] band = new float[count * width];
        for (int place = 0; place < weights.length; place++) {
            int v = place / 4, column = ofVertex[place];
            for (int other = place; other < 4 * v + 4 && weights[other] > 0; other++) {
                band[width * column + ofVertex[other] - column] += amounts[v] * weights[place] * weights[other];
            }
        }
        return band;
    }
}
