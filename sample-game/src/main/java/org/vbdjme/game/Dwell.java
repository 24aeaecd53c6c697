package org.vbdjme.game;

/** Tells when something has been true for long enough. */
public final class Dwell {
    private final float needed;
    private float seconds;

    /** Takes the seconds that are enough. */
    public Dwell(float needed) {
        this.needed = needed;
    }

    /** Is told once a frame whether it is true. */
    public boolean hasLasted(boolean holds, float tpf) {
        seconds = holds ? seconds + tpf : 0;
        return seconds >= needed;
    }
}
