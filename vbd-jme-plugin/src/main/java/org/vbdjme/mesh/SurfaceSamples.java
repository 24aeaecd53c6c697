package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Points that stand for the drawn surface: its vertices, and rows of points across its larger triangles. Each is sunk
 * a hair into the solid, so that a face which lies on a lattice plane claims no tet on its outer side.
 */
final class SurfaceSamples {
    private static final double SINK = 1e-5;
    private static final double SHRINK = 1e-3;

    private final Interior interior;
    private final double spacing;
    private final BitSet sampledVertices = new BitSet();
    private final List<Vec3> samples = new ArrayList<>();

    private SurfaceSamples(Interior interior, double spacing) {
        this.interior = interior;
        this.spacing = spacing;
    }

    static Vec3[] of(Interior interior, double spacing) {
        SurfaceSamples sampler = new SurfaceSamples(interior, spacing);
        for (int t = 0; t < interior.surface().triangleCount(); t++) {
            Interruption.check();
            sampler.sample(t);
        }
        return sampler.samples.toArray(new Vec3[0]);
    }

    private void sample(int t) {
        WeldedSurface surface = interior.surface();
        Triangle triangle = surface.triangle(t);
        Vec3 a = triangle.a(), b = triangle.b(), c = triangle.c();
        double ab = a.distance(b), bc = b.distance(c), ca = c.distance(a);
        if (ab <= spacing && bc <= spacing && ca <= spacing) {
            for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
                int v = surface.vertex(corner);
                if (!sampledVertices.get(v)) {
                    sampledVertices.set(v);
                    samples.add(sunk(surface.point(v), t));
                }
            }
        } else if (ab <= bc && ab <= ca) {
            addRows(sunk(a, t), sunk(b, t), sunk(c, t));
        } else if (bc <= ca) {
            addRows(sunk(b, t), sunk(c, t), sunk(a, t));
        } else {
            addRows(sunk(c, t), sunk(a, t), sunk(b, t));
        }
    }

    private Vec3 sunk(Vec3 corner, int t) {
        Triangle triangle = interior.surface().triangle(t);
        double depth = SINK * interior.surface().size() * interior.sign(t);
        return corner.toward(triangle.centroid(), SHRINK)
                .plus(triangle.areaVector().unit(), -depth);
    }

    /** Rows run along the shortest edge, so a long thin triangle costs only its length. */
    private void addRows(Vec3 left, Vec3 right, Vec3 apex) {
        int rows = steps(Math.max(left.distance(apex), right.distance(apex)));
        for (int row = 0; row < rows; row++) {
            Vec3 from = left.toward(apex, (double) row / rows), to = right.toward(apex, (double) row / rows);
            int steps = steps(from.distance(to));
            for (int step = 0; step <= steps; step++) {
                samples.add(from.toward(to, (double) step / steps));
            }
        }
        samples.add(apex);
    }

    private int steps(double length) {
        return 1 + (int) (length / spacing);
    }
}
