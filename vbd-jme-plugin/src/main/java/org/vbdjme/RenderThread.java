package org.vbdjme;

import org.jspecify.annotations.Nullable;

/**
 * The thread that runs a state's frames. While the state or a Control is live no other may change it, since the frame
 * reads its properties and takes its commands with no lock.
 */
final class RenderThread {
    private volatile @Nullable Thread thread;

    /** Makes it the calling thread. Each frame does so, as an application may move to another. */
    void adopt() {
        thread = Thread.currentThread();
    }

    /** Lets any thread in. */
    void release() {
        thread = null;
    }

    /** Returns whether the calling thread may make changes. */
    boolean admitsCaller() {
        Thread owner = thread;
        return owner == null || owner == Thread.currentThread();
    }

    /** Throws unless the calling thread may change what is named. */
    void require(String subject) {
        if (!admitsCaller()) {
            throw new IllegalStateException(subject + " is running, so it can be changed only on the render thread, not"
                    + " on \"" + Thread.currentThread().getName() + "\": use Application.enqueue");
        }
    }
}
