package org.vbdjme.mesh;

/**
 * A model as it is drawn: seams unwelded, perhaps open, self-crossing or in many parts.
 *
 * @param positions xyz of every drawn vertex, used by a triangle or not, in metres
 * @param triangles three vertex indices a triangle
 */
public record Surface(float[] positions, int[] triangles) {}
