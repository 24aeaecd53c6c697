package org.vbdjme.mesh;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import java.util.Arrays;

/**
 * A rigid body's mass, as four equal points that have its centre and its inertia. Any point of the body is a weighted
 * sum of them, so contacts and steps treat it as they do a body that bends.
 */
public final class RestRigid extends RestShape {
    /** The corners of a regular tet. Their means are 0, and so are those of the products of two axes. */
    private static final float[] SIGNS = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1};

    /** A flat or a slender body is given at least this share of its greatest spread along each axis. */
    private static final double LEAST_SPREAD = 0.01;

    /** Takes a way from the centre to its coordinates in that tet. */
    private final Matrix3f toTet;

    /** Makes one of a kilogram. */
    public RestRigid(Mass mass) {
        this(rootOf(mass.spread()), mass.centre());
    }

    private RestRigid(Matrix3f root, Vector3f centreOfMass) {
        super(cornersOf(root), new float[] {0.25f, 0.25f, 0.25f, 0.25f}, new int[] {0, 1, 2, 3}, new int[4], new int[] {
            0, 1, 2, 3
        });
        centreOfMass.toArray(centre);
        // A small body's determinant would pass for 0.
        toTet = root.multLocal(1 / size).invert().multLocal(1 / size);
    }

    /** Returns the weights of some points of the model, of three numbers each. */
    public Embedding embed(float[] points) {
        Embedding embedding = new Embedding(new int[points.length / 3 * 4], new float[points.length / 3 * 4]);
        Arrays.setAll(embedding.vertices(), place -> place % 4);
        Vector3f arm = new Vector3f();
        for (int p = 0; p < points.length / 3; p++) {
            weigh(
                    arm.set(points[3 * p] - centre[0], points[3 * p + 1] - centre[1], points[3 * p + 2] - centre[2]),
                    1,
                    embedding.weights(),
                    4 * p);
        }
        return embedding;
    }

    /** Writes four weights with a sum: 1 for the point at an arm from the centre, or 0 for that direction. */
    public void weigh(Vector3f arm, float sum, float[] weights, int at) {
        Vector3f c = toTet.mult(arm);
        for (int v = 0; v < 4; v++) {
            weights[at + v] = (sum + SIGNS[3 * v] * c.x + SIGNS[3 * v + 1] * c.y + SIGNS[3 * v + 2] * c.z) / 4;
        }
    }

    /** It has none: it collides by the shells of its parts. */
    @Override
    public Embedding probes() {
        return Embedding.identity(0);
    }

    @Override
    public float spacing() {
        return size;
    }

    /** Returns Cholesky's factor. */
    private static Matrix3f rootOf(Matrix3f spread) {
        double least = LEAST_SPREAD * LEAST_SPREAD * (spread.get(0, 0) + spread.get(1, 1) + spread.get(2, 2));
        Matrix3f root = new Matrix3f().zero();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                double left = spread.get(i, j) + (i == j ? least : 0);
                for (int k = 0; k < j; k++) {
                    left -= (double) root.get(i, k) * root.get(j, k);
                }
                root.set(i, j, (float) (i == j ? Math.sqrt(Math.max(left, least)) : left / root.get(j, j)));
            }
        }
        return root;
    }

    private static float[] cornersOf(Matrix3f root) {
        float[] corners = new float[SIGNS.length];
        for (int i = 0; i < corners.length; i++) {
            for (int k = 0; k < 3; k++) {
                corners[i] += root.get(i % 3, k) * SIGNS[i / 3 * 3 + k];
            }
        }
        return corners;
    }
}
