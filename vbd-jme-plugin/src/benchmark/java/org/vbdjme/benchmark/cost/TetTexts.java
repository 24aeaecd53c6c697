package org.vbdjme.benchmark.cost;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vbdjme.mesh.TetMesh;

/** A mesh in each text format, with coordinates of as many digits as meshing programs print. */
final class TetTexts {
    private final float[] positions;
    private final int[] tets;
    private final int vertexCount, tetCount;

    private TetTexts(TetMesh mesh) {
        positions = mesh.getPositions();
        tets = mesh.getTets();
        vertexCount = mesh.getVertexCount();
        tetCount = mesh.getTetCount();
    }

    /** Returns a.node, a.ele, a.msh, a.mesh and a.vtk. */
    static Map<String, byte[]> of(TetMesh mesh) {
        return new TetTexts(mesh).all();
    }

    private Map<String, byte[]> all() {
        String numbered = rows(vertexCount, v -> (v + 1) + " " + vertex(v));
        return Map.of(
                "a.node", file(numbered),
                "a.ele", file(rows(tetCount, t -> (t + 1) + " " + tet(t, 1))),
                "a.msh",
                        file("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + numbered + "$EndNodes\n$Elements\n"
                                + rows(tetCount, t -> (t + 1) + " 4 0 " + tet(t, 1)) + "$EndElements\n"),
                "a.mesh",
                        file("MeshVersionFormatted 2\nVertices\n" + rows(vertexCount, v -> vertex(v) + " 0")
                                + "Tetrahedra\n" + rows(tetCount, t -> tet(t, 1) + " 0")),
                "a.vtk",
                        file("# vtk DataFile Version 2.0\nTitle\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS "
                                + rows(vertexCount, " double", this::vertex) + "CELLS "
                                + rows(tetCount, " " + 5 * tetCount, t -> "4 " + tet(t, 0)) + "CELL_TYPES "
                                + rows(tetCount, t -> "10")));
    }

    private String vertex(int v) {
        return (double) positions[3 * v] + " " + (double) positions[3 * v + 1] + " " + (double) positions[3 * v + 2];
    }

    private String tet(int t, int first) {
        return IntStream.range(4 * t, 4 * t + 4)
                .mapToObj(corner -> Integer.toString(tets[corner] + first))
                .collect(Collectors.joining(" "));
    }

    private static String rows(int count, IntFunction<String> row) {
        return rows(count, "", row);
    }

    private static String rows(int count, String afterCount, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(row)
                .collect(Collectors.joining("\n", count + afterCount + "\n", "\n"));
    }

    private static byte[] file(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
