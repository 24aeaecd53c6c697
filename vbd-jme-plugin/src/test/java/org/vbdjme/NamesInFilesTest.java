package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.testing.Tagged.tag;

import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.SavingTest.Copy;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.Assets;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** No name that the plugin reads from a tag or a file picks a class or a path. */
class NamesInFilesTest extends GameTest {
    private static final AtomicInteger MADE = new AtomicInteger();

    /** A game's own mesh, which counts its instances. */
    public static final class Counted extends Quad {
        public Counted() {
            super(1, 1);
            MADE.incrementAndGet();
        }
    }

    @TempDir
    Path folder;

    @Test
    void aTagThatNamesAClassOrAFileIsRefused() throws IOException {
        Path outside = folder.resolve("outside.j3o");
        new BinaryExporter().save(Scenes.cube(0, 0, 0), outside.toFile());
        List<String> keys =
                List.of("vbd", "vbd.preset", "vbd.solver", "vbd.tetMesh", "vbd.spatial", "vbd.class", "vbd.pin");
        int before = MADE.get();
        for (String name : List.of(Counted.class.getName(), VbdClothControl.class.getName(), outside.toString())) {
            for (String key : keys) {
                List<String> problems = VbdTags.toControls(tag(Scenes.cube(0, 0, 0), "vbd", "soft", key, name));
                assertEquals(1, problems.size(), problems.toString());
                assertTrue(problems.get(0).matches("cube: " + key + " is (ignored|unknown).*"), problems.get(0));
            }
        }
        assertEquals(before, MADE.get());
    }

    @Test
    void aRestMeshMayNameNoClassButJmesMeshes() throws IOException {
        ByteArrayOutputStream nested = new ByteArrayOutputStream();
        new BinaryExporter().save(new Counted(), nested);
        byte[] bytes = nested.toByteArray();
        String data =
                IntStream.range(0, bytes.length).mapToObj(i -> "" + bytes[i]).collect(Collectors.joining(" "));
        String whole = Files.readString(Path.of("src/test/resources/org/vbdjme/format1/cloth.xml"));
        String edited = whole.replaceFirst(
                "<mesh0 [^>]*>", "<mesh0 jme-data=\"" + data + "\" jme-size=\"" + bytes.length + "\"/>");
        assertNotEquals(whole, edited);
        Files.writeString(folder.resolve("edited.xml"), edited);

        int before = MADE.get();
        Assets.in(folder).loadModel("edited.xml");
        assertEquals(before, MADE.get());
        assertEquals(1, log.count(Counted.class.getName(), "no part of a mesh"));
    }

    @Test
    void aGamesOwnKindOfMeshComesBackPlainAndAtRest() throws IOException {
        Mesh rest = new Counted();
        VbdClothControl cloth = game.add(new Geometry("cloth", rest), new VbdClothControl());
        cloth.setResolution(4);
        cloth.pinVertices(0);
        game.run(4);
        Spatial copy = Copy.BINARY.of(cloth.getSpatial()).clone();

        Mesh loaded = ((Geometry) copy).getMesh();
        assertFalse(loaded instanceof Counted);
        for (VertexBuffer buffer : rest.getBufferList()) {
            assertEquals(
                    buffer.getDataReadOnly(),
                    loaded.getBuffer(buffer.getBufferType()).getDataReadOnly());
        }
        assertEquals(List.of(), log.lines);
    }

    @Test
    void theOtherHalfOfATetGenPairIsSoughtOnlyBesideTheFirst() throws IOException {
        Path root = Files.createDirectory(folder.resolve("assets"));
        Path outside = Files.writeString(folder.resolve("a.ele"), "1 4 0\n1 1 2 3 4\n");
        Files.writeString(
                root.resolve("a.node"), "# ../a.ele " + outside + "\n4\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n");
        AssetManager assets = Assets.in(root);
        TetLoaders.register(assets);
        assertThrows(AssetNotFoundException.class, () -> assets.loadAsset("a.node"));

        Files.move(outside, root.resolve("a.ELE"));
        assertEquals(1, ((TetMesh) assets.loadAsset("a.node")).getTetCount());
    }
}
