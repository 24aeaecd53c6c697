package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PACKET;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.FlatTriangle;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinLevel;

/**
 * A thin body's coarse level, packed for the coarse step.
 *
 * <p>A <em>slope</em> is the gradient of one node's weight over one element. An element's slopes are together, by
 * ascending node, so those from any one on are its share of one column of the band.
 */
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
    /** For each slope, its node and its element. A last one has neither. */
    public final int[] slopeKeys;
    /** Its two components, along the element's two tangents. */
    public final float[] slopes;
    /** For each node, its slopes. */
    public final Adjacency slopesOf;
    /** The band of P^T M P at unit density, with one number for each block. */
    public final float[] masses;

    /** Scratch: the band of the matrix without contacts, then the factor. */
    public final transient float[] bands;
    /** Scratch: the vectors for conjugate gradients, then the inverse of each node's pivot. */
    public final transient float[] vectors;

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
        SlopeList list = new SlopeList(12 * body.shapes.length + 4 * body.springEnds.length);
        for (int t = 0; t < body.shapes.length; t++) {
            FlatTriangle shape = body.shapes[t];
            double up = 1 / shape.height(0), along = 1 / shape.base(0), foot = shape.foot(0);
            list.add(t, body.triangles[3 * t], up, 0);
            list.add(t, body.triangles[3 * t + 1], (foot - 1) * up, -along);
            list.add(t, body.triangles[3 * t + 2], -foot * up, along);
        }
        for (int end = 0; end < body.springEnds.length; end++) {
            list.add(
                    PACKET * Packets.rows(body.shapes.length) + end / 2,
                    body.springEnds[end],
                    end % 2 == 0 ? 1 : -1,
                    0);
        }
        slopeKeys = Arrays.copyOf(list.keys, 2 * list.size + 2);
        slopeKeys[2 * list.size + 1] = -1;
        slopes = Arrays.copyOf(list.values, 2 * list.size);
        slopesOf = Adjacency.placesOf(
                IntStream.range(0, list.size).map(slope -> slopeKeys[2 * slope]).toArray(), count);
        masses = massesOf(body.amounts);
        bands = new float[2 * BAND_BLOCK * count * width];
        vectors = new float[4 * (Layout.NODE_VECTORS + 3) * Math.max(1, count)];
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

    private final class SlopeList {
        final int[] keys;
        final float[] values;
        int size;

        SlopeList(int most) {
            keys = new int[2 * most];
            values = new float[2 * most];
        }

        /** Adds the gradient of one vertex's own weight, shared among its nodes. */
        void add(int element, int vertex, double first, double second) {
            for (int place = 4 * vertex; place < 4 * vertex + 4; place++) {
                if (weights[place] > 0) {
                    int at = placeOf(element, ofVertex[place]);
                    values[at] += (float) (weights[place] * first);
                    values[at + 1] += (float) (weights[place] * second);
                }
            }
        }

        private int placeOf(int element, int node) {
            int at = 2 * size;
            while (at > 0 && keys[at - 1] == element && keys[at - 2] >= node) {
                at -= 2;
            }
            if (at == 2 * size || keys[at] != node) {
                System.arraycopy(keys, at, keys, at + 2, 2 * size - at);
                System.arraycopy(values, at, values, at + 2, 2 * size++ - at);
                keys[at] = node;
                keys[at + 1] = element;
                values[at] = values[at + 1] = 0;
            }
            return at;
        }
    }
}
