package org.vbdjme.mesh;

/** A solid's energy density. All agree with Hooke's law at small strains. stress.cl has their derivatives. */
public enum Law {
    /** Exactly quadratic in any one vertex, which makes it the cheapest. */
    NEO_HOOKEAN,
    /** Smith, de Goes and Kim's, whose logarithm takes away the pull toward a point. */
    STABLE_NEO_HOOKEAN,
    /** Linear in the principal stretches, with the true change of volume. */
    COROTATED;

    private static final int ROOT_STEPS = 6;

    /** Returns the density, in J/m^3, given the columns of the deformation gradient. */
    double density(Moduli moduli, Vec3 x, Vec3 y, Vec3 z) {
        double mu = moduli.mu(), lambda = moduli.lambda();
        double squares = x.dot(x) + y.dot(y) + z.dot(z), swell = x.dot(y.cross(z)) - 1;
        return switch (this) {
            case NEO_HOOKEAN -> mu * ((squares - 3) / 2 - swell) + lambda * swell * swell / 2;
            case STABLE_NEO_HOOKEAN ->
                mu * (2 * (squares - 3 - Math.log((squares + 1) / 4)) / 3 - swell)
                        + (lambda - mu / 6) * swell * swell / 2;
            case COROTATED -> mu * (squares - 2 * stretchSum(x, y, z) + 3) + (lambda - mu) * swell * swell / 2;
        };
    }

    private static double stretchSum(Vec3 x, Vec3 y, Vec3 z) {
        Vec3 a = y.cross(z), b = z.cross(x), c = x.cross(y);
        double squares = x.dot(x) + y.dot(y) + z.dot(z), areas = a.dot(a) + b.dot(b) + c.dot(c), volume = x.dot(a);
        double sum = Math.sqrt(squares + 2 * Math.sqrt(3 * areas));
        for (int step = 0; step < ROOT_STEPS; step++) {
            double pairs = (sum * sum - squares) / 2, slope = 2 * (sum * pairs - volume);
            sum -= slope > 1e-9 ? (pairs * pairs - areas - 2 * sum * volume) / slope : 0;
        }
        return sum;
    }
}
