package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vbdjme.benchmark.Curtain;

/** Under an even stiffness, the patches give the same matrix as their triangles. */
class PatchesTest {
    private static final int SIDE = 40;
    /** The stiffness in the test acts along this alone, so a wrong turn shows. */
    private static final Vec3 FIBRE = new Vec3(0.6, 0, 0.8);

    @Test
    void aGridNeedsFewPatches() {
        assertTrue(patchesOfSheet(0, 0) < SIDE * SIDE / 2);
    }

    @Test
    void anUnevenSheetHasSome() {
        assertTrue(patchesOfSheet(0.3f, 0) < 2 * (SIDE - 1) * (SIDE - 1));
    }

    @Test
    void aRoughSheetHasOneForEachTriangle() {
        assertEquals(2 * (SIDE - 1) * (SIDE - 1), patchesOfSheet(0, 0.3f));
    }

    /** Checks a sheet whose vertices stray along and across it, in cells, and returns its count of patches. */
    private static int patchesOfSheet(float along, float across) {
        Surface grid = TestSurfaces.of(Curtain.grid(SIDE, SIDE - 1));
        float[] points = grid.positions().clone();
        Random random = new Random(1);
        for (int at = 0; at < points.length; at++) {
            points[at] += (at % 3 == 1 ? across : along) * (random.nextFloat() - 0.5f);
        }
        RestThin body = new RestThin(ThinMesh.ofTriangles(points, grid.triangles()));
        BitSet pinned = new BitSet();
        pinned.set(5, 9);
        ThinLevel level = ThinLevel.of(body, ThinLattice.over(body.source), pinned);
        Patches patches = Patches.of(body, level, body.shapes.length);
        assertArrayEquals(byTriangles(body, level), byPatches(body, level.nodeCount(), patches), 1e-4);
        return patches.starts().length - 1;
    }

    private static double[] byTriangles(RestThin body, ThinLevel level) {
        int count = level.nodeCount();
        double[] matrix = new double[count * count];
        for (int t = 0; t < body.shapes.length; t++) {
            double[] fibre = fibreOn(body, t), rates = new double[count];
            Slopes slopes = Slopes.ofTriangle(body, level, t);
            for (int i = 0; i < slopes.nodes().length; i++) {
                rates[slopes.nodes()[i]] = fibre[0] * slopes.values()[2 * i] + fibre[1] * slopes.values()[2 * i + 1];
            }
            for (int row : slopes.nodes()) {
                for (int column : slopes.nodes()) {
                    matrix[count * row + column] +=
                            row < column ? 0 : body.shapes[t].area() * rates[row] * rates[column];
                }
            }
        }
        return matrix;
    }

    private static double[] byPatches(RestThin body, int count, Patches patches) {
        double[] matrix = new double[count * count];
        int[] keys = patches.slopeKeys();
        float[] slopes = patches.slopes(), turns = patches.turns();
        for (int own = 0; keys[own + 1] >= 0; own += 2) {
            int patch = keys[own + 1] / Patches.MOST_SAMPLES;
            for (int i = patches.starts()[patch]; i < patches.starts()[patch + 1]; i++) {
                int t = patches.elements()[i];
                double[] fibre = fibreOn(body, t);
                double a = turns[2 * i] * fibre[0] + turns[2 * i + 1] * fibre[1];
                double b = turns[2 * i] * fibre[1] - turns[2 * i + 1] * fibre[0];
                double rate = body.shapes[t].area() * (a * slopes[own] + b * slopes[own + 1]);
                for (int other = own; keys[other + 1] == keys[own + 1]; other += 2) {
                    matrix[count * keys[other] + keys[own]] += rate * (a * slopes[other] + b * slopes[other + 1]);
                }
            }
        }
        return matrix;
    }

    /** Returns the fibre's components along a triangle's tangents. */
    private static double[] fibreOn(RestThin body, int t) {
        Vec3 own = Vec3.at(body.positions, body.triangles[3 * t]);
        Vec3 next = Vec3.at(body.positions, body.triangles[3 * t + 1]);
        Vec3 side = Vec3.at(body.positions, body.triangles[3 * t + 2]).minus(next);
        Vec3 up = own.minus(next.plus(side, body.shapes[t].foot(0)));
        return new double[] {FIBRE.dot(up.unit()), FIBRE.dot(side.unit())};
    }
}
