package org.vbdjme.scene;

import com.jme3.scene.Geometry;

/** Knows the patches of jME's terrain, whose index buffers hold only the level of detail that is being drawn. */
final class TerrainPatches {
    /** By name, so that a game without terrain needs no jme3-terrain. */
    private static final String PATCH_CLASS = "com.jme3.terrain.geomipmap.TerrainPatch";

    /** The last size's triangles, since a terrain has many patches of one size. Nothing changes them. */
    private static volatile int[] last = new int[0];

    private TerrainPatches() {}

    static boolean isPatch(Geometry geometry) {
        for (Class<?> type = geometry.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(PATCH_CLASS)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the triangles of a square patch at full detail, facing up. */
    static int[] triangles(int vertexCount) {
        int side = (int) Math.sqrt(vertexCount), cells = (side - 1) * (side - 1);
        int[] known = last;
        if (known.length == 6 * cells) {
            return known;
        }
        int[] triangles = new int[6 * cells];
        for (int cell = 0; cell < cells; cell++) {
            int a = cell + cell / (side - 1), b = a + 1, c = a + side, d = c + 1;
            // jME cuts the first cell and the last the other way.
            int[] two = cell == 0 || cell == cells - 1 ? new int[] {a, c, d, a, d, b} : new int[] {a, c, b, b, c, d};
            System.arraycopy(two, 0, triangles, 6 * cell, 6);
        }
        last = triangles;
        return triangles;
    }
}
