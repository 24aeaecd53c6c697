package org.vbdjme.mesh;

/**
 * A model's own volume, centroid and area, found without any tets.
 *
 * <p>The divergence theorem gives the exact moments of the closed surface's winding number. Sampling then adds only
 * the difference between that number and the true inside: overlaps, and the neighbourhood of holes.
 */
final class Bulk {
    private static final int MIN_SAMPLES = 1 << 13;
    private static final int MAX_SAMPLES = 1 << 17;
    /** Sampling stops once random points would err by this share of the volume. Evenly spread ones err less. */
    private static final double SAMPLING_ERROR = 0.003;

    private final Interior interior;
    private final Vec3 origin;
    private double area;
    private double volume;
    private Vec3 moment = Vec3.ZERO;

    Bulk(Interior interior) {
        this.interior = interior;
        WeldedSurface surface = interior.surface();
        origin = surface.bounds().centre();
        if (interior.hasInside()) {
            for (int t = 0; t < surface.triangleCount(); t++) {
                addCone(surface.triangle(t), interior.sign(t));
            }
            for (Triangle lid : interior.lids().triangles()) {
                addCone(lid, 1);
            }
            addSampledDifference(surface.bounds().extent());
        }
        // A sheet whose front and back are cut differently is closed but empty: each side is half of a shell.
        boolean hollow = volume < 1e-9 * Math.pow(surface.size(), 3);
        if (hollow) {
            volume = 0;
            moment = Vec3.ZERO;
        }
        for (int t = 0; t < surface.triangleCount(); t++) {
            double shellShare = interior.isBare(t) ? 1 : hollow ? 0.5 : 0;
            addShell(surface.triangle(t), shellShare * interior.shellThickness());
        }
    }

    private void addCone(Triangle base, int sign) {
        Vec3 toBase = base.centroid().minus(origin);
        double cone = sign * base.areaVector().dot(toBase) / 3;
        volume += cone;
        moment = moment.plus(toBase, 0.75 * cone);
    }

    private void addShell(Triangle triangle, double thickness) {
        double triangleArea = triangle.area();
        area += triangleArea;
        volume += triangleArea * thickness;
        moment = moment.plus(triangle.centroid().minus(origin), triangleArea * thickness);
    }

    private void addSampledDifference(Vec3 extent) {
        long inside = 0, sum = 0, sumOfSquares = 0;
        Vec3 sampledMoment = Vec3.ZERO;
        int samples = 0;
        do {
            Interruption.check();
            for (int end = samples + MIN_SAMPLES; samples < end; samples++) {
                Vec3 offset = mirroredSample(samples, extent), p = origin.plus(offset);
                int closed = interior.closedWinding(p);
                int truth = interior.encloses(p, closed) ? 1 : 0;
                long difference = (long) truth - closed;
                inside += truth;
                sum += difference;
                sumOfSquares += difference * difference;
                sampledMoment = sampledMoment.plus(offset, (double) difference);
            }
        } while (samples < MAX_SAMPLES && Math.sqrt(sumOfSquares + 1.0) > SAMPLING_ERROR * inside);
        double volumePerSample = extent.x() * extent.y() * extent.z() / samples;
        volume += sum * volumePerSample;
        moment = moment.plus(sampledMoment, volumePerSample);
    }

    /** Each run of eight samples is one point and its mirror images, so that a symmetric model stays balanced. */
    private static Vec3 mirroredSample(int i, Vec3 extent) {
        Vec3 unit = Vec3.evenlySpread(i / 8 + 1);
        return new Vec3(
                ((i & 1) == 0 ? 0.5 : -0.5) * unit.x() * extent.x(),
                ((i & 2) == 0 ? 0.5 : -0.5) * unit.y() * extent.y(),
                ((i & 4) == 0 ? 0.5 : -0.5) * unit.z() * extent.z());
    }

    double area() {
        return area;
    }

    double volume() {
        return volume;
    }

    Vec3 centroid() {
        return origin.plus(moment, 1 / volume);
    }
}
