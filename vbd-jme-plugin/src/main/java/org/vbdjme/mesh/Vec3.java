package org.vbdjme.mesh;

/** A point or direction. Doubles leave room for exact differences of floats, however far from the origin they are. */
record Vec3(double x, double y, double z) {
    static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** Reads three numbers a point, with -0 as 0 so that equal points have equal bits. */
    static Vec3[] unpack(float[] xyz) {
        Vec3[] points = new Vec3[xyz.length / 3];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Vec3(xyz[3 * i] + 0.0, xyz[3 * i + 1] + 0.0, xyz[3 * i + 2] + 0.0);
        }
        return points;
    }

    static Vec3 at(float[] xyz, int i) {
        return new Vec3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
    }

    void store(float[] xyz, int i) {
        xyz[3 * i] = (float) x;
        xyz[3 * i + 1] = (float) y;
        xyz[3 * i + 2] = (float) z;
    }

    /** Returns point i of the Halton sequence, which fills the unit cube evenly. */
    static Vec3 evenlySpread(int i) {
        return new Vec3(mirroredDigits(i, 2), mirroredDigits(i, 3), mirroredDigits(i, 5));
    }

    private static double mirroredDigits(int number, int base) {
        double fraction = 0, place = 1;
        for (int rest = number; rest > 0; rest /= base) {
            place /= base;
            fraction += place * (rest % base);
        }
        return fraction;
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vec3 plus(Vec3 v) {
        return new Vec3(x + v.x, y + v.y, z + v.z);
    }

    Vec3 plus(Vec3 v, double scale) {
        return new Vec3(x + scale * v.x, y + scale * v.y, z + scale * v.z);
    }

    Vec3 minus(Vec3 v) {
        return new Vec3(x - v.x, y - v.y, z - v.z);
    }

    Vec3 times(double scale) {
        return new Vec3(scale * x, scale * y, scale * z);
    }

    /** Returns the point that lies the given share of the way to v. */
    Vec3 toward(Vec3 v, double share) {
        return new Vec3(x + share * (v.x - x), y + share * (v.y - y), z + share * (v.z - z));
    }

    Vec3 cross(Vec3 v) {
        return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    Vec3 unit() {
        return times(1 / length());
    }

    double dot(Vec3 v) {
        return x * v.x + y * v.y + z * v.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distanceSquared(Vec3 v) {
        double dx = x - v.x, dy = y - v.y, dz = z - v.z;
        return dx * dx + dy * dy + dz * dz;
    }

    double distance(Vec3 v) {
        return Math.sqrt(distanceSquared(v));
    }
}
