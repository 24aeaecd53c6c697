package org.vbdjme.benchmark;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vbdjme.mesh.TetMesh;

/** The textbook form of the solid's energy, in doubles and by way of F. It shares no code with the solver. */
public final class NeoHookean {
    /** In kilograms, for each vertex. */
    public final double[] masses;
    /** Three numbers a vertex. */
    public final double[] rest;

    private final int[] tets;
    private final double mu, lambda;
    private final double[] volumes;
    /** For each tet, the gradients of the barycentric coordinates of corners 1 to 3. */
    private final double[][][] gradients;

    public NeoHookean(TetMesh mesh, double young, double poisson, double density) {
        float[] positions = mesh.getPositions();
        rest = IntStream.range(0, positions.length)
                .mapToDouble(i -> positions[i])
                .toArray();
        tets = mesh.getTets();
        mu = young / 2 / (1 + poisson);
        lambda = young * poisson / (1 + poisson) / (1 - 2 * poisson) + mu;
        masses = new double[mesh.getVertexCount()];
        volumes = new double[mesh.getTetCount()];
        gradients = new double[volumes.length][3][3];
        double[][] edges = new double[3][3];
        for (int t = 0; t < volumes.length; t++) {
            for (int i = 0; i < 9; i++) {
                edges[i / 3][i % 3] = rest[3 * tets[4 * t + 1 + i / 3] + i % 3] - rest[3 * tets[4 * t] + i % 3];
            }
            double determinant = cofactors(edges, gradients[t]);
            for (int i = 0; i < 9; i++) {
                gradients[t][i / 3][i % 3] /= determinant;
            }
            volumes[t] = Math.abs(determinant) / 6;
            for (int corner = 0; corner < 4; corner++) {
                masses[tets[4 * t + corner]] += density * volumes[t] / 4;
            }
        }
    }

    /** Returns the energy at some positions, and stores the forces. */
    public double evaluate(double[] x, double[] forces) {
        Arrays.fill(forces, 0);
        double[][] f = new double[3][3], cofactor = new double[3][3];
        double energy = 0;
        for (int t = 0; t < volumes.length; t++) {
            int o = 3 * tets[4 * t], a = 3 * tets[4 * t + 1], b = 3 * tets[4 * t + 2], c = 3 * tets[4 * t + 3];
            double[][] g = gradients[t];
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    f[i][j] = (x[a + i] - x[o + i]) * g[0][j]
                            + (x[b + i] - x[o + i]) * g[1][j]
                            + (x[c + i] - x[o + i]) * g[2][j];
                }
            }
            double change = cofactors(f, cofactor) - 1;
            energy += volumes[t] * (lambda * change * change / 2 - mu * (change + 1.5));
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    energy += volumes[t] * mu * f[i][j] * f[i][j] / 2;
                    double stress = volumes[t] * (mu * f[i][j] + (lambda * change - mu) * cofactor[i][j]);
                    forces[a + i] -= stress * g[0][j];
                    forces[b + i] -= stress * g[1][j];
                    forces[c + i] -= stress * g[2][j];
                    forces[o + i] += stress * (g[0][j] + g[1][j] + g[2][j]);
                }
            }
        }
        return energy;
    }

    /**
     * Returns the masses, raised at the corners of slivers so that explicit steps of some seconds are stable. A vertex
     * on its own must swing through no more than a radian in a step.
     */
    public double[] stableMasses(double step) {
        double[] stiffness = new double[masses.length];
        for (int t = 0; t < volumes.length; t++) {
            for (int j = 0; j < 3; j++) {
                double[][] g = gradients[t];
                double[] slopes = {g[0][j] + g[1][j] + g[2][j], g[0][j], g[1][j], g[2][j]};
                for (int corner = 0; corner < 4; corner++) {
                    stiffness[tets[4 * t + corner]] += volumes[t] * (mu + lambda) * slopes[corner] * slopes[corner];
                }
            }
        }
        return IntStream.range(0, masses.length)
                .mapToDouble(v -> Math.max(masses[v], stiffness[v] * step * step))
                .toArray();
    }

    /** Stores a matrix's cofactors, and returns its determinant. */
    private static double cofactors(double[][] m, double[][] store) {
        for (int i = 0; i < 3; i++) {
            double[] p = m[(i + 1) % 3], q = m[(i + 2) % 3];
            store[i][0] = p[1] * q[2] - p[2] * q[1];
            store[i][1] = p[2] * q[0] - p[0] * q[2];
            store[i][2] = p[0] * q[1] - p[1] * q[0];
        }
        return m[0][0] * store[0][0] + m[0][1] * store[0][1] + m[0][2] * store[0][2];
    }
}
