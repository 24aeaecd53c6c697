package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Makes any triangles into a cloth: welded, fine enough to drape, and coarse enough to afford. */
public final class ClothMesher {
    /** Vertices weld within this share of the longest side. */
    private static final double WELD = 2e-5;
    /** Left to itself, a mesh of fewer particles than this is refined to about so many, if it has a long edge. */
    private static final int ENOUGH = 500;
    /** Such an edge, as a share of the longest side. */
    private static final double LONG_EDGE = 1 / 6.0;
    /** One of more particles than the first gets a proxy of about the second. */
    private static final int TOO_MANY = 12_000, PROXY = 2500;
    /** Edges as shares of the spacing: the longest of a refined mesh, the shortest of a proxy, and a needle's. */
    private static final double LONGEST = 1.45, SHORTEST = 0.7, NEEDLE = 0.05;

    /** The heap that thinning takes for each drawn triangle. */
    private static final int TRIANGLE_BYTES = 600;

    private ClothMesher() {}

    /**
     * Makes a sheet.
     *
     * @param resolution cells along the longest side, or 0 to keep the mesh as it is unless it is far too coarse or
     *     fine
     * @throws IllegalArgumentException if the surface cannot be a cloth, with the cause
     */
    public static Sheet make(Surface surface, int resolution) {
        surface.validate();
        Limit.TRIANGLES.require(surface.triangles().length / 3, TRIANGLE_BYTES);
        WeldedSurface given = weld(surface);
        if (given.triangleCount() == 0) {
            throw new IllegalArgumentException("it has no triangle with any area");
        }
        double area = IntStream.range(0, given.triangleCount())
                .mapToDouble(t -> given.triangle(t).area())
                .sum();
        double longestEdge = IntStream.range(0, 3 * given.triangleCount())
                .mapToDouble(
                        corner -> given.point(given.vertex(corner)).distance(given.point(given.nextVertex(corner))))
                .max()
                .orElseThrow();
        int count = given.usedVertices().length;
        boolean tooCoarse = count < ENOUGH && longestEdge > LONG_EDGE * given.size(), tooFine = count > TOO_MANY;
        double spacing = resolution > 0
                ? given.size() / resolution
                : Math.sqrt(area / (tooFine ? PROXY : tooCoarse ? ENOUGH : count));
        // A thread of a mesh has next to no area, and would be cut up without end.
        spacing = resolution == 0 && tooCoarse ? Math.max(spacing, given.size() / 100) : spacing;
        if (area / (spacing * spacing) > Limit.PARTICLES.allowed()) {
            throw new IllegalArgumentException(
                    "resolution " + resolution + " would give it " + Limit.PARTICLES.tooMany());
        }

        Refinement refinement =
                new Refinement(surface, resolution > 0 || tooCoarse ? LONGEST * spacing : Double.POSITIVE_INFINITY);
        Surface drawn = refinement.surface();
        WeldedSurface welded = drawn.positions().length == surface.positions().length ? given : weld(drawn);
        boolean proxied = tooFine || (resolution > 0 && count > 1.5 * area / (spacing * spacing));
        Vec3[] points = Vec3.unpack(drawn.positions());
        int[] simulated = Decimation.of(points, woundAlike(welded), (proxied ? SHORTEST : NEEDLE) * spacing);
        // Thinning cannot join what is in many small pieces.
        Limit.PARTICLES.require(Arrays.stream(simulated).distinct().count());
        return new Sheet(drawn, refinement.sources(), simulated);
    }

    private static int[] woundAlike(WeldedSurface surface) {
        int[] signs = Orientation.signs(surface, new Edges(surface));
        return IntStream.range(0, 3 * signs.length)
                .map(corner -> surface.vertex(signs[corner / 3] < 0 ? corner + 2 - 2 * (corner % 3) : corner))
                .toArray();
    }

    /** A solid's tets close over a hairline seam, but cloth would fall open there. So every near pair is found. */
    private static WeldedSurface weld(Surface surface) {
        Vec3[] points = Vec3.unpack(surface.positions());
        double reach = WELD * Bounds.of(points, surface.triangles()).longestSide();
        Vec3 skew = new Vec3(0.5377, 0.6124, 0.5795);
        int[] order = Arrays.stream(surface.triangles())
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(v -> points[v].dot(skew)))
                .mapToInt(Integer::intValue)
                .toArray();
        DisjointSets places = new DisjointSets(points.length);
        for (int i = 0; i < order.length; i++) {
            for (int j = i - 1;
                    j >= 0 && points[order[i]].minus(points[order[j]]).dot(skew) <= reach;
                    j--) {
                if (points[order[i]].distance(points[order[j]]) <= reach && !places.join(order[i], order[j])) {
                    break;
                }
            }
        }
        return new WeldedSurface(
                points, Arrays.stream(surface.triangles()).map(places::find).toArray());
    }
}
