package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * The gradients of the coarse nodes' weights over one element of a thin body.
 *
 * @param element its number
 * @param nodes those that reach it, which ascend
 * @param values two for each node, along the element's two tangents
 * @param nearest the node with the most weight at its centre, or -1 if a corner is pinned
 */
record Slopes(int element, int[] nodes, double[] values, int nearest) {
    static Slopes ofTriangle(RestThin body, ThinLevel level, int triangle) {
        FlatTriangle shape = body.shapes[triangle];
        double up = 1 / shape.height(0), along = 1 / shape.base(0), foot = shape.foot(0);
        int[] corners = Arrays.copyOfRange(body.triangles, 3 * triangle, 3 * triangle + 3);
        return of(triangle, level, corners, up, 0, (foot - 1) * up, -along, -foot * up, along);
    }

    static Slopes ofSpring(RestThin body, ThinLevel level, int spring, int element) {
        return of(element, level, Arrays.copyOfRange(body.springEnds, 2 * spring, 2 * spring + 2), 1, 0, -1, 0);
    }

    /** Shares the gradient of each corner's own weight among its nodes. */
    private static Slopes of(int element, ThinLevel level, int[] corners, double... gradients) {
        int[] nodes = nodesOf(level, corners);
        double[] values = new double[2 * nodes.length], shares = new double[nodes.length];
        double total = 0;
        int nearest = 0;
        for (int i = 0; i < 4 * corners.length; i++) {
            int corner = i / 4, place = 4 * corners[corner] + i % 4;
            int slot = Arrays.binarySearch(nodes, level.nodes()[place]);
            if (slot >= 0) {
                double weight = level.weights()[place];
                values[2 * slot] += weight * gradients[2 * corner];
                values[2 * slot + 1] += weight * gradients[2 * corner + 1];
                shares[slot] += weight;
                total += weight;
                nearest = shares[slot] > shares[nearest] ? slot : nearest;
            }
        }
        return new Slopes(element, nodes, values, total > corners.length - 0.5 ? nodes[nearest] : -1);
    }

    private static int[] nodesOf(ThinLevel level, int[] corners) {
        int[] nodes = new int[4 * corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            System.arraycopy(level.nodes(), 4 * corners[corner], nodes, 4 * corner, 4);
        }
        Arrays.sort(nodes);
        int count = 0;
        for (int node : nodes) {
            if (node >= 0 && (count == 0 || nodes[count - 1] != node)) {
                nodes[count++] = node;
            }
        }
        return Arrays.copyOf(nodes, count);
    }

    /** Returns whether all its nodes are among some that ascend. */
    boolean isWithin(int[] others) {
        for (int node : nodes) {
            if (Arrays.binarySearch(others, node) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the values along tangents that are turned by an angle, for each of some nodes that it is within. */
    double[] turned(double cosine, double sine, int[] others) {
        double[] turned = new double[2 * others.length];
        for (int at = 0; at < values.length; at += 2) {
            int to = 2 * Arrays.binarySearch(others, nodes[at / 2]);
            turned[to] = cosine * values[at] + sine * values[at + 1];
            turned[to + 1] = cosine * values[at + 1] - sine * values[at];
        }
        return turned;
    }
}
