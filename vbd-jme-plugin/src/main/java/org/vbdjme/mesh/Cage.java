package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The tets of a lattice while they are being fitted to a surface. Every sample of the surface lives in one kept tet,
 * and no move is allowed that would strand a sample or spoil a kept tet's shape.
 */
final class Cage {
    /** Every dihedral angle stays this far from both 0 and 180 degrees. */
    private static final double MAX_DIHEDRAL_COSINE = Math.cos(Math.toRadians(20));
    /** No tet shrinks below this share of the lattice's smaller tets. */
    private static final double MIN_VOLUME_SHARE = 0.3;
    /** How far below zero a sample's weights may go. */
    private static final double SLACK = 0.02;

    private static final int NONE = -1;

    private final Vec3[] points;
    private final int[] tets;
    private final int[] neighbours;
    private final Adjacency stars;
    private final double minVolume;
    private final BitSet kept = new BitSet();
    private final Vec3[] samples;
    /** The samples of each tet, as linked lists. */
    private final int[] firstSample;

    private final int[] nextSample;
    /** The tet that each sample is to live in, if the move being tried is allowed. */
    private final int[] homes;

    /** Starts with every tet kept. */
    Cage(Lattice lattice, Vec3[] samples) {
        this.samples = samples;
        points = lattice.points();
        tets = lattice.tets();
        neighbours = Tets.faceNeighbours(tets);
        stars = Adjacency.elementsOf(tets, 4);
        minVolume = MIN_VOLUME_SHARE * lattice.cornerTetVolume();
        kept.set(0, tetCount());
        firstSample = new int[tetCount()];
        Arrays.fill(firstSample, NONE);
        nextSample = new int[samples.length];
        homes = new int[samples.length];
        for (int s = 0; s < samples.length; s++) {
            link(s, lattice.tetAt(samples[s]));
        }
    }

    private void link(int sample, int tet) {
        nextSample[sample] = firstSample[tet];
        firstSample[tet] = sample;
    }

    /** Moves a vertex if that is allowed, and returns whether it was. */
    boolean tryMove(int vertex, Vec3 target) {
        Vec3 before = points[vertex];
        points[vertex] = target;
        int[] star = star(vertex);
        Tet[] shapes = new Tet[star.length];
        boolean allowed = true;
        for (int i = 0; i < star.length && allowed; i++) {
            shapes[i] = tet(star[i]);
            allowed = shapes[i].volume() >= minVolume && shapes[i].worstDihedralCosine() <= MAX_DIHEDRAL_COSINE;
        }
        for (int i = 0; i < star.length && allowed; i++) {
            allowed = findHomes(i, star, shapes);
        }
        if (allowed) {
            rehouse(star);
        } else {
            points[vertex] = before;
        }
        return allowed;
    }

    private boolean findHomes(int current, int[] star, Tet[] shapes) {
        for (int s = firstSample[star[current]]; s != NONE; s = nextSample[s]) {
            int best = current;
            double bestWeight = shapes[current].leastWeight(samples[s]);
            for (int i = 0; i < star.length && bestWeight < -SLACK; i++) {
                double weight = shapes[i].leastWeight(samples[s]);
                if (weight > bestWeight) {
                    best = i;
                    bestWeight = weight;
                }
            }
            if (bestWeight < -SLACK) {
                return false;
            }
            homes[s] = star[best];
        }
        return true;
    }

    private void rehouse(int[] star) {
        int[] lists = new int[star.length];
        for (int i = 0; i < star.length; i++) {
            lists[i] = firstSample[star[i]];
            firstSample[star[i]] = NONE;
        }
        for (int first : lists) {
            int s = first;
            while (s != NONE) {
                int next = nextSample[s];
                link(s, homes[s]);
                s = next;
            }
        }
    }

    /** Returns the kept tets around a vertex. */
    int[] star(int vertex) {
        int[] star = new int[stars.size(vertex)];
        int count = 0;
        for (int i = 0; i < star.length; i++) {
            if (kept.get(stars.item(vertex, i))) {
                star[count++] = stars.item(vertex, i);
            }
        }
        return Arrays.copyOf(star, count);
    }

    int pointCount() {
        return points.length;
    }

    Vec3 point(int vertex) {
        return points[vertex];
    }

    int tetCount() {
        return tets.length / 4;
    }

    Tet tet(int t) {
        return new Tet(points, tets, t);
    }

    int corner(int t, int k) {
        return tets[4 * t + k];
    }

    /** Returns the tet, kept or not, across the face opposite corner k, or -1 at the lattice's border. */
    int neighbour(int t, int k) {
        return neighbours[4 * t + k];
    }

    boolean isKept(int t) {
        return t >= 0 && kept.get(t);
    }

    void setKept(int t, boolean keep) {
        kept.set(t, keep);
    }

    boolean holdsSurface(int t) {
        return firstSample[t] != NONE;
    }

    /** Returns the corners of the tets that hold surface. */
    BitSet verticesNearSurface() {
        BitSet near = new BitSet();
        for (int i = 0; i < tets.length; i++) {
            if (holdsSurface(i / 4)) {
                near.set(tets[i]);
            }
        }
        return near;
    }

    BitSet keptVertices() {
        BitSet used = new BitSet();
        for (int v : keptTets()) {
            used.set(v);
        }
        return used;
    }

    BitSet boundaryVertices() {
        BitSet boundary = new BitSet();
        for (int face = 0; face < tets.length; face++) {
            if (isKept(face / 4) && !isKept(neighbours[face])) {
                for (int k = 0; k < 3; k++) {
                    boundary.set(Tets.faceVertex(tets, face, k));
                }
            }
        }
        return boundary;
    }

    private int[] keptTets() {
        return Tets.select(tets, kept);
    }

    TetMesh toMesh() {
        return Tets.compact(points, keptTets());
    }
}
