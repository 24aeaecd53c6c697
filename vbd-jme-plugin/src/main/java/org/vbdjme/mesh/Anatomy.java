package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How a body's first simulated vertices relate to its model: what pins select them by.
 *
 * @param positions xyz of each at rest, in the body frame
 * @param marks points of the model, as blends of them; the model's own vertices are first
 * @param modelVertices the number of those
 * @param sources finds each as a blend of the model's own vertices, which may take a moment
 * @param outside finds the triangles between them that face outward
 */
public record Anatomy(
        float[] positions, Embedding marks, int modelVertices, Supplier<Embedding> sources, Supplier<int[]> outside) {
    /** A solid's vertices take after the nearest drawn one. */
    public static Anatomy of(Solid solid) {
        Embedding drawn = solid.drawn(), probes = solid.probes();
        Embedding marks = new Embedding(
                Arrays.copyOf(drawn.vertices(), 4 * (drawn.count() + probes.count())),
                Arrays.copyOf(drawn.weights(), 4 * (drawn.count() + probes.count())));
        System.arraycopy(probes.vertices(), 0, marks.vertices(), 4 * drawn.count(), 4 * probes.count());
        System.arraycopy(probes.weights(), 0, marks.weights(), 4 * drawn.count(), 4 * probes.count());
        float[] positions = solid.mesh().getPositions();
        // The suppliers must not hold on to the solid, which is large.
        int count = drawn.count();
        int[] outside = Tets.boundaryTriangles(solid.mesh().getTets());
        return new Anatomy(
                positions,
                marks,
                count,
                () -> nearest(positions, Arrays.copyOf(marks.sample(positions, 3), 3 * count)),
                () -> outside);
    }

    /** Takes the pattern of the untorn sheet. */
    public static Anatomy of(Sheet sheet, Sheet.Pattern pattern, int modelVertices) {
        return new Anatomy(
                sheet.mesh().positions(),
                pattern.riding(),
                modelVertices,
                sheet::particleSources,
                sheet.mesh()::triangles);
    }

    /** A network's particles are its model. */
    public static Anatomy of(ThinMesh network) {
        Embedding own = Embedding.identity(network.particleCount());
        return new Anatomy(network.positions(), own, own.count(), () -> own, network::triangles);
    }

    /** Returns the number of simulated vertices. */
    public int count() {
        return positions.length / 3;
    }

    /** Returns a unit normal for each, or zero for one that is not on a surface. */
    public float[] normals() {
        Vec3[] points = Vec3.unpack(positions), sums = new Vec3[count()];
        Arrays.fill(sums, Vec3.ZERO);
        int[] triangles = outside.get();
        for (int corner = 0; corner < triangles.length; corner++) {
            sums[triangles[corner]] = sums[triangles[corner]].plus(
                    Triangle.of(points, triangles, corner / 3).areaVector());
        }
        float[] normals = new float[positions.length];
        for (int v = 0; v < sums.length; v++) {
            (sums[v].length() > 0 ? sums[v].unit() : Vec3.ZERO).store(normals, v);
        }
        return normals;
    }

    private static Embedding nearest(float[] positions, float[] model) {
        Vec3[] points = Vec3.unpack(model);
        BoxTree tree = new BoxTree(points, IntStream.range(0, points.length).toArray(), 1);
        return Embedding.of(Arrays.stream(Vec3.unpack(positions))
                .mapToInt(p -> tree.nearest(p, Double.POSITIVE_INFINITY, v -> points[v].distanceSquared(p)))
                .toArray());
    }
}
