package org.vbdjme.sim;

/** Turns frames of any length into fixed steps, and says which moment to draw. Times are counted in steps. */
public final class Clock {
    /** The most steps that may be under way. Time beyond them is dropped, so an overloaded world only slows down. */
    private static final int BACKLOG = 4;
    /** Frame times are floats: 144 frames of 1/144 s must still make 60 steps. */
    private static final double ROUNDING = 1e-4;
    /** After the worker has been late, drawing runs this much fast until it has made up the delay. */
    private static final double CATCH_UP = 1.02;

    private long frame;
    private long begun;
    private long dropped;
    private double leftover;
    private double drawn;

    /** Counts a frame. */
    public void countFrame() {
        frame++;
    }

    /** Returns the frames that have been counted. */
    public long frame() {
        return frame;
    }

    /** Adds a frame's time, and returns how many steps to begin. A time that is negative or NaN counts as none. */
    public int advance(float seconds, long finished) {
        leftover += inSteps(seconds);
        long due = (long) (leftover + ROUNDING);
        leftover -= (double) due;
        int steps = (int) Math.min(due, BACKLOG - (begun - finished));
        begun += steps;
        dropped += due - steps;
        return steps;
    }

    /** Returns the share of its time that a step takes, when this many of the frame's steps follow it. */
    public float share(int following) {
        return (float) (1 / (1 + following + Math.max(0, leftover)));
    }

    /**
     * Returns the moment to draw in a frame that does not wait. It moves evenly, one step behind the frame before, and
     * further behind only if the worker needs that long.
     */
    public double drawnTime(float seconds, long finished) {
        double wanted = Math.min(drawn + CATCH_UP * inSteps(seconds), begun - 1 + leftover);
        drawn = Math.max(Math.min(wanted, (double) finished), Math.max(drawn, (double) (finished - BACKLOG)));
        return drawn;
    }

    /** Returns the moment to draw in a frame that has waited. If the next does not wait, it goes on from there. */
    public double skipTo(long finished) {
        drawn = (double) finished;
        return drawn;
    }

    /** Returns the steps that were due and never taken. */
    public long dropped() {
        return dropped;
    }

    private static double inSteps(float seconds) {
        return seconds > 0 ? Math.min(seconds, 3600) / (double) World.STEP : 0;
    }
}
