package org.vbdjme.io;

/** The shape that a VTK type code stands for, and the numbers of points that such a cell may have. */
record VtkCellType(CellKind kind, int fewestPoints, int mostPoints) {
    private static final int ANY = Integer.MAX_VALUE;

    /** Reads the type of a cell that is known to have so many points. */
    static VtkCellType read(Tokenizer in, long points) {
        long code = in.integer(Scalar.INT32, "a cell type");
        VtkCellType type = of(in, code);
        type.kind.requireSupported(in);
        if (points < type.fewestPoints || points > type.mostPoints) {
            throw in.error("cell type " + code + " (" + type.kind + ") does not fit a cell of " + points + " points");
        }
        return type;
    }

    private static VtkCellType of(Tokenizer in, long code) {
        return switch (code == (int) code ? (int) code : -1) {
            case 0 -> new VtkCellType(CellKind.POINTS, 0, 0);
            case 1 -> new VtkCellType(CellKind.POINTS, 1, 1);
            case 2 -> new VtkCellType(CellKind.POINTS, 1, ANY);
            case 3 -> new VtkCellType(CellKind.LINES, 2, 2);
            case 4, 21, 35, 68, 75 -> new VtkCellType(CellKind.LINES, 2, ANY);
            case 5 -> new VtkCellType(CellKind.TRIANGLES, 3, 3);
            case 22, 34, 69, 76 -> new VtkCellType(CellKind.TRIANGLES, 3, ANY);
            case 6, 7, 36 -> new VtkCellType(CellKind.POLYGONS, 3, ANY);
            case 8, 9, 23, 28, 30, 70, 77 -> new VtkCellType(CellKind.QUADRILATERALS, 4, ANY);
            case 10 -> new VtkCellType(CellKind.TETRAHEDRA, 4, 4);
            case 24 -> new VtkCellType(CellKind.TETRAHEDRA, 10, 10);
            case 71, 78 -> new VtkCellType(CellKind.TETRAHEDRA, 4, ANY);
            case 11, 12, 25, 29, 33, 72, 79 -> new VtkCellType(CellKind.HEXAHEDRA, 8, ANY);
            case 13, 15, 16, 26, 31, 32, 73, 80 -> new VtkCellType(CellKind.PRISMS, 6, ANY);
            case 14, 27, 37, 74, 81 -> new VtkCellType(CellKind.PYRAMIDS, 5, ANY);
            case 41, 42 -> new VtkCellType(CellKind.POLYHEDRA, 4, ANY);
            default -> throw in.error("cell type " + code + " is not supported");
        };
    }
}
