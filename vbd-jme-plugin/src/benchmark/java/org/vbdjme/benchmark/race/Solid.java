package org.vbdjme.benchmark.race;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.benchmark.NeoHookean;
import org.vbdjme.benchmark.Points;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;

/**
 * An elastic body of water's density, as every engine is given it.
 *
 * @param young in pascals
 * @param damping as a Control has it
 * @param pins in the space of the tets. A pinned body touches nothing.
 */
record Solid(TetMesh tets, Transform pose, float young, float poisson, float damping, @Nullable BoundingBox pins) {
    static final float DENSITY = 1000;

    NeoHookean energy() {
        return new NeoHookean(tets, young, poisson, DENSITY);
    }

    int[] triangles() {
        return Tets.boundaryTriangles(tets.getTets());
    }

    int[] surfaceVertices() {
        return IntStream.of(triangles()).distinct().toArray();
    }

    /** Returns for each vertex whether it is pinned. */
    boolean[] pinned() {
        float[] rest = tets.getPositions();
        boolean[] pinned = new boolean[tets.getVertexCount()];
        for (int v = 0; v < pinned.length; v++) {
            pinned[v] = pins != null && pins.contains(Points.get(rest, v));
        }
        return pinned;
    }

    /** Returns each edge's stiffness over the mean. It goes as the volume about the edge, over its length squared. */
    double[] grades() {
        float[] x = tets.getPositions();
        int[] all = tets.getTets();
        // By the two ends, in the order that the edges have.
        Map<Long, Double> sums = new TreeMap<>();
        for (int at = 0; at < all.length; at += 4) {
            double volume = Math.abs(Tets.signedVolume(x, all[at], all[at + 1], all[at + 2], all[at + 3]));
            for (int i = at; i < at + 4; i++) {
                for (int j = at; j < i; j++) {
                    double square = Points.get(x, all[i]).distanceSquared(Points.get(x, all[j]));
                    sums.merge(Springs.key(all[i], all[j]), volume / square, Double::sum);
                }
            }
        }
        double mean = sums.values().stream().mapToDouble(sum -> sum).average().orElseThrow();
        return sums.values().stream().mapToDouble(sum -> sum / mean).toArray();
    }

    Springs springs() {
        double[] masses = energy().masses;
        boolean[] pinned = pinned();
        float[] free = new float[masses.length];
        for (int v = 0; v < free.length; v++) {
            free[v] = pinned[v] ? 0 : (float) masses[v];
        }
        return new Springs(
                Points.posed(tets.getPositions(), pose),
                free,
                Springs.edgesOf(tets.getTets(), 4),
                triangles(),
                pins == null);
    }
}
