package org.vbdjme.backend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Vector3f;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the nearest points against a search over a fine grid. */
class ClosestTest {
    private static final int STEPS = 60;

    @Property(tries = 200, seed = "4")
    void noPointOfAFaceIsNearer(@ForAll long seed) {
        float[] x = corners(seed);
        Closest closest = new Closest();
        closest.pointAndFace(x);
        float least = Float.MAX_VALUE;
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; i + j <= STEPS; j++) {
                least = Math.min(least, distance(x, STEPS, i + j - STEPS, -i, -j));
            }
        }
        assertMatches(least, closest, 1e-5f);
    }

    @Property(tries = 200, seed = "5")
    void noPointsOfTwoEdgesAreNearer(@ForAll long seed) {
        float[] x = corners(seed);
        Closest closest = new Closest();
        closest.edgeAndEdge(x);
        float least = Float.MAX_VALUE;
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; j <= STEPS; j++) {
                least = Math.min(least, distance(x, STEPS - i, i, j - STEPS, -j));
            }
        }
        // Edges that are nearly parallel are measured from the middle.
        assertMatches(least, closest, closest.square.length() == 0 ? 0.03f : 1e-5f);
    }

    /** One in three has a corner twice. */
    private static float[] corners(long seed) {
        Random random = new Random(seed);
        float[] x = new float[12];
        for (int i = 0; i < x.length; i++) {
            x[i] = random.nextFloat();
        }
        if (random.nextInt(3) == 0) {
            System.arraycopy(x, 6, x, 9, 3);
        }
        return x;
    }

    private static float distance(float[] x, float... weights) {
        return Closest.combine(weights, 0, x, new Vector3f()).length() / STEPS;
    }

    private static void assertMatches(float least, Closest closest, float allowance) {
        assertTrue(closest.apart.length() <= least + allowance);
        assertTrue(closest.apart.length() >= least - 1.5f / STEPS);
    }
}
