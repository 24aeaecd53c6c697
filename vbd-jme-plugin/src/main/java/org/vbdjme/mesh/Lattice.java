package org.vbdjme.mesh;

/**
 * A block of nearly cubic cells fitted to a bounding box. Each cell is five tets: one on its four even vertices, and
 * one cutting off each odd vertex. Neighbouring cells are mirror images, so no direction is stiffer than its opposite.
 */
final class Lattice {
    /** The thinnest a cell may be, as a share of the spacing. A thinner box is padded. */
    private static final double MIN_THICKNESS = 1.0 / 3;

    private static final int TETS_PER_CELL = 5;
    /** Positive tets of a cell whose corner 0 is even. Bits 0, 1 and 2 of a corner are its x, y and z. */
    private static final int[][] EVEN_CELL = {{1, 3, 0, 5}, {2, 0, 3, 6}, {4, 5, 0, 6}, {7, 3, 5, 6}, {0, 3, 6, 5}};

    private final int[] counts = new int[3];
    private final double[] lows = new double[3];
    private final double[] highs = new double[3];
    private final double spacing;

    Lattice(Bounds bounds, int resolution) {
        spacing = bounds.longestSide() / resolution;
        for (int axis = 0; axis < 3; axis++) {
            double extent = bounds.extent().get(axis);
            double padding = Math.max(0, MIN_THICKNESS * spacing - extent) / 2;
            lows[axis] = bounds.min().get(axis) - padding;
            highs[axis] = bounds.max().get(axis) + padding;
            double cells = extent / spacing;
            int fewer = (int) cells;
            counts[axis] = cells * cells >= fewer * (fewer + 1.0) ? fewer + 1 : fewer;
        }
    }

    /** Returns a cell's length along the longest side. */
    double spacing() {
        return spacing;
    }

    /** Returns the volume of the smaller tets, which is a sixth of a cell. */
    double cornerTetVolume() {
        double volume = 1.0 / 6;
        for (int axis = 0; axis < 3; axis++) {
            volume *= (highs[axis] - lows[axis]) / counts[axis];
        }
        return volume;
    }

    Vec3[] points() {
        Vec3[] points = new Vec3[(counts[0] + 1) * (counts[1] + 1) * (counts[2] + 1)];
        for (int v = 0; v < points.length; v++) {
            points[v] = new Vec3(coordinate(v, 0), coordinate(v, 1), coordinate(v, 2));
        }
        return points;
    }

    private double coordinate(int vertex, int axis) {
        double share = (double) index(vertex, axis) / counts[axis];
        return (1 - share) * lows[axis] + share * highs[axis];
    }

    private int index(int vertex, int axis) {
        int stride = axis == 0 ? 1 : axis == 1 ? counts[0] + 1 : (counts[0] + 1) * (counts[1] + 1);
        return vertex / stride % (counts[axis] + 1);
    }

    boolean isOnBorder(int vertex) {
        return index(vertex, 0) % counts[0] == 0
                || index(vertex, 1) % counts[1] == 0
                || index(vertex, 2) % counts[2] == 0;
    }

    /** Returns one of eight classes, none of which has two vertices in a cell. */
    int parityClass(int vertex) {
        return index(vertex, 0) % 2 + 2 * (index(vertex, 1) % 2) + 4 * (index(vertex, 2) % 2);
    }

    int tetCount() {
        return TETS_PER_CELL * counts[0] * counts[1] * counts[2];
    }

    int[] tets() {
        int[] tets = new int[4 * tetCount()];
        for (int cell = 0; cell < tets.length / (4 * TETS_PER_CELL); cell++) {
            cutCell(cell, tets);
        }
        return tets;
    }

    private void cutCell(int cell, int[] tets) {
        int i = cell % counts[0], j = cell / counts[0] % counts[1], k = cell / (counts[0] * counts[1]);
        int odd = (i + j + k) % 2;
        for (int t = 0; t < TETS_PER_CELL; t++) {
            for (int c = 0; c < 4; c++) {
                // An odd cell is an even one mirrored in x, with two corners swapped to keep each tet positive.
                int corner = EVEN_CELL[t][c < 2 ? c : c ^ odd] ^ odd;
                int row = j + ((corner >> 1) & 1) + (counts[1] + 1) * (k + (corner >> 2));
                tets[4 * (TETS_PER_CELL * cell + t) + c] = i + (corner & 1) + (counts[0] + 1) * row;
            }
        }
    }

    /** Returns the tet that holds p, or one beside it if p is outside the block. */
    int tetAt(Vec3 p) {
        double x = inCells(p.x(), 0), y = inCells(p.y(), 1), z = inCells(p.z(), 2);
        int i = cell(x, 0), j = cell(y, 1), k = cell(z, 2);
        double u = (i + j + k) % 2 == 0 ? x - i : 1 - (x - i), v = y - j, w = z - k;
        int tet = u - v - w > 0 ? 0 : v - u - w > 0 ? 1 : w - u - v > 0 ? 2 : u + v + w > 2 ? 3 : 4;
        return TETS_PER_CELL * (i + counts[0] * (j + counts[1] * k)) + tet;
    }

    private double inCells(double coordinate, int axis) {
        return (coordinate - lows[axis]) / (highs[axis] - lows[axis]) * counts[axis];
    }

    private int cell(double inCells, int axis) {
        return Math.max(0, Math.min(counts[axis] - 1, (int) inCells));
    }
}
