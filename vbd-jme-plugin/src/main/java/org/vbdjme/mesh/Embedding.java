package org.vbdjme.mesh;

/**
 * Points that ride on a tet mesh: each is a weighted sum of the corners of one tet.
 *
 * @param vertices the tet's four corners, for each point
 * @param weights four weights for each point, which add up to 1
 */
public record Embedding(int[] vertices, float[] weights) {
    /** Returns the number of points. */
    public int count() {
        return vertices.length / 4;
    }
}
