package org.vbdjme.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vbdjme.mesh.TetMesh;

/** Writes a mesh in every form that the loaders read. */
enum Format {
    TETGEN("a.ele", false, BIG_ENDIAN),
    MEDIT("a.mesh", false, BIG_ENDIAN),
    GMSH2("a.msh", false, BIG_ENDIAN),
    GMSH2_BIG("a.msh", true, BIG_ENDIAN),
    GMSH2_LITTLE("a.msh", true, LITTLE_ENDIAN),
    GMSH4("a.msh", false, BIG_ENDIAN),
    GMSH4_BIG("a.msh", true, BIG_ENDIAN),
    GMSH4_LITTLE("a.msh", true, LITTLE_ENDIAN),
    VTK("a.vtk", false, BIG_ENDIAN),
    VTK_BINARY("a.vtk", true, BIG_ENDIAN),
    VTK5("a.vtk", false, BIG_ENDIAN),
    VTK5_BINARY("a.vtk", true, BIG_ENDIAN);

    final String fileName;
    private final boolean binary;
    private final ByteOrder order;

    Format(String fileName, boolean binary, ByteOrder order) {
        this.fileName = fileName;
        this.binary = binary;
        this.order = order;
    }

    /** Returns files by name. Where the format has vertex ids, they are random. */
    Map<String, byte[]> write(TetMesh mesh, Random random) {
        int count = mesh.getVertexCount();
        LongStream ids =
                switch (this) {
                    case MEDIT -> LongStream.rangeClosed(1, count);
                    case VTK, VTK_BINARY, VTK5, VTK5_BINARY -> LongStream.range(0, count);
                    default -> random.longs(0, 2L * count).distinct().limit(count);
                };
        Writer writer = new Writer(new Output(binary, order), mesh, ids.toArray());
        switch (this) {
            case TETGEN -> writer.tetGenElements();
            case MEDIT -> writer.medit();
            case GMSH2, GMSH2_BIG, GMSH2_LITTLE -> writer.gmsh2();
            case GMSH4, GMSH4_BIG, GMSH4_LITTLE -> writer.gmsh4();
            case VTK, VTK_BINARY -> writer.vtk(false);
            case VTK5, VTK5_BINARY -> writer.vtk(true);
        }
        byte[] bytes = writer.out.toBytes();
        return this == TETGEN ? Map.of(fileName, bytes, "a.node", writer.tetGenNodes()) : Map.of(fileName, bytes);
    }

    private static final class Writer {
        private final Output out;
        private final float[] positions;
        private final int[] tets;
        private final long[] ids;
        private final int tetCount;

        Writer(Output out, TetMesh mesh, long[] ids) {
            this.out = out;
            this.ids = ids;
            positions = mesh.getPositions();
            tets = mesh.getTets();
            tetCount = mesh.getTetCount();
        }

        byte[] tetGenNodes() {
            Output nodes = new Output(false, BIG_ENDIAN).line(ids.length + " 3 1 1");
            vertices().forEach(v -> nodes.ints(ids[v]).vertex(positions, v).line("0.5 1"));
            return nodes.toBytes();
        }

        void tetGenElements() {
            out.line(tetCount + " 4 1");
            tets().forEach(t -> out.ints(t).ints(corners(t)).line("1"));
        }

        void medit() {
            out.line("MeshVersionFormatted 2\nDimension\n3\nVertices\n" + ids.length);
            vertices().forEach(v -> out.vertex(positions, v).line("0"));
            out.line("Tetrahedra\n" + tetCount);
            tets().forEach(t -> out.ints(corners(t)).line("0"));
            out.line("End");
        }

        void gmsh2() {
            gmshHeader("2.2");
            out.line("$Nodes\n" + ids.length);
            vertices().forEach(v -> out.ints(ids[v]).vertex(positions, v).endRow());
            out.endData().line("$EndNodes\n$Elements\n" + (tetCount + 1));
            if (out.binary) {
                out.ints(15, 1, 0).ints(1, ids[0]).ints(4, tetCount, 2);
                tets().forEach(t -> out.ints(t + 2, 0, 1).ints(corners(t)));
            } else {
                out.ints(1, 15, 0, ids[0]).endRow();
                tets().forEach(t -> out.ints(t + 2, 4, 2, 0, 1).ints(corners(t)).endRow());
            }
            out.endData().line("$EndElements");
        }

        void gmsh4() {
            gmshHeader("4.1");
            out.line("$Nodes").longs(1, ids.length, 0, 2L * ids.length).endRow();
            out.ints(3, 1, 0).longs(ids.length).endRow();
            vertices().forEach(v -> out.longs(ids[v]).endRow());
            vertices().forEach(v -> out.vertex(positions, v).endRow());
            out.endData().line("$EndNodes\n$Elements");
            out.longs(2, tetCount + 1, 1, tetCount + 1).endRow();
            out.ints(0, 1, 15).longs(1).endRow().longs(1, ids[0]).endRow();
            out.ints(3, 1, 4).longs(tetCount).endRow();
            tets().forEach(t -> out.longs(t + 2).longs(corners(t)).endRow());
            out.endData().line("$EndElements");
        }

        private void gmshHeader(String version) {
            out.line("$MeshFormat\n" + version + (out.binary ? " 1 8" : " 0 8"));
            if (out.binary) {
                out.ints(1).endData();
            }
            out.line("$EndMeshFormat\n$Unknown");
            out.ints('#', '$', '\n').endRow().endData().line("$EndUnknown");
        }

        void vtk(boolean withOffsets) {
            out.line("# vtk DataFile Version " + (withOffsets ? "5.1" : "4.2") + "\nTitle");
            out.line(out.binary ? "BINARY" : "ASCII").line("DATASET UNSTRUCTURED_GRID");
            out.line("POINTS " + ids.length + " double");
            vertices().forEach(v -> out.vertex(positions, v).endRow());
            if (withOffsets) {
                out.endData().line("CELLS " + (tetCount + 1) + " " + 4 * tetCount + "\nOFFSETS vtktypeint64");
                IntStream.rangeClosed(0, tetCount)
                        .forEach(t -> out.longs(4L * t).endRow());
                out.endData().line("CONNECTIVITY vtktypeint32");
                tets().forEach(t -> out.ints(corners(t)).endRow());
            } else {
                out.endData().line("CELLS " + tetCount + " " + 5 * tetCount);
                tets().forEach(t -> out.ints(4).ints(corners(t)).endRow());
            }
            out.endData().line("CELL_TYPES " + tetCount);
            tets().forEach(t -> out.ints(10).endRow());
            out.endData();
        }

        private IntStream vertices() {
            return IntStream.range(0, ids.length);
        }

        private IntStream tets() {
            return IntStream.range(0, tetCount);
        }

        private long[] corners(int tet) {
            return IntStream.range(4 * tet, 4 * tet + 4)
                    .mapToLong(i -> ids[tets[i]])
                    .toArray();
        }
    }
}
