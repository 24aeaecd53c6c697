package org.vbdjme.io;

import org.vbdjme.mesh.TetMesh;

/** Reads a MEDIT text file: sections of a keyword, a count and that many rows. */
final class MeditReader {
    private static final int NEWEST_VERSION = 4;

    private final Tokenizer in;
    private final MeshCollector mesh;
    private long dimension = 3;
    private boolean hasVertices;

    private MeditReader(SourceFile file) {
        in = new Tokenizer(file);
        mesh = new MeshCollector(file);
    }

    static TetMesh read(SourceFile file) {
        return new MeditReader(file).readMesh();
    }

    private TetMesh readMesh() {
        readVersion();
        for (String keyword = in.word(); !keyword.isEmpty() && !keyword.equals("END"); keyword = in.word()) {
            readSection(keyword);
        }
        return mesh.buildCountingFrom(1);
    }

    private void readVersion() {
        if (!in.word().equals("MESHVERSIONFORMATTED")) {
            throw in.unexpected("MeshVersionFormatted, which begins a MEDIT text file (an Ogre model loads from its"
                    + " .mesh.xml)");
        }
        long version = in.integer("the version");
        if (version < 0 || version > NEWEST_VERSION) {
            throw in.error("MEDIT version " + version + " is not supported; the newest known is " + NEWEST_VERSION);
        }
    }

    private void readSection(String keyword) {
        switch (keyword) {
            case "DIMENSION" -> dimension = in.integer("the dimension");
            case "VERTICES" -> readVertices();
            case "EDGES", "EDGESP2" -> readCells(CellKind.LINES, 2);
            case "TRIANGLES", "TRIANGLESP2" -> readCells(CellKind.TRIANGLES, 3);
            case "QUADRILATERALS", "QUADRILATERALSQ2" -> readCells(CellKind.QUADRILATERALS, 4);
            case "TETRAHEDRA" -> readCells(CellKind.TETRAHEDRA, 4);
            case "TETRAHEDRAP2" -> readCells(CellKind.TETRAHEDRA, 10);
            default -> readOtherSection(keyword);
        }
    }

    private void readVertices() {
        if (dimension != 3) {
            throw in.error("the vertices have dimension " + dimension + ", but tetrahedra need 3");
        }
        if (hasVertices) {
            throw in.error("this is a second Vertices section");
        }
        hasVertices = true;
        mesh.announceVertices(Count.read(in, "vertices")).forEachTableRow(() -> mesh.readVertex(in, Scalar.FLOAT64));
    }

    private void readCells(CellKind kind, int nodeCount) {
        Count cells = Count.read(in, kind.toString());
        if (kind == CellKind.TETRAHEDRA) {
            mesh.announceCells(cells);
        }
        cells.forEachTableRow(() -> mesh.readCell(in, Scalar.INT64, kind, nodeCount));
    }

    /** Volume cells go by many keywords (Hexaedra, HexahedraQ2, Pentahedra), so their beginnings decide. */
    private void readOtherSection(String keyword) {
        if (keyword.startsWith("TETRA")) {
            throw in.unexpected("Tetrahedra or TetrahedraP2, the only sections of tets that are supported");
        } else if (keyword.startsWith("HEXA")) {
            requireNone(CellKind.HEXAHEDRA);
        } else if (keyword.startsWith("PRISM") || keyword.startsWith("PENTA")) {
            requireNone(CellKind.PRISMS);
        } else if (keyword.startsWith("PYRAMID")) {
            requireNone(CellKind.PYRAMIDS);
        } else if (keyword.startsWith("POLYHEDR")) {
            requireNone(CellKind.POLYHEDRA);
        } else {
            while (in.hasData()) {
                in.beginRow();
                in.skipRestOfRow();
            }
        }
    }

    private void requireNone(CellKind kind) {
        Count cells = Count.read(in, kind.toString());
        if (cells.value() > 0) {
            kind.requireSupported(in);
        }
        cells.expectNoMore();
    }
}
