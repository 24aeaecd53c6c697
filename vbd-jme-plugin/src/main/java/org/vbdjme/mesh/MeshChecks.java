package org.vbdjme.mesh;

/** Checks on the arrays of a mesh, each throwing an {@link IllegalArgumentException} that names the fault. */
final class MeshChecks {
    private MeshChecks() {}

    static void requireFinite(float[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (!Float.isFinite(positions[i])) {
                throw new IllegalArgumentException(
                        "positions must be finite, but vertex " + i / 3 + " has " + positions[i]);
            }
        }
    }

    static void requireLength(String array, int length, int wanted) {
        if (length != wanted) {
            throw new IllegalArgumentException(array + " needs " + wanted + " numbers, but has " + length);
        }
    }

    static void requireVertices(String element, int[] indices, int arity, int vertexCount) {
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= vertexCount) {
                throw new IllegalArgumentException(element + " " + i / arity + " names vertex " + indices[i]
                        + ", outside 0 to " + (vertexCount - 1));
            }
        }
    }
}
