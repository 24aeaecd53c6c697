package org.vbdjme.mesh;

import java.util.List;

/** Finds the tet that carries a point, and the point's weights in it. The answer depends on the position alone. */
final class Embedder {
    /** Below this plumpness a tet counts as proportionally farther away, since it magnifies what it extrapolates. */
    private static final double WELL_SHAPED = 0.1;

    private static final double ROUNDING = 1e-9;

    private final Vec3[] points;
    private final int[] tets;
    private final Tet[] shapes;
    private final BoxTree tree;
    private final Adjacency stars;
    private final KeyIndex places;
    private final int[] vertexAtPlace;

    /** A point's tet, and the weights of that tet's corners. */
    record Anchor(int tet, double[] weights) {}

    Embedder(Vec3[] points, int[] tets) {
        this.points = points;
        this.tets = tets;
        shapes = new Tet[tets.length / 4];
        tree = new BoxTree(points, tets, 4);
        stars = Adjacency.elementsOf(tets, 4);
        places = new KeyIndex(points.length);
        vertexAtPlace = new int[points.length];
        for (int v = points.length - 1; v >= 0; v--) {
            vertexAtPlace[places.add(hash(points[v]))] = v;
        }
    }

    private static long hash(Vec3 p) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = hash * 0x2545F4914F6CDD1DL + Float.floatToIntBits((float) p.get(axis));
        }
        return hash;
    }

    Anchor anchor(Vec3 p) {
        int place = places.find(hash(p));
        if (place >= 0 && points[vertexAtPlace[place]].distanceSquared(p) == 0) {
            return atVertex(vertexAtPlace[place]);
        }
        int tet = tree.nearest(p, Double.MIN_NORMAL, t -> shape(t).leastWeight(p) >= -ROUNDING ? 0 : 1);
        if (tet < 0) {
            tet = tree.nearest(p, Double.POSITIVE_INFINITY, t -> extrapolationCost(shape(t), p));
        }
        return new Anchor(tet, shape(tet).weights(p));
    }

    Anchor atVertex(int vertex) {
        int tet = stars.item(vertex, 0);
        double[] weights = new double[4];
        for (int k = 0; k < 4; k++) {
            weights[k] = tets[4 * tet + k] == vertex ? 1 : 0;
        }
        return new Anchor(tet, weights);
    }

    private static double extrapolationCost(Tet tet, Vec3 p) {
        double penalty = Math.max(1, WELL_SHAPED / tet.plumpness());
        return tet.distanceSquared(p) * penalty * penalty;
    }

    private Tet shape(int t) {
        if (shapes[t] == null) {
            shapes[t] = new Tet(points, tets, t);
        }
        return shapes[t];
    }

    Embedding pack(List<Anchor> anchors) {
        int[] vertices = new int[4 * anchors.size()];
        float[] weights = new float[vertices.length];
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            for (int k = 0; k < 4; k++) {
                vertices[4 * i + k] = tets[4 * anchor.tet() + k];
                weights[4 * i + k] = (float) anchor.weights()[k];
            }
        }
        return new Embedding(vertices, weights);
    }
}
