package org.vbdjme.io;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongToIntFunction;
import org.vbdjme.mesh.Limit;
import org.vbdjme.mesh.TetMesh;

/** Gathers the vertices and cells of a file, in any order, and checks that they make a tet mesh. */
final class MeshCollector {
    /** The most heap that reading takes for a vertex or a cell. */
    private static final int ITEM_BYTES = 200;

    private final SourceFile cellFile;
    private final Longs corners = new Longs();
    private final Map<CellKind, Long> skippedCells = new EnumMap<>(CellKind.class);
    private float[] positions = new float[96];
    private int coordinateCount;
    private long announcedVertices, announcedCells;

    // The extreme ids that any cell names. Mid-edge nodes come last, so corners alone may not show where counting
    // starts.
    private long lowest = Long.MAX_VALUE, highest = Long.MIN_VALUE;
    private int lowestOffset, highestOffset;

    MeshCollector(SourceFile cellFile) {
        this.cellFile = cellFile;
    }

    /** Holds a number of vertices to the limit, and returns it. Each must be announced before it is read. */
    Count announceVertices(Count vertices) {
        vertices.requireWithin(Limit.VERTICES, announcedVertices, ITEM_BYTES);
        announcedVertices += vertices.value();
        return vertices;
    }

    /** The same for cells that may be tets. */
    Count announceCells(Count cells) {
        cells.requireWithin(Limit.TETS, announcedCells, ITEM_BYTES);
        announcedCells += cells.value();
        return cells;
    }

    void readVertex(Tokenizer in, Scalar type) {
        if (coordinateCount == positions.length) {
            positions = Arrays.copyOf(positions, 2 * coordinateCount);
        }
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = in.real(type, "a finite coordinate");
            if (!Float.isFinite((float) coordinate)) {
                throw in.error("the coordinate " + coordinate + " is not a finite float");
            }
            positions[coordinateCount++] = (float) coordinate;
        }
    }

    /** Reads the vertex ids of a cell. Every format lists a tet's corners first, before any higher-order nodes. */
    void readCell(Tokenizer in, Scalar type, CellKind kind, int nodeCount) {
        for (int node = 0; node < nodeCount; node++) {
            long id = readVertexId(in, type);
            if (kind == CellKind.TETRAHEDRA && node < 4) {
                addCorner(id, in.offset());
            }
        }
        if (kind != CellKind.TETRAHEDRA) {
            skipCell(kind);
        }
    }

    long readVertexId(Tokenizer in, Scalar type) {
        long id = in.integer(type, "a vertex index");
        if (id < lowest) {
            lowest = id;
            lowestOffset = in.offset();
        }
        if (id > highest) {
            highest = id;
            highestOffset = in.offset();
        }
        return id;
    }

    void addCorner(long id, int offset) {
        corners.add(id, offset);
    }

    void skipCell(CellKind kind) {
        skippedCells.merge(kind, 1L, Long::sum);
    }

    /** Builds a mesh whose vertices have ids of their own. */
    TetMesh build(Numbering vertexIds) {
        requireTets();
        return resolve(vertexIds::indexOf, "none of the " + vertexCount() + " vertices has that id");
    }

    /**
     * Builds a mesh whose vertices are numbered by their order, from 0 or 1 as the format has it. The other start is
     * taken only on proof: the cells name both the first and the last vertex of that numbering.
     */
    TetMesh buildCountingFrom(int usualFirst) {
        requireTets();
        int count = vertexCount();
        int otherFirst = 1 - usualFirst;
        boolean startsOtherwise = lowest == otherFirst && highest == otherFirst + count - 1L;
        int first = startsOtherwise ? otherFirst : usualFirst;
        return resolve(
                id -> id >= first && id - first < count ? (int) (id - first) : Numbering.ABSENT,
                "the file has " + count + " vertices, counted from " + first);
    }

    private TetMesh resolve(LongToIntFunction indexOf, String whyAbsent) {
        int[] tets = new int[corners.size()];
        for (int i = 0; i < tets.length; i++) {
            tets[i] = indexOf.applyAsInt(corners.get(i));
            if (tets[i] == Numbering.ABSENT) {
                throw cellFile.error(corners.offset(i), "a tet names vertex " + corners.get(i) + ", but " + whyAbsent);
            }
        }
        if (indexOf.applyAsInt(lowest) == Numbering.ABSENT) {
            throw cellFile.error(lowestOffset, "a cell names vertex " + lowest + ", but " + whyAbsent);
        }
        if (indexOf.applyAsInt(highest) == Numbering.ABSENT) {
            throw cellFile.error(highestOffset, "a cell names vertex " + highest + ", but " + whyAbsent);
        }
        return new TetMesh(Arrays.copyOf(positions, coordinateCount), tets);
    }

    private void requireTets() {
        if (corners.size() == 0) {
            StringJoiner contents = new StringJoiner(", ").add(vertexCount() + " vertices");
            skippedCells.forEach((kind, count) -> contents.add(count + " " + kind));
            throw cellFile.error(cellFile.bytes().length, "the file ends with no tetrahedra; it holds " + contents);
        }
    }

    private int vertexCount() {
        return coordinateCount / 3;
    }
}
