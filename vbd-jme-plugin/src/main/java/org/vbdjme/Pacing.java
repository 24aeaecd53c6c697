package org.vbdjme;

/** How the render thread keeps time with the solver's thread. */
public enum Pacing {
    /** The render thread never waits, and draws between the last two steps. For games. */
    REAL_TIME,
    /**
     * Each frame waits for new bodies, and for the steps that the frame before began. On one back end and device, the
     * result then depends on the frame times alone. For tests, replays and servers.
     */
    LOCKSTEP
}
