package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.EDGE_WATCH;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.BitSet;
import org.vbdjme.backend.Closest;
import org.vbdjme.mesh.SweptTree;

/** Gives a watch to each pair of edges that may touch in the step, unless their ends and faces would tell as much. */
final class EdgeSearch {
    private final Pairing pair;
    private final int[] points = new int[4];
    /** The way from the target's edge to the source's, as their faces have it. */
    private final Vector3f normal = new Vector3f();

    private final Vector3f sourceOutward = new Vector3f(), targetOutward = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final SweptTree.Visitor visitSource = this::visitSource;
    private final SweptTree.Visitor visitTarget = this::visitTarget;

    private final BitSet edgesThrough = new BitSet();
    private float sunk;

    // The source's edge in hand.
    private int edge;
    private boolean sharp, isLong;
    private float reach;

    EdgeSearch(Pairing pair) {
        this.pair = pair;
    }

    /** Searches as the pairing is aimed. No remembered contact is deeper than {@code deepest}. */
    void run(float deepest) {
        sunk = Math.min(deepest, pair.spacing);
        float[] region = pair.overlap(pair.margin + sunk + pair.spacing / 2);
        if (region != null) {
            edgesThrough.clear();
            pair.source.fitEdges();
            pair.source.edgeTree.searchPart(pair.part, pair.parts, region, visitSource);
            pair.through.or(edgesThrough);
        }
    }

    private float visitSource(int index, float unused) {
        Party source = pair.source, target = pair.target;
        edge = index;
        if (pair.isSelf() && !isCreased(edge)) {
            return unused;
        }
        sharp = target.isPokedBy(source.shell.edgeBends[edge], source.shell.edgeCurvatures[edge]);
        // A blunt edge matters only to an edge so long that it can lie across it unseen.
        if (!sharp && (!source.supple || target.spacing() < 1.5f * source.spacing())) {
            return unused;
        }

        for (int k = 0; k < 2; k++) {
            points[k] = source.shell.edges[2 * edge + k];
            pair.sourceView.corner(points[k], k, pair.start, pair.move);
        }
        isLong = lengthFrom(0) > 2 * target.spacing();
        reach = pair.marginFor(2);
        float[] swept = pair.sweep(2, points, reach + sunk);
        if (target.isNear(swept, 0)) {
            outwardOf(source, pair.sourceView, edge, sourceOutward);
            target.fitEdges();
            if (pair.isSelf()) {
                target.edgeTree.searchAfter(edge, swept, visitTarget);
            } else {
                target.edgeTree.search(swept, 0, visitTarget);
            }
        }
        return unused;
    }

    private float visitTarget(int other, float unused) {
        Party source = pair.source, target = pair.target;
        pair.trials++;
        points[2] = target.shell.edges[2 * other];
        points[3] = target.shell.edges[2 * other + 1];
        if (pair.isSelf() && (shareAPoint() || !isCreased(other))) {
            return unused;
        }
        boolean otherSharp = source.isPokedBy(target.shell.edgeBends[other], target.shell.edgeCurvatures[other]);
        if (!otherSharp && !(sharp && isLong && target.supple)) {
            return unused;
        }
        pair.targetView.corner(points[2], 2, pair.start, pair.move);
        pair.targetView.corner(points[3], 3, pair.start, pair.move);
        if ((sharp || lengthFrom(2) > 2 * source.spacing()) && (!pair.isSelf() || pair.areNearer(2, points))) {
            if (!source.shell.oneSided && !target.shell.oneSided) {
                considerThin(other);
            } else if (!pair.isSelf() || pair.areApartAtRest(2, points)) {
                consider(other);
            }
        }
        return unused;
    }

    private void consider(int other) {
        Closest closest = pair.closest;
        closest.edgeAndEdge(pair.start);
        float travel = Closest.combine(closest.weights, 0, pair.move, term).length();
        if (closest.square.lengthSquared() == 0 || closest.overshoot() > reach - pair.radius / 2 + travel) {
            return;
        }
        Watches old = pair.encounter.old;
        int state = old.find(pair.side, edge, other);
        boolean pressed = old.leastGap(state) < 0;
        outwardOf(pair.target, pair.targetView, other, targetOutward);
        float facing = closest.square.dot(targetOutward) - closest.square.dot(sourceOutward);
        closest.square.mult(Math.copySign(1, facing == 0 ? closest.height() : facing), normal);
        float height = normal.dot(closest.apart);
        boolean crossed = height < 0 && !pressed;
        if (!pressed && !(isWithin(targetOutward, 1) && isWithin(sourceOutward, -1))) {
            return;
        }
        // Any further through, and it may be the far edge of something thin.
        if (crossed
                ? pair.isSelf() || height < -(pair.encounter.isHard() ? pair.spacing : 1.5f * pair.tolerance)
                : !pressed && !pair.mayTouch(2, reach)) {
            return;
        }
        // Rounding must not choose the side of two that begin level.
        boolean level = state < 0 && height < PointSearch.LEVEL * pair.tolerance;
        watch(other, state, crossed || level ? Math.max(0, -height) : -1);
    }

    /** Two edges with no inside have only their past to say which side each belongs on. */
    private void considerThin(int other) {
        Closest closest = pair.closest;
        closest.edgeAndEdge(pair.start);
        Watches old = pair.encounter.old;
        int state = old.find(pair.side, edge, other);
        boolean known = old.leastGap(state) < -pair.radius, crossed = !known && pair.haveCrossed(2, points);
        float height = closest.height();
        if (!areSheets()) {
            float travel = Closest.combine(closest.weights, 0, pair.move, term).length();
            if (closest.square.lengthSquared() == 0 || closest.overshoot() > reach - pair.radius / 2 + travel) {
                return;
            }
        }
        closest.square.mult(-Math.signum(height), normal);
        boolean through = known || crossed;
        if (!(through || pair.mayTouch(2, pair.marginBetween(reach)))
                || (pair.isSelf() && !pair.areApartAtRest(2, points))) {
            return;
        }
        boolean entangled = false;
        for (int k = 0; k < 4; k++) {
            int point = 2 * points[k] + (k < 2 ? pair.side : pair.targetSide);
            if (pair.encounter.snagged.get(point)) {
                return;
            }
            entangled |= pair.encounter.through.get(point);
            if (through) {
                edgesThrough.set(point);
            }
        }
        // An edge must not bar the way back for its own end.
        if (through || !entangled) {
            watch(other, state, crossed ? Math.abs(height) : -1);
        }
    }

    /** A depth that is not negative is how far the two are newly through each other, against the normal in hand. */
    private void watch(int other, int state, float depth) {
        Watches watches = pair.watches;
        watches.addCandidate(
                2 * points[0] + pair.side,
                2 * points[1] + pair.side,
                2 * points[2] + pair.targetSide,
                2 * points[3] + pair.targetSide,
                areSheets() ? 1 : 0);
        int next = watches.close(EDGE_WATCH, pair.side, edge, other);
        if (depth >= 0) {
            watches.rememberOverlap(next, pair.toWorld(normal), pair.radius + depth);
        } else if (state >= 0) {
            watches.inherit(next, pair.encounter.old, state);
        }
    }

    /** An edge of a solid can touch only along the directions between its two faces' normals, whose mean is given. */
    private boolean isWithin(Vector3f mean, float sign) {
        float cosine = mean.length();
        return cosine == 0 || sign * normal.dot(mean) > cosine * (0.9f * cosine - 0.05f);
    }

    private void outwardOf(Party party, View view, int index, Vector3f store) {
        int[] faces = party.shell.edgeFaces;
        store.zero();
        if (party.shell.oneSided && faces[2 * index] != faces[2 * index + 1]) {
            addTo(store, 0.5f, pair.faceNormal(party, view, faces[2 * index], term));
            addTo(store, 0.5f, pair.faceNormal(party, view, faces[2 * index + 1], term));
        }
    }

    private float lengthFrom(int corner) {
        return addTo(load(pair.start, 3 * corner, term), -1, pair.start, 3 * corner + 3)
                .length();
    }

    /** The edges of two sheets turn too fast to be watched only while they cross, so they touch end on as well. */
    private boolean areSheets() {
        return pair.source.isSheet() && pair.target.isSheet();
    }

    private boolean isCreased(int index) {
        int[] ends = pair.source.shell.edges;
        return pair.creases.isMarked(ends[2 * index]) || pair.creases.isMarked(ends[2 * index + 1]);
    }

    private boolean shareAPoint() {
        return points[0] == points[2] || points[0] == points[3] || points[1] == points[2] || points[1] == points[3];
    }
}
