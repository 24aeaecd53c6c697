package org.vbdjme.minie;

import org.vbdjme.sim.World;

/**
 * Lays Bullet's ticks and our steps on Bullet's line of time, in seconds. Each engine keeps its own clock, so either
 * may be a step ahead, and either may drop time that the other does not.
 */
final class Timeline {
    /** A lead that has not closed in this many frames is no mere difference of phase. */
    private static final int PATIENCE = 60;

    private double bullet;
    private long steps;
    private float tick = World.STEP;
    private double offset;
    private int apart;

    /** Counts one of Bullet's ticks. */
    void ticked(float seconds) {
        tick = seconds;
        bullet += seconds;
    }

    /**
     * Counts one of our steps, and returns when it starts. If the clocks have slipped, that is not when the last ended.
     */
    double beginStep() {
        return offset + steps++ * (double) World.STEP;
    }

    /** Once a frame: sets our clock by Bullet's, if they have drifted apart. */
    void align() {
        float lead = (float) (bullet - offset - steps * (double) World.STEP), longer = Math.max(tick, World.STEP);
        apart = Math.abs(lead) < 0.75f * longer ? 0 : apart + 1;
        offset += Math.abs(lead) > 1.5f * longer || apart > PATIENCE ? lead : 0;
    }

    /** Returns the time of Bullet's state. */
    double now() {
        return bullet;
    }

    /** Returns the length of Bullet's ticks. */
    float tick() {
        return tick;
    }
}
