package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.mesh.SolidChecks.least;

import com.jme3.asset.AssetManager;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.testing.SharedFiles;

class MesherEmbedTest {
    private static final Surface NOTHING = new Surface(new float[0], new int[0]);
    private static final TetMesh BLOCK =
            Mesher.generate(TestSurfaces.box(1, 1, 1), 6).mesh();

    @ParameterizedTest
    @ValueSource(strings = {"armadillo.node", "teapot.node", "bunny.mesh"})
    void aMeshDrawnAsItsOwnBoundaryRidesOnItsVertices(String name) {
        AssetManager assets = SharedFiles.assets();
        TetLoaders.register(assets);
        TetMesh given = (TetMesh) assets.loadAsset(name);
        Surface surface = new Surface(given.getPositions(), Tets.boundaryTriangles(given.getTets()));
        Solid solid = Mesher.embed(surface, given);
        SolidChecks checks = new SolidChecks(surface, solid);
        assertArrayEquals(given.getTets(), solid.mesh().getTets());
        assertEquals(1, checks.volume() / SolidChecks.volumeWithin(surface), 1e-5);
        assertEquals(checks.boundaryVertices(), solid.probes().count());
        checks.assertDrawnIsReproduced();
        for (Embedding embedding : new Embedding[] {solid.drawn(), solid.probes()}) {
            for (float weight : embedding.weights()) {
                assertTrue(weight == 0 || weight == 1);
            }
        }
    }

    @Test
    void flatTetsAndUnusedVerticesAreDropped() {
        float[] positions = {9, 9, 9, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 3};
        Solid solid = Mesher.embed(NOTHING, new TetMesh(positions, new int[] {1, 2, 3, 4, 1, 2, 4, 5, 1, 1, 1, 1}));
        assertArrayEquals(
                new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 3}, solid.mesh().getPositions());
        assertArrayEquals(new int[] {0, 1, 2, 3}, solid.mesh().getTets());
        assertArrayEquals(new float[] {0.125f, 0.125f, 0.125f, 0.125f}, solid.vertexVolumes());
        assertArrayEquals(new float[] {1}, solid.fill());
        assertEquals(0, solid.resolution());
        assertEquals(0, solid.drawn().count());
        assertEquals(4, solid.probes().count());
    }

    @Test
    void onlyFlatTetsAreRefused() {
        TetMesh flat = new TetMesh(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 3});
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Mesher.embed(NOTHING, flat))
                .getMessage()
                .contains("flat"));
    }

    @Test
    void aVertexOutsideExtrapolatesFromTheWellShapedTet() {
        float[] positions = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.3f, 0.3f, -1e-4f};
        Surface below = new Surface(new float[] {0.3f, 0.2f, -0.1f}, new int[0]);
        Solid solid = Mesher.embed(below, new TetMesh(positions, new int[] {0, 1, 2, 4, 0, 1, 2, 3}));
        assertEquals(2, solid.mesh().getTetCount());
        assertArrayEquals(new float[] {0.6f, 0.3f, 0.2f, -0.1f}, solid.drawn().weights(), 1e-6f);
    }

    @Test
    void aLooseCageRestsOnWhatIsDrawnWithinReach() {
        Surface ball = TestSurfaces.sphere(0.45f);
        SolidChecks checks = new SolidChecks(ball, Mesher.embed(ball, BLOCK));
        checks.assertDrawnIsReproduced();
        assertTrue(least(checks.solid().drawn().weights()) >= -1e-6);
        assertTrue(checks.probes().stream().allMatch(p -> Math.abs(p.length() - 0.45) < 0.005 || p.length() > 0.65));
        assertEquals(8, checks.probes().stream().filter(p -> p.length() > 0.86).count(), "the block's corners");
    }

    @Test
    void probesStayByTheTetsWhenTheSurfaceBulgesOut() {
        Surface ball = TestSurfaces.sphere(0.7f);
        Solid solid = Mesher.embed(ball, BLOCK);
        new SolidChecks(ball, solid).assertDrawnIsReproduced();
        assertTrue(least(solid.probes().weights()) >= -0.05f);
    }

    @Test
    void boundaryTrianglesFaceOutward() {
        Vec3[] points = Vec3.unpack(BLOCK.getPositions());
        int[] triangles = Tets.boundaryTriangles(BLOCK.getTets());
        assertEquals(6 * 6 * 6 * 2, triangles.length / 3);
        IntStream.range(0, triangles.length / 3)
                .mapToObj(t -> Triangle.of(points, triangles, t))
                .forEach(face -> assertEquals(0.5, face.areaVector().unit().dot(face.centroid()), 1e-6));
    }
}
