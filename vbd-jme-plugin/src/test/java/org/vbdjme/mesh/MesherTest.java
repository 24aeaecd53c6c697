package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.mesh.SolidChecks.generated;
import static org.vbdjme.mesh.SolidChecks.least;
import static org.vbdjme.mesh.SolidChecks.volumeWithin;
import static org.vbdjme.mesh.TestSurfaces.bowl;
import static org.vbdjme.mesh.TestSurfaces.box;
import static org.vbdjme.mesh.TestSurfaces.flipped;
import static org.vbdjme.mesh.TestSurfaces.mapped;
import static org.vbdjme.mesh.TestSurfaces.moved;
import static org.vbdjme.mesh.TestSurfaces.shattered;
import static org.vbdjme.mesh.TestSurfaces.sheet;
import static org.vbdjme.mesh.TestSurfaces.sphere;
import static org.vbdjme.mesh.TestSurfaces.tilted;
import static org.vbdjme.mesh.TestSurfaces.union;

import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Torus;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MesherTest {
    private static final Surface CUBE = box(1, 1, 1);
    private static final Surface BALL = sphere(0.5f);
    private static final Surface QUAD = TestSurfaces.of(new Quad(1, 1));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spot.obj",
                "stanford-bunny.obj",
                "teapot.obj",
                "suzanne.obj",
                "beetle.obj",
                "Models/gltf/duck/Duck.gltf",
                "Models/Jaime/Jaime.j3o"
            })
    void realModelsBecomeOneTightPiece(String name) {
        Surface surface = TestSurfaces.load(name);
        SolidChecks checks = generated(surface, 0);
        Solid solid = checks.solid();
        assertEquals(575, solid.mesh().getVertexCount(), 175);
        assertEquals(1, checks.pieces());
        assertTrue(solid.mesh().getVolume() < 1.5 * checks.volume(), "hugs the model");
        assertTrue(least(solid.drawn().weights()) > -0.1, "holds the model");
        assertTrue(solid.probes().count() <= 2 * checks.boundaryVertices(), "probe count");
        assertEquals(checks.volume(), generated(surface, 3).volume(), 1e-6 * checks.volume());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 0, 729", "1, 1, 1, 1, 8", "1, 0.2, 0.2, 20, 525", "0.3, 2, 0.75, 7, 64"})
    void boxesComeOutExactly(float x, float y, float z, int resolution, int vertices) {
        SolidChecks checks = generated(box(x, y, z), resolution);
        Solid solid = checks.solid();
        assertEquals(vertices, solid.mesh().getVertexCount());
        assertEquals(x * y * z, solid.mesh().getVolume(), 1e-6);
        assertEquals(x * y * z, checks.volume(), 1e-6);
        assertEquals(1, least(solid.fill()));
        assertEquals(checks.boundaryVertices(), solid.probes().count());
        for (float weight : solid.probes().weights()) {
            assertTrue(weight == 0 || weight == 1);
        }
    }

    @Test
    void closedShapesHaveTheirExactVolumeAndCentre() {
        Surface torus = TestSurfaces.of(new Torus(24, 12, 0.15f, 0.5f));
        Surface hollow = union(BALL, flipped(sphere(0.45f), 1));
        for (Surface shape :
                List.of(BALL, torus, hollow, tilted(CUBE), tilted(box(1, 0.005f, 0.005f)), box(1, 1e-3f, 1))) {
            for (int resolution : new int[] {0, 1, 5}) {
                SolidChecks checks = generated(shape, resolution);
                assertEquals(1, checks.volume() / volumeWithin(shape), 1e-5);
                assertEquals(0, checks.centroid().length(), 1e-5);
                assertEquals(1, checks.pieces());
            }
        }
    }

    @Test
    void aPyramidBalancesAQuarterOfTheWayUp() {
        float[] corners = {0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 1};
        SolidChecks checks = generated(new Surface(corners, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}), 6);
        assertEquals(1, checks.volume(), 1e-6);
        assertEquals(0, checks.centroid().distance(new Vec3(0.5, 0.75, 0.25)), 1e-5);
    }

    @Test
    void windingDoesNotMatter() {
        Surface mirrored = mapped(BALL, p -> new Vec3(-p.x(), p.y(), p.z()));
        for (Surface spoilt : List.of(mirrored, flipped(BALL, 2), union(BALL, flipped(BALL, 1)), union(BALL, BALL))) {
            assertEquals(volumeWithin(BALL), generated(spoilt, 4).volume(), 1e-5);
        }
        assertEquals(1, generated(flipped(shattered(CUBE), 2), 4).volume(), 0.01);
        assertEquals(
                1 - 0.125,
                generated(union(flipped(CUBE, 1), box(0.5f, 0.5f, 0.5f)), 4).volume(),
                1e-5);
    }

    @Test
    void overlapsCountOnce() {
        Surface other = moved(CUBE, 0.5, 0.3, 0.2);
        for (Surface second : List.of(other, flipped(other, 1))) {
            SolidChecks checks = generated(union(CUBE, second), 6);
            assertEquals(2 - 0.5 * 0.7 * 0.8, checks.volume(), 0.01);
            assertEquals(0, checks.centroid().distance(new Vec3(0.25, 0.15, 0.1)), 0.003);
        }
        assertEquals(2, generated(union(CUBE, moved(CUBE, 1, 0, 0)), 6).volume(), 0.01);
        assertEquals(
                2,
                generated(union(CUBE, mapped(CUBE, p -> new Vec3(1 - p.x(), p.y(), p.z()))), 6)
                        .volume(),
                0.01);
    }

    @Test
    void aBuriedPartAddsNoMassAndNoProbes() {
        SolidChecks checks = generated(union(CUBE, sphere(0.3f)), 6);
        assertEquals(1, checks.volume(), 0.005);
        assertTrue(checks.probes().stream().allMatch(p -> p.length() >= 0.499));
    }

    @Test
    void holesAreClosed() {
        Surface lidless = new Surface(CUBE.positions(), Arrays.copyOf(CUBE.triangles(), 30));
        assertEquals(1, generated(lidless, 5).volume(), 0.01);
        assertEquals(2 * Math.PI / 3, generated(bowl(Math.PI / 2), 6).volume(), 0.04);
    }

    @Test
    void sheetsBecomeShells() {
        Surface otherDiagonal = mapped(QUAD, p -> new Vec3(1 - p.x(), p.y(), 0));
        for (Surface flat : List.of(QUAD, union(QUAD, flipped(QUAD, 1)))) {
            for (int resolution : new int[] {0, 2, 40}) {
                SolidChecks checks = generated(flat, resolution);
                assertEquals(0.02, checks.volume(), 1e-7);
                assertEquals(0, checks.centroid().distance(new Vec3(0.5, 0.5, 0)), 1e-5);
            }
        }
        assertEquals(0.02, generated(union(QUAD, otherDiagonal), 6).volume(), 1e-7);
        SolidChecks dish = generated(bowl(0.6), 0);
        assertEquals(1, dish.volume() / (2 * Math.PI * (1 - Math.cos(0.6)) * 0.02 * dish.size()), 0.01);
        assertEquals(
                1,
                generated(sheet(20, (u, v) -> new Vec3(u, 0.05 * Math.sin(9 * u + 5 * v), v)), 0)
                        .pieces());
    }

    @Test
    void aFinAddsItsShell() {
        SolidChecks checks = generated(union(CUBE, moved(QUAD, 0.5, -0.5, 0.1)), 0);
        assertEquals(1 + 0.02 * 2, checks.volume(), 0.002);
        assertEquals(1, checks.pieces());
    }

    @Test
    void onlyLargeDistantPartsStaySeparate() {
        assertEquals(2, generated(union(BALL, moved(BALL, 2, 0, 0)), 0).pieces());
        assertEquals(
                2,
                generated(union(sphere(0.01f), moved(sphere(0.01f), 1, 0, 0)), 0)
                        .pieces());
        assertEquals(1, generated(union(BALL, moved(BALL, 1.02, 0, 0)), 0).pieces());
        assertEquals(
                1, generated(union(BALL, moved(sphere(0.02f), 1, 0.2, 0)), 0).pieces());
        assertEquals(1, generated(union(CUBE, moved(CUBE, 1, 1, 0)), 6).pieces());
        assertEquals(1, generated(union(CUBE, moved(CUBE, 1, 1, 1)), 6).pieces());
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0", "0.001, 0.1", "1, 100", "1000, 100000"})
    void scaleAndPlaceDoNotMatter(double scale, double offset) {
        Surface ball = mapped(BALL, p -> p.times(scale).plus(new Vec3(offset, -offset, offset)));
        SolidChecks checks = generated(ball, 8);
        assertEquals(1, checks.volume() / volumeWithin(ball), 1e-5);
        assertEquals(1, checks.solid().mesh().getVolume() / checks.volume(), 0.1);
    }

    @Test
    void aBoxKilometresFromItsOriginIsStillExact() {
        Solid solid = Mesher.generate(moved(CUBE, 5000, -5000, 5000), 0);
        assertEquals(729, solid.mesh().getVertexCount());
        assertEquals(1, solid.mesh().getVolume(), 1e-6);
        assertEquals(1, least(solid.fill()));
    }

    @Test
    void tanglesOfRandomTrianglesKeepEveryPromise() {
        Random random = new Random(7);
        for (int round = 0; round < 9; round++) {
            float[] positions = new float[3 * 12];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = random.nextFloat() * (1 + i % 3);
            }
            int[] triangles = IntStream.range(0, 3 + 2 * round)
                    .flatMap(t -> random.ints(0, 12).distinct().limit(3))
                    .toArray();
            assertTrue(generated(new Surface(positions, triangles), 1 + round).volume() > 0);
        }
    }

    @Test
    void strayVerticesAndEmptyTrianglesChangeNoTet() {
        Surface strays = new Surface(new float[] {3, 0, 0, 4, 0, 0, 5, 0, 0, -2, 7, 1}, new int[] {0, 1, 2, 0, 0, 1});
        Surface littered = union(CUBE, strays);
        Solid solid = Mesher.generate(littered, 4);
        assertArrayEquals(
                Mesher.generate(CUBE, 4).mesh().getPositions(), solid.mesh().getPositions());
        new SolidChecks(littered, solid).assertDrawnIsReproduced();
    }

    @Test
    void seamVerticesShareTheirEmbedding() {
        Embedding drawn = Mesher.generate(BALL, 6).drawn();
        Vec3[] points = Vec3.unpack(BALL.positions());
        Map<Vec3, Integer> firsts = new HashMap<>();
        for (int v = 0; v < points.length; v++) {
            firsts.putIfAbsent(points[v], v);
            for (int k = 0, first = firsts.get(points[v]); k < 4; k++) {
                assertEquals(drawn.vertices()[4 * first + k], drawn.vertices()[4 * v + k]);
                assertEquals(drawn.weights()[4 * first + k], drawn.weights()[4 * v + k]);
            }
        }
        assertTrue(firsts.size() < points.length, "the sphere has a seam");
    }

    @Test
    void probesLieApartOnTheDrawnSurface() {
        List<Vec3> probes = generated(BALL, 0).probes();
        for (int i = 0; i < probes.size(); i++) {
            assertEquals(0.498, probes.get(i).length(), 0.0025);
            for (int j = 0; j < i; j++) {
                assertTrue(probes.get(i).distance(probes.get(j)) > 0.01);
            }
        }
    }

    @Test
    void threadsAgreeBitForBit() {
        List<Solid> solids = IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> Mesher.generate(bowl(2), 6))
                .toList();
        for (Solid solid : solids) {
            assertArrayEquals(solids.get(0).mesh().getPositions(), solid.mesh().getPositions());
            assertArrayEquals(solids.get(0).vertexVolumes(), solid.vertexVolumes());
            assertArrayEquals(solids.get(0).probes().weights(), solid.probes().weights());
        }
    }

    @Test
    void interruptionCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Mesher.generate(BALL, 0));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void badInputIsRefusedByItsCause() {
        int[] one = {0, 1, 2};
        assertRefused("resolution", CUBE, 65);
        assertRefused("resolution", CUBE, -1);
        assertRefused("no triangles with area", new Surface(new float[0], new int[0]), 0);
        assertRefused("no triangles with area", new Surface(new float[] {0, 0, 0, 1, 1, 1, 2, 2, 2}, one), 0);
        assertRefused("finite", new Surface(new float[] {0, 0, 0, 1, 0, 0, 0, Float.NaN, 0}, one), 0);
        assertRefused("names vertex 2", new Surface(new float[6], one), 0);
        assertRefused("3 indices", new Surface(new float[9], new int[2]), 0);
        assertRefused("from its origin", moved(CUBE, 1e6, 0, 0), 8);
    }

    private static void assertRefused(String cause, Surface surface, int resolution) {
        String message = assertThrows(IllegalArgumentException.class, () -> Mesher.generate(surface, resolution))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
