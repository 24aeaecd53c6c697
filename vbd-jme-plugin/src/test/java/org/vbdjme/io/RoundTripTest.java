package org.vbdjme.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vbdjme.io.MemoryFiles.assertSameMesh;

import com.jme3.asset.AssetLoadException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.testing.Log;

/** Random meshes, written in every format, and then read whole, cut short or damaged. */
class RoundTripTest {
    @Property(tries = 300, seed = "1")
    void aMeshComesBackExactly(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        TetMesh mesh = randomMesh(random, 4 + random.nextInt(100));

        assertSameMesh(mesh, MemoryFiles.load(format.fileName, format.write(mesh, random)));
    }

    @Property(tries = 36, seed = "2")
    void aFileCutAnywhereIsRefusedOrHasLostNothing(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        TetMesh mesh = randomMesh(random, 12);
        Map<String, byte[]> files = new HashMap<>(format.write(mesh, random));
        byte[] whole = files.get(format.fileName);

        try (Log log = new Log()) {
            for (int length = 0; length < whole.length; length++) {
                files.put(format.fileName, Arrays.copyOf(whole, length));
                loadOrExplain(format, files).ifPresent(loaded -> assertSameMesh(mesh, loaded));
            }
            assertEquals(log.lines.size(), log.count("cut short"));
        }
    }

    @Property(tries = 3000, seed = "3")
    void aDamagedByteNeverGivesAnUnexplainedException(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        TetMesh mesh = randomMesh(random, 6);
        Map<String, byte[]> files = format.write(mesh, random);
        byte[] bytes = files.get(format.fileName);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);

        loadOrExplain(format, files).ifPresent(loaded -> assertTrue(loaded.getTetCount() <= mesh.getTetCount()));
    }

    private static Optional<TetMesh> loadOrExplain(Format format, Map<String, byte[]> files) {
        try {
            return Optional.of(MemoryFiles.load(format.fileName, files));
        } catch (AssetLoadException e) {
            assertTrue(e.getMessage().matches(format.fileName + ", (line|byte) \\d+: .+"), e.getMessage());
            return Optional.empty();
        }
    }

    /** A strip of tets, each on four successive vertices, with coordinates of any size. */
    private static TetMesh randomMesh(Random random, int vertexCount) {
        float[] positions = new float[3 * vertexCount];
        double scale = Math.pow(10, random.nextInt(-9, 10));
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (scale * random.nextGaussian());
        }
        int[] tets = IntStream.range(0, vertexCount - 3)
                .flatMap(first -> IntStream.range(first, first + 4))
                .toArray();
        return new TetMesh(positions, tets);
    }
}
