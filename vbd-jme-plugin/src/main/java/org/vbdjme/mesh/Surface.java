package org.vbdjme.mesh;

/**
 * A model as it is drawn: seams unwelded, perhaps open, self-crossing or in many parts.
 *
 * @param positions xyz of every drawn vertex, used by a triangle or not, in metres
 * @param triangles three vertex indices a triangle
 */
public record Surface(float[] positions, int[] triangles) {
    /** Throws an {@link IllegalArgumentException} that names the first fault in the arrays, if they have one. */
    void validate() {
        if (positions.length % 3 != 0 || triangles.length % 3 != 0) {
            throw new IllegalArgumentException("a surface needs 3 numbers a vertex and 3 indices a triangle, but has "
                    + positions.length + " numbers and " + triangles.length + " indices");
        }
        MeshChecks.requireFinite(positions);
        MeshChecks.requireVertices("triangle", triangles, 3, positions.length / 3);
    }
}
