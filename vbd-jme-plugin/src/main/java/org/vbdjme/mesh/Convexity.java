package org.vbdjme.mesh;

import java.util.List;
import java.util.stream.IntStream;

/** Tells a shell that is as good as its convex hull from one with a dent, a hole or an open side. */
public final class Convexity {
    /** The deepest dent that does not count, as a share of the longest side. */
    private static final double DENT = 0.005;
    /** The least share of the hull's area that the shell must cover. */
    private static final double COVER = 0.97;

    private Convexity() {}

    /** Returns the hull if the shell is as good as that, or else the shell. The time grows as its faces squared. */
    public static Shell hullOrSelf(Shell shell) {
        Shell hull = ConvexHull.of(shell.points);
        List<Triangle> own = faces(shell), outer = faces(hull);
        double dent = DENT * Bounds.of(Vec3.unpack(shell.points), shell.faces).longestSide();
        boolean convex = hull.oneSided
                && area(own) >= COVER * area(outer)
                && own.stream().allMatch(face -> outer.stream().anyMatch(wall -> depth(face.centroid(), wall) < dent));
        return convex ? hull : shell;
    }

    private static List<Triangle> faces(Shell shell) {
        Vec3[] points = Vec3.unpack(shell.points);
        return IntStream.range(0, shell.faces.length / 3)
                .mapToObj(face -> Triangle.of(points, shell.faces, face))
                .toList();
    }

    private static double area(List<Triangle> faces) {
        return faces.stream().mapToDouble(Triangle::area).sum();
    }

    private static double depth(Vec3 point, Triangle wall) {
        return wall.areaVector().unit().dot(wall.a().minus(point));
    }
}
