package org.vbdjme.mesh;

import java.util.List;

/**
 * How far a point sticks out of the convex hull of some others, and which way.
 *
 * @param distance by which the point leads all the others along {@code direction}
 * @param direction a unit vector, or zero if there is no overhang
 * @param witness the nearest triangle of hull points that was found
 */
record Overhang(double distance, Vec3 direction, Triangle witness) {
    private static final int MAX_STEPS = 24;

    /**
     * Walks a triangle of hull points toward p, as the Gilbert-Johnson-Keerthi algorithm does. An overhang within
     * {@code tolerance} may be reported as none.
     */
    static Overhang of(Vec3 p, List<Vec3> hull, double tolerance) {
        double bestLead = 0;
        Vec3 bestDirection = Vec3.ZERO;
        Vec3 nearest = hull.get(0);
        Triangle simplex = new Triangle(nearest, nearest, nearest);
        for (int step = 0; step < MAX_STEPS; step++) {
            double gap = p.distance(nearest);
            if (gap <= tolerance) {
                return new Overhang(0, Vec3.ZERO, simplex);
            }
            Vec3 direction = p.minus(nearest).times(1 / gap), support = support(hull, direction);
            double lead = direction.dot(p.minus(support));
            if (lead > bestLead) {
                bestLead = lead;
                bestDirection = direction;
            }
            if (lead > 0.98 * gap) {
                break;
            }
            simplex = nearestFace(simplex, support, p);
            nearest = simplex.closestPoint(p);
            if (p.distance(nearest) >= gap) {
                break;
            }
        }
        return new Overhang(bestLead, bestDirection, simplex);
    }

    private static Vec3 support(List<Vec3> hull, Vec3 direction) {
        Vec3 support = hull.get(0);
        double farthest = support.dot(direction);
        for (int i = 1; i < hull.size(); i++) {
            double reach = hull.get(i).dot(direction);
            if (reach > farthest) {
                farthest = reach;
                support = hull.get(i);
            }
        }
        return support;
    }

    /** Returns whichever of the three triangles from the base's edges to the apex comes nearest to p. */
    private static Triangle nearestFace(Triangle base, Vec3 apex, Vec3 p) {
        Triangle[] faces = {
            new Triangle(apex, base.a(), base.b()),
            new Triangle(apex, base.b(), base.c()),
            new Triangle(apex, base.c(), base.a())
        };
        Triangle nearest = faces[0];
        double least = Double.POSITIVE_INFINITY;
        for (Triangle face : faces) {
            double distance = face.closestPoint(p).distanceSquared(p);
            if (distance < least) {
                least = distance;
                nearest = face;
            }
        }
        return nearest;
    }
}
