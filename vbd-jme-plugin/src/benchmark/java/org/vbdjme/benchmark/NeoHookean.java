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
    private final double[][] gradients;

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
        gradients = new double[volumes.length][9];
        double[] edges = new double[9];
        for (int t = 0; t < volumes.length; t++) {
            for (int i = 0; i < 9; i++) {
                edges[i] = rest[3 * tets[4 * t + 1 + i / 3] + i % 3] - rest[3 * tets[4 * t] + i % 3];
            }
            double determinant = cofactors(edges, gradients[t]);
            for (int i = 0; i < 9; i++) {
                gradients[t][i] /= determinant;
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
        double[] f = new double[9], cofactor = new double[9];
        double energy = 0;
        for (int t = 0; t < volumes.length; t++) {
            int o = 3 * tets[4 * t], a = 3 * tets[4 * t + 1], b = 3 * tets[4 * t + 2], c = 3 * tets[4 * t + 3];
            double[] g = gradients[t];
            for (int i = 0; i < 3; i++) {
                double p = x[a + i] - x[o + i], q = x[b + i] - x[o + i], r = x[c + i] - x[o + i];
                f[3 * i] = p * g[0] + q * g[3] + r * g[6];
                f[3 * i + 1] = p * g[1] + q * g[4] + r * g[7];
                f[3 * i + 2] = p * g[2] + q * g[5] + r * g[8];
            }
            double change = cofactors(f, cofactor) - 1,
                    shear = volumes[t] * mu,
                    pressure = volumes[t] * (lambda * change - mu);
            energy += volumes[t] * lambda * change * change / 2 - shear * (change + 1.5);
            for (int i = 0; i < 3; i++) {
                double p = f[3 * i], q = f[3 * i + 1], r = f[3 * i + 2];
                energy += shear * (p * p + q * q + r * r) / 2;
                // A row of the stress, times the volume.
                p = shear * p + pressure * cofactor[3 * i];
                q = shear * q + pressure * cofactor[3 * i + 1];
                r = shear * r + pressure * cofactor[3 * i + 2];
                double onA = p * g[0] + q * g[1] + r * g[2],
                        onB = p * g[3] + q * g[4] + r * g[5],
                        onC = p * g[6] + q * g[7] + r * g[8];
                forces[a + i] -= onA;
                forces[b + i] -= onB;
                forces[c + i] -= onC;
                forces[o + i] += onA + onB + onC;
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
                double[] g = gradients[t], slopes = {g[j] + g[3 + j] + g[6 + j], g[j], g[3 + j], g[6 + j]};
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
    private static double cofactors(double[] m, double[] store) {
        for (int i = 0, p = 3, q = 6; i < 9; p = q, q = i, i += 3) {
            store[i] = m[p + 1] * m[q + 2] - m[p + 2] * m[q + 1];
            store[i + 1] = m[p + 2] * m[q] - m[p] * m[q + 2];
            store[i + 2] = m[p] * m[q + 1] - m[p + 1] * m[q];
        }
        return m[0] * store[0] + m[1] * store[1] + m[2] * store[2];
    }
}
