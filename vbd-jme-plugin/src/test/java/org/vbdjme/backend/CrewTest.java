package org.vbdjme.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrewTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void everyJobIsDoneOnceWhereverTheTwoEndsMeet(int size) {
        try (Crew crew = new Crew(size)) {
            for (int round = 0; round < 2000; round++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(round % 20);
                crew.share(runs.length(), (member, index) -> runs.incrementAndGet(index));
                for (int job = 0; job < runs.length(); job++) {
                    assertEquals(1, runs.get(job));
                }
            }
        }
    }
}
