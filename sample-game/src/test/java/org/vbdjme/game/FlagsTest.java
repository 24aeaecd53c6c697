package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbdjme.game.levels.Levels;

class FlagsTest {
    private static final Map<String, String> NO_DISPLAY = Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "");

    @TempDir
    Path folder;

    @Test
    void listGivesEachIdFirstAndNeedsNoDisplay() throws Exception {
        Run run = Run.inNewJvm(folder, NO_DISPLAY, "--list");
        run.assertSucceeded();
        assertEquals(
                Levels.ALL.stream().map(Level::id).toList(),
                run.out().lines().map(line -> line.split(" ")[0]).toList());
    }

    @Test
    void helpNamesEveryFlag() {
        Run run = Run.inThisJvm("--help");
        run.assertSucceeded();
        for (String flag : List.of("--list", "--level", "--edit", "--model", "--backend", "--frames", "--screenshot")) {
            assertTrue(run.out().contains(flag), flag);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--wobble, --wobble",
        "stray, stray",
        "--level, --level",
        "--level moon, sandbox",
        "--edit --level cut, cannot go with",
        "--backend cuda, cuda",
        "--frames many, many",
        "--frames 0, 1 or more",
        "--frames -3, -3"
    })
    void aBadFlagIsNamed(String flags, String word) {
        Run.inThisJvm(flags.split(" ")).assertFailed(2, word);
    }

    @ParameterizedTest
    @CsvSource({"missing/shot.png, no folder", "shot.txt, .png or .jpg", "., is a folder"})
    void anUnwritableScreenshotIsRefusedAtOnce(String name, String reason) {
        String file = folder.resolve(name).toString();
        Run.inThisJvm("--screenshot", file).assertFailed(1, file, reason);
    }

    @Test
    void aMissingModelIsNamed() {
        Run.inThisJvm("--model", folder.resolve("gone.obj").toString()).assertFailed(1, "gone.obj", "no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "empty.obj, '', no triangles",
        "points.obj, v 0 0 0;v 1 0 0, no triangles",
        "dot.obj, v 1 1 1;v 1 1 1;v 1 1 1;f 1 2 3, size is zero",
        "letters.obj, v a b c, not a valid .obj file",
        "beyond.obj, v 0 0 0;f 1 2 3, not a valid .obj file",
        "cut.gltf, '{\"asset\": ', not a valid .gltf file",
        "junk.glb, junk, not a valid .glb file",
        "junk.j3o, junk, not a valid .j3o file",
        "half.node, 1 3 0 0;0 0 0 0, half.ele",
        "junk.msh, junk, line 1",
        "model.stl, solid, must end in"
    })
    void aBrokenModelIsNamed(String name, String lines, String reason) throws Exception {
        Path file = Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
        Run.inThisJvm("--model", file.toString()).assertFailed(1, name, reason);
    }

    @ParameterizedTest
    @CsvSource({
        "--level, gone.j3o, , no such file",
        "--level, junk.j3o, junk, not a valid .j3o file",
        "--edit, junk.j3o, junk, not a valid .j3o file",
        "--edit, gone.gltf, , no such file",
        "--edit, missing/new.j3o, , no folder",
        "--edit, notes.txt, words, must end in"
    })
    void aSceneThatCannotBeHadIsNamed(String flag, String name, String text, String reason) throws Exception {
        Path file = folder.resolve(name);
        if (text != null) {
            Files.writeString(file, text);
        }
        Run.inThisJvm(flag, file.toString()).assertFailed(1, file.toString(), reason);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noDisplayIsOneLine() throws Exception {
        Run.inNewJvm(folder, NO_DISPLAY, "--frames", "1").assertFailed(1, "no display");
    }
}
