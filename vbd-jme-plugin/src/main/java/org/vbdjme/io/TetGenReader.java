package org.vbdjme.io;

import java.util.logging.Logger;
import org.vbdjme.mesh.TetMesh;

/** Reads TetGen's pair of tables: vertices from a .node file and tets from an .ele file, each under a header line. */
final class TetGenReader {
    private static final Logger LOGGER = Logger.getLogger(TetGenReader.class.getName());

    private TetGenReader() {}

    static TetMesh read(SourceFile nodeFile, SourceFile eleFile) {
        MeshCollector mesh = new MeshCollector(eleFile);
        Numbering vertexIds = readVertices(new Tokenizer(nodeFile), mesh);
        readCells(new Tokenizer(eleFile), mesh);
        return mesh.build(vertexIds);
    }

    private static Numbering readVertices(Tokenizer in, MeshCollector mesh) {
        in.beginRow();
        Count vertices = mesh.announceVertices(Count.read(in, "vertices"));
        long dimension = optional(in, "the dimension", 3);
        if (dimension != 3) {
            throw in.error("the dimension is " + dimension + ", but tetrahedra need 3");
        }
        long attributes = optional(in, "the number of attributes", 0);
        long markers = optional(in, "the boundary marker flag", 0) == 0 ? 0 : 1;
        in.skipRestOfRow();

        Numbering ids = new Numbering("vertex");
        readTable(in, vertices, ids, attributes + markers, () -> mesh.readVertex(in, Scalar.FLOAT64));
        return ids;
    }

    private static void readCells(Tokenizer in, MeshCollector mesh) {
        in.beginRow();
        Count cells = mesh.announceCells(Count.read(in, "elements"));
        long nodes = optional(in, "the number of nodes in an element", 4);
        if (nodes != 3 && nodes != 4 && nodes != 10) {
            throw in.error("the elements have " + nodes + " nodes each, but tetrahedra have 4 or 10");
        }
        CellKind kind = nodes == 3 ? CellKind.TRIANGLES : CellKind.TETRAHEDRA;
        long attributes = optional(in, "the number of attributes", 0);
        in.skipRestOfRow();

        Runnable readCell = () -> mesh.readCell(in, Scalar.INT64, kind, (int) nodes);
        readTable(in, cells, new Numbering("element"), attributes, readCell);
    }

    private static long optional(Tokenizer in, String what, long usual) {
        return in.hasToken() ? in.integer(what) : usual;
    }

    private static void readTable(Tokenizer in, Count rows, Numbering ids, long extraColumns, Runnable readItem) {
        rows.forEachTableRow(() -> {
            ids.read(in, Scalar.INT64);
            readItem.run();
            warnIfPossiblyCut(in);
            for (long column = 0; column < extraColumns; column++) {
                if (in.word().isEmpty()) {
                    throw in.unexpected("an attribute or marker that the header announces");
                }
            }
        });
        if (in.hasToken()) {
            in.word();
            throw in.unexpected("the end of the file after " + rows.value() + " " + rows.items());
        }
    }

    /** The format has no closing mark, so a file cut inside its last number looks like one with no last line break. */
    private static void warnIfPossiblyCut(Tokenizer in) {
        if (in.touchesEnd()) {
            String doubt = "no line break follows the last number, which is wrong if the file was cut short";
            LOGGER.warning(in.file().message(in.offset(), doubt));
        }
    }
}
