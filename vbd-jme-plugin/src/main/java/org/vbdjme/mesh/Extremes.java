package org.vbdjme.mesh;

/**
 * For the running least and greatest of many numbers. A comparison that seldom holds is faster than {@link Math#min},
 * which must also order NaN and -0. These pass a NaN by.
 */
public final class Extremes {
    private Extremes() {}

    /** Returns the least so far. */
    public static float lesser(float least, float next) {
        return next < least ? next : least;
    }

    /** Returns the greatest so far. */
    public static float greater(float most, float next) {
        return next > most ? next : most;
    }
}
