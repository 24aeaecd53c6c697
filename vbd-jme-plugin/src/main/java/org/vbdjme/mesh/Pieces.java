package org.vbdjme.mesh;

import java.util.Arrays;

/**
 * The face-connected pieces of a cage. A piece that hangs on another by an edge or a vertex, nearly touches one, or is
 * a mere crumb, is tied to its nearest piece by the shortest chain of unused lattice tets.
 */
final class Pieces {
    /** Pieces nearer than this share of the model's size are one. */
    private static final double NEAR = 0.02;
    /** A chain of tets advances about one cell in this many. */
    private static final double TETS_PER_CELL = 2.5;
    /** A crumb has under this share of the largest piece's tets. */
    private static final double CRUMB_SHARE = 0.02;
    /** So is a piece of fewer tets than fill two cells, unless the largest is hardly bigger. */
    private static final int MIN_TETS = 10;

    private static final int NONE = -1;

    private final Cage cage;
    /** For each tet, the piece that it is in or nearest to. */
    private final int[] owners;
    /** For each unused tet, the next on the way to its owner, and the length of that chain. */
    private final int[] parents;

    private final int[] depths;
    private final int[] sizes;

    private Pieces(Cage cage) {
        this.cage = cage;
        owners = new int[cage.tetCount()];
        parents = new int[owners.length];
        depths = new int[owners.length];
        sizes = label();
    }

    static void join(Cage cage, int resolution) {
        double nearChain = NEAR * resolution * TETS_PER_CELL;
        while (new Pieces(cage).bridge(nearChain)) {
            Interruption.check();
        }
    }

    /** Numbers the pieces, and returns how many tets each has. */
    private int[] label() {
        DisjointSets sets = new DisjointSets(owners.length);
        for (int t = 0; t < owners.length; t++) {
            for (int k = 0; k < 4 && cage.isKept(t); k++) {
                if (cage.isKept(cage.neighbour(t, k))) {
                    sets.join(t, cage.neighbour(t, k));
                }
            }
        }
        int[] counts = new int[owners.length];
        int pieces = 0;
        Arrays.fill(owners, NONE);
        for (int t = 0; t < owners.length; t++) {
            if (cage.isKept(t)) {
                owners[t] = sets.find(t) == t ? pieces++ : owners[sets.find(t)];
                counts[owners[t]]++;
            }
        }
        return Arrays.copyOf(counts, pieces);
    }

    /** Builds one round of bridges, and returns whether any was needed. */
    private boolean bridge(double nearChain) {
        if (sizes.length == 1) {
            return false;
        }
        boolean[] loose = findLoose();
        spread();
        int[] faces = nearestFaces();
        DisjointSets joined = new DisjointSets(sizes.length);
        boolean built = false;
        for (int piece = 0; piece < sizes.length; piece++) {
            int near = faces[piece] / 4, far = cage.neighbour(near, faces[piece] % 4);
            if ((loose[piece] || chainLength(faces[piece]) <= nearChain) && joined.join(piece, owners[far])) {
                keepChain(near);
                keepChain(far);
                built = true;
            }
        }
        return built;
    }

    /** Marks the crumbs, and the pieces that share a vertex with another. */
    private boolean[] findLoose() {
        boolean[] loose = new boolean[sizes.length];
        int largest = Arrays.stream(sizes).max().orElseThrow();
        double crumb = Math.max(CRUMB_SHARE * largest, Math.min(MIN_TETS, largest / 8));
        for (int piece = 0; piece < sizes.length; piece++) {
            loose[piece] = sizes[piece] < crumb;
        }
        for (int v = 0; v < cage.pointCount(); v++) {
            int[] star = cage.star(v);
            for (int t : star) {
                loose[owners[t]] |= owners[t] != owners[star[0]];
            }
        }
        return loose;
    }

    /** Grows all pieces through the unused tets, breadth first, until they meet. */
    private void spread() {
        int[] queue = new int[owners.length];
        int end = 0;
        for (int t = 0; t < owners.length; t++) {
            if (cage.isKept(t)) {
                queue[end++] = t;
            }
        }
        for (int next = 0; next < end; next++) {
            int t = queue[next];
            for (int k = 0; k < 4; k++) {
                int other = cage.neighbour(t, k);
                if (other != NONE && owners[other] == NONE) {
                    owners[other] = owners[t];
                    parents[other] = t;
                    depths[other] = depths[t] + 1;
                    queue[end++] = other;
                }
            }
        }
    }

    /** Returns for each piece the face, as 4 t + k, where its shortest chain to another piece changes owner. */
    private int[] nearestFaces() {
        int[] faces = new int[sizes.length];
        Arrays.fill(faces, NONE);
        for (int face = 0; face < 4 * owners.length; face++) {
            int piece = owners[face / 4], other = cage.neighbour(face / 4, face % 4);
            boolean frontier = other != NONE && owners[other] != piece;
            if (frontier && (faces[piece] == NONE || chainLength(face) < chainLength(faces[piece]))) {
                faces[piece] = face;
            }
        }
        return faces;
    }

    private int chainLength(int face) {
        return depths[face / 4] + depths[cage.neighbour(face / 4, face % 4)];
    }

    private void keepChain(int start) {
        for (int t = start; depths[t] > 0; t = parents[t]) {
            cage.setKept(t, true);
        }
    }
}
