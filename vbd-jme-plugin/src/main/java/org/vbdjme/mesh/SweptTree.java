package org.vbdjme.mesh;

import static org.vbdjme.mesh.Extremes.greater;
import static org.vbdjme.mesh.Extremes.lesser;

import java.util.Arrays;

/**
 * A hierarchy of boxes over points, edges or faces that may move. Its branches are fixed at rest; its boxes can
 * be fitted to the items' paths in a step. A left child follows its parent.
 */
public final class SweptTree {
    /** Hears of the items that a search finds. */
    public interface Visitor {
        /** Returns the reach with which the search goes on. */
        float visit(int item, float reach);
    }

    /** Hears of pairs of items. */
    public interface PairVisitor {
        /** Takes two that differ. */
        void visit(int first, int second);
    }

    private final int[] indices;
    private final int arity;
    /** For a branch, the first node past its descendants. For a leaf, the complement of its one item. */
    private final int[] links;
    /** For each node, its least x, y, z and then its greatest. */
    private final float[] boxes;
    /** If its items are points or edges, each one's node. */
    private final int[] leaves;

    /** Builds the tree over items of {@code arity} points each. */
    SweptTree(float[] points, int[] indices, int arity) {
        this.indices = indices;
        this.arity = arity;
        int count = indices.length / arity;
        links = new int[Math.max(0, 2 * count - 1)];
        boxes = new float[6 * links.length];
        float[] centres = new float[3 * count];
        for (int corner = 0; corner < indices.length; corner++) {
            for (int axis = 0, at = 3 * (corner / arity); axis < 3; axis++) {
                centres[at + axis] += points[3 * indices[corner] + axis] / arity;
            }
        }
        int[] order = new int[count];
        Arrays.setAll(order, item -> item);
        if (count > 0) {
            build(0, order, 0, count, centres, 0);
        }
        leaves = new int[arity < 3 ? count : 0];
        for (int node = 0; arity < 3 && node < links.length; node++) {
            if (isLeaf(node)) {
                leaves[item(node)] = node;
            }
        }
        fit(points, points);
    }

    /** Fits the boxes to points that move in straight lines, of three numbers each. */
    public void fit(float[] from, float[] to) {
        for (int node = links.length - 1, at = 6 * node; node >= 0; node--, at -= 6) {
            if (!isLeaf(node)) {
                unite(boxes, at + 6, 6 * after(node + 1), at);
                continue;
            }
            int first = arity * item(node);
            for (int axis = 0; axis < 3; axis++) {
                int p = 3 * indices[first] + axis;
                float low = Math.min(from[p], to[p]), high = Math.max(from[p], to[p]);
                for (int k = 1; k < arity; k++) {
                    p = 3 * indices[first + k] + axis;
                    low = Math.min(low, Math.min(from[p], to[p]));
                    high = Math.max(high, Math.max(from[p], to[p]));
                }
                boxes[at + axis] = low;
                boxes[at + 3 + axis] = high;
            }
        }
    }

    /** The same for edges or faces, with less work, from a tree of all the points that has just been fitted. */
    public void fit(SweptTree points) {
        int[] ends = points.leaves;
        for (int node = links.length - 1, at = 6 * node; node >= 0; node--, at -= 6) {
            if (!isLeaf(node)) {
                unite(boxes, at + 6, 6 * after(node + 1), at);
                continue;
            }
            int first = arity * item(node);
            unite(points.boxes, 6 * ends[indices[first]], 6 * ends[indices[first + 1]], at);
            for (int axis = 0; axis < 3 && arity == 3; axis++) {
                int third = 6 * ends[indices[first + 2]] + axis;
                boxes[at + axis] = Math.min(boxes[at + axis], points.boxes[third]);
                boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], points.boxes[third + 3]);
            }
        }
    }

    /** Sets the box at a place to that about two in some array. */
    private void unite(float[] source, int first, int second, int at) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Math.min(source[first + axis], source[second + axis]);
            boxes[at + 3 + axis] = Math.max(source[first + 3 + axis], source[second + 3 + axis]);
        }
    }

    /** Returns one of the six numbers of the box about everything. The tree must have an item. */
    public float bound(int index) {
        return boxes[index];
    }

    /** Visits the items whose boxes come within a reach of a box, which is six numbers. */
    public void search(float[] box, float reach, Visitor visitor) {
        walk(0, links.length, box, reach, visitor);
    }

    /** Visits those that touch a box, in one of some parts. One part after another, they come in the same order. */
    public void searchPart(int part, int parts, float[] box, Visitor visitor) {
        walk((int) ((long) links.length * part / parts), (int) (links.length * (part + 1L) / parts), box, 0, visitor);
    }

    /** Visits those that touch a box, and that a point or an edge {@link #precedes}. That is half the work. */
    public void searchAfter(int item, float[] box, Visitor visitor) {
        walk(leaves[item] + 1, links.length, box, 0, visitor);
    }

    /** Returns whether a search visits one point or edge before another. */
    public boolean precedes(int item, int other) {
        return leaves[item] < leaves[other];
    }

    /** A box holds all those below it, so a walk may begin at any node. */
    private void walk(int first, int end, float[] box, float reach, Visitor visitor) {
        // The low corner is negated, so that no difference is -0.
        float x0 = reach - box[0], y0 = reach - box[1], z0 = reach - box[2];
        float x1 = box[3] + reach, y1 = box[4] + reach, z1 = box[5] + reach;
        for (int node = first; node < end; ) {
            int at = 6 * node;
            boolean apart = (signs(x1 - boxes[at], y1 - boxes[at + 1], z1 - boxes[at + 2])
                            | signs(boxes[at + 3] + x0, boxes[at + 4] + y0, boxes[at + 5] + z0))
                    < 0;
            if (!apart && isLeaf(node)) {
                visitor.visit(item(node), reach);
            }
            node = apart ? after(node) : node + 1;
        }
    }

    /** Visits the items within a reach of a point, the nearer boxes first, so that the visitor can shrink the reach. */
    public void searchNearest(float x, float y, float z, float reach, Visitor visitor) {
        if (links.length > 0 && squaredDistance(0, x, y, z) <= reach * reach) {
            descend(0, x, y, z, reach, visitor);
        }
    }

    /** Visits, once each, the pairs of its own items whose boxes come within a reach. */
    public void searchPairs(float reach, PairVisitor visitor) {
        for (int node = 0; node < links.length; node++) {
            if (!isLeaf(node)) {
                pairUp(node + 1, after(node + 1), reach, visitor);
            }
        }
    }

    /** Returns a number that is negative if any of three is. A branch for each would often be guessed wrong. */
    private static int signs(float x, float y, float z) {
        return Float.floatToRawIntBits(x) | Float.floatToRawIntBits(y) | Float.floatToRawIntBits(z);
    }

    /** Returns a negative number if the box at one place ends, along some axis, over a reach before another begins. */
    private int shortfall(int a, int b, float reach) {
        return signs(
                boxes[a + 3] - boxes[b] + reach,
                boxes[a + 4] - boxes[b + 1] + reach,
                boxes[a + 5] - boxes[b + 2] + reach);
    }

    private boolean isLeaf(int node) {
        return links[node] < 0;
    }

    private int item(int leaf) {
        return ~links[leaf];
    }

    /** Returns the first node past one's descendants. */
    private int after(int node) {
        return Math.max(links[node], node + 1);
    }

    private void pairUp(int first, int second, float reach, PairVisitor visitor) {
        int a = 6 * first, b = 6 * second;
        if ((shortfall(a, b, reach) | shortfall(b, a, reach)) < 0) {
            return;
        }
        if (isLeaf(first) && isLeaf(second)) {
            visitor.visit(item(first), item(second));
            return;
        }
        boolean firstIsLarger = after(first) - first > after(second) - second;
        int larger = firstIsLarger ? first : second, smaller = firstIsLarger ? second : first;
        pairUp(larger + 1, smaller, reach, visitor);
        pairUp(after(larger + 1), smaller, reach, visitor);
    }

    private float descend(int node, float x, float y, float z, float reach, Visitor visitor) {
        if (isLeaf(node)) {
            return visitor.visit(item(node), reach);
        }
        int left = node + 1, right = after(left);
        float toLeft = squaredDistance(left, x, y, z), toRight = squaredDistance(right, x, y, z), rest = reach;
        if (lesser(toLeft, toRight) <= rest * rest) {
            rest = descend(toLeft <= toRight ? left : right, x, y, z, rest, visitor);
        }
        if (greater(toLeft, toRight) <= rest * rest) {
            rest = descend(toLeft <= toRight ? right : left, x, y, z, rest, visitor);
        }
        return rest;
    }

    private float squaredDistance(int node, float x, float y, float z) {
        int at = 6 * node;
        float dx = greater(0, greater(boxes[at] - x, x - boxes[at + 3]));
        float dy = greater(0, greater(boxes[at + 1] - y, y - boxes[at + 4]));
        float dz = greater(0, greater(boxes[at + 2] - z, z - boxes[at + 5]));
        return dx * dx + dy * dy + dz * dz;
    }

    /** Parts the items at the middle of their longest side. Returns the first node past those that it makes. */
    private int build(int node, int[] order, int first, int end, float[] centres, int depth) {
        links[node] = end - first == 1 ? ~order[first] : node + 2 * (end - first) - 1;
        if (end - first > 1) {
            // Items that lie at one point, or ever closer to one, are simply halved.
            int middle = depth < 60 ? partition(order, first, end, centres) : first;
            middle = middle == first || middle == end ? (first + end) / 2 : middle;
            build(build(node + 1, order, first, middle, centres, depth + 1), order, middle, end, centres, depth + 1);
        }
        return after(node);
    }

    /** Moves the centres with their items, so that each pass reads memory in order. */
    private static int partition(int[] order, int first, int end, float[] centres) {
        float x0 = Float.MAX_VALUE, y0 = x0, z0 = x0, x1 = -x0, y1 = x1, z1 = x1;
        for (int at = 3 * first; at < 3 * end; at += 3) {
            x0 = lesser(x0, centres[at]);
            x1 = greater(x1, centres[at]);
            y0 = lesser(y0, centres[at + 1]);
            y1 = greater(y1, centres[at + 1]);
            z0 = lesser(z0, centres[at + 2]);
            z1 = greater(z1, centres[at + 2]);
        }
        int longest = x1 - x0 >= greater(y1 - y0, z1 - z0) ? 0 : y1 - y0 >= z1 - z0 ? 1 : 2;
        float plane = (longest == 0 ? x0 + x1 : longest == 1 ? y0 + y1 : z0 + z1) / 2;
        int middle = first;
        for (int i = first; i < end; i++) {
            if (centres[3 * i + longest] < plane) {
                int item = order[i];
                order[i] = order[middle];
                order[middle] = item;
                for (int axis = 0; axis < 3; axis++) {
                    float centre = centres[3 * i + axis];
                    centres[3 * i + axis] = centres[3 * middle + axis];
                    centres[3 * middle + axis] = centre;
                }
                middle++;
            }
        }
        return middle;
    }
}
