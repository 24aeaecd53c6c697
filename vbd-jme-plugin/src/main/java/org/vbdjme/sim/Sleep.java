package org.vbdjme.sim;

/** Tells when a body has kept still for long enough to stop solving it. */
final class Sleep {
    private static final int QUIET_STEPS = 30;
    /** How far a vertex may stray in that time, as a share of the body's size. */
    static final float STRAY = 1e-3f;

    /** Folds that lie on something go on easing for many seconds, too slowly to be seen. */
    static final float STRAY_DRAPED = 8e-3f;

    /** A body that nothing supports may be drifting, however slowly. Only rounding is forgiven. */
    static final float STRAY_ADRIFT = 1e-5f;

    private final float[] mark;
    private final float size;
    private int quietSteps;
    private boolean asleep;

    Sleep(int floats, float size) {
        mark = new float[floats];
        this.size = size;
    }

    boolean isAsleep() {
        return asleep;
    }

    void fallAsleep() {
        asleep = true;
    }

    void wake() {
        quietSteps = 0;
        asleep = false;
    }

    /** Counts one step, and returns whether that makes enough. */
    boolean observe(float[] positions, float stray) {
        float limit = size * stray;
        for (int at = 0; at < mark.length && quietSteps > 0; at++) {
            if (Math.abs(positions[at] - mark[at]) > limit) {
                quietSteps = 0;
            }
        }
        if (quietSteps++ == 0) {
            System.arraycopy(positions, 0, mark, 0, mark.length);
        }
        return quietSteps > QUIET_STEPS;
    }
}
