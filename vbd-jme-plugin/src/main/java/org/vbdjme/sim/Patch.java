package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vertices around a point, which share a push or a pull there. One vertex alone would be drawn out into a spike.
 *
 * @param vertices those near the point
 * @param shares the share of the load on each, which add up to 1
 */
record Patch(int[] vertices, float[] shares) {
    /** The radius, as a share of a solid's size. Cloth is pinched, by a quarter of that. */
    private static final float RADIUS = 0.25f;

    /** Finds the patch about a point that is measured from the body's origin. */
    static Patch around(Matter body, Vector3f point) {
        Vector3f position = new Vector3f();
        double[] distances = new double[body.packed.vertexCount];
        Arrays.setAll(
                distances, v -> load(body.packed.position, 4 * v, position).distance(point));
        double nearest = Arrays.stream(distances).min().orElseThrow(),
                radius = RADIUS * body.rest.size / (body instanceof ThinBody ? 4 : 1);
        int[] vertices = IntStream.range(0, distances.length)
                .filter(v -> distances[v] - nearest < radius)
                .toArray();
        double[] weights = new double[vertices.length];
        Arrays.setAll(
                weights,
                i -> body.rest.amounts[vertices[i]] * Math.pow(1 - (distances[vertices[i]] - nearest) / radius, 2));
        return weighted(vertices, weights);
    }

    static Patch weighted(int[] vertices, double[] weights) {
        double total = Arrays.stream(weights).sum();
        float[] shares = new float[vertices.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = (float) (weights[i] / total);
        }
        return new Patch(vertices, shares);
    }

    /** Returns where the load acts as a whole, from the body's origin. */
    Vector3f centre(Matter body, Vector3f store) {
        return blend(body.packed.position, vertices, shares, 0, vertices.length, store);
    }
}
