package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.asset.AssetLoadException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A broken file gets a message with its name, the line and the cause. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            NODE  | 1.5 | 1,5 | 3 | "1,5"; write decimals with a point
            NODE  | 1.5 | NaN | 3 | finite coordinate, but found "NaN"
            NODE  | 1.5 | 1.5f | 3 | "1.5f"
            NODE  | 1.5 | 1e39 | 3 | not a finite float
            NODE  | 1.5 | 1 500 | 3 | more columns
            NODE  | -0.25 | \u22120.25 | 6 | <U+2212>
            NODE  | 3 0 2 0 | 3 0 2 | 4 | the line ends
            NODE  | 3 0 2 0 | 2 0 2 0 | 4 | duplicate vertex id 2
            NODE  | 5 3 0 0 | 4 3 0 0 | 6 | line 1 announces 4 vertices, but more
            NODE  | 5 3 0 0 | 2000000000 3 0 0 | 1 | 2000000000 vertices are announced, but only
            NODE  | 5 3 0 0 | 100000 3 0 0 | 6 | ends after 5
            NODE  | 5 3 0 0 | -5 3 0 0 | 1 | negative
            NODE  | 5 3 0 0 | 5 2 0 0 | 1 | dimension is 2
            NODE  | 5 3 0 0 | 5 3 0 1 | 2 | attribute or marker
            ELE   | 3 2 5 | 3 2 6 | 3 | names vertex 6
            ELE   | 3 2 5 | 3 2 4294967301 | 3 | names vertex 4294967301
            ELE   | 3 2 5 | 3 2 4.5 | 3 | vertex index, but found "4.5"
            ELE   | 2 1 3 | 1 1 3 | 3 | duplicate element id 1
            ELE   | 2 4 0/1 1 2 3 4/2 1 3 2 5 | 1 10 0/1 2 3 4 5 3 3 3 3 3 6 | 2 | a cell names vertex 6
            ELE   | 2 4 0 | 2 8 0 | 1 | 8 nodes each
            ELE   | 2 4 0 | 2 3 1 | 3 | no tetrahedra; it holds 5 vertices, 2 triangles
            GMSH2 | 2.2 | 4 | 2 | version 4.0 is not supported
            GMSH2 | $MeshFormat | $NOD | 1 | version 1 is not supported
            GMSH2 | $Nodes/5 | $Nodes/6 | 11 | line 5 announces 6 nodes, but the data ends after 5
            GMSH2 | $Elements/3 | $Elements/2 | 16 | announces 2 elements, but more
            GMSH2 | 3 4 2 | 3 5 2 | 16 | hexahedra
            GMSH2 | 3 4 2 | 3 999 2 | 16 | type 999
            GMSH2 | 3 4 2 | 3 4 1 | 16 | expected the end of the line
            GMSH2 | 3 2 5 | 3 2 0 | 16 | names vertex 0
            GMSH2 | $Elements | $Notes/$Elements | 12 | ends before the $End line
            GMSH4 | 2 5 1 5 | 2 6 1 5 | 5 | 6 nodes are announced, but there are 5
            GMSH4 | 3/4/5 | 3/4/1 | 14 | duplicate node id 1
            GMSH4 | 3 1 4 2 | 3 1 7 2 | 23 | pyramids
            GMSH4 | 3 1 4 2 | 2 1 3 2 | 26 | it holds 5 vertices, 1 triangles, 2 quadrilaterals
            MEDIT | MeshVersionFormatted | MFEM | 1 | expected MeshVersionFormatted
            MEDIT | Formatted 2 | Formatted 9 | 1 | version 9
            MEDIT | Dimension 3 | Dimension 2 | 3 | dimension 2
            MEDIT | 1.5 | inf | 6 | finite coordinate
            MEDIT | 0 2 0 7 | 0 2 7 | 7 | fewer columns
            MEDIT | Tetrahedra/2 | Tetrahedra/1 | 16 | announces 1 tetrahedra, but more
            MEDIT | Tetrahedra/2 | Tetrahedra/3 | 17 | ends after 2
            MEDIT | 1 2 3 4 7 | 0 2 3 4 7 | 15 | names vertex 0, but the file has 5 vertices, counted from 1
            MEDIT | End | Prisms/1/1 2 3 4 5 1 0 | 18 | prisms
            MEDIT | Dimension 3 | Tetra\u0007hedra | 2 | found "Tetra<U+0007>hedra"
            MEDIT | End | Vertices/0 | 17 | second Vertices
            VTK   | # vtk DataFile Version 2.0 | <VTKFile> | 1 | begins with "# vtk DataFile Version"
            VTK   | ' ' | \u00A0 | 4 | DATASET<U+00A0>
            VTK   | 2.0 | 6.0 | 1 | version 6.0
            VTK   | UNSTRUCTURED_GRID | POLYDATA | 4 | found "POLYDATA"
            VTK   | POINTS 5 | POINTS 4 | 10 | announces 4 points, but more
            VTK   | POINTS 5 | POINTS 99999999999 | 5 | bytes follow
            VTK   | CELLS 3 14 | CELLS 3 15 | 11 | but there are 14
            VTK   | 2 1 4 | 2 1 5 | 14 | names vertex 5
            VTK   | TYPES 3 | TYPES 2 | 15 | 2 cell types are announced for 3 cells
            VTK   | 5/10/10 | 10/10/10 | 16 | does not fit a cell of 3 points
            VTK   | 5/10/10 | 5/10/12 | 18 | hexahedra
            VTK   | CELL_TYPES 3/5/10/10/ | '' | 14 | expected CELL_TYPES
            VTK5  | 0 3 7 11 | 0 7 3 11 | 10 | offsets must rise
            VTK5  | 0 3 7 11 | 0 3 7 12 | 8 | but there are 12
            """)
    void namesFileLineAndCause(Sample sample, String passage, String replacement, int line, String cause) {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            String text = sample.edited(passage, replacement).replace("\n", lineBreak);

            String message = refusal(() -> sample.load(text));

            assertTrue(message.startsWith(sample.fileName + ", line " + line + ": "), message);
            assertTrue(message.contains(cause), message);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileIsRefused(Sample sample) {
        assertTrue(refusal(() -> sample.load("")).startsWith(sample.fileName + ", line 1: "));
    }

    @Test
    void binaryDataIsPlacedByItsByteOffset() {
        byte[] bytes = Format.VTK_BINARY.write(Sample.MESH, new Random(1)).get("a.vtk");
        int firstPoint = new String(bytes, ISO_8859_1).indexOf("double\n") + "double\n".length();
        int secondPoint = firstPoint + 3 * Double.BYTES;
        ByteBuffer.wrap(bytes).putDouble(secondPoint, Double.NaN);

        assertEquals(
                "a.vtk, byte " + secondPoint + ": the coordinate NaN is not a finite float",
                refusal(() -> MemoryFiles.load("a.vtk", Map.of("a.vtk", bytes))));
    }

    private static String refusal(Executable load) {
        return assertThrows(AssetLoadException.class, load).getMessage();
    }
}
