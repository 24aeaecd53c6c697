package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.mesh.Solid;

/** Holds the three forms of the kernels to each other. */
class KernelsTest {
    @ParameterizedTest
    @EnumSource(names = {"LANES", "WORK_GROUPS"})
    void eachLaunchShapeAgreesWithJava(Bench.Form form) {
        try (Bench java = new Bench(Bench.Form.JAVA);
                Bench device = new Bench(form)) {
            List<float[]> expected = Gauntlet.run(java, 5, 12), found = Gauntlet.run(device, 5, 12);
            for (int body = 0; body < expected.size(); body++) {
                assertArrayEquals(expected.get(body), found.get(body), 2e-4f, "body " + body);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LANES", "WORK_GROUPS"})
    void launchesDoNotDependOnTheNumberOfBodies(Bench.Form form) {
        try (Bench bench = new Bench(form)) {
            Solid solid = Blocks.solidOf(Blocks.of(2, 2, 2, 0.2f));
            bench.add(solid, Bench.CUBE);
            bench.add(solid, Bench.CUBE);
            bench.run(1);
            int forTwo = bench.kernels.launches();
            for (int i = 0; i < 20; i++) {
                bench.add(solid, Bench.CUBE);
            }
            bench.run(1);
            assertTrue(forTwo > 0);
            assertEquals(forTwo, bench.kernels.launches());
        }
    }

    @Test
    void eachKernelFileHasAJavaTwin() throws IOException {
        // The launch shapes have no twin. Those of the other two are in the backend package, since the host uses them.
        Set<String> exempt = Set.of("shape.cl", "packed_body.cl", "closest.cl");
        Set<String> twins = names("src/main/java/org/vbdjme/backend/jvm").stream()
                .map(name -> name.replace(".java", ".cl")
                        .replaceAll("(?<=.)(?=[A-Z])", "_")
                        .toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        assertEquals(
                exempt,
                names("../kernels").stream()
                        .filter(name -> !twins.contains(name))
                        .collect(Collectors.toSet()));
    }

    private static List<String> names(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
