package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;

/**
 * For each coarse node, a few vertices spread around it that tell how it has turned: the sum of x (x) gradient over
 * them is the least-squares deformation gradient.
 *
 * @param vertices {@link #SAMPLES} vertices a node
 * @param gradients a gradient for each of them, padded to four numbers
 */
public record RotationStencils(int[] vertices, float[] gradients) {
    /** Vertices a node. */
    public static final int SAMPLES = 8;

    /** Samples every node of a level. */
    public static RotationStencils of(RestBody body, CoarseLevel level) {
        int samples = SAMPLES * level.nodeCount();
        RotationStencils stencils = new RotationStencils(new int[samples], new float[4 * samples]);
        Adjacency supports = level.supports();
        for (int node = 0; node < level.nodeCount(); node++) {
            // One more ring gives even a node of one vertex a shape to fit.
            BitSet near = new BitSet();
            for (int place : supports.row(node)) {
                near.set(place / CoarseLevel.CORNERS);
                Arrays.stream(body.neighbours.row(place / CoarseLevel.CORNERS)).forEach(near::set);
            }
            stencils.spread(node, body, near.stream().toArray());
            stencils.fit(node, body.positions);
        }
        return stencils;
    }

    /** Takes the candidate farthest from those taken, again and again. */
    private void spread(int node, RestBody body, int[] candidates) {
        double[] distances = new double[candidates.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int farthest = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int taken = candidates[farthest];
            vertices[SAMPLES * node + sample] = taken;
            farthest = 0;
            for (int i = 0; i < candidates.length; i++) {
                distances[i] = Math.min(distances[i], body.distanceSquared(taken, candidates[i]));
                farthest = distances[i] > distances[farthest] ? i : farthest;
            }
        }
    }

    private void fit(int node, float[] positions) {
        double[][] offsets = new double[3][SAMPLES];
        for (int axis = 0; axis < 3; axis++) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                offsets[axis][sample] = positions[3 * vertices[SAMPLES * node + sample] + axis];
            }
            double[] row = offsets[axis];
            double mean = Arrays.stream(row).sum() / SAMPLES;
            Arrays.setAll(row, sample -> row[sample] - mean);
        }
        double[][] covariance = new double[3][3];
        for (int entry = 0; entry < 9 * SAMPLES; entry++) {
            int i = entry % 3, j = entry / 3 % 3, sample = entry / 9;
            covariance[i][j] += offsets[i][sample] * offsets[j][sample];
        }
        // Samples in one plane leave the gradient short of a direction, but still fix its rotation.
        double floor = 1e-3 * (covariance[0][0] + covariance[1][1] + covariance[2][2]);
        for (int axis = 0; axis < 3; axis++) {
            covariance[axis][axis] += floor;
        }
        InverseCholesky inverse = new InverseCholesky(covariance);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] gradient =
                    inverse.solve(new double[] {offsets[0][sample], offsets[1][sample], offsets[2][sample]});
            for (int axis = 0; axis < 3; axis++) {
                gradients[4 * (SAMPLES * node + sample) + axis] = (float) gradient[axis];
            }
        }
    }
}
