package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing set of points, binned for finding those near a place. Points outside the bounds go in the outer bins. */
final class PointGrid {
    private static final int MAX_BINS_PER_SIDE = 64;

    private final Vec3 origin;
    private final double binSize;
    private final int side;
    private final List<Vec3> points = new ArrayList<>();
    /** The points of each bin as a linked list, counted from 1. */
    private final int[] firsts;

    private int[] nexts = new int[64];

    PointGrid(Bounds bounds, double usualRadius) {
        origin = bounds.min();
        side = (int) Math.min(MAX_BINS_PER_SIDE, Math.ceil(bounds.longestSide() / usualRadius));
        binSize = bounds.longestSide() / side;
        firsts = new int[side * side * side];
    }

    void add(Vec3 p) {
        points.add(p);
        if (points.size() == nexts.length) {
            nexts = Arrays.copyOf(nexts, 2 * nexts.length);
        }
        Vec3 q = p.minus(origin);
        int bin = bin(q.x()) + side * (bin(q.y()) + side * bin(q.z()));
        nexts[points.size()] = firsts[bin];
        firsts[bin] = points.size();
    }

    List<Vec3> all() {
        return points;
    }

    List<Vec3> within(Vec3 p, double radius) {
        List<Vec3> found = new ArrayList<>();
        Vec3 q = p.minus(origin);
        int lowI = bin(q.x() - radius), lowJ = bin(q.y() - radius), lowK = bin(q.z() - radius);
        int highI = bin(q.x() + radius), highJ = bin(q.y() + radius), highK = bin(q.z() + radius);
        for (int k = lowK; k <= highK; k++) {
            for (int j = lowJ; j <= highJ; j++) {
                for (int i = lowI; i <= highI; i++) {
                    for (int n = firsts[i + side * (j + side * k)]; n != 0; n = nexts[n]) {
                        if (points.get(n - 1).distanceSquared(p) <= radius * radius) {
                            found.add(points.get(n - 1));
                        }
                    }
                }
            }
        }
        return found;
    }

    private int bin(double offset) {
        return Math.max(0, Math.min(side - 1, (int) (offset / binSize)));
    }
}
