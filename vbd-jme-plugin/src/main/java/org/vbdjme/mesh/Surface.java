package org.vbdjme.mesh;

import java.util.List;

/**
 * A model as it is drawn: seams unwelded, perhaps open, self-crossing or in many parts.
 *
 * @param positions xyz of every drawn vertex, used by a triangle or not, in metres
 * @param triangles three vertex indices a triangle
 */
public record Surface(float[] positions, int[] triangles) {
    /** Returns some surfaces as one, with their vertices in order. */
    public static Surface join(List<Surface> parts) {
        Limit.VERTICES.require(
                parts.stream().mapToLong(part -> part.positions.length / 3).sum());
        Limit.TRIANGLES.require(
                parts.stream().mapToLong(part -> part.triangles.length / 3).sum());
        float[] positions =
                new float[parts.stream().mapToInt(part -> part.positions.length).sum()];
        int[] triangles =
                new int[parts.stream().mapToInt(part -> part.triangles.length).sum()];
        int numbers = 0, corners = 0;
        for (Surface part : parts) {
            for (int vertex : part.triangles) {
                triangles[corners++] = numbers / 3 + vertex;
            }
            System.arraycopy(part.positions, 0, positions, numbers, part.positions.length);
            numbers += part.positions.length;
        }
        return new Surface(positions, triangles);
    }

    /** Returns it with every triangle wound the other way if it has been mirrored, so that its outside stays so. */
    public Surface rewoundIf(boolean mirrored) {
        int[] rewound = mirrored ? triangles.clone() : triangles;
        for (int at = 0; mirrored && at < triangles.length; at += 3) {
            rewound[at + 1] = triangles[at + 2];
            rewound[at + 2] = triangles[at + 1];
        }
        return new Surface(positions, rewound);
    }

    /** Throws an {@link IllegalArgumentException} that names the first fault in the arrays, if they have one. */
    void validate() {
        if (positions.length % 3 != 0 || triangles.length % 3 != 0) {
            throw new IllegalArgumentException("a surface needs 3 numbers a vertex and 3 indices a triangle, but has "
                    + positions.length + " numbers and " + triangles.length + " indices");
        }
        Limit.VERTICES.require(positions.length / 3);
        Limit.TRIANGLES.require(triangles.length / 3);
        MeshChecks.requireFinite(positions);
        MeshChecks.requireVertices("triangle", triangles, 3, positions.length / 3);
    }
}
