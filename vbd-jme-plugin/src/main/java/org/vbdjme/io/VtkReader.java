package org.vbdjme.io;

import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vbdjme.mesh.TetMesh;

/** Reads an unstructured grid from a legacy VTK file, and passes over the data attached to it. */
final class VtkReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("#\\h*vtk\\h+DataFile\\h+Version\\h+(\\d+(?:\\.\\d+)?)", Pattern.CASE_INSENSITIVE);
    private static final double NEWEST_VERSION = 5.1;
    private static final String[] SECTIONS = {"POINTS", "CELLS", "CELL_TYPES"};

    private final Tokenizer in;
    private final MeshCollector mesh;
    private final Set<String> sectionsRead = new HashSet<>();

    /** The first four vertices of each cell that has so many, which are a tet's corners. */
    private final Longs leadingVertices = new Longs();

    /** Where each cell begins in the connectivity, and where the last one ends. */
    private final Longs cellStarts = new Longs();

    private int typedCells, typedLeadingVertices;

    private VtkReader(SourceFile file) {
        in = new Tokenizer(file);
        mesh = new MeshCollector(file);
    }

    static TetMesh read(SourceFile file) {
        return new VtkReader(file).readMesh();
    }

    private TetMesh readMesh() {
        readVersion();
        readEncodingAndDataset();
        while (sectionsRead.size() < SECTIONS.length && in.skipToLineWith(SECTIONS)) {
            readSection(in.word());
        }
        if (typedCells < cellCount()) {
            throw in.error("expected CELL_TYPES, but the file ends");
        }
        return mesh.buildCountingFrom(0);
    }

    private void readVersion() {
        in.hasToken();
        int firstText = in.offset();
        Matcher signature = SIGNATURE.matcher(in.restOfLine());
        while (!signature.find()) {
            if (in.offset() >= firstText) {
                throw in.file().error(0, "a legacy VTK file begins with \"# vtk DataFile Version\"; this one does not");
            }
            signature.reset(in.restOfLine());
        }
        if (Double.parseDouble(signature.group(1)) > NEWEST_VERSION) {
            throw in.error("VTK version " + signature.group(1) + " is not supported; the newest known is 5.1");
        }
    }

    /** The title above these lines is free text, which may itself begin with ASCII or BINARY. */
    private void readEncodingAndDataset() {
        int header = in.offset();
        String encoding;
        do {
            if (!in.skipToLineWith("ASCII", "BINARY")) {
                throw in.file().error(header, "expected ASCII or BINARY, then DATASET, below the title");
            }
            encoding = in.word();
        } while (!in.peekWord().startsWith("DATASET"));
        in.expect("DATASET");
        in.expect("UNSTRUCTURED_GRID");
        if (encoding.equals("BINARY")) {
            in.useBinary(ByteOrder.BIG_ENDIAN);
        }
    }

    private void readSection(String keyword) {
        if (!sectionsRead.add(keyword)) {
            throw in.error("this is a second " + keyword + " section");
        }
        switch (keyword) {
            case "POINTS" -> readPoints();
            case "CELLS" -> readCells();
            default -> readCellTypes();
        }
    }

    private void readPoints() {
        Count points = mesh.announceVertices(Count.read(in, "points"));
        Scalar type = readDataType();
        readArray(points, () -> mesh.readVertex(in, type));
    }

    private void readCells() {
        Count cells = mesh.announceCells(Count.read(in, "cells"));
        Count indices = Count.read(in, "cell list entries");
        if (in.peekWord().equals("OFFSETS")) {
            readOffsets(new Count(in, cells.value(), "offsets", cells.offset()));
            readConnectivity(indices);
        } else {
            cellStarts.add(0, in.offset());
            readArray(cells, this::readCountedCell);
            indices.expectTotal(cells.value() + lastCellStart());
        }
    }

    private void readCountedCell() {
        Count points = Count.read(in, Scalar.INT32, "points in a cell");
        long[] place = {0};
        points.forEach(() -> readIndex(Scalar.INT32, place[0]++, points.value()));
        cellStarts.add(lastCellStart() + points.value(), in.offset());
    }

    private void readOffsets(Count offsets) {
        in.expect("OFFSETS");
        Scalar type = readDataType();
        readArray(offsets, () -> {
            long start = in.integer(type, "an offset");
            if (cellStarts.size() == 0 ? start != 0 : start < lastCellStart()) {
                throw in.error("offsets must rise from 0, but this one is " + start);
            }
            cellStarts.add(start, in.offset());
        });
    }

    private void readConnectivity(Count indices) {
        in.skipToLineWith("CONNECTIVITY");
        in.expect("CONNECTIVITY");
        Scalar type = readDataType();
        indices.expectTotal(lastCellStart());
        int[] entry = {0}, cell = {0};
        readArray(indices, () -> {
            while (cellStarts.get(cell[0] + 1) <= entry[0]) {
                cell[0]++;
            }
            readIndex(type, entry[0]++ - cellStarts.get(cell[0]), pointsOf(cell[0]));
        });
    }

    private void readIndex(Scalar type, long place, long pointsInCell) {
        long id = mesh.readVertexId(in, type);
        if (place < 4 && pointsInCell >= 4) {
            leadingVertices.add(id, in.offset());
        }
    }

    private void readCellTypes() {
        if (!sectionsRead.contains("CELLS")) {
            throw in.error("expected CELLS before CELL_TYPES");
        }
        Count types = Count.read(in, "cell types");
        if (types.value() != cellCount()) {
            throw in.error(types.value() + " cell types are announced for " + cellCount() + " cells");
        }
        readArray(types, () -> collectCell(typedCells++));
    }

    private void collectCell(int cell) {
        CellKind kind = VtkCellType.read(in, pointsOf(cell)).kind();
        int first = typedLeadingVertices;
        typedLeadingVertices += pointsOf(cell) >= 4 ? 4 : 0;
        if (kind != CellKind.TETRAHEDRA) {
            mesh.skipCell(kind);
            return;
        }
        for (int corner = first; corner < first + 4; corner++) {
            mesh.addCorner(leadingVertices.get(corner), leadingVertices.offset(corner));
        }
    }

    private long pointsOf(int cell) {
        return cellStarts.get(cell + 1) - cellStarts.get(cell);
    }

    private void readArray(Count items, Runnable readItem) {
        in.beginData();
        items.forEach(readItem);
        items.expectNoMore();
    }

    /** Legacy files store vtkIdType in 32 bits, whatever its size in memory. */
    private Scalar readDataType() {
        return switch (in.word()) {
            case "FLOAT", "VTKTYPEFLOAT32" -> Scalar.FLOAT32;
            case "DOUBLE", "VTKTYPEFLOAT64" -> Scalar.FLOAT64;
            case "INT", "UNSIGNED_INT", "VTKIDTYPE", "VTKTYPEINT32", "VTKTYPEUINT32" -> Scalar.INT32;
            case "LONG", "UNSIGNED_LONG", "VTKTYPEINT64", "VTKTYPEUINT64" -> Scalar.INT64;
            default -> throw in.unexpected("a data type of 32 or 64 bits, such as float, double or vtktypeint64");
        };
    }

    private int cellCount() {
        return Math.max(cellStarts.size() - 1, 0);
    }

    private long lastCellStart() {
        return cellStarts.size() == 0 ? 0 : cellStarts.get(cellStarts.size() - 1);
    }
}
