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
        int resolution) {
    /** Throws an IllegalArgumentException unless the arrays fit each other and a surface of so many vertices. */
    public void requireFit(int drawnVertices) {
        Limit.TETS.require(mesh.getTetCount());
        MeshChecks.requireLength("fill", fill.length, mesh.getTetCount());
        MeshChecks.requireLength("vertexVolumes", vertexVolumes.length, mesh.getVertexCount());
        int probeCount = probes.vertices().length / 4;
        requireFit("drawn vertex", drawn, drawnVertices);
        requireFit("probe", probes, probeCount);
        MeshChecks.requireLength("faces", faces.length, faces.length / 3 * 3);
        MeshChecks.requireVertices("face", faces, 3, probeCount);
    }

    private void requireFit(String point, Embedding points, int count) {
        MeshChecks.requireLength("the list of each " + point + "'s carriers", points.vertices().length, 4 * count);
        MeshChecks.requireLength("the list of each " + point + "'s weights", points.weights().length, 4 * count);
        MeshChecks.requireVertices(point, points.vertices(), 4, mesh.getVertexCount());
    }
}
