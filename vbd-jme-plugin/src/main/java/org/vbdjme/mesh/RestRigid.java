package org.vbdjme.mesh;

/**
 * A rigid body's mass, as four equal points that have its centre and its inertia. Any point of the body is a weighted
 * sum of them, so contacts and steps treat it as they do a body that bends.
 */
public final class RestRigid extends RestShape {
    /** The corners of a regular tet. Their means are 0, and so are those of the products of two axes. */
    private static final float[] SIGNS = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1};

    /** A flat or a slender body is given at least this share of its greatest spread along each axis. */
    private static final double LEAST_SPREAD = 0.01;

    private final float[] spreads;

    /** Takes a mass, and its moments of inertia about the three axes. */
    public RestRigid(float mass, float[] moments) {
        this(spreadsOf(mass, moments), mass);
    }

    private RestRigid(float[] spreads, float mass) {
        super(
                cornersOf(spreads),
                new float[] {mass / 4, mass / 4, mass / 4, mass / 4},
                new int[] {0, 1, 2, 3},
                new int[4],
                new int[] {0, 1, 2, 3});
        this.spreads = spreads;
    }

    /** Returns the weights of some points, of three numbers each. */
    public Embedding embed(float[] points) {
        Embedding embedding = new Embedding(new int[points.length / 3 * 4], new float[points.length / 3 * 4]);
        for (int place = 0; place < embedding.weights().length; place++) {
            float weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                weight += SIGNS[3 * (place % 4) + axis] * points[3 * (place / 4) + axis] / spreads[axis];
            }
            embedding.vertices()[place] = place % 4;
            embedding.weights()[place] = weight / 4;
        }
        return embedding;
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

    /** Returns the root of the mean square of each coordinate. */
    private static float[] spreadsOf(float mass, float[] moments) {
        double half = ((double) moments[0] + moments[1] + moments[2]) / 2;
        double least = LEAST_SPREAD * LEAST_SPREAD * half;
        float[] spreads = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            spreads[axis] = (float) Math.sqrt(Math.max(half - moments[axis], least) / mass);
        }
        return spreads;
    }

    private static float[] cornersOf(float[] spreads) {
        float[] corners = new float[SIGNS.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = SIGNS[i] * spreads[i % 3];
        }
        return corners;
    }
}
