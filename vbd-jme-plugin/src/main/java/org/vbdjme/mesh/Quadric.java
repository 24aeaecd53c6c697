package org.vbdjme.mesh;

/** A weighted sum of squared distances from planes, x^T A x + 2 b.x + c (Garland and Heckbert 1997). */
final class Quadric {
    private Vec3 rowX = Vec3.ZERO, rowY = Vec3.ZERO, rowZ = Vec3.ZERO, b = Vec3.ZERO;
    private double c;
    private double weight;

    void addPlane(Vec3 normal, Vec3 through, double area) {
        double offset = -normal.dot(through);
        rowX = rowX.plus(normal, area * normal.x());
        rowY = rowY.plus(normal, area * normal.y());
        rowZ = rowZ.plus(normal, area * normal.z());
        b = b.plus(normal, area * offset);
        c += area * offset * offset;
        weight += area;
    }

    Quadric plus(Quadric other) {
        Quadric sum = new Quadric();
        sum.rowX = rowX.plus(other.rowX);
        sum.rowY = rowY.plus(other.rowY);
        sum.rowZ = rowZ.plus(other.rowZ);
        sum.b = b.plus(other.b);
        sum.c = c + other.c;
        sum.weight = weight + other.weight;
        return sum;
    }

    /** Returns the mean squared distance of a point from the planes. */
    double error(Vec3 point) {
        return Math.max(0, point.dot(times(point).plus(b, 2)) + c) / weight;
    }

    /** Returns the point of least error. A weak spring to another decides it along a flat or a crease. */
    Vec3 best(Vec3 near) {
        double spring = 1e-4 * weight;
        Vec3 x = rowX.plus(new Vec3(spring, 0, 0)),
                y = rowY.plus(new Vec3(0, spring, 0)),
                z = rowZ.plus(new Vec3(0, 0, spring));
        Vec3 slope = times(near).plus(b);
        Vec3 step = y.cross(z).times(slope.x()).plus(z.cross(x), slope.y()).plus(x.cross(y), slope.z());
        return near.plus(step, -1 / x.dot(y.cross(z)));
    }

    private Vec3 times(Vec3 point) {
        return new Vec3(rowX.dot(point), rowY.dot(point), rowZ.dot(point));
    }
}
