package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * All that the solver needs of a solid's shape, for any material. Vertices are renumbered by colour, and centred on the
 * centre of mass. Nothing here changes once it is built.
 */
public final class RestBody {
    /** The centre of mass in the solid's space. */
    public final float[] centre = new float[3];
    /** For each vertex, its index in the solid. */
    public final int[] solidIndex;
    /** Where each colour's vertices begin, and then the vertex count. Within a colour, the longest strips are first. */
    public final int[] colourStarts;
    /** The xyz of each vertex. */
    public final float[] positions;
    /** The volume whose mass each vertex carries. */
    public final float[] vertexVolumes;
    /** Four corners a tet. */
    public final int[] tets;
    /** The factor on each tet's stiffness. */
    public final float[] fill;
    /** The faces opposite each vertex. */
    public final Strip[] strips;
    /** Each vertex's neighbours. The edge weights below run parallel to its items. */
    public final Adjacency neighbours;
    /** The Laplacian, -sum V gi . gj over an edge's tets: times mu, the stiffness of a spring of no length. */
    public final float[] edgeSprings;
    /** The sum of 2 V / length^2 over an edge's tets: times mu and a relaxation time, the edge's dashpot. */
    public final float[] edgeDashpots;
    /** The points that collide. */
    public final Embedding probes;
    /** The longest side of the bounding box. */
    public final float size;
    /** The model's own volume. */
    public final float volume;

    /** For each vertex, the connected piece that it is part of. */
    public final int[] pieces;
    /** The number of pieces. */
    public final int pieceCount;

    private final double[] tetVolumes;

    /** Colours and measures a solid. */
    public RestBody(Solid solid) {
        int count = solid.mesh().getVertexCount();
        int[] solidTets = solid.mesh().getTets();
        int[] colours = Colouring.of(Adjacency.neighbours(solidTets, count));
        Adjacency corners = Adjacency.placesOf(solidTets, count);
        Strip[] solidStrips = new Strip[count];
        Arrays.setAll(solidStrips, v -> Strip.around(solidTets, corners.row(v)));

        solidIndex = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(v -> colours[v])
                        .thenComparingInt(v -> -solidStrips[v].tets().length))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] renumbered = Adjacency.placesOf(solidIndex, count).items();
        colourStarts = Adjacency.placesOf(colours, Arrays.stream(colours).max().orElseThrow() + 1)
                .starts();
        tets = lookUp(solidTets, renumbered);
        fill = solid.fill();
        probes = new Embedding(
                lookUp(solid.probes().vertices(), renumbered), solid.probes().weights());
        strips = new Strip[count];
        vertexVolumes = new float[count];
        double total = 0;
        for (int v = 0; v < count; v++) {
            Strip strip = solidStrips[solidIndex[v]];
            strips[v] = new Strip(lookUp(strip.vertices(), renumbered), strip.tets());
            vertexVolumes[v] = solid.vertexVolumes()[solidIndex[v]];
            total += vertexVolumes[v];
        }
        volume = (float) total;
        positions = new float[3 * count];
        size = centrePositions(solid.mesh().getPositions());

        tetVolumes = new double[fill.length];
        Arrays.setAll(
                tetVolumes,
                t -> Tets.signedVolume(positions, tets[4 * t], tets[4 * t + 1], tets[4 * t + 2], tets[4 * t + 3]));
        neighbours = Adjacency.neighbours(tets, count);
        pieces = neighbours.components();
        pieceCount = Arrays.stream(pieces).max().orElseThrow() + 1;
        edgeSprings = new float[neighbours.items().length];
        edgeDashpots = new float[edgeSprings.length];
        weighEdges();
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return solidIndex.length;
    }

    /** Returns the number of tets. */
    public int tetCount() {
        return fill.length;
    }

    /** Returns the side of a cube with the volume of five mean tets: a lattice's cell. */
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

    /** Returns the squared distance between two vertices. */
    double distanceSquared(int a, int b) {
        double x = side(3 * a, 3 * b, 0), y = side(3 * a, 3 * b, 1), z = side(3 * a, 3 * b, 2);
        return x * x + y * y + z * z;
    }

    private double side(int to, int from, int axis) {
        return (double) positions[to + axis] - positions[from + axis];
    }

    private float centrePositions(float[] solidPositions) {
        float longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double moment = 0;
            float low = Float.POSITIVE_INFINITY, high = Float.NEGATIVE_INFINITY;
            for (int v = 0; v < vertexCount(); v++) {
                float x = solidPositions[3 * solidIndex[v] + axis];
                moment += (double) vertexVolumes[v] * x;
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
            centre[axis] = (float) (moment / volume);
            longest = Math.max(longest, high - low);
            for (int v = 0; v < vertexCount(); v++) {
                positions[3 * v + axis] = solidPositions[3 * solidIndex[v] + axis] - centre[axis];
            }
        }
        return longest;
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

    private static int[] lookUp(int[] keys, int[] table) {
        int[] values = new int[keys.length];
        Arrays.setAll(values, i -> table[keys[i]]);
        return values;
    }
}
