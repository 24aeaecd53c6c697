package org.vbdjme.minie;

import org.vbdjme.sim.World;

/**
 * Lays Bullet's ticks and our steps on one line of time, in seconds. Each engine keeps its own clock, so either
 * may be a step ahead, and either may drop time that the other does not.
 */
final class Timeline {
    /** A lead that has not closed in this many frames is no mere difference of phase. */
    private static final int PATIENCE = 60;

    private double bullet;
    private long steps;
    private float tick = World.STEP;
    /** The seconds that Bullet has run since the last frame, and in the frame before. */
    private float running, ran;

    private float slip;
    private int apart;

    /** Counts one of Bullet's ticks. */
    void ticked(float seconds) {
        tick = seconds;
        bullet += seconds;
        running += seconds;
    }

    /** Counts one of our steps, and returns when it starts. */
    double beginStep() {
        return steps++ * (double) World.STEP;
    }

    /** Once a frame: sets Bullet's clock by ours if they have drifted apart, but never back beyond the last frame. */
    void align() {
        float lead = (float) (bullet - steps * (double) World.STEP), longer = Math.max(tick, World.STEP);
        apart = Math.abs(lead) < 0.75f * longer ? 0 : apart + 1;
        ran = running;
        running = 0;
        slip = Math.abs(lead) > 1.5f * longer || apart > PATIENCE ? Math.min(lead, ran) : 0;
        bullet -= slip;
    }

    /** Returns by how much this frame has put Bullet's clock back. */
    float slip() {
        return slip;
    }

    /** Returns how long Bullet ran in the last frame. */
    float ran() {
        return ran;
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
