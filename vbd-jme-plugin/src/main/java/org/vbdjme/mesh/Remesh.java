package org.vbdjme.mesh;

/**
 * A thin mesh after a change, and where its particles came from.
 *
 * @param mesh the new mesh
 * @param parents for each particle, the old one whose state it takes
 * @param newcomer a particle that is no copy, but lies between its parent and particle 0; or -1
 * @param share how far toward particle 0 it lies
 */
public record Remesh(ThinMesh mesh, int[] parents, int newcomer, float share) {}
