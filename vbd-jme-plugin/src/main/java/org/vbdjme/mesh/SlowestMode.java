package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Finds how fast a free body wobbles, by inverse iteration on its coarse level. That one number says how floppy a shape
 * is, and so scales its damping and the stiffness that it needs to stand.
 */
public final class SlowestMode {
    private static final int ITERATIONS = 12;

    /** The free motion of any pieces beyond these makes the body count as floppy. */
    private static final int MOST_PIECES = 8;

    /** No shape counts as floppier than this share of a solid block's rate: a sheet is meant to flop. */
    private static final double FLOPPIEST = 0.125;

    private final RestBody body;
    private final CoarseLevel level;
    private final List<double[]> rigidMotions = new ArrayList<>();

    private SlowestMode(RestBody body, CoarseLevel level) {
        this.body = body;
        this.level = level;
        for (int motion = 0; motion < 6 * Math.min(body.pieceCount, MOST_PIECES); motion++) {
            double[] field = new double[body.positions.length];
            int axis = motion % 3, p = (axis + 1) % 3, q = (axis + 2) % 3;
            for (int i = 0; i < field.length; i += 3) {
                if (body.pieces[i / 3] != motion / 6) {
                    continue;
                }
                if (motion % 6 < 3) {
                    field[i + axis] = 1;
                } else {
                    field[i + p] = -body.positions[i + q];
                    field[i + q] = body.positions[i + p];
                }
            }
            rigidMotions.add(orthonormalise(field));
        }
    }

    /** Returns the angular frequency over the speed of shear waves, in 1/m. A solid block's is about pi / size. */
    public static float waveNumber(Grain grain, CoarseLevel level) {
        RestBody body = grain.body;
        double block = Math.PI / body.size, least = FLOPPIEST * block;
        double found = Math.sqrt(Math.max(0, new SlowestMode(body, level).eigenvalue(grain, (float) (least * least))));
        return (float) Math.max(least, Math.min(block, found));
    }

    private double eigenvalue(Grain grain, float shift) {
        InverseCholesky inverse = CoarseMatrix.factor(grain, level, new Moduli(shift, 1, 2.5f, 0), new BitSet());
        double[] mode = new Random(1).doubles(body.positions.length, -1, 1).toArray();
        double gain = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] next = prolong(inverse.solve(restrict(orthonormalise(mode))));
            gain = product(mode, next);
            mode = next;
        }
        return 1 / gain - shift;
    }

    private double[] restrict(double[] field) {
        double[] loads = new double[3 * level.nodeCount()];
        for (int place = 0; place < level.nodes().length; place++) {
            int v = place / CoarseLevel.CORNERS, node = level.nodes()[place];
            for (int axis = 0; axis < 3 && node >= 0; axis++) {
                loads[3 * node + axis] += field[3 * v + axis] * level.weights()[place] * body.amounts[v];
            }
        }
        return loads;
    }

    private double[] prolong(double[] moves) {
        double[] field = new double[body.positions.length];
        for (int place = 0; place < level.nodes().length; place++) {
            int v = place / CoarseLevel.CORNERS, node = level.nodes()[place];
            for (int axis = 0; axis < 3 && node >= 0; axis++) {
                field[3 * v + axis] += moves[3 * node + axis] * level.weights()[place];
            }
        }
        return field;
    }

    /** Takes the rigid motions out of a field and scales it to unit length, in place. */
    private double[] orthonormalise(double[] field) {
        for (double[] rigid : rigidMotions) {
            double overlap = product(field, rigid);
            Arrays.setAll(field, i -> field[i] - overlap * rigid[i]);
        }
        double length = Math.sqrt(product(field, field));
        Arrays.setAll(field, i -> field[i] / length);
        return field;
    }

    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i] * body.amounts[i / 3];
        }
        return sum;
    }
}
