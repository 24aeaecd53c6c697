package org.vbdjme.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.app.Application;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Looks into an application that runs on its own thread. */
public final class Running {
    /** Only a hang takes this long. */
    public static final int PATIENCE_SECONDS = 90;

    private Running() {}

    /** Returns an answer from the render thread, between two frames. */
    public static <T> T ask(Application application, Callable<T> question) throws Exception {
        return application.enqueue(question).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    public static void await(Application application, String event, Callable<Boolean> happened) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(application, happened)) {
            assertTrue(System.nanoTime() < deadline, "waited in vain until " + event);
        }
    }
}
