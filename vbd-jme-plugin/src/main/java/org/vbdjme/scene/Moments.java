package org.vbdjme.scene;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;

/** Weighted moments of points, summed about an origin near them so that little cancels. */
final class Moments {
    private final Vector3f origin;
    private double weight;
    private final double[] first = new double[3];
    private final double[] second = new double[9];

    /** Sums of |p|^2 p. */
    private final double[] third = new double[3];

    private final double[] offset = new double[3];

    Moments(Vector3f origin) {
        this.origin = origin;
    }

    void add(Vector3f point, double pointWeight) {
        offset[0] = point.x - origin.x;
        offset[1] = point.y - origin.y;
        offset[2] = point.z - origin.z;
        double squared = offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2];
        weight += pointWeight;
        for (int i = 0; i < 3; i++) {
            double weighted = pointWeight * offset[i];
            first[i] += weighted;
            third[i] += weighted * squared;
            for (int j = 0; j < 3; j++) {
                second[3 * i + j] += weighted * offset[j];
            }
        }
    }

    Vector3f mean() {
        return origin.add((float) (first[0] / weight), (float) (first[1] / weight), (float) (first[2] / weight));
    }

    Matrix3f covariance() {
        Matrix3f covariance = new Matrix3f();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                covariance.set(i, j, (float) ((second[3 * i + j] - first[i] * first[j] / weight) / weight));
            }
        }
        return covariance;
    }

    /**
     * Returns the centre c that best solves |p|^2 = 2 c.p + k, which is exact for points on a sphere. It satisfies
     * 2 cov(p, p) c = cov(p, |p|^2). Points in one plane give the origin.
     */
    Vector3f sphereCenter() {
        double meanSquared = (second[0] + second[4] + second[8]) / weight;
        Vector3f skew = new Vector3f();
        for (int i = 0; i < 3; i++) {
            skew.set(i, (float) ((third[i] - first[i] * meanSquared) / (2 * weight * meanSquared)));
        }
        return covariance()
                .multLocal((float) (1 / meanSquared))
                .invert()
                .mult(skew)
                .addLocal(origin);
    }
}
