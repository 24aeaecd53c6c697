package org.vbdjme.mesh;

/**
 * The lower-triangular W with inverse(A) = W^T W, for a symmetric A that is positive but perhaps singular.
 *
 * <p>Applying W is two products with no serial substitution, which suits a GPU. Unlike inverse(A) itself, it stays
 * positive when it is rounded to floats.
 */
public final class InverseCholesky {
    /** An unknown whose pivot keeps less than this share of its diagonal depends on the others, and is left at 0. */
    private static final double DEPENDENT = 1e-7;

    private final double[][] rows;

    /** Factors the lower triangle of a matrix, which it overwrites. */
    InverseCholesky(double[][] lower) {
        rows = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] factor = lower[i];
            double[] row = new double[i + 1];
            rows[i] = row;
            for (int j = 0; j < i; j++) {
                factor[j] = (factor[j] - dot(factor, lower[j], j)) * rows[j][j];
            }
            double pivot = factor[i] - dot(factor, factor, i);
            if (pivot > DEPENDENT * factor[i]) {
                row[i] = 1 / Math.sqrt(pivot);
                for (int j = 0; j < i; j++) {
                    addScaled(row, -row[i] * factor[j], rows[j]);
                }
            }
        }
    }

    /** Returns an entry of W. */
    public double get(int row, int column) {
        return column <= row ? rows[row][column] : 0;
    }

    /** Returns the x with A x = b. */
    double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (double[] row : rows) {
            addScaled(x, dot(row, b, row.length), row);
        }
        return x;
    }

    private static void addScaled(double[] sum, double scale, double[] term) {
        for (int k = 0; k < term.length; k++) {
            sum[k] += scale * term[k];
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
