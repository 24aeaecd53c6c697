package org.vbdjme.benchmark.race;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A body as both peers model it: particles, and a spring on each edge.
 *
 * @param positions in the world
 * @param masses in kilograms, and 0 for a pin
 * @param edges two vertices each
 * @param triangles the surface
 * @param collides whether it can touch anything; if not, a peer is spared the work
 */
record Springs(float[] positions, float[] masses, int[] edges, int[] triangles, boolean collides) {
    /** Returns each edge of some triangles or tets once, in the order of the vertices. */
    static int[] edgesOf(int[] cells, int corners) {
        LongStream.Builder keys = LongStream.builder();
        for (int at = 0; at < cells.length; at++) {
            for (int other = at - at % corners; other < at; other++) {
                keys.add(key(cells[at], cells[other]));
            }
        }
        return keys.build()
                .sorted()
                .distinct()
                .boxed()
                .flatMapToInt(key -> IntStream.of((int) (key >> 32), key.intValue()))
                .toArray();
    }

    /** Returns a number for an edge, by which edges are sorted. */
    static long key(int end, int otherEnd) {
        return (long) Math.min(end, otherEnd) << 32 | Math.max(end, otherEnd);
    }
}
