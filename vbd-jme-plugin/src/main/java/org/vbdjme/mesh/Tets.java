package org.vbdjme.mesh;

/** Geometry of single tets whose corners index an array of xyz positions. */
public final class Tets {
    private Tets() {}

    /** Returns (b - a) . ((c - a) x (d - a)) / 6. */
    public static double signedVolume(float[] positions, int a, int b, int c, int d) {
        double ax = positions[3 * a], ay = positions[3 * a + 1], az = positions[3 * a + 2];
        double bx = positions[3 * b] - ax, by = positions[3 * b + 1] - ay, bz = positions[3 * b + 2] - az;
        double cx = positions[3 * c] - ax, cy = positions[3 * c + 1] - ay, cz = positions[3 * c + 2] - az;
        double dx = positions[3 * d] - ax, dy = positions[3 * d + 1] - ay, dz = positions[3 * d + 2] - az;
        return (bx * (cy * dz - cz * dy) + by * (cz * dx - cx * dz) + bz * (cx * dy - cy * dx)) / 6;
    }
}
