package org.vbdjme.mesh;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import java.util.stream.IntStream;

/** How the matter of each kind of shape is spread. What has no thickness gets 2% of its size, as a soft body does. */
public final class Masses {
    private static final double THIN = 0.02;

    private Masses() {}

    /** Returns that of a box about the origin, with these half extents. */
    public static Mass box(float halfX, float halfY, float halfZ) {
        double thin = THIN * Math.max(halfX, Math.max(halfY, halfZ));
        double x = halfX > 0 ? halfX : thin, y = halfY > 0 ? halfY : thin, z = halfZ > 0 ? halfZ : thin;
        return upright(8 * x * y * z, x * x / 3, y * y / 3, z * z / 3);
    }

    /** Returns that of a capsule whose straight part runs along y from -half to half. A sphere has none. */
    public static Mass capsule(float half, float radius) {
        double h = half, r = radius;
        double tube = 2 * Math.PI * r * r * h, caps = 4 * Math.PI * r * r * r / 3, volume = tube + caps;
        double across = (tube * r * r / 4 + caps * r * r / 5) / volume;
        // A cap's centroid is 3 r / 8 beyond its base.
        double along = (tube * h * h / 3 + caps * (h * h + 3 * h * r / 4 + r * r / 5)) / volume;
        return upright(volume, across, along, across);
    }

    /**
     * Returns that of what a shell encloses, whichever way its faces are wound. Holes are lidded, and faces that
     * enclose nothing count as a thin plate.
     */
    public static Mass of(Shell shell) {
        Vec3[] points = Vec3.unpack(shell.points);
        if (!shell.hasArea) {
            return ofBounds(Bounds.of(points, IntStream.range(0, points.length).toArray()));
        }
        WeldedSurface surface = new WeldedSurface(points, shell.faces);
        Interior interior = new Interior(surface);
        Vec3 apex = surface.bounds().centre();
        MassSum sum = new MassSum(apex);
        if (interior.hasInside()) {
            for (int t = 0; t < surface.triangleCount(); t++) {
                addCone(sum, apex, surface.triangle(t), interior.sign(t));
            }
            interior.lids().triangles().forEach(lid -> addCone(sum, apex, lid, 1));
        }
        boolean hollow = sum.volume() < 1e-9 * Math.pow(surface.size(), 3);
        MassSum whole = hollow ? new MassSum(apex) : sum;
        for (int t = 0; t < surface.triangleCount(); t++) {
            Triangle face = surface.triangle(t);
            if (hollow || interior.isBare(t)) {
                whole.addSimplex(face.area() * interior.shellThickness(), face.a(), face.b(), face.c());
            }
        }
        return whole.total();
    }

    private static void addCone(MassSum sum, Vec3 apex, Triangle base, int sign) {
        sum.addSimplex(sign * base.areaVector().dot(base.a().minus(apex)) / 3, apex, base.a(), base.b(), base.c());
    }

    private static Mass ofBounds(Bounds bounds) {
        Vec3 half = bounds.extent().times(0.5), centre = bounds.centre();
        Mass box = box((float) half.x(), (float) half.y(), (float) half.z());
        return new Mass(
                box.volume(), new Vector3f((float) centre.x(), (float) centre.y(), (float) centre.z()), box.spread());
    }

    private static Mass upright(double volume, double xx, double yy, double zz) {
        return new Mass(
                (float) volume, new Vector3f(), new Matrix3f((float) xx, 0, 0, 0, (float) yy, 0, 0, 0, (float) zz));
    }
}
