package org.vbdjme.backend;

import java.util.Arrays;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.InverseCholesky;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.RotationStencils;

/** A body's coarse level, packed for the coarse step. */
public final class Nodes {
    /** The number of nodes. */
    public final int count;
    /** Eight nodes for each vertex. */
    public final int[] ofVertex;
    /** Their weights. */
    public final float[] weights;
    /** Where each node's vertices begin in the next two arrays. */
    public final int[] supportStarts;
    /** The vertices that each node carries. */
    public final int[] supportVertices;
    /** Their weights. */
    public final float[] supportWeights;
    /** What tells each node's rotation. */
    public final RotationStencils stencils;

    /** Scratch: the vectors for conjugate gradients, four numbers a node in each. */
    public final transient float[] vectors;
    /** Scratch: whether any of a node's vertices has a contact. */
    public final transient int[] touching;

    /** Packs a level. */
    Nodes(RestBody body, CoarseLevel level) {
        count = level.nodeCount();
        ofVertex = level.nodes().clone();
        for (int first = 0; first < ofVertex.length; first += CoarseLevel.CORNERS) {
            // Unused corners repeat a used one, with no weight, so that the kernels need no test.
            int used = Arrays.stream(ofVertex, first, first + CoarseLevel.CORNERS)
                    .max()
                    .orElseThrow();
            for (int place = first; place < first + CoarseLevel.CORNERS; place++) {
                ofVertex[place] = ofVertex[place] < 0 ? used : ofVertex[place];
            }
        }
        weights = level.weights();
        Adjacency supports = level.supports();
        supportStarts = supports.starts();
        supportVertices = Arrays.stream(supports.items())
                .map(place -> place / CoarseLevel.CORNERS)
                .toArray();
        supportWeights = new float[supportVertices.length];
        for (int i = 0; i < supportWeights.length; i++) {
            supportWeights[i] = weights[supports.items()[i]];
        }
        stencils = RotationStencils.of(body, level);
        vectors = new float[Layout.NODE_VECTORS * 4 * count];
        touching = new int[count];
    }

    /** Returns the lower triangle of a factor as 3x3 blocks, row by row. Each block is stored by columns. */
    public float[] pack(InverseCholesky factor) {
        // One spare number lets a kernel load the last column as four.
        float[] blocks = new float[9 * count * (count + 1) / 2 + 1];
        for (int row = 0, at = 0; row < count; row++) {
            for (int entry = 0; entry < 9 * (row + 1); entry++) {
                blocks[at++] = (float) factor.get(3 * row + entry % 3, entry / 3);
            }
        }
        return blocks;
    }
}
