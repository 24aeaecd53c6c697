package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.EDGE_WATCH;
import static org.vbdjme.backend.MeetingLayout.POINT_WATCH;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Closest;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.SweptTree;

/**
 * Finds the edges of a sheet that pierce another's faces, and the shortest way out for each: one of its ends goes back
 * through the face, or it passes one of the face's sides. Contact alone would hold such a snag for ever.
 */
final class Snags {
    /** With more piercings than this, the shortest ways out contradict each other, and the sheets are left to slide. */
    private static final int MOST = 16;

    /** In cells: the longest way out. */
    private static final float DEEPEST = 0.4f;

    /**
     * One way out.
     *
     * @param side that of the point or, for two edges, 0
     * @param own the point, or the edge of side 0
     * @param other the face, or the other edge
     * @param exit the way that {@code own} must go, in the world's axes
     */
    private record Way(boolean isPoint, int side, int own, int other, Vector3f exit, float depth) {}

    private final Pairing pair;
    private final List<Way> ways = new ArrayList<>();
    private final int[] ends = new int[2];
    private final float[] edge = new float[12];
    private final Vector3f normal = new Vector3f(), from = new Vector3f(), to = new Vector3f(), term = new Vector3f();
    private final SweptTree.Visitor visitEdge = this::visitEdge;
    private final SweptTree.Visitor visitFace = this::visitFace;
    private int edgeIndex, piercings;
    private @Nullable Way best;

    Snags(Pairing pair) {
        this.pair = pair;
    }

    void clear() {
        ways.clear();
        piercings = 0;
    }

    /** Looks at the source's edges, as the pairing is aimed. */
    void find() {
        float[] region = pair.overlap(0);
        if (region != null) {
            pair.target.fitFaces();
            pair.source.fitEdges();
            pair.source.edgeTree.search(region, 0, visitEdge);
        }
    }

    /** Gives a watch to each way out, and returns whether there is any. The other searches then leave those alone. */
    boolean open(Encounter encounter) {
        if (piercings > MOST) {
            return false;
        }
        Watches watches = encounter.watches;
        int otherSide = encounter.first == encounter.second ? 0 : 1;
        for (Way way : ways) {
            int side = way.side, far = way.isPoint ? otherSide - side : otherSide, first = watches.candidates.size;
            Shell own = encounter.party(side).shell, other = encounter.party(far).shell;
            if (way.isPoint) {
                watches.addFace(way.own, side, other, way.other, far, 7);
            } else {
                watches.addCandidate(
                        2 * own.edges[2 * way.own],
                        2 * own.edges[2 * way.own + 1],
                        2 * other.edges[2 * way.other] + far,
                        2 * other.edges[2 * way.other + 1] + far,
                        0);
            }
            for (int k = 0; k < (way.isPoint ? 1 : 4); k++) {
                encounter.through.set(watches.candidates.values[first + k]);
                encounter.snagged.set(watches.candidates.values[first + k]);
            }
            int state =
                    watches.close(way.isPoint ? POINT_WATCH : EDGE_WATCH, side, way.own, way.isPoint ? -1 : way.other);
            watches.rememberOverlap(
                    state, way.exit, way.depth + (way.isPoint ? encounter.radius() : encounter.edgeRadius()));
        }
        return !ways.isEmpty();
    }

    private float visitEdge(int index, float unused) {
        edgeIndex = index;
        System.arraycopy(pair.source.shell.edges, 2 * index, ends, 0, 2);
        if (!pair.isSelf() || pair.creases.isMarked(ends[0]) || pair.creases.isMarked(ends[1])) {
            pair.sourceView.corner(ends[0], 0, pair.start, pair.move);
            pair.sourceView.corner(ends[1], 1, pair.start, pair.move);
            System.arraycopy(pair.start, 0, edge, 0, 6);
            pair.target.faceTree.search(pair.sweep(2, ends, 0), 0, visitFace);
        }
        return unused;
    }

    private float visitFace(int face, float unused) {
        int[] faces = pair.target.shell.faces;
        for (int k = 0; k < 3 && pair.isSelf(); k++) {
            if (faces[3 * face + k] == ends[0] || faces[3 * face + k] == ends[1]) {
                return unused;
            }
        }
        pair.loadFace(face);
        float[] x = pair.start;
        addTo(load(x, 6, normal), -1, x, 3)
                .crossLocal(addTo(load(x, 9, term), -1, x, 3))
                .normalizeLocal();
        float first = addTo(load(edge, 0, term), -1, x, 3).dot(normal),
                second = addTo(load(edge, 3, term), -1, x, 3).dot(normal);
        if (first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > 1e-3f * pair.tolerance) {
            store(x, 0, load(edge, 0, from).interpolateLocal(load(edge, 3, to), first / (first - second)));
            pair.closest.pointAndFace(x);
            if (pair.closest.isInside() && ++piercings <= MOST) {
                chooseWay(face, first, second);
            }
        }
        return unused;
    }

    private void chooseWay(int face, float first, float second) {
        best = null;
        Closest closest = pair.closest;
        for (int end = 0; end < 2; end++) {
            float height = end == 0 ? first : second;
            System.arraycopy(edge, 3 * end, pair.start, 0, 3);
            closest.pointAndFace(pair.start);
            if (closest.isInside()) {
                offer(new Way(
                        true,
                        pair.side,
                        ends[end],
                        face,
                        pair.toWorld(normal.mult(-Math.signum(height))),
                        Math.abs(height)));
            }
        }
        Shell shell = pair.target.shell;
        for (int k = 0; k < 3; k++) {
            System.arraycopy(pair.start, 3 + 3 * k, edge, 6, 3);
            System.arraycopy(pair.start, 3 + 3 * ((k + 1) % 3), edge, 9, 3);
            closest.edgeAndEdge(edge);
            if (closest.square.lengthSquared() > 0 && closest.overshoot() < pair.tolerance / 4) {
                int other = shell.sideEdges[3 * face + k];
                boolean turned = pair.isSelf() ? pair.source.edgeTree.precedes(other, edgeIndex) : pair.side == 1;
                Vector3f exit = pair.toWorld(closest.square.mult(Math.signum(closest.height()) * (turned ? 1 : -1)));
                offer(new Way(
                        false,
                        0,
                        turned ? other : edgeIndex,
                        turned ? edgeIndex : other,
                        exit,
                        Math.abs(closest.height())));
            }
        }
        Way way = best;
        if (way != null
                && ways.stream()
                        .noneMatch(known -> known.isPoint == way.isPoint
                                && known.side == way.side
                                && known.own == way.own
                                && (way.isPoint || known.other == way.other))) {
            ways.add(way);
        }
    }

    private void offer(Way way) {
        if (way.depth < (best == null ? DEEPEST * pair.spacing : best.depth)) {
            best = way;
        }
    }
}
