package org.vbdjme.benchmark;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Minimises a step's energy by Newton's method, with conjugate gradients and a line search. It shares no code with the
 * solver.
 */
public final class Newton {
    private static final double GRAVITY = 9.81;
    private static final int MOST_STEPS = 200;

    /** It stops once no vertex moves by this many metres. */
    private static final double TOLERANCE = 1e-8;

    private final NeoHookean solid;
    private final IntPredicate pinned;
    private final double inertia;
    private final double[] coasted;

    /**
     * Poses a step of implicit Euler under gravity.
     *
     * @param seconds its length, which is infinite for a solid at rest
     * @param coasted where each vertex would be with no force on it
     */
    public Newton(NeoHookean solid, IntPredicate pinned, double seconds, double[] coasted) {
        this.solid = solid;
        this.pinned = pinned;
        this.coasted = coasted;
        inertia = 1 / (seconds * seconds);
    }

    /** Returns the same numbers as doubles. */
    public static double[] widen(float[] numbers) {
        return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]).toArray();
    }

    /** Returns the energy that the step minimises, in joules. */
    public double energy(double[] x) {
        return evaluate(x, new double[x.length]);
    }

    /** Returns the minimum, or throws if it cannot be found. */
    public double[] solve() {
        double[] x = coasted.clone(), force = new double[x.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            double energy = evaluate(x, force), length = 1;
            double[] move = direction(x, force);
            if (largest(move) < TOLERANCE) {
                return x;
            }
            while (energy(sum(x, length, move)) > energy + 1e-11 * Math.abs(energy) + 1e-9) {
                length /= 2;
            }
            x = sum(x, length, move);
        }
        throw new IllegalStateException("Newton's method has not converged");
    }

    private double evaluate(double[] x, double[] force) {
        double energy = solid.evaluate(x, force);
        for (int i = 0; i < x.length; i++) {
            double mass = solid.masses[i / 3], lag = coasted[i] - x[i], weight = i % 3 == 1 ? mass * GRAVITY : 0;
            energy += mass * inertia * lag * lag / 2 + weight * x[i];
            force[i] = pinned.test(i / 3) ? 0 : force[i] + mass * inertia * lag - weight;
        }
        return energy;
    }

    /** The Hessian's products are central differences of the force. It stops short where the curvature is negative. */
    private double[] direction(double[] x, double[] force) {
        double[] move = new double[x.length], residual = force, along = force;
        double[] ahead = new double[x.length], behind = new double[x.length];
        double left = dot(force, force), enough = 1e-6 * left;
        for (int i = 0; i < 5 * x.length && left > enough; i++) {
            double nudge = 1e-6 / largest(along);
            evaluate(sum(x, nudge, along), ahead);
            evaluate(sum(x, -nudge, along), behind);
            double[] change = sum(behind, -1, ahead);
            double curvature = dot(along, change) / (2 * nudge);
            if (curvature <= 0) {
                return i == 0 ? sum(move, 1e3 * nudge, along) : move;
            }
            move = sum(move, left / curvature, along);
            residual = sum(residual, -left / curvature / (2 * nudge), change);
            along = sum(residual, dot(residual, residual) / left, along);
            left = dot(residual, residual);
        }
        return move;
    }

    private static double[] sum(double[] a, double scale, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + scale * b[i];
        }
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double largest(double[] v) {
        return Arrays.stream(v).map(Math::abs).max().orElseThrow();
    }
}
