package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Shares a model's matter among the tets and vertices of a mesh that covers it. */
final class Filling {
    /** Softer tets than this would turn inside out under a body that stands on them. */
    private static final double MIN_FILL = 0.3;
    /** Before balancing, a vertex carries at least this share of its own part of the tets. */
    private static final double MIN_VERTEX_FILL = 0.15;
    /** It also carries this share of the mean part, which is less than any corner of a box has. */
    private static final double MIN_SHARE_OF_MEAN = 0.03;
    /** Balancing scales no vertex's volume by more than this, up or down. */
    private static final double MAX_TILT = 2.5;

    private static final int BALANCING_STEPS = 30;
    private static final List<double[]> QUADRATURE = quadrature();

    private final Vec3[] points;
    private final int[] tets;
    private final float[] fill;
    private final double[] matter;
    private final double[] room;

    /** Samples every tet but those known to be {@code full}. */
    Filling(Vec3[] points, int[] tets, BitSet full, Interior interior) {
        this.points = points;
        this.tets = tets;
        fill = new float[tets.length / 4];
        matter = new double[points.length];
        room = new double[points.length];
        for (int t = 0; t < fill.length; t++) {
            Interruption.check();
            sample(t, interior, full.get(t));
        }
        double least = MIN_SHARE_OF_MEAN * Arrays.stream(room).sum() / points.length;
        for (int v = 0; v < points.length; v++) {
            matter[v] = Math.max(matter[v], Math.max(least, MIN_VERTEX_FILL * room[v]));
        }
    }

    /** Returns the weights of 20 points in a pyramid, inset so that their second moments are the tet's. */
    private static List<double[]> quadrature() {
        double span = Math.sqrt(21), inset = (span - 3) / 4;
        List<double[]> weights = new ArrayList<>();
        for (int i = 0; i <= 3; i++) {
            for (int j = 0; i + j <= 3; j++) {
                for (int k = 0; i + j + k <= 3; k++) {
                    int l = 3 - i - j - k;
                    weights.add(
                            new double[] {(i + inset) / span, (j + inset) / span, (k + inset) / span, (l + inset) / span
                            });
                }
            }
        }
        return List.copyOf(weights);
    }

    private void sample(int t, Interior interior, boolean full) {
        Tet tet = new Tet(points, tets, t);
        double volumePerPoint = tet.volume() / QUADRATURE.size();
        int hits = 0;
        for (double[] weights : QUADRATURE) {
            if (full || interior.hasMatterAt(tet.pointAt(weights))) {
                hits++;
                for (int k = 0; k < 4; k++) {
                    matter[tets[4 * t + k]] += weights[k] * volumePerPoint;
                }
            }
        }
        for (int k = 0; k < 4; k++) {
            room[tets[4 * t + k]] += tet.volume() / 4;
        }
        fill[t] = (float) Math.max(MIN_FILL, (double) hits / QUADRATURE.size());
    }

    float[] fill() {
        return fill;
    }

    /** Returns the vertices' volumes, scaled by a linear function of position to have the model's sum and centroid. */
    float[] vertexVolumes(Bulk bulk) {
        Vec3[] arms = new Vec3[points.length];
        Vec3 centroid = bulk.centroid();
        Vec3 xs = Vec3.ZERO, ys = Vec3.ZERO, zs = Vec3.ZERO;
        for (int v = 0; v < arms.length; v++) {
            arms[v] = points[v].minus(centroid);
            xs = xs.plus(arms[v], matter[v] * arms[v].x());
            ys = ys.plus(arms[v], matter[v] * arms[v].y());
            zs = zs.plus(arms[v], matter[v] * arms[v].z());
        }
        // Newton's method on the first moment, whose derivative in the tilt is the matrix of second moments.
        Vec3 tilt = Vec3.ZERO;
        for (int step = 0; step < BALANCING_STEPS; step++) {
            tilt = tilt.minus(solve(xs, ys, zs, firstMoment(arms, tilt)));
        }
        double sum = 0;
        for (int v = 0; v < arms.length; v++) {
            sum += tilted(v, arms, tilt);
        }
        float[] volumes = new float[arms.length];
        for (int v = 0; v < arms.length; v++) {
            volumes[v] = (float) (tilted(v, arms, tilt) / sum * bulk.volume());
        }
        return volumes;
    }

    private Vec3 firstMoment(Vec3[] arms, Vec3 tilt) {
        Vec3 moment = Vec3.ZERO;
        for (int v = 0; v < arms.length; v++) {
            moment = moment.plus(arms[v], tilted(v, arms, tilt));
        }
        return moment;
    }

    private double tilted(int v, Vec3[] arms, Vec3 tilt) {
        return matter[v] * Math.max(1 / MAX_TILT, Math.min(MAX_TILT, 1 + tilt.dot(arms[v])));
    }

    /** Solves the system with columns a, b and c by Cramer's rule. */
    private static Vec3 solve(Vec3 a, Vec3 b, Vec3 c, Vec3 rhs) {
        return new Vec3(rhs.dot(b.cross(c)), rhs.dot(c.cross(a)), rhs.dot(a.cross(b))).times(1 / a.dot(b.cross(c)));
    }
}
