package org.vbdjme.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.jme3.asset.AssetManager;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.SharedFiles;

/** Files that TetGen, Gmsh and other people's programs wrote. */
class RealFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"armadillo", "beam", "teapot"})
    void tetGenModelsMatchAPlainSplitOfTheirLines(String model) throws IOException {
        float[] positions = floats(columns(model + ".node"));
        int[] tets =
                columns(model + ".ele").stream().mapToInt(Integer::parseInt).toArray();

        assertAgree(new TetMesh(positions, tets), load(model + ".node"), 1e-6f);
        assertAgree(new TetMesh(positions, tets), load(model + ".ele"), 1e-6f);
    }

    @Test
    void theThreeTorusFilesAgree() {
        TetMesh torus = load("torus-msh22.msh");

        assertAgree(torus, load("torus-msh41.msh"), 1e-7f);
        assertAgree(torus, load("torus-msh41-binary.msh"), 1e-7f);
    }

    @Test
    void theTorusHasNearlyTheVolumeOfASmoothOne() {
        double ringRadius = 0.5;
        double tubeRadius = 0.2;
        double smooth = 2 * Math.PI * Math.PI * ringRadius * tubeRadius * tubeRadius;

        // Flat facets cut a few percent from a tube that is about a dozen edges round.
        assertEquals(0.97, load("torus-msh41.msh").getVolume() / smooth, 0.03);
    }

    @Test
    void theTwoBunnyFilesAgree() {
        TetMesh bunny = load("bunny.mesh");

        assertEquals(1839, bunny.getVertexCount());
        assertEquals(5891, bunny.getTetCount());
        assertAgree(bunny, load("bunny.vtk"), 1e-6f);
    }

    private static TetMesh load(String name) {
        AssetManager assets = SharedFiles.assets();
        TetLoaders.register(assets);
        return (TetMesh) assets.loadAsset(name);
    }

    /** Returns all the values of a TetGen table but its header and ids. */
    private static List<String> columns(String name) throws IOException {
        return Files.readAllLines(SharedFiles.path("meshes/tets/" + name)).stream()
                .skip(1)
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.strip().split(" +")).skip(1))
                .toList();
    }

    private static float[] floats(List<String> values) {
        float[] floats = new float[values.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.parseFloat(values.get(i));
        }
        return floats;
    }

    private static void assertAgree(TetMesh expected, TetMesh actual, float tolerance) {
        assertArrayEquals(expected.getPositions(), actual.getPositions(), tolerance);
        assertArrayEquals(expected.getTets(), actual.getTets());
    }
}
