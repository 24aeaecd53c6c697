package org.vbdjme.sim.collision;

import com.jme3.math.FastMath;
import java.util.BitSet;
import org.vbdjme.backend.IntList;
import org.vbdjme.mesh.SweptTree;

/**
 * Marks the points near which a shell may touch itself. Trying points against points costs a tenth as much as trying
 * faces and edges, and most of a cloth is never marked.
 */
final class Creases {
    /** Two parts of a shell cannot touch while all their corners keep this share of their squared distances at rest. */
    static final float FOLDED = 0.6f;

    /** Where two parts touch, a corner of each is within this share of the longest edge. */
    private static final float SPAN = 0.72f;

    private final BitSet marked = new BitSet();
    private final SweptTree.PairVisitor visitPair = this::visitPair;
    private float[] rest = new float[0], from = rest, to = rest;
    private float reach;

    /** Marks anew, and returns whether there is any. Points that are through a face stay marked. */
    boolean mark(Encounter encounter) {
        Party party = encounter.first;
        // Two long springs can meet while their ends keep their distances. Springs are few, so all are tried.
        if (!party.shell.hasArea) {
            marked.set(0, party.shell.pointCount());
            return true;
        }
        party.fitPoints();
        rest = party.shell.points;
        from = party.from;
        to = party.to;
        float longest = 0;
        int[] edges = party.shell.edges;
        for (int at = 0; at < edges.length; at += 2) {
            float square = squaredDistance(from, edges[at], edges[at + 1]);
            longest = square > longest ? square : longest;
        }
        reach = SPAN * FastMath.sqrt(longest)
                + encounter.radius()
                + encounter.margin()
                + Math.min(encounter.surge(), encounter.spacing());
        marked.clear();
        party.pointTree.searchPairs(reach, visitPair);
        IntList old = encounter.old.candidates;
        for (int i = 0; i < old.size; i++) {
            if (encounter.wereThrough.get(old.values[i])) {
                marked.set(old.values[i] / 2);
            }
        }
        return !marked.isEmpty();
    }

    boolean isMarked(int point) {
        return marked.get(point);
    }

    private void visitPair(int a, int b) {
        float limit = FOLDED * squaredDistance(rest, a, b);
        if (squaredDistance(from, a, b) < limit || squaredDistance(to, a, b) < limit) {
            marked.set(a);
            marked.set(b);
        }
    }

    private static float squaredDistance(float[] x, int a, int b) {
        return FastMath.sqr(x[3 * a] - x[3 * b])
                + FastMath.sqr(x[3 * a + 1] - x[3 * b + 1])
                + FastMath.sqr(x[3 * a + 2] - x[3 * b + 2]);
    }
}
