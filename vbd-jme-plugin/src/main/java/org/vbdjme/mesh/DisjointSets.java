package org.vbdjme.mesh;

/** Union-find over the numbers below a count. Each set is named by its least member. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int count) {
        parents = new int[count];
        for (int i = 0; i < count; i++) {
            parents[i] = i;
        }
    }

    int find(int member) {
        int i = member;
        while (parents[i] != i) {
            parents[i] = parents[parents[i]];
            i = parents[i];
        }
        return i;
    }

    /** Merges two members' sets, and returns whether they were apart. */
    boolean join(int a, int b) {
        int rootA = find(a), rootB = find(b);
        parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
        return rootA != rootB;
    }
}
