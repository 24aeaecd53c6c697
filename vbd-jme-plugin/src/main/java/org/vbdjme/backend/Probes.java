package org.vbdjme.backend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.Embedding;

/**
 * The points of a body at which contacts act: first those on its surface, then one for each hold that is not a pin.
 *
 * <p>A probe's vertices are corners of one tet. They all differ in colour, so a contact never couples two vertices that
 * are solved at once.
 */
public final class Probes {
    /** The number of probes on the surface. */
    public final int surfaceCount;
    /** The number of all probes. */
    public final int count;
    /** Four vertices a probe. */
    @Shared
    public final int[] vertices;
    /** Their weights. */
    @Shared
    public final float[] weights;
    /** Whether each probe is just its first vertex. */
    public final boolean atVertices;
    /** For each vertex, its places in the two arrays above. */
    public final Adjacency ofVertex;

    /** How many of its slots each probe uses. */
    public final int[] contactCounts;
    /** The contacts' records, in a fixed number of slots for each probe. */
    public final float[] contacts;
    /** Scratch for the coarse step: the three columns of each probe's stiffness, and a force. */
    public final transient float[] blocks;

    /** Packs the surface's probes, and one on each held vertex. */
    public Probes(Embedding surface, int[] heldVertices, int vertexCount) {
        surfaceCount = surface.count();
        count = surfaceCount + heldVertices.length;
        vertices = Arrays.copyOf(surface.vertices(), 4 * count);
        weights = Arrays.copyOf(surface.weights(), 4 * count);
        for (int probe = surfaceCount; probe < count; probe++) {
            Arrays.fill(vertices, 4 * probe, 4 * probe + 4, heldVertices[probe - surfaceCount]);
            weights[4 * probe] = 1;
        }
        atVertices = IntStream.range(0, weights.length).allMatch(place -> weights[place] == (place % 4 == 0 ? 1 : 0));
        int[] weighted = new int[vertices.length];
        Arrays.setAll(weighted, place -> weights[place] == 0 ? -1 : vertices[place]);
        ofVertex = Adjacency.placesOf(weighted, vertexCount);
        contactCounts = new int[count];
        contacts = new float[count * Layout.CONTACTS_PER_PROBE * Layout.CONTACT_SIZE];
        blocks = new float[16 * count];
    }
}
