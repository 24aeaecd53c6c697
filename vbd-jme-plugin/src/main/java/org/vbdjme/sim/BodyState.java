package org.vbdjme.sim;

import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.ThinMesh;

/**
 * All that has happened to a body that bends, in some frame. Its arrays are never edited.
 *
 * @param positions three numbers for each vertex, as they are numbered in the mesh that the body now has
 * @param velocities likewise
 * @param remeshing null while that is its first mesh
 * @param dents a solid's, as {@link org.vbdjme.mesh.Grain} has them, or none
 */
public record BodyState(float[] positions, float[] velocities, @Nullable Remeshing remeshing, float[] dents) {
    /**
     * What tearing, cutting and winding have made of a thin body.
     *
     * @param mesh the mesh that it has
     * @param originals for each particle, the one of the first mesh that it is or is a copy of; -1 if it is new
     * @param length of the rope that is out
     * @param speed at which that grows, in m/s
     */
    public record Remeshing(ThinMesh mesh, int[] originals, float length, float speed) {}
}
