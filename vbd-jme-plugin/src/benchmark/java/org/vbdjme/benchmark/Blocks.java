package org.vbdjme.benchmark;

import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;

/** Tet meshes of boxes, and solids of tet meshes. */
public final class Blocks {
    private static final int[][] AXIS_ORDERS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private Blocks() {}

    /** Returns cubic cells from the origin, each cut into six tets around its long diagonal. Z counts fastest. */
    public static TetMesh of(int cellsX, int cellsY, int cellsZ, float cell) {
        int[] strides = {(cellsY + 1) * (cellsZ + 1), cellsZ + 1, 1};
        float[] positions = new float[3 * (cellsX + 1) * strides[0]];
        int[] tets = new int[24 * cellsX * cellsY * cellsZ];
        for (int v = 0, at = 0; v < positions.length / 3; v++) {
            int x = v / strides[0], y = v % strides[0] / strides[1], z = v % strides[1];
            positions[3 * v] = x * cell;
            positions[3 * v + 1] = y * cell;
            positions[3 * v + 2] = z * cell;
            if (x < cellsX && y < cellsY && z < cellsZ) {
                for (int[] order : AXIS_ORDERS) {
                    tets[at++] = v;
                    for (int axis : order) {
                        tets[at] = tets[at - 1] + strides[axis];
                        at++;
                    }
                }
            }
        }
        return new TetMesh(positions, tets);
    }

    /** Returns a solid that is exactly these tets. */
    public static Solid solidOf(TetMesh tets) {
        return Mesher.embed(surfaceOf(tets), tets);
    }

    public static Surface surfaceOf(TetMesh tets) {
        return new Surface(tets.getPositions(), Tets.boundaryTriangles(tets.getTets()));
    }
}
