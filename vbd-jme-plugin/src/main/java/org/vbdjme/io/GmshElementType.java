package org.vbdjme.io;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The shape and the number of nodes that a Gmsh type code stands for. */
record GmshElementType(CellKind kind, int nodeCount) {
    private static final Map<Long, GmshElementType> BY_CODE = new HashMap<>();

    static {
        // Complete elements of order p.
        define(CellKind.POINTS, p -> 1, 1, 15);
        define(CellKind.LINES, p -> p + 1, 1, 1, 8, 26, 27, 28);
        define(CellKind.TRIANGLES, p -> (p + 1) * (p + 2) / 2, 1, 2, 9, 21, 23, 25);
        define(CellKind.QUADRILATERALS, p -> (p + 1) * (p + 1), 1, 3, 10, 36, 37, 38);
        define(CellKind.TETRAHEDRA, p -> (p + 1) * (p + 2) * (p + 3) / 6, 1, 4, 11, 29, 30, 31);
        define(CellKind.HEXAHEDRA, p -> (p + 1) * (p + 1) * (p + 1), 1, 5, 12, 92, 93, 94);
        define(CellKind.PRISMS, p -> (p + 1) * (p + 1) * (p + 2) / 2, 1, 6, 13, 90, 91, 106);
        define(CellKind.PYRAMIDS, p -> (p + 1) * (p + 2) * (2 * p + 3) / 6, 1, 7, 14, 118, 119, 120);

        // Incomplete elements: the corners, and p - 1 nodes on each edge.
        define(CellKind.TRIANGLES, p -> 3 * p, 3, 20, 22, 24);
        define(CellKind.QUADRILATERALS, p -> 4 * p, 2, 16, 39, 40, 41);
        define(CellKind.TETRAHEDRA, p -> 4 + 6 * (p - 1), 3, 137, 32, 33);
        define(CellKind.HEXAHEDRA, p -> 8 + 12 * (p - 1), 2, 17);
        define(CellKind.PRISMS, p -> 6 + 9 * (p - 1), 2, 18);
        define(CellKind.PYRAMIDS, p -> 5 + 8 * (p - 1), 2, 19);
    }

    private static void define(CellKind kind, IntUnaryOperator nodesAtOrder, int firstOrder, int... codesByOrder) {
        for (int i = 0; i < codesByOrder.length; i++) {
            BY_CODE.put((long) codesByOrder[i], new GmshElementType(kind, nodesAtOrder.applyAsInt(firstOrder + i)));
        }
    }

    static GmshElementType read(Tokenizer in) {
        long code = in.integer(Scalar.INT32, "an element type");
        GmshElementType type = BY_CODE.get(code);
        if (type == null) {
            throw in.error("element type " + code + " is not supported; mesh with tetrahedra of order 1 to 5");
        }
        type.kind.requireSupported(in);
        return type;
    }
}
