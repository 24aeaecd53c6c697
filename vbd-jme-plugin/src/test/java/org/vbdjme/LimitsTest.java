package org.vbdjme;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.testing.Child;

/** What is past a limit is refused in a small heap. The JVM dies if anything runs out of memory, caught or not. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void filesModelsAndTagsThatAreTooLarge() throws IOException, InterruptedException {
        run("sizes", "-Xmx256m");
    }

    /** A smaller heap lowers these limits to what a test can afford to reach. */
    @Test
    void aWorldWithTooManyBodiesVerticesOrContacts() throws IOException, InterruptedException {
        run("crowds", "-Xmx48m");
    }

    private void run(String part, String heap) throws IOException, InterruptedException {
        new Child(folder, Map.of(), heap, "-XX:+ExitOnOutOfMemoryError", Excess.class.getName(), part)
                .assertEnds(0, "");
    }
}
