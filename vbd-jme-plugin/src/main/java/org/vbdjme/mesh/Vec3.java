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

    /** Returns point i of a sequence that fills the unit cube evenly: multiples of the powers of 1 / 1.2207. */
    static Vec3 evenlySpread(int i) {
        double x = 0.5 + i * 0.8191725133961645, y = 0.5 + i * 0.6710436067037893, z = 0.5 + i * 0.5497004779019703;
        return new Vec3(x - Math.floor(x), y - Math.floor(y), z - Math.floor(z));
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
