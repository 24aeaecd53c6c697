package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * What may change in a solid's tets while it runs: how stiff each is, and how it has been dented.
 *
 * <p>A dent is a matrix D that keeps volume. The tet's energy is that of F D, so it is at rest in the shape that D
 * undoes.
 */
public final class Grain {
    /** The shape before any dent. */
    public final RestBody body;

    /**
     * Beside each neighbour, the Laplacian -sum V gi . gj over an edge's tets: times mu, the stiffness of a spring of
     * no length.
     */
    public final float[] edgeSprings;

    /** The sum of 2 V / length^2 over an edge's tets: times mu and a relaxation time, the edge's dashpot. */
    public final float[] edgeDashpots;

    private float[] stiffness;

    /** Each tet's D by rows, or nothing before the first dent. */
    private float[] dents = new float[0];

    /** Makes that of an even body with no dents. */
    public Grain(RestBody body) {
        this.body = body;
        stiffness = body.fill;
        edgeSprings = new float[body.neighbours.items().length];
        edgeDashpots = new float[edgeSprings.length];
        weighEdges();
    }

    /** Sets a factor on each tet's stiffness. */
    public void setStiffness(float[] factors) {
        stiffness = body.fill.clone();
        for (int t = 0; t < stiffness.length; t++) {
            stiffness[t] *= factors[t];
        }
        weighEdges();
    }

    /** Returns the factor on a tet's stiffness, which includes the share of it that the model fills. */
    public float stiffness(int t) {
        return stiffness[t];
    }

    /** Keeps nine numbers for each tet, or none. They must not be changed afterwards. */
    public void setDents(float[] next) {

        dents = next;
        weighEdges();
    }

    /** Returns the dents, which must not be changed. */
    public float[] dents() {
        return dents;
    }

    /** Stores the gradient of each corner's weight in the dented tet, and returns its volume times its stiffness. */
    public double gradients(int t, double[][] store) {
        body.gradients(t, store);
        for (int k = 0, at = 9 * t; k < 4 && dents.length > 0; k++) {
            double x = store[k][0], y = store[k][1], z = store[k][2];
            for (int axis = 0; axis < 3; axis++) {
                store[k][axis] = x * dents[at + axis] + y * dents[at + 3 + axis] + z * dents[at + 6 + axis];
            }
        }
        return body.tetVolume(t) * stiffness[t];
    }

    /** Returns the elastic energy, in joules, at positions of four numbers each. */
    public double energy(Law law, Moduli moduli, float[] x) {
        if (law == Law.NEO_HOOKEAN) {
            return neoHookeanEnergy(moduli, x);
        }
        double energy = 0;
        double[][] g = new double[4][3];
        for (int t = 0; t < body.tetCount(); t++) {
            energy += gradients(t, g) * law.density(moduli, column(t, x, g, 0), column(t, x, g, 1), column(t, x, g, 2));
        }
        return energy;
    }

    /** Returns a column of a tet's F D, given its gradients. */
    private Vec3 column(int t, float[] positions, double[][] gradients, int axis) {
        double x = 0, y = 0, z = 0;
        for (int k = 0; k < 4; k++) {
            int at = 4 * body.tets[4 * t + k];
            x += gradients[k][axis] * positions[at];
            y += gradients[k][axis] * positions[at + 1];
            z += gradients[k][axis] * positions[at + 2];
        }
        return new Vec3(x, y, z);
    }

    /** The same as the sum over the tets, in a fifth of the time. */
    private double neoHookeanEnergy(Moduli moduli, float[] x) {
        int[] starts = body.neighbours.starts(), others = body.neighbours.items(), tets = body.tets;
        double springs = 0;
        for (int v = 0; v < body.vertexCount(); v++) {
            for (int edge = starts[v]; edge < starts[v + 1] && others[edge] < v; edge++) {
                int at = 4 * others[edge];
                float ex = x[at] - x[4 * v], ey = x[at + 1] - x[4 * v + 1], ez = x[at + 2] - x[4 * v + 2];
                springs += edgeSprings[edge] * (double) (ex * ex + ey * ey + ez * ez);
            }
        }
        double energy = moduli.mu() * springs / 2;
        for (int t = 0; t < body.tetCount(); t++) {
            double whole = body.tetVolume(t);
            double swell =
                    Tets.signedVolume(x, 4, tets[4 * t], tets[4 * t + 1], tets[4 * t + 2], tets[4 * t + 3]) / whole - 1;
            energy += whole * stiffness[t] * (moduli.lambda() * swell * swell / 2 - moduli.mu() * (swell + 1.5));
        }
        return energy;
    }

    private void weighEdges() {
        Arrays.fill(edgeSprings, 0);
        Arrays.fill(edgeDashpots, 0);
        double[][] g = new double[4][3];
        for (int t = 0; t < body.tetCount(); t++) {
            double volume = gradients(t, g);
            for (int i = 0; i < 4; i++) {
                for (int k = 1; k < 4; k++) {
                    int j = i ^ k, from = body.tets[4 * t + i], to = body.tets[4 * t + j];
                    int edge = body.neighbours.find(from, to);
                    edgeSprings[edge] -= (float) (volume * (g[i][0] * g[j][0] + g[i][1] * g[j][1] + g[i][2] * g[j][2]));
                    edgeDashpots[edge] += (float) (2 * volume / body.distanceSquared(from, to));
                }
            }
        }
    }
}
