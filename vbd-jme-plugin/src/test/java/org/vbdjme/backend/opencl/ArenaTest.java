package org.vbdjme.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArenaTest {
    @Test
    void rangesNeverOverlapAndAllComeBack() {
        Random random = new Random(2);
        Arena arena = new Arena();
        BitSet taken = new BitSet();
        List<int[]> ranges = new ArrayList<>();
        for (int round = 0; round < 5000 || !ranges.isEmpty(); round++) {
            if (round < 5000 && random.nextInt(60) >= ranges.size()) {
                int words = random.nextInt(200), at = arena.take(words);
                assertEquals(0, at % 16);
                assertTrue(taken.get(at, at + words).isEmpty() && at + words <= arena.end());
                taken.set(at, at + words);
                ranges.add(new int[] {at, words});
            } else {
                int[] range = ranges.remove(random.nextInt(ranges.size()));
                arena.give(range[0], range[1]);
                taken.clear(range[0], range[0] + range[1]);
            }
            assertTrue(arena.end() < 60 * 208, "gaps are used again");
        }
        assertEquals(0, arena.end());
        assertEquals(0, arena.used());
    }
}
