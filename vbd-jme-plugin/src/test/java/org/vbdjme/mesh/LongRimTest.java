package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A hole with a long rim is closed in stages, and must close the same solid. */
class LongRimTest {
    private static final int SIDES = 1001;

    @Test
    void anOpenConeHasItsVolumeAndItsWindingNumbers() {
        float[] positions = new float[3 * (SIDES + 1)];
        for (int v = 0; v < SIDES; v++) {
            new Vec3(Math.cos(2 * Math.PI * v / SIDES), 0, Math.sin(2 * Math.PI * v / SIDES)).store(positions, v);
        }
        new Vec3(0, 2, 0).store(positions, SIDES);
        int[] triangles = IntStream.range(0, SIDES)
                .flatMap(v -> IntStream.of(SIDES, (v + 1) % SIDES, v))
                .toArray();
        assertEquals(
                2 * Math.PI / 3,
                Masses.of(Shell.of(new Surface(positions, triangles), false)).volume(),
                1e-4);

        Interior interior = new Interior(new WeldedSurface(Vec3.unpack(positions), triangles));
        for (double height : new double[] {-0.3, 0.05, 0.5, 1.5}) {
            // On its axis, a unit disc takes up this share of all directions.
            double disc = (1 - Math.abs(height) / Math.hypot(1, height)) / 2;
            Vec3 point = new Vec3(0, height, 0);
            assertEquals(Math.copySign(disc, height), interior.lids().winding(point), 0.02);
            assertEquals(height > 0 ? 1 : 0, interior.closedWinding(point));
        }
    }
}
