package org.vbdjme.game;

import com.jme3.system.Timer;

/** Makes every frame last 1/60 s, however long it takes. */
final class FixedTimer extends Timer {
    private static final int FRAMES_A_SECOND = 60;

    private long frames;

    @Override
    public long getTime() {
        return frames;
    }

    @Override
    public long getResolution() {
        return FRAMES_A_SECOND;
    }

    @Override
    public float getFrameRate() {
        return FRAMES_A_SECOND;
    }

    @Override
    public float getTimePerFrame() {
        return 1f / FRAMES_A_SECOND;
    }

    @Override
    public void update() {
        frames++;
    }

    @Override
    public void reset() {
        frames = 0;
    }
}
