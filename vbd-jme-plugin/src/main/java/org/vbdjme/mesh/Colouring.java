package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;

/** Colours vertices so that no two neighbours match. The vertices of one colour can then be solved at once. */
final class Colouring {
    private Colouring() {}

    /** Brélaz's rule: always colour the vertex that sees the most colours. It finds the few that a lattice needs. */
    static int[] of(Adjacency neighbours) {
        int[] colours = new int[neighbours.rows()];
        Arrays.fill(colours, -1);
        BitSet[] seen = new BitSet[colours.length];
        PriorityQueue<Candidate> queue = new PriorityQueue<>();
        for (int v = 0; v < colours.length; v++) {
            seen[v] = new BitSet();
            queue.add(new Candidate(v, 0, neighbours.size(v)));
        }
        while (!queue.isEmpty()) {
            int v = queue.remove().vertex;
            if (colours[v] >= 0) {
                continue;
            }
            colours[v] = seen[v].nextClearBit(0);
            for (int other : neighbours.row(v)) {
                if (colours[other] < 0 && !seen[other].get(colours[v])) {
                    seen[other].set(colours[v]);
                    queue.add(new Candidate(other, seen[other].cardinality(), neighbours.size(other)));
                }
            }
        }
        return colours;
    }

    /** Keeps each vertex's colour unless it has none, which is negative, or a neighbour has it too. */
    static int[] mend(Adjacency neighbours, int[] old) {
        int[] colours = old.clone();
        BitSet seen = new BitSet();
        for (int v = 0; v < colours.length; v++) {
            seen.clear();
            for (int i = 0; i < neighbours.size(v); i++) {
                if (colours[neighbours.item(v, i)] >= 0) {
                    seen.set(colours[neighbours.item(v, i)]);
                }
            }
            if (colours[v] < 0 || seen.get(colours[v])) {
                colours[v] = seen.nextClearBit(0);
            }
        }
        return colours;
    }

    private record Candidate(int vertex, int coloursSeen, int degree) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            if (coloursSeen != other.coloursSeen) {
                return other.coloursSeen - coloursSeen;
            }
            return degree != other.degree ? other.degree - degree : vertex - other.vertex;
        }
    }
}
