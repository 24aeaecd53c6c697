package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs both launch shapes under Oclgrind. */
class CheckerTest {
    private static final Path CHECKER = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

    @Test
    void oclgrindFindsNoRaceAndNoBadAccess(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.exists(CHECKER), "needs Oclgrind");
        Files.writeString(folder.resolve("oclgrind.icd"), CHECKER + "\n");
        Path report = folder.resolve("report.txt"), output = folder.resolve("output.txt");
        ProcessBuilder child = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Gauntlet.class.getName());
        child.environment().put("OCL_ICD_VENDORS", folder.toString());
        child.environment().put("OCLGRIND_DATA_RACES", "1");
        // Small work-groups take a fraction of the time. They have the same races, but none between a vertex's sharers.
        child.environment().put("OCLGRIND_MAX_WGSIZE", "16");
        child.environment().put("OCLGRIND_CHECK_API", "1");
        child.environment().put("OCLGRIND_MAX_ERRORS", "5");
        int status = child.redirectError(report.toFile())
                .redirectOutput(output.toFile())
                .start()
                .waitFor();

        assertEquals("", Files.readString(report));
        assertEquals(0, status);
        assertEquals(
                List.of("LANES ran on Oclgrind Simulator", "WORK_GROUPS ran on Oclgrind Simulator"),
                Files.readAllLines(output));
    }
}
