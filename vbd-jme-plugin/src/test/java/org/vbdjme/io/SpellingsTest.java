package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.vbdjme.io.MemoryFiles.assertSameMesh;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.mesh.TetMesh;

/** Files as people and programs save them read as the clean file does. */
class SpellingsTest {
    @ParameterizedTest
    @EnumSource
    void lineEndingsAndEncodings(Sample sample) {
        for (String lineBreak : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            String text = sample.text.replace("\n", lineBreak);
            for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
                assertSameMesh(Sample.MESH, sample.load(text.getBytes(charset)));
                assertSameMesh(Sample.MESH, sample.load(("\uFEFF" + text).getBytes(charset)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void blanksAndComments(Sample sample) {
        assertReadsClean(sample, sample.text.replace(" ", "\t"));
        assertReadsClean(sample, "\n\n" + sample.text.replace("\n", "  \n\n  "));
        assertReadsClean(sample, "# 1 2 3\n" + sample.text.replace("\n", "# 4,5\n# Vertices\n"));
        assertReadsClean(sample, sample.text.strip());
        assertReadsClean(sample, sample.text + "\u001A");
        assertSameMesh(Sample.MESH, sample.load(("# cr\u00E9\u00E9\n" + sample.text).getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @EnumSource
    void anyCaseInAnyLocale(Sample sample) {
        Locale usual = Locale.getDefault();
        try {
            // Turkish has a decimal comma, and an upper-case i that is not I.
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertReadsClean(sample, sample.text.toLowerCase(Locale.ROOT));
            assertReadsClean(sample, sample.text.toUpperCase(Locale.ROOT));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            NODE  | 1.5 | +15e-1
            NODE  | 1.5 | .15D+01
            NODE  | 1.5 | 0.15+001
            NODE  | 0 0 3 | 0. 0d0 3.000000000000000000000
            NODE  | 5 3 0 0 | 5
            ELE   | 2 1 3 2 5 | 2.0e+00 1.0 3 2 5.000
            ELE   | 2 1 3 2 5 | 70 1 3 5 2
            ELE   | 2 4 0/1 1 2 3 4/2 1 3 2 5 | 2 4 1/0 1 2 3 4 -1.5/1 1 3 2 5 8
            ELE   | 2 4 0/1 1 2 3 4/2 1 3 2 5 | 2 4 0/1 1 2 3 4 9/2 1 3 2 5 9
            ELE   | 2 4 0/1 1 2 3 4/2 1 3 2 5 | 2 10 0/1 1 2 3 4 5 5 5 5 5 5/2 1 3 2 5 4 4 4 4 4 4
            GMSH2 | $Nodes | $PhysicalNames/1/3 1 "$Nodes #1"/$EndPhysicalNames/a remark/$Nodes
            GMSH2 | $MeshFormat | $Comments/mine/$EndComments/$MeshFormat
            GMSH2 | 3 4 2 0 1 1 3 2 5 | 3 11 0 1 3 2 5 4 4 4 4 4 4
            GMSH2 | 1 2 2 0 1 2 3 4 | 1 15 4 0 1 1 -2 5
            GMSH2 | 1 2 2 0 1 2 3 4 | 1 4 2 9 1 1 2 3 4
            GMSH4 | 2 1 0 2/1/2/0 0 0/1.5 0 0 | 2 1 1 2/1 2/0 0 0 .1 .2/1.5 0 0 .3 .4
            GMSH4 | $EndElements | $EndElements/$NodeData/1/"heat"/$EndNodeData
            MEDIT | Vertices/5 | Vertices 5
            MEDIT | ' 7' | ''
            MEDIT | ' 7' | ' 7 0.5'
            MEDIT | End | ''
            MEDIT | End | Hexahedra/0/Corners/2/1/2/Identifier/"a b"/End/anything
            MEDIT | 1 2 3 4 7/1 3 2 5 7 | 0 1 2 3 7/0 2 1 4 7
            MEDIT | Tetrahedra/2/1 2 3 4 7/1 3 2 5 7 | TetrahedraP2/2/1 2 3 4 5 5 5 5 5 5 7/1 3 2 5 4 4 4 4 4 4 7
            VTK   | Two tets | ''
            VTK   | Two tets | BINARY POINTS 3
            VTK   | POINTS | FIELD FieldData 1/TIME 1 1 double/0.5/POINTS
            VTK   | 4 0 1 2 3/4 0 2 1 4 | 4 1 2 3 4/4 1 3 2 5
            VTK   | 10/10 | 10/10/CELL_DATA 3/FIELD f 1/points 1 3 float/nan 1 2
            VTK5  | CELLS | METADATA/INFORMATION 1/NAME L2_NORM_RANGE LOCATION vtkDataArray/DATA 2 0 3//CELLS
            """)
    void otherWaysToSayTheSame(Sample sample, String passage, String replacement) {
        assertReadsClean(sample, sample.edited(passage, replacement));
    }

    @Test
    void aQuadraticVtkTetGivesItsCorners() {
        String text =
                Sample.VTK.edited("4 0 2 1 4/CELL_TYPES 3/5/10/10", "10 0 2 1 4 3 3 3 3 3 3/CELL_TYPES 3/5/10/24");

        assertReadsClean(Sample.VTK, text.replace("CELLS 3 14", "CELLS 3 20"));
    }

    /** Its corners alone would also fit counting from 0, and give other tets. */
    @Test
    void midEdgeNodesShowThatAVtkFileCountsFromOne() {
        String text = Sample.VTK.edited(
                "CELLS 3 14/3 1 2 3/4 0 1 2 3/4 0 2 1 4/CELL_TYPES 3/5/10/10",
                "CELLS 1 11/10 1 2 3 4 5 5 5 5 5 5/CELL_TYPES 1/24");
        assertSameMesh(new TetMesh(Sample.MESH.getPositions(), new int[] {0, 1, 2, 3}), Sample.VTK.load(text));
    }

    @Test
    void parametricCoordinatesInGmsh2AreSkipped() {
        String text = Sample.GMSH2.edited(
                "$Nodes/5/1 0 0 0/2 1.5 0 0/3 0 2 0",
                "$ParametricNodes/3/1 0 0 0 1 1 .1/2 1.5 0 0 2 1 .2 .3/3 0 2 0 3 1/$EndParametricNodes/$Nodes/2");

        assertReadsClean(Sample.GMSH2, text);
    }

    private static void assertReadsClean(Sample sample, String text) {
        assertSameMesh(Sample.MESH, sample.load(text));
    }
}
