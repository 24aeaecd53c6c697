package org.vbdjme.mesh;

import java.util.concurrent.CancellationException;

/** Lets a long computation end early when its thread is interrupted. The thread stays interrupted. */
final class Interruption {
    private Interruption() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("meshing was interrupted");
        }
    }
}
