package org.vbdjme.scene;

import java.util.Arrays;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.mesh.Tets;

/**
 * The deformation gradient at chosen vertices of a tet mesh: the mean over each one's tets, weighted by rest volume.
 *
 * <p>A tet's gradient is the sum over its corners j of x_j (grad phi_j)^T, with phi_j the corner's barycentric
 * coordinate. That is linear in the positions, so the mean at vertex v is a sum over its neighbours alone:
 *
 * <pre>F_v = sum_j (x_j - x_v) g_j^T,   g_j = sum_t V_t grad phi_j / sum_t V_t</pre>
 *
 * V_t grad phi_j is a third of the inward area vector of the face opposite j, so no sliver is ever inverted.
 */
final class GradientStencil implements Gradients {
    /** For each corner, the face opposite it, wound to face that corner. */
    private static final int[] OPPOSITE_FACES = {1, 3, 2, 0, 2, 3, 0, 3, 1, 0, 1, 2};

    private final int[] firstNeighbour;
    private final int[] neighbours;
    private final float[] coefficients;

    GradientStencil(TetMesh mesh, boolean[] chosen) {
        float[] rest = mesh.getPositions();
        int[] tets = mesh.getTets();
        Adjacency incidence = Adjacency.placesOf(tets, chosen.length);
        Builder builder = new Builder(rest, tets);
        firstNeighbour = new int[chosen.length + 1];
        for (int v = 0; v < chosen.length; v++) {
            if (chosen[v]) {
                builder.addVertex(v, incidence.row(v));
            }
            firstNeighbour[v + 1] = builder.size;
        }
        neighbours = Arrays.copyOf(builder.neighbours, builder.size);
        coefficients = new float[3 * builder.size];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = (float) builder.coefficients[i];
        }
    }

    @Override
    public void evaluate(float[] positions, int vertex, float[] store, int offset) {
        float x = positions[3 * vertex], y = positions[3 * vertex + 1], z = positions[3 * vertex + 2];
        float f00 = 0, f01 = 0, f02 = 0, f10 = 0, f11 = 0, f12 = 0, f20 = 0, f21 = 0, f22 = 0;
        for (int n = firstNeighbour[vertex]; n < firstNeighbour[vertex + 1]; n++) {
            int j = 3 * neighbours[n];
            float dx = positions[j] - x, dy = positions[j + 1] - y, dz = positions[j + 2] - z;
            float gx = coefficients[3 * n], gy = coefficients[3 * n + 1], gz = coefficients[3 * n + 2];
            f00 += dx * gx;
            f01 += dx * gy;
            f02 += dx * gz;
            f10 += dy * gx;
            f11 += dy * gy;
            f12 += dy * gz;
            f20 += dz * gx;
            f21 += dz * gy;
            f22 += dz * gz;
        }
        store[offset] = f00;
        store[offset + 1] = f01;
        store[offset + 2] = f02;
        store[offset + 3] = f10;
        store[offset + 4] = f11;
        store[offset + 5] = f12;
        store[offset + 6] = f20;
        store[offset + 7] = f21;
        store[offset + 8] = f22;
    }

    private static final class Builder {
        private final float[] rest;
        private final int[] tets;
        private int[] neighbours = new int[256];
        private double[] coefficients = new double[3 * 256];
        private int size;

        /** Where each vertex was last listed as a neighbour. */
        private final int[] slots;

        Builder(float[] rest, int[] tets) {
            this.rest = rest;
            this.tets = tets;
            slots = new int[rest.length / 3];
            Arrays.fill(slots, -1);
        }

        void addVertex(int vertex, int[] corners) {
            int first = size;
            double volume = 0;
            for (int corner : corners) {
                int tet = corner & ~3;
                volume += Tets.signedVolume(rest, tets[tet], tets[tet + 1], tets[tet + 2], tets[tet + 3]);
                for (int c = 0; c < 4; c++) {
                    if (tets[tet + c] != vertex) {
                        addFace(tet, c, slot(tets[tet + c], first));
                    }
                }
            }
            for (int i = 3 * first; i < 3 * size; i++) {
                coefficients[i] /= 6 * volume;
            }
        }

        private int slot(int neighbour, int first) {
            if (slots[neighbour] < first) {
                if (size == neighbours.length) {
                    neighbours = Arrays.copyOf(neighbours, 2 * size);
                    coefficients = Arrays.copyOf(coefficients, 6 * size);
                }
                neighbours[size] = neighbour;
                slots[neighbour] = size++;
            }
            return slots[neighbour];
        }

        /** Adds twice the area vector of the face opposite a corner. */
        private void addFace(int tet, int corner, int slot) {
            int a = 3 * tets[tet + OPPOSITE_FACES[3 * corner]];
            int b = 3 * tets[tet + OPPOSITE_FACES[3 * corner + 1]];
            int c = 3 * tets[tet + OPPOSITE_FACES[3 * corner + 2]];
            for (int axis = 0; axis < 3; axis++) {
                int u = (axis + 1) % 3, w = (axis + 2) % 3;
                double au = rest[a + u], aw = rest[a + w];
                coefficients[3 * slot + axis] +=
                        (rest[b + u] - au) * (rest[c + w] - aw) - (rest[b + w] - aw) * (rest[c + u] - au);
            }
        }
    }
}
