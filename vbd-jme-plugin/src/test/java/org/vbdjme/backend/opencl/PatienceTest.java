package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** What does, and what does not, count as a hung driver. */
class PatienceTest {
    @Test
    void aStepThatIsHeavyForAReasonIsAwaited() {
        Patience patience = new Patience();
        patience.learn(1000, 50, 0.005);
        assertEquals(10, patience.forStep(1000, 50));
        assertTrue(patience.forStep(1e7, 50) > 10 * 50, "10,000 times the vertices would take 50 s");
        assertTrue(patience.forStep(10, 5e6) > 10 * 500, "on a GPU, so many passes take 500 s however small they are");

        patience.learn(1000, 50, 30);
        assertTrue(patience.forStep(1000, 50) > 10 * 30, "a slow device is held to its own pace");
    }

    @Test
    void aPauseOfTheWholeProcessIsNotHeldAgainstTheDriver() throws TimeoutException {
        assertEquals("done", Patience.await(new Paused(1), () -> 0.2));
        assertThrows(TimeoutException.class, () -> Patience.await(new Paused(Integer.MAX_VALUE), () -> 0.2));
    }

    /** A job whose first wait lasts far longer than was asked, as one across a sleep does. */
    private static final class Paused extends CompletableFuture<String> {
        private final int unansweredWaits;
        private int waits;

        Paused(int unansweredWaits) {
            this.unansweredWaits = unansweredWaits;
        }

        @Override
        public String get(long timeout, TimeUnit unit) throws TimeoutException {
            if (waits++ == 0) {
                LockSupport.parkNanos(300_000_000);
            }
            if (waits <= unansweredWaits) {
                throw new TimeoutException();
            }
            return "done";
        }
    }
}
