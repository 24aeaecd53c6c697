package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.POINT_WATCH;
import static org.vbdjme.backend.MeetingLayout.SOLID_BEHIND;
import static org.vbdjme.backend.MeetingLayout.SOLID_IN_FRONT;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Closest;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.SweptTree;

/** Gives each of a source's points a watch on the target's faces that it may touch in the step. */
final class PointSearch {
    /** A point does not touch a face whose normal has more than this cosine with its own. */
    private static final float AVERTED = 0.1f;

    /** In tolerances: a point this near a face is level with it, and rounding must not choose its side. */
    static final float LEVEL = 0.1f;

    /** No wall is square to this. */
    private static final Vector3f TILTED_UP = new Vector3f(0.013f, 1, 0.007f);

    private final Pairing pair;
    private final IntList found = new IntList();
    private final FloatList heights = new FloatList();
    private final int[] points = new int[4];
    private final Vector3f outward = new Vector3f(), keptOutward = new Vector3f();
    private final Vector3f exit = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final SweptTree.Visitor visitPoint = this::visitPoint;
    private final SweptTree.Visitor visitFace = this::visitFace;
    private final SweptTree.Visitor visitNearest = this::visitNearest;

    /** How far to look for a point's nearest face. */
    private float range;
    /** The depth of the deepest contact that is remembered. */
    private float deepest;

    // The point in hand, and its nearest face so far.
    private float reach, sunk, nearestRank, depth, leastScale;
    private int nearest;
    /** Whether it has just passed through a sheet. Its depth and its exit are then that face's. */
    private boolean crossed;

    PointSearch(Pairing pair) {
        this.pair = pair;
    }

    /** Searches as the pairing is aimed. No remembered contact is deeper than {@code deepest}. */
    void run(float deepest, float overlapRange) {
        Vector3f scale = pair.target.start.getScale();
        leastScale = Math.max(1e-6f, Math.min(Math.abs(scale.x), Math.min(Math.abs(scale.y), Math.abs(scale.z))));
        range = Math.max(pair.margin + pair.encounter.surge(), overlapRange);
        float[] region = pair.overlap(range + deepest + pair.spacing / 2);
        if (region != null) {
            this.deepest = deepest;
            pair.source.fitFaces();
            pair.source.pointTree.searchPart(pair.part, pair.parts, region, visitPoint);
        }
    }

    /**
     * Returns the nearest face to the first corner in hand if that corner is behind it, and otherwise -1. It looks as
     * far as it must.
     */
    int buriedUnder(int point) {
        leastScale = 1e-3f;
        return buriedUnder(point, Float.MAX_VALUE / 1e20f);
    }

    private int buriedUnder(int point, float within) {
        begin(point);
        outward.zero();
        findNearest(within);
        return depth > 0 ? nearest : -1;
    }

    private void begin(int point) {
        pair.target.fitFaces();
        points[0] = point;
        found.size = heights.size = 0;
        nearest = -1;
        nearestRank = Float.MAX_VALUE;
        depth = -Float.MAX_VALUE;
        crossed = false;
    }

    private float visitPoint(int point, float unused) {
        Party source = pair.source, target = pair.target;
        if (!source.supple && !target.isPokedBy(source.shell.pointBends[point], source.shell.pointCurvatures[point])) {
            return unused;
        }
        if ((pair.isSelf() && !pair.creases.isMarked(point)) || pair.encounter.snagged.get(2 * point + pair.side)) {
            return unused;
        }
        points[0] = point;
        pair.sourceView.corner(point, 0, pair.start, pair.move);
        if (!target.isNear(pair.sweep(1, points, Math.max(range, pair.marginFor(1)) + deepest), 0)) {
            return unused;
        }
        begin(point);
        // A body that is squashed flat against scenery touches it with every side.
        boolean sided = source.shell.oneSided && target.shell.oneSided && (target.actor != null || !source.supple);
        outward.set(sided ? pair.sourceView.normal(load(source.normals, 3 * point, term)) : Vector3f.ZERO);
        Watches old = pair.encounter.old;
        int state = old.find(pair.side, point, -1);
        sunk = Math.max(0, -old.leastGap(state) - pair.radius);
        reach = pair.marginFor(1) + sunk;
        target.faceTree.search(pair.sweep(1, points, reach), 0, visitFace);
        if (found.size == 0 && range > 1.5f * pair.margin) {
            findNearest(range);
            if (sided && depth > 0 && isClearOfTheFarSide(point)) {
                begin(point);
            } else if (nearest >= 0) {
                found.add(nearest);
                heights.add(Float.MAX_VALUE);
            }
        }
        keep(point, state);
        return unused;
    }

    /**
     * A point on top of a body is behind the underside of a thin floor, but it is not buried. One that has gone through
     * the floor is, and then its body's centre is in front of the face.
     */
    private boolean isClearOfTheFarSide(int point) {
        Actor body = pair.source.actor;
        if (body == null || !takeFace(nearest) || heightOfCentre(body, exit) > 0) {
            return false;
        }
        keptOutward.set(outward);
        if (buriedUnder(point, range) < 0) {
            return true;
        }
        begin(point);
        outward.set(keptOutward);
        findNearest(range);
        return false;
    }

    /** Returns how far a body's centre is from the face in hand, along a direction. */
    private float heightOfCentre(Actor body, Vector3f direction) {
        pair.source.start.getRotation().inverse().multLocal(term.set(body.centre));
        return addTo(pair.sourceView.toFrame(term), -1, pair.start, 3).dot(direction);
    }

    private void keep(int point, int state) {
        Watches watches = pair.watches;
        Shell shell = pair.target.shell;
        int solid = !shell.oneSided ? 0 : pair.targetView.winding() > 0 ? SOLID_BEHIND : SOLID_IN_FRONT;
        boolean buried = depth > (state < 0 ? -LEVEL * pair.tolerance : 0) && (crossed || !pair.isSelf()), any = false;
        if (buried || sunk > 0) {
            pair.through.set(2 * point + pair.side);
        }
        for (int i = 0; i < found.size; i++) {
            int face = found.values[i];
            if (heights.values[i] > -Math.max(sunk, buried ? depth : 0) - pair.tolerance) {
                watches.addFace(point, pair.side, shell, face, pair.targetSide, shell.sharpSides[face] | solid);
                any = true;
            }
        }
        if (any) {
            int next = watches.close(POINT_WATCH, pair.side, point, -1);
            // A point that went in by a face leaves by it, even if another is nearer.
            if (buried
                    && (sunk == 0
                            ? depth > pair.tolerance / 2 || state < 0 || crossed
                            : depth > sunk + pair.tolerance && !crossed)) {
                watches.rememberOverlap(next, pair.toWorld(exit), depth + pair.radius);
            } else if (state >= 0) {
                watches.inherit(next, pair.encounter.old, state);
            }
        }
    }

    private void findNearest(float within) {
        pair.targetView.toParty(load(pair.start, 0, term));
        reach = within;
        pair.target.faceTree.searchNearest(term.x, term.y, term.z, within / leastScale, visitNearest);
    }

    private float visitNearest(int face, float within) {
        if (takeFace(face) && pair.closest.apart.length() < reach) {
            rank(face);
            return Math.min(within, 1.01f * pair.closest.apart.length() / leastScale);
        }
        return within;
    }

    private float visitFace(int face, float unused) {
        if (!takeFace(face)) {
            return unused;
        }
        Closest closest = pair.closest;
        float height = Float.MAX_VALUE;
        if (pair.target.shell.oneSided) {
            float winding = pair.targetView.winding();
            float rise = closest.square.dot(Closest.combine(closest.weights, 0, pair.move, term));
            height = winding * closest.height() + (pair.isSelf() ? 0 : Math.max(0, winding * rise));
        }
        if (!pair.target.shell.oneSided && !crossed && pair.haveCrossed(1, points)) {
            crossed = true;
            depth = Math.abs(closest.height());
            closest.square.mult(-Math.signum(closest.height()), exit);
            found.add(face);
            heights.add(height);
            return unused;
        }
        if (closest.apart.length() <= reach && !crossed) {
            rank(face);
        }
        if (pair.mayTouch(1, pair.marginBetween(reach - sunk) + sunk)) {
            found.add(face);
            heights.add(height);
        }
        return unused;
    }

    /** Takes a face in hand and measures it, unless the point cannot touch it. */
    private boolean takeFace(int face) {
        pair.trials++;
        int[] faces = pair.target.shell.faces;
        for (int k = 0; k < 3; k++) {
            points[k + 1] = faces[3 * face + k];
            if (pair.isSelf() && points[k + 1] == points[0]) {
                return false;
            }
        }
        pair.loadFace(face);
        if (pair.isSelf() && !pair.isFolded(1, points)) {
            return false;
        }
        pair.closest.pointAndFace(pair.start);
        return pair.targetView.winding() * outward.dot(pair.closest.square) <= AVERTED;
    }

    /**
     * Notes the face in hand if it is the nearest, and how far the point is behind it. Of two as near, the front wins.
     */
    private void rank(int face) {
        Closest closest = pair.closest;
        Shell shell = pair.target.shell;
        float height = pair.targetView.winding() * closest.height(), rank = closest.apart.length() - 1e-3f * height;
        if (rank < nearestRank) {
            nearestRank = rank;
            nearest = face;
            boolean over = (shell.sharpSides[face] & Closest.sidesOf(closest.weights, 0)) == 0
                    || closest.overshoot() < -height;
            float side = !over ? 0 : shell.oneSided ? 1 : sideOfSheet(height);
            depth = side == 0 ? -Float.MAX_VALUE : -side * height;
            closest.square.mult(side * pair.targetView.winding(), exit);
        }
    }

    /** Returns the side of the sheet in hand on which the point belongs, or 0 if that is the one that it is on. */
    private float sideOfSheet(float height) {
        Vector3f front = pair.closest.square.mult(pair.targetView.winding(), exit);
        Actor body = pair.source.actor;
        boolean level = Math.abs(height) < LEVEL * pair.tolerance;
        if (body != null && pair.source.shell.oneSided) {
            float facing = pair.sourceView
                    .normal(load(pair.source.normals, 3 * points[0], term))
                    .dot(front);
            float centre = heightOfCentre(body, front);
            // It has gone through if it faces away from the sheet, and the solid's centre is well on the other side.
            boolean beyond = pair.source.supple
                    && Math.signum(height) * facing > 0.5f
                    && Math.signum(height) * centre < -body.spacing;
            return level || beyond ? Math.signum(centre) : 0;
        }
        if (!level || front.lengthSquared() == 0) {
            return 0;
        }
        // What lies exactly in a sheet goes above it, and the sheet below that.
        return Math.copySign(1, pair.toWorld(front).dot(TILTED_UP)) * (pair.side == 0 ? 1 : -1);
    }
}
