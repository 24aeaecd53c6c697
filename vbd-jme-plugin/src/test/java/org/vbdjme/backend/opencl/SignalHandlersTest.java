package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.Backend;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.testing.Scenes;

class SignalHandlersTest {
    /** Compiles and runs the kernels, and then divides by zero. */
    public static void main(String[] arguments) throws InterruptedException {
        try (HeadlessGame game = new HeadlessGame(Backend.OPENCL)) {
            Scenes.addCoarseCube(game, 0, 0, 0);
            game.run(3);
        }
        // The JVM looks at its handlers every 50 ms.
        Thread.sleep(300);
        try {
            System.out.println(1 / arguments.length);
        } catch (ArithmeticException expected) {
            System.out.println("division throws");
        }
    }

    @Test
    void theJvmKeepsItsHandlers(@TempDir Path folder) throws IOException, InterruptedException {
        Scenes.assumeOpenCl();
        Path output = folder.resolve("output.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder child = new ProcessBuilder(
                java,
                "-Xcheck:jni",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName());
        child.environment().put("POCL_CACHE_DIR", folder.toString());
        assertEquals(
                0,
                child.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start()
                        .waitFor());

        List<String> lines = Files.readAllLines(output);
        assertTrue(lines.contains("division throws"));
        assertEquals(
                List.of(),
                lines.stream()
                        .filter(line -> line.contains("SIGSEGV: ") && line.contains("LLVM"))
                        .toList());
    }
}
