package org.vbdjme.mesh;

import java.util.Locale;

/**
 * How many of each thing the plugin takes. A small heap lowers a limit to what fits in a share of it, so that the
 * refusal comes before the memory is asked for. Only the heap's greatest size counts, never what is free just now: a
 * game meets the same limits in every run.
 */
public enum Limit {
    /** Cells along the longest side of a soft body. */
    RESOLUTION("cells", 64),
    /** Cells along the longest side of a cloth. */
    CLOTH_RESOLUTION("cells", 500),
    /** Of one rope. */
    SEGMENTS("segments", 5000),
    /** Of one chain that is laid from a model of its link. */
    LINKS("links", 10_000),
    /** Of one tet file. */
    FILE_BYTES("bytes", 500_000_000, 4, 2 / 3.0),
    /** Of one model or tet file. */
    VERTICES("vertices", 5_000_000, 100, 2 / 3.0),
    /** Of one model. */
    TRIANGLES("triangles", 5_000_000, 300, 2 / 3.0),
    /** Of one soft body or tet file. */
    TETS("tets", 2_000_000, 550, 2 / 3.0),
    /** Of one cloth or network. */
    PARTICLES("particles", 300_000, 4000, 2 / 3.0),
    /** Of one network. */
    SPRINGS("springs", 1_000_000, 400, 2 / 3.0),
    /** In one world, with each link of a chain as one. */
    BODIES("bodies", 20_000, 13_000, 1 / 3.0),
    /** Of all the bodies in one world that bend. Curved cloth's are the largest, at twice a solid's or a rope's. */
    SIMULATED_VERTICES("simulated vertices", 2_000_000, 4000, 2 / 3.0),
    /** Of bodies, or of their parts, that are near each other in one step. */
    PAIRS("pairs of bodies", 200_000, 1500, 1 / 8.0),
    /** A point and a face, or two edges, that may touch in one step. */
    CONTACTS("contacts", 2_000_000, 700, 1 / 4.0);

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** The limit in a heap of any size. */
    public final int most;

    /** About the most heap that one item takes, from building to running. */
    final int usualBytes;

    private final String items;
    private final double heapShare;

    Limit(String items, int most) {
        this(items, most, 1, 1);
    }

    Limit(String items, int most, int usualBytes, double heapShare) {
        this.items = items;
        this.most = most;
        this.usualBytes = usualBytes;
        this.heapShare = heapShare;
    }

    /** Returns the limit in this heap. */
    public int allowed() {
        return allowed(usualBytes);
    }

    /** The same, for a use that takes some other number of bytes for each item. */
    int allowed(int bytesEach) {
        return (int) Math.min(most, heapShare * (double) HEAP / bytesEach);
    }

    /** Throws an IllegalArgumentException, which names both numbers, if a count is past the limit. */
    public void require(long count) {
        require(count, usualBytes);
    }

    /** The same, for a use that takes some other number of bytes for each item. */
    public void require(long count, int bytesEach) {
        int allowed = allowed(bytesEach);
        if (count > allowed) {
            throw new IllegalArgumentException(figure(count) + " " + items + " are past the limit of "
                    + describe(count > most ? most : allowed, ""));
        }
    }

    /** Returns "more than the limit of 20,000 bodies", or the like. */
    public String tooMany() {
        return "more than the limit of " + describe(allowed(), " " + items);
    }

    private String describe(int limit, String unit) {
        return figure(limit)
                + unit
                + (limit == most ? "" : " for a heap of " + (HEAP >> 20) + " MB, which -Xmx raises");
    }

    private static String figure(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
