package org.vbdjme.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.io.MemoryFiles.assertSameMesh;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.mesh.TetMesh;

/** The loaders among jME's own, on files in a folder. */
class TetLoadersTest {
    private final AssetManager assets = new DesktopAssetManager(true);

    @TempDir
    Path folder;

    @BeforeEach
    void register() {
        assets.registerLocator(folder.toString(), FileLocator.class);
        TetLoaders.register(assets);
    }

    @ParameterizedTest
    @CsvSource({"a.node, a.ele", "A.NODE, A.ELE", "a.NODE, a.ele", "a.Node, a.Ele", "my tets/a.1.node, my tets/a.1.ele"
    })
    void eitherHalfOfATetGenPairFindsTheOther(String node, String ele) throws IOException {
        write(node, Sample.NODE.text);
        write(ele, Sample.ELE.text);

        assertSameMesh(Sample.MESH, (TetMesh) assets.loadAsset(node));
        assertSameMesh(Sample.MESH, (TetMesh) assets.loadAsset(ele));
    }

    @Test
    void aMissingHalfIsNamed() throws IOException {
        write("a.node", Sample.NODE.text);

        Exception e = assertThrows(AssetNotFoundException.class, () -> assets.loadAsset("a.node"));

        assertEquals("a.node: its other half, a.ele, was not found", e.getMessage());
    }

    @Test
    void anErrorInTheOtherHalfNamesThatHalf() throws IOException {
        write("a.node", Sample.NODE.text);
        write("a.ele", Sample.ELE.edited("2 5", "2 9"));

        Exception e = assertThrows(AssetLoadException.class, () -> assets.loadAsset("a.node"));

        assertEquals("a.ele, line 3: a tet names vertex 9, but none of the 5 vertices has that id", e.getMessage());
    }

    @Test
    void aTetGenFileThatMayBeCutInItsLastNumberLogsAWarning() {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger(TetGenReader.class.getName());
        logger.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            Sample.ELE.load(Sample.ELE.text);
            Sample.ELE.load(Sample.ELE.text.strip());
        } finally {
            logger.setFilter(null);
        }

        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("a.ele, line 3: no line break"), warnings.get(0));
    }

    @Test
    void aMeshIsCachedUnderAPlainKey() throws IOException {
        write("A.MSH", Sample.GMSH4.text);
        Object first = assets.loadAsset("A.MSH");
        TetLoaders.register(assets);

        assertSame(first, assets.loadAsset("A.MSH"));
    }

    @Test
    void ogreModelsStillLoad() throws IOException {
        write(
                "a.mesh.xml",
                """
                <mesh><submeshes><submesh material="m" usesharedvertices="false" operationtype="triangle_list">
                  <faces count="1"><face v1="0" v2="1" v3="2"/></faces>
                  <geometry vertexcount="3"><vertexbuffer positions="true">
                    <vertex><position x="0" y="0" z="0"/></vertex>
                    <vertex><position x="1" y="0" z="0"/></vertex>
                    <vertex><position x="0" y="1" z="0"/></vertex>
                  </vertexbuffer></geometry>
                </submesh></submeshes></mesh>
                """);

        assertEquals(1, assets.loadModel("a.mesh.xml").getTriangleCount());
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
