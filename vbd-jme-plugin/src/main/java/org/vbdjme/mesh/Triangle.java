package org.vbdjme.mesh;

/** Geometry of one triangle, whose front is the side from which a, b, c run anticlockwise. */
record Triangle(Vec3 a, Vec3 b, Vec3 c) {
    static Triangle of(Vec3[] points, int[] indices, int t) {
        return new Triangle(points[indices[3 * t]], points[indices[3 * t + 1]], points[indices[3 * t + 2]]);
    }

    /** Returns the front normal times the area. */
    Vec3 areaVector() {
        double ux = b.x() - a.x(), uy = b.y() - a.y(), uz = b.z() - a.z();
        double vx = c.x() - a.x(), vy = c.y() - a.y(), vz = c.z() - a.z();
        return new Vec3((uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2);
    }

    double area() {
        return areaVector().length();
    }

    Vec3 centroid() {
        return new Vec3((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3, (a.z() + b.z() + c.z()) / 3);
    }

    /** Returns the triangle's point nearest to p. The triangle may have collapsed to a segment or a point. */
    Vec3 closestPoint(Vec3 p) {
        double ux = b.x() - a.x(), uy = b.y() - a.y(), uz = b.z() - a.z();
        double vx = c.x() - a.x(), vy = c.y() - a.y(), vz = c.z() - a.z();
        double px = p.x() - a.x(), py = p.y() - a.y(), pz = p.z() - a.z();
        double uu = ux * ux + uy * uy + uz * uz, uv = ux * vx + uy * vy + uz * vz, vv = vx * vx + vy * vy + vz * vz;
        double pu = px * ux + py * uy + pz * uz, pv = px * vx + py * vy + pz * vz;
        double determinant = uu * vv - uv * uv;
        if (determinant > 1e-14 * uu * vv) {
            double s = (pu * vv - pv * uv) / determinant, t = (pv * uu - pu * uv) / determinant;
            if (s >= 0 && t >= 0 && s + t <= 1) {
                return new Vec3(a.x() + s * ux + t * vx, a.y() + s * uy + t * vy, a.z() + s * uz + t * vz);
            }
        }
        return nearer(p, onSegment(p, a, b), nearer(p, onSegment(p, b, c), onSegment(p, c, a)));
    }

    private static Vec3 onSegment(Vec3 p, Vec3 from, Vec3 to) {
        double along = (p.x() - from.x()) * (to.x() - from.x())
                + (p.y() - from.y()) * (to.y() - from.y())
                + (p.z() - from.z()) * (to.z() - from.z());
        double lengthSquared = from.distanceSquared(to);
        return along <= 0 ? from : along >= lengthSquared ? to : from.toward(to, along / lengthSquared);
    }

    private static Vec3 nearer(Vec3 p, Vec3 first, Vec3 second) {
        return p.distanceSquared(first) <= p.distanceSquared(second) ? first : second;
    }

    /** Returns 1 if the ray from p along d passes from back to front, -1 if from front to back, 0 if it misses. */
    int crossing(Vec3 p, Vec3 d) {
        double ab = turn(p, d, a, b), bc = turn(p, d, b, c);
        if ((ab > 0) != (bc > 0) || (ab > 0) != (turn(p, d, c, a) > 0)) {
            return 0;
        }
        double behind = areaVector().dot(a.minus(p));
        return ab > 0 && behind > 0 ? 1 : ab < 0 && behind < 0 ? -1 : 0;
    }

    /** Swapping the ends negates this exactly, so no ray slips between two triangles that share an edge. */
    private static double turn(Vec3 p, Vec3 d, Vec3 from, Vec3 to) {
        double ux = from.x() - p.x(), uy = from.y() - p.y(), uz = from.z() - p.z();
        double vx = to.x() - p.x(), vy = to.y() - p.y(), vz = to.z() - p.z();
        return d.x() * (uy * vz - uz * vy) + d.y() * (uz * vx - ux * vz) + d.z() * (ux * vy - uy * vx);
    }

    /** Returns the solid angle that the triangle covers as seen from p, positive from behind. */
    double solidAngle(Vec3 p) {
        Vec3 u = a.minus(p), v = b.minus(p), w = c.minus(p);
        double lu = u.length(), lv = v.length(), lw = w.length();
        return 2 * Math.atan2(u.dot(v.cross(w)), lu * lv * lw + u.dot(v) * lw + v.dot(w) * lu + w.dot(u) * lv);
    }
}
