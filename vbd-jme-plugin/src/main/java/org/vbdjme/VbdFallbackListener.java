package org.vbdjme;

/** Hears that {@link Backend#AUTO} runs in Java because OpenCL is missing or has failed. */
@FunctionalInterface
public interface VbdFallbackListener {
    /**
     * Called on the render thread, once for each fault. The bodies have gone on from their last good state, so a game
     * need do nothing. A device that is merely slower than Java is no fault.
     *
     * @param reason what went wrong, in words for a log or a bug report
     */
    void onFallback(String reason);
}
