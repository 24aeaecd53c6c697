package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What is past a limit is refused in a small heap. The JVM dies if anything runs out of memory, caught or not. */
class LimitsTest {
    @Test
    void filesModelsAndTagsThatAreTooLarge() throws IOException {
        run("sizes", "-Xmx256m");
    }

    /** A smaller heap lowers these limits to what a test can afford to reach. */
    @Test
    void aWorldWithTooManyBodiesVerticesOrContacts() throws IOException {
        run("crowds", "-Xmx48m");
    }

    private static void run(String part, String heap) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                Excess.class.getName(),
                part);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process child = builder.redirectErrorStream(true).start();
        String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, child.onExit().join().exitValue(), printed);
    }
}
