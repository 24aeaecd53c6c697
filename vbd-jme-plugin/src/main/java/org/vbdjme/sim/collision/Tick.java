package org.vbdjme.sim.collision;

/**
 * Where a step lies among the frames.
 *
 * @param step the step's number
 * @param frame the frame that began it
 * @param share how much of the time from the last step's end to that frame it takes
 */
public record Tick(long step, long frame, float share) {}
