package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbdjme.backend.Crew;
import org.vbdjme.backend.Kernels;
import org.vbdjme.sim.SelfTest;
import org.vbdjme.testing.Child;
import org.vbdjme.testing.Scenes;

class PoclCacheTest {
    /** Builds a tiny kernel and launches it. */
    public static void main(String[] arguments) {
        new BadDriver().compile("");
        try (Kernels kernels = Device.all().get(0).open(Path.of("ours"))) {
            new SelfTest(new Crew(1), kernels);
            System.out.println(kernels.launches() + " launch");
        }
    }

    @Test
    void damagedFilesAreBuiltAnewAndOtherProgramsFilesStay(@TempDir Path folder) throws Exception {
        Scenes.assumeOpenCl();
        assumeTrue(Device.all().get(0).identity().startsWith("Portable Computing Language"), "needs PoCL");
        Path cache = folder.resolve("pocl");
        Path anothers =
                Files.createDirectories(cache.resolve("AA/BB/their_kernel")).resolveSibling("program.bc");
        Files.writeString(anothers, "theirs");
        run(folder, cache);
        List<Path> files;
        try (Stream<Path> all = Files.walk(cache)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        for (Path file : files) {
            Files.writeString(file, "damaged");
        }

        run(folder, cache);
        assertEquals("damaged", Files.readString(anothers));
    }

    private static void run(Path folder, Path cache) throws IOException, InterruptedException {
        new Child(folder, Map.of("POCL_CACHE_DIR", cache.toString()), PoclCacheTest.class.getName())
                .assertEnds(0, "1 launch");
    }
}
