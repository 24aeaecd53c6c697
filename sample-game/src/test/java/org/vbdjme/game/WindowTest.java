package org.vbdjme.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.vbdjme.testing.NeedsDisplay;

/** Whole runs of the game, each in its own JVM. */
@NeedsDisplay
@Execution(ExecutionMode.CONCURRENT)
class WindowTest {
    @TempDir
    Path folder;

    /** {@link MouseTest} looks at every level, in one window. */
    @Test
    void aLevelIsPicturedByItsId() throws Exception {
        play("--level catch --frames 8 --screenshot level.jpg").assertSucceeded();
        assertTrue(share("level.jpg", colour -> colour.getRed() > colour.getGreen() + 70) > 0.01, "the red gantry");
    }

    @Test
    void aModelGivesTheSamePictureEveryTime() throws Exception {
        Files.writeString(folder.resolve("Cube.OBJ"), ModelTexts.CUBE_OBJ);
        play("--model Cube.OBJ --frames 45 --screenshot first.png").assertSucceeded();
        play("--model ./Cube.OBJ --frames 45 --screenshot second.png").assertSucceeded();
        assertTrue(share("first.png", colour -> colour.getRed() > 2 * colour.getGreen()) > 0.05, "a red jelly");
        assertEquals(-1, Files.mismatch(folder.resolve("first.png"), folder.resolve("second.png")));
    }

    @Test
    void theDebugViewDrawsEdgesOverARedJelly() throws Exception {
        Files.writeString(folder.resolve("cube.obj"), ModelTexts.CUBE_OBJ);
        play("--model cube.obj --debug --frames 5 --screenshot debug.png").assertSucceeded();
        assertTrue(share("debug.png", colour -> colour.getGreen() > colour.getRed() + 70) > 0.002);
    }

    @Test
    void aMetalKeepsItsColour() throws Exception {
        Files.writeString(folder.resolve("metal.gltf"), ModelTexts.greenMetalGltf());
        play("--model metal.gltf --frames 1 --screenshot metal.png").assertSucceeded();
        assertTrue(share("metal.png", colour -> colour.getGreen() > colour.getBlue() + 70) > 0.02);
    }

    @Test
    void aBodyThatIsSetAsideEndsTheGame() throws Exception {
        Files.writeString(folder.resolve("line.obj"), "v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n");
        play("--model line.obj --frames 10 --screenshot line.png").assertFailed(1, "line.obj", "set aside");
        assertFalse(Files.exists(folder.resolve("line.png")));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void openClThatCannotBeHadEndsTheGame() throws Exception {
        Path noDrivers = Files.createDirectory(folder.resolve("vendors"));
        Map<String, String> environment = Map.of("OCL_ICD_VENDORS", noDrivers.toString());
        Run.inNewJvm(folder, environment, "--backend", "opencl").assertFailed(1, "OPENCL cannot be had");
    }

    private Run play(String flags) throws Exception {
        return Run.inNewJvm(folder, Map.of(), ("--backend java " + flags).split(" "));
    }

    private double share(String picture, Predicate<Color> test) throws IOException {
        return share(folder.resolve(picture), test);
    }

    static double share(Path picture, Predicate<Color> test) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return (double) Arrays.stream(pixels).mapToObj(Color::new).filter(test).count() / pixels.length;
    }
}
