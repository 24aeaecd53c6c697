package org.vbdjme.mesh;

import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** Adds up matter of one density, in doubles and about a point near it, so that little cancels. */
public final class MassSum {
    private final Vec3 origin;
    private double volume;
    private Vec3 moment = Vec3.ZERO;
    private final double[] second = new double[9];

    /** Starts with nothing. */
    public MassSum() {
        this(Vec3.ZERO);
    }

    MassSum(Vec3 origin) {
        this.origin = origin;
    }

    /** Adds a part at a pose, whose scale is not used. */
    public void add(Mass part, Transform pose) {
        Matrix3f turn = pose.getRotation().toRotationMatrix();
        Vector3f centre = turn.mult(part.centre()).addLocal(pose.getTranslation());
        Matrix3f spread = turn.mult(part.spread()).multLocal(turn.transposeNew());
        Vec3 arm = new Vec3(centre.x, centre.y, centre.z).minus(origin);
        volume += part.volume();
        moment = moment.plus(arm, part.volume());
        addSquare(arm, part.volume());
        for (int at = 0; at < 9; at++) {
            second[at] += (double) part.volume() * spread.get(at / 3, at % 3);
        }
    }

    /**
     * Adds a volume that is spread evenly over a triangle or a tet. With n corners c that sum to s, the mean of x x^T
     * is (s s^T + the sum of c c^T) / (n (n + 1)).
     */
    void addSimplex(double amount, Vec3... corners) {
        double weight = amount / (corners.length * (corners.length + 1));
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            Vec3 arm = corner.minus(origin);
            addSquare(arm, weight);
            sum = sum.plus(arm);
        }
        addSquare(sum, weight);
        volume += amount;
        moment = moment.plus(sum, amount / corners.length);
    }

    double volume() {
        return volume;
    }

    /** Returns the whole, which must have some volume. */
    public Mass total() {
        Vec3 arm = moment.times(1 / volume), centre = origin.plus(arm);
        Matrix3f spread = new Matrix3f();
        for (int at = 0; at < 9; at++) {
            spread.set(at / 3, at % 3, (float) (second[at] / volume - arm.get(at / 3) * arm.get(at % 3)));
        }
        return new Mass(
                (float) volume, new Vector3f((float) centre.x(), (float) centre.y(), (float) centre.z()), spread);
    }

    private void addSquare(Vec3 arm, double weight) {
        for (int at = 0; at < 9; at++) {
            second[at] += weight * arm.get(at / 3) * arm.get(at % 3);
        }
    }
}
