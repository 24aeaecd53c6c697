package org.vbdjme.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;

/** The folder of inputs that a fuzzer starts from, which the Maven profile names. */
public final class Corpus {
    private Corpus() {}

    /** Writes the first inputs, and silences the log. */
    public static void start(List<byte[]> seeds) throws IOException {
        LogManager.getLogManager().reset();
        Path folder = Files.createDirectories(Path.of(System.getProperty("fuzz.corpus")));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(folder.resolve("seed-" + i), seeds.get(i));
        }
    }
}
