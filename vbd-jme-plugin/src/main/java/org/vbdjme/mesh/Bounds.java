package org.vbdjme.mesh;

/** An axis-aligned box. */
record Bounds(Vec3 min, Vec3 max) {
    /** Returns the box around the points that {@code indices} names. */
    static Bounds of(Vec3[] points, int[] indices) {
        double[] box = new double[6];
        BoxTree.clear(box, 0);
        for (int i : indices) {
            BoxTree.include(box, 0, points[i]);
        }
        return new Bounds(new Vec3(box[0], box[1], box[2]), new Vec3(box[3], box[4], box[5]));
    }

    Vec3 extent() {
        return max.minus(min);
    }

    Vec3 centre() {
        return min.toward(max, 0.5);
    }

    double longestSide() {
        Vec3 extent = extent();
        return Math.max(extent.x(), Math.max(extent.y(), extent.z()));
    }
}
