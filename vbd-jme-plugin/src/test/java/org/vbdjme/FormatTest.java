package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.export.JmeExporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.xml.XMLExporter;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbdjme.SavingTest.Copy;
import org.vbdjme.testing.Assets;
import org.vbdjme.testing.GameTest;
import org.vbdjme.testing.Scenes;

/** Old files open for ever, and new or damaged ones say what is wrong. */
class FormatTest extends GameTest {
    /** Writes what a later version might, with a constant that this one lacks. */
    public static final class FromTheFuture extends VbdColliderControl {
        @Override
        public void write(JmeExporter exporter) throws IOException {
            if (getFailure() != null) {
                super.write(exporter);
            }
            OutputCapsule capsule = exporter.getCapsule(this);
            capsule.write(spatial, "spatial", null);
            capsule.write(FORMAT + 1, "vbdFormat", 0);
            capsule.write(Backend.JAVA, "shape", null);
        }
    }

    static Stream<Arguments> keptFiles() {
        return IntStream.rangeClosed(1, VbdControl.FORMAT).boxed().flatMap(format -> Stream.of(Exhibit.values())
                .flatMap(exhibit -> Stream.of("j3o", "xml")
                        .map(kind ->
                                Arguments.of("org/vbdjme/format" + format + "/" + exhibit.fileName(kind), exhibit))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("keptFiles")
    void aFileOfEveryFormatSoFarOpens(String file, Exhibit exhibit) {
        Node model = (Node) Assets.create().loadModel(file);
        root.attachChild(model);
        game.run(2);
        exhibit.check(game, model);
        assertEquals(List.of(), log.lines);
    }

    @ParameterizedTest
    @EnumSource
    void everyPropertyOfEveryKindIsCopied(Copy copy) throws IOException {
        for (TagKind kind : TagKind.values()) {
            VbdControl control = game.add(Scenes.cube(0, 0, 0), Beans.changeAll(kind.newControl()));
            assertEquals(
                    Beans.valuesOf(control),
                    Beans.valuesOf(copy.of(control.getSpatial()).getControl(VbdControl.class)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "XML"})
    void aNewerFormatIsRefusedAndTheRestOfTheSceneRuns(Copy copy) throws IOException {
        game.add(Scenes.cube(0, 0, 0), new FromTheFuture());
        game.add(Scenes.cube(3, 0, 0), new VbdColliderControl());
        Node level = (Node) copy.of(root).clone();
        root.detachAllChildren();
        root.attachChild(level);
        game.run(2);

        VbdControl refused = level.getChild(0).getControl(VbdControl.class);
        assertFalse(refused.isReady());
        assertEquals(List.of(refused.getFailure()), log.lines);
        assertEquals(1, log.count("\"cube\"", "a newer vbd-jme, in format " + (VbdControl.FORMAT + 1)));
        assertTrue(level.getChild(1).getControl(VbdControl.class).isReady());
        assertThrows(IOException.class, () -> new XMLExporter().save(level, new ByteArrayOutputStream()));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({
        "cloth, statePositions, NaN, statePositions",
        "cloth, stateRest, 9, does not fit",
        "cloth, tornTriangles, 999, tornTriangles",
        "cloth, tornOriginals, 999, does not fit",
        "soft, madeTets, -1, will be made again"
    })
    void aDamagedStateIsReportedAndTheBodyRuns(
            String kind, String array, String value, String words, @TempDir Path folder) throws IOException {
        String whole = Files.readString(Path.of("src/test/resources/org/vbdjme/format1", kind + ".xml"));
        String damaged = whole.replaceFirst("(<" + array + " [^>]*data=\")\\S+", "$1" + value);
        assertNotEquals(whole, damaged);
        Files.writeString(folder.resolve("damaged.xml"), damaged);
        Node model = (Node) Assets.in(folder).loadModel("damaged.xml");
        root.attachChild(model);
        game.run(3);

        Spatial body = model.getChild(1);
        assertTrue(body.getControl(VbdControl.class).isReady());
        assertEquals(1, log.count(words), log.lines.toString());
    }
}
