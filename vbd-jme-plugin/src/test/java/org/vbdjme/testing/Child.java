package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JVM for a test that may end or damage its process. Its only libraries are jme3-core, JOCL and the assertions. */
public final class Child {
    /** Only keeps a fault from hanging the build. A cold build of the kernels must fit. */
    private static final int LONGEST_MINUTES = 5;

    private final Path output;
    private final Process process;

    /** Starts one in a folder. The command is any flags, a main class and its arguments. */
    public Child(Path folder, Map<String, String> environment, String... command) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-DuniqueLibraryNames=true",
                "-cp",
                classPath()));
        line.addAll(List.of(command));
        output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().remove("OCL_ICD_FILENAMES");
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Waits for its end, and checks its status and that it has printed something. */
    public void assertEnds(int status, String printed) throws IOException, InterruptedException {
        try {
            boolean ended = process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES);
            String text = Files.readString(output);
            assertTrue(ended, "it has not ended: " + text);
            assertEquals(status, process.exitValue(), text);
            assertTrue(text.contains(printed), text);
        } finally {
            process.destroyForcibly();
        }
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(file -> file.isDirectory() || file.getName().matches("(jme3-core|jocl|junit|opentest4j)-.*"))
                .map(File::getAbsolutePath)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
