package org.vbdjme.mesh;

/**
 * A model made ready for simulation, in metres.
 *
 * @param mesh the simulated tets; none is flat, and every vertex is used
 * @param fill for each tet, the factor on its stiffness: the share of it that the model fills, above 0 and at most 1
 * @param vertexVolumes for each vertex, the volume whose mass it carries; positive, and the model's own in sum
 * @param drawn every vertex of the drawn surface, in order
 * @param probes the points of the drawn surface that collide
 * @param faces three probes each, wound outward: the surface that other things meet
 * @param resolution cells along the longest side, or 0 if the tets were given
 */
public record Solid(
        TetMesh mesh,
        float[] fill,
        float[] vertexVolumes,
        Embedding drawn,
        Embedding probes,
        int[] faces,
        int resolution) {}
