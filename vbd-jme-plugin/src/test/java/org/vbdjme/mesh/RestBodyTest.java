package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Beam;
import org.vbdjme.benchmark.Blocks;

class RestBodyTest {
    private static final RestBody BEAM = restOf(Beam.TETS);

    @Test
    void noTetHasTwoCornersOfOneColour() {
        for (int t = 0; t < BEAM.tetCount(); t++) {
            assertEquals(
                    4,
                    Arrays.stream(BEAM.tets, 4 * t, 4 * t + 4)
                            .map(RestBodyTest::colourOf)
                            .distinct()
                            .count());
        }
        assertEquals(4, BEAM.colourStarts.length - 1, "this lattice needs no more");
    }

    @Test
    void aStripMeetsEachTetOfItsVertexOnceByItsOppositeFace() {
        Adjacency corners = Adjacency.placesOf(BEAM.tets, BEAM.vertexCount());
        Strip[] strips = BEAM.strips();
        for (int v = 0; v < BEAM.vertexCount(); v++) {
            Strip strip = strips[v];
            assertArrayEquals(
                    Arrays.stream(corners.row(v)).map(corner -> corner / 4).toArray(),
                    Arrays.stream(strip.tets()).filter(t -> t >= 0).sorted().toArray());
            for (int k = 0; k < strip.tets().length; k++) {
                int t = strip.tets()[k];
                if (t >= 0) {
                    assertArrayEquals(
                            Arrays.stream(BEAM.tets, 4 * t, 4 * t + 4).sorted().toArray(),
                            IntStream.concat(IntStream.of(v), Arrays.stream(strip.vertices(), k - 2, k + 1))
                                    .sorted()
                                    .toArray());
                }
            }
        }
    }

    @Test
    void twoLegsShareNoCoarseNode() {
        TetMesh slab = Blocks.of(20, 9, 2, 0.05f);
        float[] x = slab.getPositions();
        int[] all = slab.getTets();
        int[] slit = IntStream.range(0, all.length)
                .filter(i -> x[3 * all[i & ~3]] < 0.1f || Math.abs(x[3 * all[i & ~3] + 1] - 0.2f) > 0.01f)
                .map(i -> all[i])
                .toArray();
        RestBody body = restOf(new TetMesh(x, slit));
        CoarseLevel level = CoarseLevel.of(body);
        for (int node = 0; node < level.nodeCount(); node++) {
            assertTrue(Arrays.stream(level.supports().row(node))
                            .map(place -> 3 * (place / CoarseLevel.CORNERS))
                            .filter(at -> body.positions[at] > 0)
                            .mapToObj(at -> body.positions[at + 1] > 0)
                            .distinct()
                            .count()
                    <= 1);
        }
    }

    @Test
    void theSlowestModeIsNearABeamsFirstBending() {
        // Euler and Bernoulli, free at both ends: omega = 22.4 sqrt(E I / rho A) / L^2, with E about 2.6 mu.
        double expected = 22.4 * Math.sqrt(2.6 * 0.2 * 0.2 / 12);
        assertEquals(expected, SlowestMode.waveNumber(new Grain(BEAM), CoarseLevel.of(BEAM)), 0.2 * expected);
    }

    private static int colourOf(int vertex) {
        return (int) Arrays.stream(BEAM.colourStarts)
                .filter(start -> start <= vertex)
                .count();
    }

    private static RestBody restOf(TetMesh mesh) {
        return new RestBody(Blocks.solidOf(mesh));
    }
}
