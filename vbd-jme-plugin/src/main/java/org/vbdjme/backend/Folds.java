package org.vbdjme.backend;

import static org.vbdjme.backend.Layout.PACKET;

import java.util.Arrays;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.RestThin;

/** The places where a thin body resists bending: hinges between triangles, and kinks between springs. */
public final class Folds {
    /** Four rows of vertices for each {@code PACKET} of hinges. */
    public final int[] hingeVertices;
    /** The cosine and the sine of the angle at rest, and the weight. */
    public final float[] hingeWeights;
    /** Three vertices a kink. */
    public final int[] kinkVertices;
    /** For each vertex, its places in {@link #forces}. */
    public final Adjacency ofVertex;
    /** Scratch: a force and a stiffness for each entry of the hinges' vertices, and then of the kinks'. */
    public final transient float[] forces;
    /** Scratch: for each vertex, the force of bending at no shift, and the stiffness with which it falls. */
    public final transient float[] pulls;

    Folds(RestThin body) {
        int count = body.hinges.length / 4;
        hingeVertices = new int[4 * PACKET * Packets.rows(count)];
        hingeWeights = new float[3 * PACKET * Packets.rows(count)];
        kinkVertices = body.kinks;
        int[] owners = new int[hingeVertices.length + kinkVertices.length];
        Arrays.fill(owners, -1);
        for (int h = 0; h < count; h++) {
            int[] four = Arrays.copyOfRange(body.hinges, 4 * h, 4 * h + 4);
            Packets.putIndices(hingeVertices, h / PACKET, h % PACKET, four);
            Packets.putIndices(owners, h / PACKET, h % PACKET, four);
            Packets.put(hingeWeights, h / PACKET, h % PACKET, body.hingeAtRest(h));
        }
        System.arraycopy(kinkVertices, 0, owners, hingeVertices.length, kinkVertices.length);
        ofVertex = Adjacency.placesOf(owners, body.vertexCount());
        forces = new float[4 * owners.length];
        pulls = new float[4 * body.vertexCount()];
    }

    /** Returns the number of packets of hinges. */
    public int hingeRows() {
        return hingeVertices.length / (4 * PACKET);
    }
}
