package org.vbdjme.mesh;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order in which XPBD can project tets at once. Those of a cluster go in turn, and clusters of one colour share no
 * vertex. Lone tets need a colour for each of those about the busiest vertex; clusters need about a third as many.
 *
 * @param tets each cluster's tets, colour by colour
 * @param colourStarts where each colour's clusters begin, and then their count
 */
public record Clusters(Adjacency tets, int[] colourStarts) {
    /** Of a body that XPBD does not solve. */
    public static final Clusters NONE = new Clusters(new Adjacency(new int[0], new int[0]), new int[1]);

    /**
     * Groups tets greedily, up to some size, by algorithm 4 of Ton-That, Kry and Andrews (2023), and colours the
     * groups.
     */
    public static Clusters of(int[] corners, int size) {
        Adjacency stars = Adjacency.elementsOf(corners, 4);
        int[] clusterOf = new Greed(corners, stars).group(size);
        int count = Arrays.stream(clusterOf).max().orElseThrow() + 1;
        int[] colours = Colouring.of(neighbours(Adjacency.placesOf(clusterOf, count), corners, stars, clusterOf));
        Adjacency byColour =
                Adjacency.placesOf(colours, Arrays.stream(colours).max().orElseThrow() + 1);
        int[] ranks = Adjacency.placesOf(byColour.items(), count).items();
        Arrays.setAll(clusterOf, t -> ranks[clusterOf[t]]);
        return new Clusters(Adjacency.placesOf(clusterOf, count), byColour.starts());
    }

    /** Returns the number of colours. */
    public int colourCount() {
        return colourStarts.length - 1;
    }

    private static Adjacency neighbours(Adjacency members, int[] corners, Adjacency stars, int[] clusterOf) {
        int[] starts = new int[members.rows() + 1], seenBy = new int[members.rows()];
        Arrays.fill(seenBy, -1);
        IntStream.Builder items = IntStream.builder();
        for (int cluster = 0; cluster < members.rows(); cluster++) {
            starts[cluster + 1] = starts[cluster];
            seenBy[cluster] = cluster;
            for (int place = 0; place < 4 * members.size(cluster); place++) {
                for (int other : stars.row(corners[4 * members.item(cluster, place / 4) + place % 4])) {
                    if (seenBy[clusterOf[other]] != cluster) {
                        seenBy[clusterOf[other]] = cluster;
                        items.add(clusterOf[other]);
                        starts[cluster + 1]++;
                    }
                }
            }
        }
        return new Adjacency(starts, items.build().toArray());
    }

    /** Walks the tets breadth first. Each free one takes its nearest free neighbours, if it has enough. */
    private static final class Greed {
        private final int[] corners;
        private final Adjacency stars;
        private final int[] clusterOf;

        // The neighbours of the tet in hand, and how many vertices each tet shares with it.
        private final int[] near, shared;
        private int nearCount;
        private int clusterCount;

        Greed(int[] corners, Adjacency stars) {
            this.corners = corners;
            this.stars = stars;
            clusterOf = new int[corners.length / 4];
            near = new int[clusterOf.length];
            shared = new int[clusterOf.length];
            Arrays.fill(clusterOf, -1);
        }

        int[] group(int largest) {
            for (int size = largest; size > 0; size--) {
                BitSet reached = new BitSet();
                walk(seed(), size, reached);
                // A body may come in pieces.
                for (int t = reached.nextClearBit(0); t < clusterOf.length; t = reached.nextClearBit(t)) {
                    walk(t, size, reached);
                }
            }
            return clusterOf;
        }

        /** Returns the free tet whose distances to its free neighbours sum to the least. */
        private int seed() {
            int best = 0;
            double least = Double.MAX_VALUE;
            for (int t = 0; t < clusterOf.length; t++) {
                if (clusterOf[t] < 0) {
                    lookAround(t);
                    double sum = 0;
                    for (int i = 0; i < nearCount; i++) {
                        sum += clusterOf[near[i]] < 0 ? 1 - shared[near[i]] / (8.0 - shared[near[i]]) : 0;
                    }
                    best = sum < least ? t : best;
                    least = Math.min(least, sum);
                }
            }
            return best;
        }

        private void walk(int seed, int size, BitSet reached) {
            ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(seed));
            reached.set(seed);
            while (!queue.isEmpty()) {
                int t = queue.remove();
                lookAround(t);
                if (clusterOf[t] < 0) {
                    claim(t, size);
                }
                for (int i = 0; i < nearCount; i++) {
                    if (!reached.get(near[i])) {
                        reached.set(near[i]);
                        queue.add(near[i]);
                    }
                }
            }
        }

        private void claim(int t, int size) {
            int[] members = new int[size];
            int count = 0;
            members[count++] = t;
            for (int vertices = 4; vertices > 0; vertices--) {
                for (int i = 0; i < nearCount && count < size; i++) {
                    if (shared[near[i]] == vertices && clusterOf[near[i]] < 0) {
                        members[count++] = near[i];
                    }
                }
            }
            if (count == size) {
                Arrays.stream(members).forEach(member -> clusterOf[member] = clusterCount);
                clusterCount++;
            }
        }

        private void lookAround(int t) {
            while (nearCount > 0) {
                shared[near[--nearCount]] = 0;
            }
            for (int k = 0; k < 4; k++) {
                for (int i = 0, v = corners[4 * t + k]; i < stars.size(v); i++) {
                    int other = stars.item(v, i);
                    if (other != t && shared[other]++ == 0) {
                        near[nearCount++] = other;
                    }
                }
            }
        }
    }
}
