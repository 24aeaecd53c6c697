package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lattice over a cloth at rest, to interpolate on. It is turned to fit, and has no thickness along
 * an axis where the cloth has little: a flat sheet gets rectangles, and a garment gets tets. Either way its weights
 * reproduce linear fields, whatever the mesh.
 */
public final class ThinLattice {
    private static final int VERTICES_PER_NODE = 3;
    private static final int FEWEST_NODES = 25, MOST_NODES = 200;
    /** Nodes times the squared width of their band, for each vertex. It keeps factoring near the cost of a sweep. */
    private static final int WORK_PER_VERTEX = 50;
    /** A smaller weight would only widen the matrix. */
    private static final double NEGLIGIBLE = 1e-3;
    /** In cells: how far a plane may move to meet a vertex. */
    private static final double FARTHEST_SNAP = 1 / 3.0;

    private final Box box;
    private final int[] cells = new int[3];
    /** For each axis, where its planes are. */
    private final double[][] planes = new double[3][];

    private record Box(Vec3[] axes, double[] low, double[] extent) {
        static Box around(float[] positions, Vec3... axes) {
            double[] low = new double[3], extent = new double[3];
            for (int k = 0; k < 3; k++) {
                Vec3 axis = axes[k];
                DoubleSummaryStatistics along = IntStream.range(0, positions.length / 3)
                        .mapToDouble(v -> Vec3.at(positions, v).dot(axis))
                        .summaryStatistics();
                low[k] = along.getMin();
                extent[k] = along.getMax() - along.getMin();
            }
            return new Box(axes, low, extent);
        }

        double surface() {
            return extent[0] * extent[1] + extent[1] * extent[2] + extent[2] * extent[0];
        }
    }

    private ThinLattice(Box box, double cell, float[] positions) {
        this.box = box;
        Arrays.setAll(cells, k -> (int) Math.round(box.extent[k] / cell));
        Arrays.setAll(planes, k -> planesAlong(k, positions));
    }

    /**
     * Spaces planes evenly, then moves each to the nearest vertex. On a grid no triangle then straddles two cells,
     * which halves the band, and lets the nodes fold the cloth along its own edges.
     */
    private double[] planesAlong(int k, float[] positions) {
        double cell = box.extent[k] / Math.max(1, cells[k]);
        double[] found = new double[cells[k] + 1], misses = new double[found.length];
        Arrays.setAll(found, plane -> box.low[k] + plane * cell);
        Arrays.fill(misses, FARTHEST_SNAP * cell);
        for (int v = 0; v < positions.length / 3 && cells[k] > 0; v++) {
            double along = Vec3.at(positions, v).dot(box.axes[k]);
            int plane = (int) Math.round((along - box.low[k]) / cell);
            double miss = Math.abs(along - box.low[k] - plane * cell);
            if (miss < misses[plane]) {
                misses[plane] = miss;
                found[plane] = along;
            }
        }
        return found;
    }

    /** Returns the finest lattice that the budget allows. It goes on serving the mesh when that is torn. */
    public static ThinLattice over(ThinMesh mesh) {
        Box box = tightestBox(mesh);
        int budget = Math.min(MOST_NODES, Math.max(FEWEST_NODES, mesh.particleCount() / VERTICES_PER_NODE));
        double longest =
                Math.max(Float.MIN_NORMAL, Arrays.stream(box.extent).max().orElseThrow());
        ThinLattice best = new ThinLattice(box, longest, mesh.positions());
        for (int along = 2; along < MOST_NODES; along += 1 + along / 12) {
            ThinLattice next = new ThinLattice(box, longest / along, mesh.positions());
            long nodes = Arrays.stream(next.embed(mesh.positions()).vertices())
                    .filter(node -> node >= 0)
                    .distinct()
                    .count();
            // The band is up to two slices wide.
            double width = 2.0 * nodes / (along + 1);
            if (nodes > budget || nodes * width * width > WORK_PER_VERTEX * mesh.particleCount()) {
                break;
            }
            best = next;
        }
        return best;
    }

    /**
     * Returns each point's four nodes, -1 where the weight is 0. Nodes are numbered in slices across the longest side.
     */
    Embedding embed(float[] positions) {
        Embedding embedding = new Embedding(new int[4 * positions.length / 3], new float[4 * positions.length / 3]);
        int[] strides = new int[3];
        for (int k = 0; k < 3; k++) {
            strides[k] = 1;
            for (int other = 0; other < 3; other++) {
                strides[k] *= 3 * cells[other] + other < 3 * cells[k] + k ? cells[other] + 1 : 1;
            }
        }
        double[] within = new double[3];
        for (int v = 0; v < positions.length / 3; v++) {
            int node = 0;
            for (int k = 0; k < 3; k++) {
                double along = Vec3.at(positions, v).dot(box.axes[k]);
                int cell = 0;
                while (cell + 1 < cells[k] && along >= planes[k][cell + 1]) {
                    cell++;
                }
                double share = cells[k] == 0 ? 0 : (along - planes[k][cell]) / (planes[k][cell + 1] - planes[k][cell]);
                within[k] = snapped(Math.max(0, Math.min(1, share)));
                node += cell * strides[k];
            }
            if (cells[0] == 0 || cells[1] == 0 || cells[2] == 0) {
                weighRectangle(node, strides, within, embedding, 4 * v);
            } else {
                weighTet(node, strides, within, embedding, 4 * v);
            }
        }
        return embedding;
    }

    private void weighRectangle(int node, int[] strides, double[] within, Embedding into, int first) {
        int p = cells[0] == 0 ? 1 : 0, q = cells[0] == 0 || cells[1] == 0 ? 2 : 1;
        for (int corner = 0; corner < 4; corner++) {
            int i = corner % 2, j = corner / 2;
            double weight = (i == 1 ? within[p] : 1 - within[p]) * (j == 1 ? within[q] : 1 - within[q]);
            into.weights()[first + corner] = (float) weight;
            into.vertices()[first + corner] = weight > 0 ? node + i * strides[p] + j * strides[q] : -1;
        }
    }

    /** Kuhn's tet: walk along the axes, in the order of how far the point is along each. */
    private static void weighTet(int corner, int[] strides, double[] within, Embedding into, int first) {
        double before = 1;
        for (int place = first, node = corner; place < first + 4; place++) {
            int k = within[0] >= within[1] && within[0] >= within[2] ? 0 : within[1] >= within[2] ? 1 : 2;
            double share = within[k] < 0 ? 0 : before - within[k] < NEGLIGIBLE ? before : within[k];
            into.weights()[place] = (float) (before - share);
            into.vertices()[place] = before > share ? node : -1;
            before = share;
            within[k] = -1;
            node += strides[k];
        }
    }

    private static double snapped(double share) {
        return Math.abs(share - Math.round(share)) < NEGLIGIBLE ? (double) Math.round(share) : share;
    }

    /** Tries the mesh's own axes, and those of its largest triangle. */
    private static Box tightestBox(ThinMesh mesh) {
        Box best = Box.around(mesh.positions(), new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));
        Triangle largest = IntStream.range(0, mesh.triangles().length / 3)
                .mapToObj(mesh::triangle)
                .max(Comparator.comparingDouble(Triangle::area))
                .orElse(null);
        if (largest != null && largest.area() > 0) {
            Vec3 normal = largest.areaVector().unit();
            for (Vec3 side : List.of(
                    largest.b().minus(largest.a()),
                    largest.c().minus(largest.b()),
                    largest.a().minus(largest.c()))) {
                Box box = Box.around(
                        mesh.positions(), side.unit(), normal, side.unit().cross(normal));
                best = box.surface() < 0.99 * best.surface() ? box : best;
            }
        }
        return best;
    }
}
