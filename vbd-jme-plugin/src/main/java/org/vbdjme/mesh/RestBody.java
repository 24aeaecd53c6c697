package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A solid's shape, for any material. */
public final class RestBody extends RestShape {
    /** Four corners a tet. */
    public final int[] tets;
    /** The factor on each tet's stiffness. */
    final float[] fill;

    /** Three probes a face. */
    final int[] faces;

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

    /** Stores the gradient of each corner's barycentric coordinate. */
    void gradients(int t, double[][] store) {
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
    }

    /** Returns the number of tets that are inside out at positions of four numbers each. */
    public int invertedTets(float[] x) {
        return crushedTets(x, 0);
    }

    /** Returns the number of tets that are inside out there, or have less than some share of their volume. */
    public int crushedTets(float[] x, float share) {
        int count = 0;
        for (int at = 0; at < tets.length; at += 4) {
            double volume = Tets.signedVolume(x, 4, tets[at], tets[at + 1], tets[at + 2], tets[at + 3]);
            count += volume < (share > 0 ? share * tetVolume(at / 4) : 0) ? 1 : 0;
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

    private static Strip[] stripsOf(int[] tets, int vertexCount) {
        Adjacency corners = Adjacency.placesOf(tets, vertexCount);
        return IntStream.range(0, corners.rows())
                .mapToObj(v -> Strip.around(tets, corners.row(v)))
                .toArray(Strip[]::new);
    }
}
