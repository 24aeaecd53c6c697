package org.vbdjme.mesh;

/**
 * An immutable mesh of tetrahedra, in the local space of the spatial that it is given to.
 *
 * <p>Make one from arrays, or load a TetGen, Gmsh, MEDIT or VTK file through the asset manager.
 */
public final class TetMesh {
    /** The given indices, and the copy. */
    private static final int TET_BYTES = 32;

    private final float[] positions;
    private final int[] tets;

    /**
     * Copies a mesh from arrays. Tets may have either winding. Unused vertices and flat tets are allowed, and take no
     * part in the simulation.
     *
     * @param positions x, y and z of each vertex
     * @param tets four vertex indices, counted from 0, for each tet
     * @throws IllegalArgumentException if there is no tet, a position is not finite, an index names no vertex,
     *     or there are more than 5 million vertices or 2 million tets
     */
    public TetMesh(float[] positions, int[] tets) {
        Limit.VERTICES.require(positions.length / 3);
        Limit.TETS.require(tets.length / 4, TET_BYTES);
        this.positions = positions.clone();
        this.tets = tets.clone();
        validate();
        for (int t = 0; t < getTetCount(); t++) {
            if (volume(t) < 0) {
                this.tets[4 * t + 2] = tets[4 * t + 3];
                this.tets[4 * t + 3] = tets[4 * t + 2];
            }
        }
    }

    private void validate() {
        if (positions.length % 3 != 0) {
            throw new IllegalArgumentException("positions needs 3 numbers a vertex, but has " + positions.length);
        }
        if (tets.length == 0 || tets.length % 4 != 0) {
            throw new IllegalArgumentException(
                    "tets needs 4 indices for each of 1 or more tets, but has " + tets.length);
        }
        MeshChecks.requireFinite(positions);
        MeshChecks.requireVertices("tet", tets, 4, getVertexCount());
    }

    /** Returns the number of vertices, used or not. */
    public int getVertexCount() {
        return positions.length / 3;
    }

    /** Returns the number of tets. */
    public int getTetCount() {
        return tets.length / 4;
    }

    /** Returns a copy of the positions, three numbers a vertex. */
    public float[] getPositions() {
        return positions.clone();
    }

    /** Returns a copy of the indices, four a tet, each tet wound so that its signed volume is not negative. */
    public int[] getTets() {
        return tets.clone();
    }

    /** Returns the sum of the tets' volumes. */
    public float getVolume() {
        double sum = 0;
        for (int t = 0; t < getTetCount(); t++) {
            sum += volume(t);
        }
        return (float) sum;
    }

    private double volume(int t) {
        return Tets.signedVolume(positions, tets[4 * t], tets[4 * t + 1], tets[4 * t + 2], tets[4 * t + 3]);
    }
}
