package org.vbdjme.sim;

/** Tells when a body has kept still for long enough to stop solving it. */
public final class Sleep {
    private static final int QUIET_STEPS = 30;
    /** How far a vertex may stray in that time, as a share of the body's size. */
    public static final float STRAY = 1e-3f;

    /** Folds that lie on something, and heaps of rigid bodies, go on easing for many seconds, too slowly to be seen. */
    static final float STRAY_HEAPED = 8e-3f;

    /**
     * A body that nothing supports may be drifting, and a quasistatic one converging, however slowly. Only rounding is
     * forgiven.
     */
    static final float STRAY_ADRIFT = 1e-5f;

    private float[] mark;
    private float size;
    private boolean allowed = true;
    /** The factor on every stray. */
    private float leniency = 1;
    /** Whether it has been told to sleep, and whether that still stood when this step began. */
    private boolean ordered, due;

    private int quietSteps;
    private boolean asleep;

    Sleep(int floats, float size) {
        mark = new float[floats];
        this.size = size;
    }

    /** Starts again, for a body of another shape. */
    void reshape(int floats, float nextSize) {
        mark = new float[floats];
        size = nextSize;
        wake();
    }

    /** The threshold takes the place of {@link #STRAY}, and the other strays keep their ratios to it. */
    void setRules(boolean nextAllowed, float threshold) {
        allowed = nextAllowed;
        leniency = threshold / STRAY;
    }

    /** Makes the next step count as enough, unless something wakes the body before it. */
    void order() {
        ordered = true;
    }

    /** What wakes the body within the step, such as the colliders that it first sees, does not undo an order. */
    void beginStep() {
        due = ordered;
    }

    boolean isAsleep() {
        return asleep;
    }

    void fallAsleep() {
        asleep = true;
    }

    /** Solves it again for a neighbour's sake. Unless that moves it, it is as ready to sleep as it was. */
    void stir() {
        asleep = false;
    }

    void wake() {
        quietSteps = 0;
        asleep = ordered = false;
    }

    /** Counts one step, and returns whether that makes enough. */
    boolean observe(float[] positions, float stray) {
        float limit = size * stray * leniency;
        for (int at = 0; at < mark.length && quietSteps > 0; at++) {
            if (Math.abs(positions[at] - mark[at]) > limit) {
                quietSteps = 0;
            }
        }
        if (quietSteps++ == 0) {
            System.arraycopy(positions, 0, mark, 0, mark.length);
        }
        ordered = false;
        return allowed && (due || quietSteps > QUIET_STEPS);
    }
}
