package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.vbdjme.mesh.TetMesh;

/** One mesh of two tets, typed out in each text format. */
enum Sample {
    NODE(
            "a.node",
            """
            5 3 0 0
            1 0 0 0
            2 1.5 0 0
            3 0 2 0
            4 0 0 3
            5 0 0 -0.25
            """),
    ELE("a.ele", """
            2 4 0
            1 1 2 3 4
            2 1 3 2 5
            """),
    GMSH2(
            "a.msh",
            """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            5
            1 0 0 0
            2 1.5 0 0
            3 0 2 0
            4 0 0 3
            5 0 0 -0.25
            $EndNodes
            $Elements
            3
            1 2 2 0 1 2 3 4
            2 4 2 0 1 1 2 3 4
            3 4 2 0 1 1 3 2 5
            $EndElements
            """),
    GMSH4(
            "a.msh",
            """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Nodes
            2 5 1 5
            2 1 0 2
            1
            2
            0 0 0
            1.5 0 0
            3 1 0 3
            3
            4
            5
            0 2 0
            0 0 3
            0 0 -0.25
            $EndNodes
            $Elements
            2 3 1 3
            2 1 2 1
            1 2 3 4
            3 1 4 2
            2 1 2 3 4
            3 1 3 2 5
            $EndElements
            """),
    MEDIT(
            "a.mesh",
            """
            MeshVersionFormatted 2
            Dimension 3
            Vertices
            5
            0 0 0 7
            1.5 0 0 7
            0 2 0 7
            0 0 3 7
            0 0 -0.25 7
            Triangles
            1
            2 3 4 7
            Tetrahedra
            2
            1 2 3 4 7
            1 3 2 5 7
            End
            """),
    VTK(
            "a.vtk",
            """
            # vtk DataFile Version 2.0
            Two tets
            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 5 float
            0 0 0
            1.5 0 0
            0 2 0
            0 0 3
            0 0 -0.25
            CELLS 3 14
            3 1 2 3
            4 0 1 2 3
            4 0 2 1 4
            CELL_TYPES 3
            5
            10
            10
            """),
    VTK5(
            "a.vtk",
            """
            # vtk DataFile Version 5.1
            Two tets
            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 5 float
            0 0 0 1.5 0 0 0 2 0
            0 0 3 0 0 -0.25
            CELLS 4 11
            OFFSETS vtktypeint64
            0 3 7 11
            CONNECTIVITY vtktypeint64
            1 2 3 0 1 2 3 0 2
            1 4
            CELL_TYPES 3
            5
            10
            10
            """);

    static final TetMesh MESH = new TetMesh(
            new float[] {0, 0, 0, 1.5f, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, -0.25f}, new int[] {0, 1, 2, 3, 0, 2, 1, 4});

    final String fileName;
    final String text;

    Sample(String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
    }

    /** Loads other contents under this sample's name, beside a clean partner. */
    TetMesh load(byte[] contents) {
        Map<String, byte[]> files = new HashMap<>();
        files.put(NODE.fileName, NODE.text.getBytes(UTF_8));
        files.put(ELE.fileName, ELE.text.getBytes(UTF_8));
        files.put(fileName, contents);
        return MemoryFiles.load(fileName, files);
    }

    TetMesh load(String contents) {
        return load(contents.getBytes(UTF_8));
    }

    /** Returns the text with one passage replaced. In both passages a slash stands for a line break. */
    String edited(String passage, String replacement) {
        String original = passage.replace('/', '\n');
        assertTrue(text.contains(original), passage);
        return text.replace(original, replacement.replace('/', '\n'));
    }
}
