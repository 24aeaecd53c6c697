package org.vbdjme.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Settings;
import org.vbdjme.sim.collision.Shape;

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
    @EnumSource(names = {"JAVA", "LANES"})
    void cuttingIslandsUpChangesOnlyRoundingAndSharingThemNothing(Bench.Form form) {
        List<List<float[]>> results = new ArrayList<>();
        for (int threads : new int[] {0, 1, 3}) {
            try (Bench bench = new Bench(form)) {
                if (threads > 0) {
                    bench.cutFinely(threads);
                }
                results.add(Gauntlet.run(bench, 5, 6));
            }
        }
        for (int body = 0; body < results.get(0).size(); body++) {
            assertArrayEquals(results.get(0).get(body), results.get(1).get(body), 5e-5f, "body " + body);
            assertArrayEquals(results.get(1).get(body), results.get(2).get(body), "body " + body);
        }
    }

    /** The line search has every vertex solved alone, and seldom shortens a move. */
    @ParameterizedTest
    @EnumSource(names = {"JAVA", "LANES"})
    void contactsInLanesAgreeWithContactsOneByOne(Bench.Form form) {
        List<float[]> results = new ArrayList<>();
        for (boolean lineSearch : new boolean[] {false, true}) {
            try (Bench bench = new Bench(form)) {
                bench.world.setSettings(new Settings(5, 2, true, true, 0, lineSearch));
                bench.addCollider(Shape.PLANE, new Transform(new Quaternion().fromAngles(0.01f, 0, 0.02f)), 0.4f);
                Body cloth = bench.add(Gauntlet.cloth(12, 0.4f));
                cloth.teleport(new Transform(new Vector3f(0, 0.015f, 0)));
                cloth.setVelocity(new Vector3f(0.3f, -0.2f, 0.1f));
                bench.run(15);
                assertEquals(0, cloth.velocity(new Vector3f()).length(), 0.01f, "friction has stopped it");
                results.add(cloth.positions(new Transform(), new float[3 * cloth.vertexCount()]));
            }
        }
        assertArrayEquals(results.get(0), results.get(1), 1e-4f);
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
