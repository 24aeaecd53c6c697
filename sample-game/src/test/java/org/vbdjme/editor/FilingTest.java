package org.vbdjme.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.VbdNetworkControl;
import org.vbdjme.editor.Prompts.Answer;
import org.vbdjme.game.ModelTexts;
import org.vbdjme.game.Parts;
import org.vbdjme.game.SceneFile;
import org.vbdjme.game.Surroundings;

/** Opening, saving and quitting, with the questions answered by the test. */
class FilingTest extends SessionFixture {
    @TempDir
    Path folder;

    private final Deque<String> questions = new ArrayDeque<>();
    private List<Answer> answers = List.of();
    private Consumer<Path> chooser;
    private boolean closed;
    private final Filing filing = new Filing(session, new Prompts() {
        @Override
        public void ask(String question, List<Answer> offered) {
            questions.add(question);
            answers = offered;
        }

        @Override
        public void askForFile(FileRequest request, Consumer<Path> then) {
            chooser = then;
        }
    });

    @Test
    void quittingAsksOnlyWhenThereAreChanges() {
        quit();
        assertTrue(closed && questions.isEmpty());
        session.add(Stock.BALL, Vector3f.ZERO);
        quit();
        assertFalse(closed);
        answer("not saved", "Discard");
        assertTrue(closed);

        quit();
        answer("not saved", "Save");
        assertFalse(closed, "it waits for a name");
        choose("ball");
        assertTrue(closed && Files.exists(folder.resolve("ball.j3o")));
        session.delete();
        session.undo();
        quit();
        assertTrue(closed && questions.isEmpty(), "undo has led back to what was saved");
    }

    @Test
    void aSaveThatFailsKeepsTheEditorOpenAndTheChanges() {
        session.add(Stock.BALL, Vector3f.ZERO);
        quit();
        answer("not saved", "Save");
        choose("missing/ball.j3o");
        assertTrue(questions.remove().contains("there is no folder"));
        assertTrue(!closed && session.history().hasChanges());
    }

    /** User data that fails halfway through a save. */
    public static class Unwritable implements Savable {
        @Override
        public void write(JmeExporter exporter) throws IOException {
            throw new IOException("the disk is full");
        }

        @Override
        public void read(JmeImporter importer) {}
    }

    @Test
    void aFileHasItsOldBytesOrItsNewOnes() throws Exception {
        Path file = folder.resolve("scene.j3o");
        filing.startOn(file);
        session.add(Stock.BALL, Vector3f.ZERO);
        filing.save();
        byte[] old = Files.readAllBytes(file);
        session.change("Spoil", ball -> ball.setUserData("bad", new Unwritable()));
        filing.save();
        assertTrue(questions.remove().contains("the disk is full"));
        assertArrayEquals(old, Files.readAllBytes(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileIsReplacedWholeAndKeepsItsLinksAndPermissions() throws Exception {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFile.write(link, new byte[] {'n', 'e', 'w'});
            assertEquals('o', reader.read(), "the old file was not written into");
        }
        assertEquals("new", Files.readString(file));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void savingOverAnotherFileAsksFirst() throws Exception {
        Path other = Files.writeString(folder.resolve("other.j3o"), "precious");
        filing.saveAs(false);
        choose("other");
        assertEquals("precious", Files.readString(other));
        answer("Replace it?", "Replace");
        assertEquals(0, SceneFile.load(ASSETS, other).scene().getQuantity());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gone.j3o", "empty.j3o", "cut.j3o", "alien.j3o", "junk.gltf", "notes.txt"})
    void aBadFileIsNamedAndTheSceneStays(String name) throws Exception {
        session.add(Stock.FLAG, Vector3f.ZERO);
        filing.saveAs(false);
        choose("good");
        byte[] good = Files.readAllBytes(folder.resolve("good.j3o"));
        Files.write(folder.resolve("cut.j3o"), Arrays.copyOf(good, good.length / 2));
        String alien = new String(good, StandardCharsets.ISO_8859_1).replace("VbdClothControl", "VbdSlothControl");
        Files.writeString(folder.resolve("alien.j3o"), alien, StandardCharsets.ISO_8859_1);
        Files.write(folder.resolve("empty.j3o"), new byte[0]);
        Files.writeString(folder.resolve("junk.gltf"), "{]");
        Files.writeString(folder.resolve("notes.txt"), "words");
        Node before = session.scene();
        open(name);
        assertTrue(questions.remove().contains(name));
        filing.addModel(Vector3f.ZERO, () -> {});
        choose(name);
        assertTrue(questions.remove().contains(name));
        assertSame(before, session.scene());
        assertEquals("good.j3o", filing.title());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyThingAndTieComesBack(boolean tags) throws Exception {
        Arrays.stream(Stock.values()).forEach(stock -> session.add(stock, Vector3f.ZERO));
        tie("Rope", Knot.END, "Crate");
        tie("Chain", Knot.END, "Ball");
        tie("Crate", Knot.HINGE, "Block");
        tie("Flag", Knot.FOLLOW, "Post");
        tie("Jelly", Knot.GLUE, "Cloth");
        select("Cloth");
        session.paint(new int[] {0, 24}, 0.5f, false);
        session.tune(property("drag"), 1.5f);
        List<String> names = names();
        List<Set<String>> ties =
                names.stream().map(name -> Set.copyOf(tiesOf(name))).toList();
        filing.saveAs(tags);
        choose("all");
        assertEquals(List.of(), List.copyOf(questions));

        filing.startAnew();
        open("all.j3o");
        assertEquals(names, names());
        assertEquals(ties, names.stream().map(name -> Set.copyOf(tiesOf(name))).toList());
        assertTrue(Surroundings.of(session.scene()).getWind().length() > 0);
        select("Cloth");
        assertEquals(1.5f, property("drag").get(session.selected()));

        // Save keeps the format, and a second opening sees the new file.
        session.delete();
        filing.save();
        String bytes = Files.readString(folder.resolve("all.j3o"), StandardCharsets.ISO_8859_1);
        assertEquals(!tags, bytes.contains("org.vbdjme"));
        assertFalse(bytes.contains("Materials/"), "it needs none of the game's assets");
        open("all.j3o");
        assertEquals(names.size() - 1, names().size());
    }

    @Test
    void whatTagsCannotSayIsAskedAbout() {
        session.add(Stock.BALL, Vector3f.ZERO);
        session.change("Change kind", ball -> {
            Kind.SCENERY.applyTo(ball);
            ball.addControl(new VbdNetworkControl());
        });
        filing.saveAs(true);
        choose("lossy");
        assertFalse(Files.exists(folder.resolve("lossy.j3o")));
        answer("VbdNetworkControl", "Save anyway");
        assertTrue(Files.exists(folder.resolve("lossy.j3o")));
    }

    @Test
    void aGltfBringsItsTagsAndIsNeverWrittenOver() throws Exception {
        String gltf = ModelTexts.greenMetalGltf()
                .replace("{\"mesh\": 0}", "{\"mesh\": 0, \"extras\": {\"vbd\": \"soft\", \"vbd.densty\": 5}}");
        filing.startOn(Files.writeString(folder.resolve("gem.gltf"), gltf));
        assertTrue(questions.remove().contains("vbd.density"));
        assertEquals(Kind.SOFT, Kind.of(session.scene().getChild(0)));
        filing.save();
        choose("gem");
        assertEquals(gltf, Files.readString(folder.resolve("gem.gltf")));
        assertEquals("gem.j3o", filing.title());
    }

    @Test
    void anAddedModelStandsOnTheFloorAndTakesItsTextureAlong() throws Exception {
        Files.writeString(folder.resolve("cube.obj"), "mtllib cube.mtl\nusemtl skin\n" + ModelTexts.CUBE_OBJ);
        Files.writeString(folder.resolve("cube.mtl"), "newmtl skin\nmap_Kd skin.png\n");
        Path picture = folder.resolve("skin.png");
        ImageIO.write(new BufferedImage(5, 3, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        filing.addModel(new Vector3f(2, 1, 0), () -> {});
        choose("cube.obj");
        assertEquals(0, Parts.bound(session.selected()).getCenter().distance(new Vector3f(2, 0.5f, 0)), 1e-4f);
        filing.save();
        choose("yard");
        Files.delete(picture);
        ASSETS.clearCache();
        open("yard.j3o");
        Texture skin = Parts.of(session.scene()).get(0).getMaterial().getParamValue("DiffuseMap");
        assertEquals(5, skin.getImage().getWidth());
    }

    @Test
    void aSceneWithItsOwnGroundGetsNoFloorAndIsFramedWithoutIt() throws Exception {
        Files.writeString(folder.resolve("ground.obj"), "v -9 0 -9\nv -9 0 9\nv 9 0 0\nf 1 2 3\n");
        filing.startOn(folder.resolve("ground.obj"));
        session.add(Stock.BALL, Vector3f.ZERO);
        Surroundings surroundings = Surroundings.of(session.scene());
        assertFalse(surroundings.isFloor());
        assertEquals(new Vector3f(0, 1, 0), surroundings.viewOf(session.scene()).getCenter());
    }

    @Test
    void changesAreRescuedBesideTheFile() throws Exception {
        filing.startOn(folder.resolve("yard.j3o"));
        assertNull(filing.rescue());
        session.add(Stock.BALL, Vector3f.ZERO);
        Path spare = filing.rescue();
        assertEquals(folder, spare.getParent());
        assertEquals(1, SceneFile.load(ASSETS, spare).scene().getQuantity());
    }

    private void tie(String own, Knot knot, String other) {
        Spatial target = session.scene().getChild(other);
        select(own);
        session.tie(knot, Address.of(target, session.scene()), target.getWorldTranslation(), Vector3f.UNIT_Y);
        assertTrue(tiesOf(own).toString().contains("held to " + other));
    }

    private void open(String name) {
        filing.open(() -> {});
        choose(name);
    }

    private void quit() {
        closed = false;
        filing.quit(() -> closed = true);
    }

    private void choose(String name) {
        chooser.accept(folder.resolve(name));
    }

    private void answer(String wordsOfTheQuestion, String label) {
        assertTrue(questions.remove().contains(wordsOfTheQuestion));
        answers.stream()
                .filter(answer -> answer.label().equals(label))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
    }
}
