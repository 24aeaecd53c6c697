package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A solid's shape, for any material. */
public final class RestBody extends RestShape {
    /** Four corners a tet. */
    public final int[] tets;
    /** The factor on each tet's stiffness. */
    public final float[] fill;
    /**
     * Beside each neighbour, the Laplacian -sum V gi . gj over an edge's tets: times mu, the stiffness of a spring of
     * no length.
     */
    public final float[] edgeSprings;
    /** The sum of 2 V / length^2 over an edge's tets: times mu and a relaxation time, the edge's dashpot. */
    public final float[] edgeDashpots;

    /** Three probes a face. */
    public final int[] faces;

    private final Embedding probes;
    private final double[] tetVolumes;

    /** Colours and measures a solid. */
    public RestBody(Solid solid) {
        this(solid, solid.mesh().getTets(), solid.mesh().getVertexCount());
    }

    private RestBody(Solid solid, int[] solidTets, int vertexCount) {
        super(
                solid.mesh().getPositions(),
                solid.vertexVolumes(),
                Colouring.of(Adjacency.neighbours(solidTets, vertexCount)),
                Arrays.stream(stripsOf(solidTets, vertexCount))
                        .mapToInt(strip -> strip.tets().length)
                        .toArray(),
                solidTets);
        tets = renumber(solidTets);
        fill = solid.fill();
        faces = solid.faces();
        probes = new Embedding(
                renumber(solid.probes().vertices()), solid.probes().weights());
        tetVolumes = new double[fill.length];
        Arrays.setAll(
                tetVolumes,
                t -> Tets.signedVolume(positions, tets[4 * t], tets[4 * t + 1], tets[4 * t + 2], tets[4 * t + 3]));
        edgeSprings = new float[neighbours.items().length];
        edgeDashpots = new float[edgeSprings.length];
        weighEdges();
    }

    @Override
    public Embedding probes() {
        return probes;
    }

    /** Finds the faces opposite each vertex. They are not kept, since only packing needs them and they are large. */
    public Strip[] strips() {
        return stripsOf(tets, vertexCount());
    }

    /** Returns the shell of its probes and faces, which takes a millisecond. */
    public Shell shell() {
        return new Shell(probes.sample(positions, 3), faces, true, false);
    }

    /** Returns the vertices that are not on the boundary of the tets. */
    public int[] innerVertices() {
        BitSet outer = new BitSet();
        Arrays.stream(Tets.boundaryTriangles(tets)).forEach(outer::set);
        return IntStream.range(0, vertexCount()).filter(v -> !outer.get(v)).toArray();
    }

    /** Returns the number of tets. */
    public int tetCount() {
        return fill.length;
    }

    /** Returns the side of a cube with the volume of five mean tets: a lattice's cell. */
    @Override
    public float spacing() {
        double sum = IntStream.range(0, tetCount()).mapToDouble(this::tetVolume).sum();
        return (float) Math.cbrt(5 * sum / tetCount());
    }

    /** Returns a tet's whole volume, however little of it the model fills. */
    public double tetVolume(int t) {
        return tetVolumes[t];
    }

    /** Stores the gradient of each corner's barycentric coordinate, and returns the tet's volume times its fill. */
    public double gradients(int t, double[][] store) {
        double whole = tetVolume(t);
        for (int k = 0; k < 4; k++) {
            // Flipping the same bits of all four corners is an even permutation, so the winding holds.
            int a = 3 * tets[4 * t + (k ^ 1)], b = 3 * tets[4 * t + (k ^ 2)], c = 3 * tets[4 * t + (k ^ 3)];
            for (int axis = 0; axis < 3; axis++) {
                int p = (axis + 1) % 3, q = (axis + 2) % 3;
                double area = side(c, a, p) * side(b, a, q) - side(c, a, q) * side(b, a, p);
                store[k][axis] = area / (6 * whole);
            }
        }
        return whole * fill[t];
    }

    /** Returns the Neo-Hookean energy, in joules, at positions of four numbers each. */
    public double elasticEnergy(float[] x, Moduli moduli) {
        double springs = 0;
        for (int v = 0; v < vertexCount(); v++) {
            for (int edge = neighbours.starts()[v];
                    edge < neighbours.starts()[v + 1] && neighbours.items()[edge] < v;
                    edge++) {
                int other = neighbours.items()[edge];
                float ex = x[4 * other] - x[4 * v],
                        ey = x[4 * other + 1] - x[4 * v + 1],
                        ez = x[4 * other + 2] - x[4 * v + 2];
                springs += edgeSprings[edge] * (double) (ex * ex + ey * ey + ez * ez);
            }
        }
        double energy = moduli.mu() * springs / 2;
        for (int t = 0; t < tetCount(); t++) {
            double whole = tetVolume(t);
            double change =
                    Tets.signedVolume(x, 4, tets[4 * t], tets[4 * t + 1], tets[4 * t + 2], tets[4 * t + 3]) / whole - 1;
            energy += whole * fill[t] * (moduli.lambda() * change * change / 2 - moduli.mu() * (change + 1.5));
        }
        return energy;
    }

    /** Returns the number of tets that are inside out at positions of four numbers each. */
    public int invertedTets(float[] x) {
        int count = 0;
        for (int at = 0; at < tets.length; at += 4) {
            count += Tets.signedVolume(x, 4, tets[at], tets[at + 1], tets[at + 2], tets[at + 3]) < 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns the squared distance between two vertices. */
    double distanceSquared(int a, int b) {
        double x = side(3 * a, 3 * b, 0), y = side(3 * a, 3 * b, 1), z = side(3 * a, 3 * b, 2);
        return x * x + y * y + z * z;
    }

    private double side(int to, int from, int axis) {
        return (double) positions[to + axis] - positions[from + axis];
    }

    private void weighEdges() {
        double[][] g = new double[4][3];
        for (int t = 0; t < tetCount(); t++) {
            double filled = gradients(t, g);
            for (int i = 0; i < 4; i++) {
                for (int k = 1; k < 4; k++) {
                    int j = i ^ k, from = tets[4 * t + i], to = tets[4 * t + j];
                    int edge = neighbours.find(from, to);
                    edgeSprings[edge] -= (float) (filled * (g[i][0] * g[j][0] + g[i][1] * g[j][1] + g[i][2] * g[j][2]));
                    edgeDashpots[edge] += (float) (2 * filled / distanceSquared(from, to));
                }
            }
        }
    }

    private static Strip[] stripsOf(int[] tets, int vertexCount) {
        Adjacency corners = Adjacency.placesOf(tets, vertexCount);
        return IntStream.range(0, corners.rows())
                .mapToObj(v -> Strip.around(tets, corners.row(v)))
                .toArray(Strip[]::new);
    }
}
