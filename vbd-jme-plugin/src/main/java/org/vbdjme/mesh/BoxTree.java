package org.vbdjme.mesh;

import java.util.function.IntToDoubleFunction;

/** A hierarchy of axis-aligned boxes over triangles or tets. Node 0 is the root; a left child follows its parent. */
final class BoxTree {
    private static final int LEAF_SIZE = 4;
    /** Halvings of a cell that may fail to part its items before they count as lying at one point. */
    private static final int MAX_HALVINGS = 60;

    private final int[] items;
    /** For each node, its least x, y, z and then its greatest. */
    private final double[] boxes;

    private final int[] firsts;
    private final int[] ends;
    private final int[] afters;
    private int nodeCount;

    /** What a ray meets. */
    interface Crossings {
        int of(int item, Vec3 origin, Vec3 direction);
    }

    /** Builds the tree over items of {@code arity} points each. */
    BoxTree(Vec3[] points, int[] indices, int arity) {
        int count = indices.length / arity;
        items = new int[count];
        double[] itemBoxes = new double[6 * count];
        double[] cell = new double[6];
        clear(cell, 0);
        for (int item = 0; item < count; item++) {
            items[item] = item;
            enclose(itemBoxes, item, points, indices, arity);
            merge(cell, 0, itemBoxes, item);
        }
        boxes = new double[6 * (2 * count + 1)];
        firsts = new int[2 * count + 1];
        ends = new int[firsts.length];
        afters = new int[firsts.length];
        build(0, count, cell, itemBoxes);
    }

    private static void enclose(double[] itemBoxes, int item, Vec3[] points, int[] indices, int arity) {
        clear(itemBoxes, item);
        for (int k = 0; k < arity; k++) {
            include(itemBoxes, item, points[indices[arity * item + k]]);
        }
    }

    private int build(int first, int end, double[] cell, double[] itemBoxes) {
        int node = nodeCount++;
        firsts[node] = first;
        ends[node] = end;
        clear(boxes, node);
        if (isLeaf(node)) {
            for (int i = first; i < end; i++) {
                merge(boxes, node, itemBoxes, items[i]);
            }
        } else {
            double[] upperCell = new double[6];
            int middle = split(first, end, cell, upperCell, itemBoxes);
            merge(boxes, node, boxes, build(first, middle, cell, itemBoxes));
            merge(boxes, node, boxes, build(middle, end, upperCell, itemBoxes));
        }
        afters[node] = nodeCount;
        return node;
    }

    /** Halves the cell until both halves hold items, leaving the lower half in {@code cell}. */
    private int split(int first, int end, double[] cell, double[] upperCell, double[] itemBoxes) {
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double dx = cell[3] - cell[0], dy = cell[4] - cell[1], dz = cell[5] - cell[2];
            int axis = dx >= dy && dx >= dz ? 0 : dy >= dz ? 1 : 2;
            double plane = (cell[axis] + cell[axis + 3]) / 2;
            int middle = partition(first, end, axis, plane, itemBoxes);
            System.arraycopy(cell, 0, upperCell, 0, 6);
            upperCell[axis] = plane;
            cell[middle == first ? axis : axis + 3] = plane;
            if (middle > first && middle < end) {
                return middle;
            }
        }
        return (first + end) / 2;
    }

    private int partition(int first, int end, int axis, double plane, double[] itemBoxes) {
        int middle = first;
        for (int i = first; i < end; i++) {
            int item = items[i];
            if (itemBoxes[6 * item + axis] + itemBoxes[6 * item + axis + 3] < 2 * plane) {
                items[i] = items[middle];
                items[middle++] = item;
            }
        }
        return middle;
    }

    /**
     * Returns the item of least cost, or -1 if none costs less than {@code limit}. An item's cost must be at least
     * its squared distance from p.
     */
    int nearest(Vec3 p, double limit, IntToDoubleFunction cost) {
        NearestSearch search = new NearestSearch(p, limit, cost);
        search.visit(0);
        return search.best;
    }

    private final class NearestSearch {
        private final Vec3 point;
        private final IntToDoubleFunction cost;
        private double limit;
        private int best = -1;

        NearestSearch(Vec3 point, double limit, IntToDoubleFunction cost) {
            this.point = point;
            this.limit = limit;
            this.cost = cost;
        }

        void visit(int node) {
            if (isLeaf(node)) {
                for (int i = firsts[node]; i < ends[node] && limit > 0; i++) {
                    double itemCost = cost.applyAsDouble(items[i]);
                    if (itemCost < limit) {
                        limit = itemCost;
                        best = items[i];
                    }
                }
                return;
            }
            int left = node + 1, right = after(left);
            double toLeft = distanceSquared(left, point), toRight = distanceSquared(right, point);
            boolean leftFirst = toLeft <= toRight;
            if ((leftFirst ? toLeft : toRight) < limit) {
                visit(leftFirst ? left : right);
            }
            if ((leftFirst ? toRight : toLeft) < limit) {
                visit(leftFirst ? right : left);
            }
        }
    }

    private double distanceSquared(int node, Vec3 p) {
        double dx = outside(6 * node, p.x()), dy = outside(6 * node + 1, p.y()), dz = outside(6 * node + 2, p.z());
        return dx * dx + dy * dy + dz * dz;
    }

    private double outside(int at, double value) {
        return value < boxes[at] ? boxes[at] - value : value > boxes[at + 3] ? value - boxes[at + 3] : 0;
    }

    /** Returns the sum of the crossings of all items near a ray, whose direction has no zero component. */
    int sumAlongRay(Vec3 origin, Vec3 direction, Crossings crossings) {
        double[] starts = {origin.x(), origin.y(), origin.z()};
        double[] slopes = {1 / direction.x(), 1 / direction.y(), 1 / direction.z()};
        int sum = 0;
        int node = 0;
        while (node < nodeCount) {
            if (!meetsRay(node, starts, slopes)) {
                node = after(node);
                continue;
            }
            if (isLeaf(node)) {
                for (int i = firsts[node]; i < ends[node]; i++) {
                    sum += crossings.of(items[i], origin, direction);
                }
            }
            node++;
        }
        return sum;
    }

    private boolean meetsRay(int node, double[] starts, double[] slopes) {
        double entry = 0, exit = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double slope = slopes[axis];
            double near = (boxes[6 * node + axis + (slope > 0 ? 0 : 3)] - starts[axis]) * slope;
            double far = (boxes[6 * node + axis + (slope > 0 ? 3 : 0)] - starts[axis]) * slope;
            entry = near > entry ? near : entry;
            exit = far < exit ? far : exit;
        }
        return entry <= exit;
    }

    int nodeCount() {
        return nodeCount;
    }

    boolean isLeaf(int node) {
        return ends[node] - firsts[node] <= LEAF_SIZE;
    }

    /** Returns the first node past this one's descendants, which for a left child is its sibling. */
    int after(int node) {
        return afters[node];
    }

    int itemCount(int node) {
        return ends[node] - firsts[node];
    }

    int item(int node, int i) {
        return items[firsts[node] + i];
    }

    /** Empties box number {@code box} of an array with six numbers a box. */
    static void clear(double[] boxes, int box) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * box + axis] = Double.POSITIVE_INFINITY;
            boxes[6 * box + axis + 3] = Double.NEGATIVE_INFINITY;
        }
    }

    static void include(double[] boxes, int box, Vec3 p) {
        widen(boxes, 6 * box, p.x(), p.x());
        widen(boxes, 6 * box + 1, p.y(), p.y());
        widen(boxes, 6 * box + 2, p.z(), p.z());
    }

    private static void merge(double[] boxes, int box, double[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            widen(boxes, 6 * box + axis, others[6 * other + axis], others[6 * other + axis + 3]);
        }
    }

    private static void widen(double[] boxes, int at, double low, double high) {
        if (low < boxes[at]) {
            boxes[at] = low;
        }
        if (high > boxes[at + 3]) {
            boxes[at + 3] = high;
        }
    }
}
