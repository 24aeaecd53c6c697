package org.vbdjme.mesh;

import java.util.BitSet;

/**
 * Where a model's matter is: wherever the generalised winding number exceeds one half in magnitude, and in a shell
 * around the bare triangles, which have no such region on either side.
 *
 * <p>The surface and its {@link Lids} together are closed, so their winding number is a count of crossings along any
 * ray. The surface's own is that count less the lids' winding number, and only the lids need solid angles.
 */
final class Interior {
    /** The thickness of a shell, as a share of the model's size. */
    private static final double SHELL_THICKNESS = 0.02;
    /** A triangle is bare if the winding number is under this on both its sides. A flat sheet has 0.5. */
    private static final double BARE = 0.6;
    /** The model has an inside only if the winding number reaches this behind a share of its area. */
    private static final double ENCLOSED = 0.7;

    private static final double MIN_ENCLOSED_SHARE = 0.02;
    /** A direction that no modeller aligns anything with. */
    private static final Vec3 RAY = new Vec3(0.0137035999, 0.0271828183, 1);

    private final WeldedSurface surface;
    private final int[] signs;
    private final Lids lids;
    private final BitSet bare = new BitSet();
    private final boolean hasInside;

    Interior(WeldedSurface surface) {
        this.surface = surface;
        Edges edges = new Edges(surface);
        signs = Orientation.signs(surface, edges);
        lids = new Lids(surface, edges, signs);
        hasInside = lids.isEmpty() || findBareTriangles() >= MIN_ENCLOSED_SHARE;
        if (!hasInside) {
            bare.set(0, surface.triangleCount());
        }
    }

    /** Returns the share of the area that is enclosed. */
    private double findBareTriangles() {
        double area = 0, enclosedArea = 0;
        for (int t = 0; t < signs.length; t++) {
            Interruption.check();
            double backing = backing(surface.triangle(t)),
                    triangleArea = surface.triangle(t).area();
            if (backing < BARE) {
                bare.set(t);
            }
            area += triangleArea;
            enclosedArea += backing >= ENCLOSED ? triangleArea : 0;
        }
        return enclosedArea / area;
    }

    /** Returns the greater winding number of a triangle's two sides, or a lower bound if that is enough to enclose. */
    private double backing(Triangle triangle) {
        Vec3 offset = triangle.areaVector().unit().times(1e-7 * surface.size());
        Vec3 front = triangle.centroid().plus(offset);
        double open = lids.winding(front);
        double atLeast = 1 - Math.abs(open - Math.rint(open));
        if (atLeast >= ENCLOSED) {
            return atLeast;
        }
        return Math.max(Math.abs(closedWinding(front) - open), Math.abs(winding(front.plus(offset, -2))));
    }

    private double winding(Vec3 p) {
        return closedWinding(p) - lids.winding(p);
    }

    /** Returns the winding number of the surface with its lids on. */
    int closedWinding(Vec3 point) {
        int crossings = surface.tree()
                .sumAlongRay(
                        point, RAY, (t, p, d) -> signs[t] * surface.triangle(t).crossing(p, d));
        return lids.isEmpty() ? crossings : crossings + lids.crossings(point, RAY);
    }

    /** Returns whether p is inside, shells apart. */
    boolean encloses(Vec3 p) {
        return hasInside && encloses(p, closedWinding(p));
    }

    boolean encloses(Vec3 p, int closedWinding) {
        return Math.abs(closedWinding - lids.winding(p)) > 0.5;
    }

    /** Returns whether p is inside or in a shell. */
    boolean hasMatterAt(Vec3 p) {
        return encloses(p) || (!bare.isEmpty() && isInShell(p));
    }

    private boolean isInShell(Vec3 p) {
        double reach = shellThickness() / 2, limit = reach * reach;
        return surface.tree()
                        .nearest(
                                p,
                                limit,
                                t -> isBare(t)
                                                && surface.triangle(t)
                                                                .closestPoint(p)
                                                                .distanceSquared(p)
                                                        < limit
                                        ? 0
                                        : limit)
                >= 0;
    }

    boolean hasInside() {
        return hasInside;
    }

    boolean isBare(int triangle) {
        return bare.get(triangle);
    }

    double shellThickness() {
        return SHELL_THICKNESS * surface.size();
    }

    /** Returns a triangle's sign, as {@link Orientation#signs} defines it. */
    int sign(int triangle) {
        return signs[triangle];
    }

    Lids lids() {
        return lids;
    }

    WeldedSurface surface() {
        return surface;
    }
}
