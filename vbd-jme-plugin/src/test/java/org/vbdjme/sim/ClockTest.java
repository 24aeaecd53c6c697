package org.vbdjme.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
    @ParameterizedTest
    @ValueSource(ints = {20, 30, 60, 75, 144, 1000})
    void aMinuteOfFramesIsAMinuteOfSteps(int framesASecond) {
        Clock clock = new Clock();
        long steps = 0;
        for (int frame = 0; frame < 60 * framesASecond; frame++) {
            steps += clock.advance(1f / framesASecond, steps);
        }
        assertEquals(3600, steps, 1);
        assertEquals(0, clock.dropped());
    }

    @Test
    void theDrawnTimeNeverGoesBackOrPastAnErraticWorker() {
        Random random = new Random(1);
        Clock clock = new Clock();
        long begun = 0, finished = 0;
        double drawn = 0;
        for (int frame = 0; frame < 10_000; frame++) {
            float seconds = random.nextInt(50) == 0 ? 0.5f : 0.03f * random.nextFloat();
            finished += random.nextLong(begun - finished + 1);
            double next = clock.drawnTime(seconds, finished);
            assertTrue(drawn <= next && finished - 4 <= next && next <= finished);
            drawn = next;
            begun += clock.advance(seconds, finished);
            assertTrue(begun - finished <= 4);
        }
    }
}
