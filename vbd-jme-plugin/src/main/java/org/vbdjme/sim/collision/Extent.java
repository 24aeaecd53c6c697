package org.vbdjme.sim.collision;

import java.util.Arrays;

/** A box in the world, in doubles. */
final class Extent {
    private final double[] low = new double[3];
    private final double[] high = new double[3];

    void clear() {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    void fill() {
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
    }

    /** Grows to hold a box of six numbers that is measured from an origin, with room to spare. */
    void include(Origin origin, float[] box, float room) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], origin.get(axis) + box[axis] - room);
            high[axis] = Math.max(high[axis], origin.get(axis) + box[axis + 3] + room);
        }
    }

    void include(Extent other) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], other.low[axis]);
            high[axis] = Math.max(high[axis], other.high[axis]);
        }
    }

    boolean isEmpty() {
        return !(low[0] <= high[0]);
    }

    double low(int axis) {
        return low[axis];
    }

    /** Returns 0 for one that is empty. */
    double width(int axis) {
        return high[axis] > low[axis] ? high[axis] - low[axis] : 0;
    }

    boolean isNear(Extent other, float reach) {
        for (int axis = 0; axis < 3; axis++) {
            if (!(low[axis] - reach <= other.high[axis] && other.low[axis] <= high[axis] + reach)) {
                return false;
            }
        }
        return true;
    }

    boolean isNear(Origin point, float reach) {
        for (int axis = 0; axis < 3; axis++) {
            if (!(low[axis] - reach <= point.get(axis) && point.get(axis) <= high[axis] + reach)) {
                return false;
            }
        }
        return true;
    }
}
