package org.vbdjme.mesh;

/** Geometry of one tet, with the gradients of its corners' weights worked out once. */
final class Tet {
    private final Vec3[] corners;
    private final Vec3 origin;
    private final Vec3 gradient1;
    private final Vec3 gradient2;
    private final Vec3 gradient3;
    private final double volume;

    Tet(Vec3[] points, int[] tets, int t) {
        origin = points[tets[4 * t]];
        corners = new Vec3[] {origin, points[tets[4 * t + 1]], points[tets[4 * t + 2]], points[tets[4 * t + 3]]};
        Vec3 u = corners[1].minus(origin), v = corners[2].minus(origin), w = corners[3].minus(origin);
        Vec3 base = v.cross(w);
        double determinant = u.dot(base);
        gradient1 = base.times(1 / determinant);
        gradient2 = w.cross(u).times(1 / determinant);
        gradient3 = u.cross(v).times(1 / determinant);
        volume = determinant / 6;
    }

    double volume() {
        return volume;
    }

    Vec3 centroid() {
        return origin.toward(corners[1], 0.5).toward(corners[2].toward(corners[3], 0.5), 0.5);
    }

    Vec3 pointAt(double[] weights) {
        return origin.times(weights[0])
                .plus(corners[1], weights[1])
                .plus(corners[2], weights[2])
                .plus(corners[3], weights[3]);
    }

    double[] weights(Vec3 p) {
        Vec3 offset = p.minus(origin);
        double w1 = gradient1.dot(offset), w2 = gradient2.dot(offset), w3 = gradient3.dot(offset);
        return new double[] {1 - w1 - w2 - w3, w1, w2, w3};
    }

    /** Returns the least of p's weights, which is negative outside. */
    double leastWeight(Vec3 p) {
        Vec3 offset = p.minus(origin);
        double w1 = gradient1.dot(offset), w2 = gradient2.dot(offset), w3 = gradient3.dot(offset);
        double w0 = 1 - w1 - w2 - w3, least01 = w0 < w1 ? w0 : w1, least23 = w2 < w3 ? w2 : w3;
        return least01 < least23 ? least01 : least23;
    }

    double distanceSquared(Vec3 p) {
        double[] weights = weights(p);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 4; k++) {
            if (weights[k] < 0) {
                Triangle face = new Triangle(corners[(k + 1) % 4], corners[(k + 2) % 4], corners[(k + 3) % 4]);
                least = Math.min(least, face.closestPoint(p).distanceSquared(p));
            }
        }
        return least == Double.POSITIVE_INFINITY ? 0 : least;
    }

    /** Returns the greatest magnitude among the cosines of the six dihedral angles: 1/3 at best, 1 if flat. */
    double worstDihedralCosine() {
        Vec3 n0 = gradient1.plus(gradient2).plus(gradient3).unit();
        Vec3 n1 = gradient1.unit(), n2 = gradient2.unit(), n3 = gradient3.unit();
        return Math.max(
                worstCosine(n0, n1, n2, n3), Math.max(worstCosine(n0, n2, n1, n3), worstCosine(n0, n3, n1, n2)));
    }

    private static double worstCosine(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return Math.max(Math.abs(a.dot(b)), Math.abs(c.dot(d)));
    }

    /** Returns the volume over that of a regular tet on the longest edge: 1 at best, 0 if flat. */
    double plumpness() {
        double longest = 0;
        for (int i = 1; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                longest = Math.max(longest, corners[i].distanceSquared(corners[j]));
            }
        }
        return longest == 0 ? 0 : 6 * Math.sqrt(2) * volume / (longest * Math.sqrt(longest));
    }
}
