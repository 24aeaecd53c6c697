package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.mesh.Extremes.greater;
import static org.vbdjme.mesh.Extremes.lesser;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Closest;
import org.vbdjme.mesh.SweptTree;

/** One direction of a search: a source's points or edges against a target's, in a frame that rides on the target. */
final class Pairing {
    private static final int LOOKS = 4;

    /** The four corners in hand, of three numbers each: where they start the step, and how far they go. */
    final float[] start = new float[12], move = new float[12];

    final Closest closest = new Closest();
    final View sourceView = new View(), targetView = new View();

    private final float[] x = new float[12];
    private final float[] box = new float[6], local = new float[6], focus = new float[6];
    private final Vector3f term = new Vector3f(), other = new Vector3f();
    private final SweptTree.Visitor widenFocus = this::widenFocus;

    // Set by aim().
    @SuppressWarnings("NullAway.Init")
    Encounter encounter;

    @SuppressWarnings("NullAway.Init")
    Party source, target;

    /** Where a scan lists its watches, and the points that it finds through the other side. */
    @SuppressWarnings("NullAway.Init")
    Watches watches;

    @SuppressWarnings("NullAway.Init")
    BitSet through;

    /** The part of the source that is searched, and how many parts there are. */
    int part, parts;
    /** The faces and edges that have been tried. */
    int trials;

    /** Those of the search that it has a part in. */
    Creases creases;

    /** The source's side of the encounter, and the target's. */
    int side, targetSide;

    float radius, tolerance, margin, spacing;

    Pairing(Creases creases) {
        this.creases = creases;
    }

    void aim(Encounter next, int sourceSide, boolean edges) {
        encounter = next;
        side = sourceSide;
        targetSide = next.first == next.second ? side : 1 - side;
        source = next.party(side);
        target = next.party(targetSide);
        sourceView.look(source, target);
        targetView.look(target, target);
        radius = edges ? next.edgeRadius() : next.radius();
        tolerance = next.tolerance();
        margin = radius + next.margin();
        spacing = next.spacing();
    }

    boolean isSelf() {
        return source == target;
    }

    /** Returns the part of the source's space that comes within a reach of the target, or null if none does. */
    float @Nullable [] overlap(float reach) {
        if (!target.isNear(targetView.toParty(sourceView.toFrame(source.box, box), reach, local), 0)) {
            return null;
        }
        targetView.toFrame(target.box, box);
        if (source.supple && !target.supple) {
            // The faces that are near a body say better than a whole level's box which of its points to try.

            Arrays.fill(focus, 0, 3, Float.MAX_VALUE);
            Arrays.fill(focus, 3, 6, -Float.MAX_VALUE);
            target.faceTree.search(local, 0, widenFocus);
            if (focus[0] > focus[3]) {
                return null;
            }
            System.arraycopy(focus, 0, box, 0, 6);
        }
        return source.isNear(sourceView.toParty(box, reach, focus), 0) ? focus : null;
    }

    /** Returns the margin for the first corners in hand. The faster they go, the less sure their path is. */
    float marginFor(int corners) {
        float fastest = 0;
        for (int k = 0; k < corners; k++) {
            fastest = Math.max(fastest, load(move, 3 * k, term).lengthSquared());
        }
        return margin + Math.min(0.3f * FastMath.sqrt(fastest), 0.5f * spacing);
    }

    /** The same, for corners that have been measured. Between two that bend, only their relative move counts. */
    float marginBetween(float widest) {
        float move = Closest.combine(closest.weights, 0, this.move, term).length();
        return source.isThin() && target.isThin() ? Math.min(widest, margin + move) : widest;
    }

    /** Returns the part of the target's space within a reach of the first one or two corners, these points. */
    float[] sweep(int corners, int[] points, float reach) {
        boolean past = source.hasPast && target.hasPast && !target.shell.oneSided;
        for (int k = 0; k < corners && past; k++) {
            sourceView.cornerBefore(points[k], k, x);
        }
        float[] before = past ? x : start;
        for (int axis = 0; axis < 3; axis++) {
            int last = 3 * corners - 3 + axis;
            float a = start[axis], b = a + move[axis], c = start[last], d = c + move[last];
            box[axis] = Math.min(Math.min(Math.min(a, b), Math.min(c, d)), Math.min(before[axis], before[last]));
            box[axis + 3] = Math.max(Math.max(Math.max(a, b), Math.max(c, d)), Math.max(before[axis], before[last]));
        }
        return targetView.toParty(box, reach, local);
    }

    /** Takes a face in hand, as the last three corners. */
    void loadFace(int face) {
        for (int k = 0; k < 3; k++) {
            targetView.corner(target.shell.faces[3 * face + k], k + 1, start, move);
        }
    }

    /** Measures the corners in hand at a time from 0 to 1. They are a point and a face, or two edges. */
    private void measure(int firstCorners, float time) {
        for (int i = 0; i < x.length; i++) {
            x[i] = start[i] + time * move[i];
        }
        measure(firstCorners, x);
    }

    /** Returns whether the corners, which have been measured at the start, may come within a reach. */
    boolean mayTouch(int firstCorners, float reach) {
        float time = 0;
        for (int look = 0; look < LOOKS; look++) {
            float distance = closest.apart.length();
            if (distance <= reach) {
                return true;
            }
            float least = Float.MAX_VALUE, most = -Float.MAX_VALUE;
            for (int k = 0; k < 4; k++) {
                float along = closest.apart.dot(load(move, 3 * k, term)) / distance;
                least = k < firstCorners && along < least ? along : least;
                most = k >= firstCorners && along > most ? along : most;
            }
            if (!((most - least) * (1 - time) > distance - reach)) {
                return false;
            }
            time = Math.min(1, time + (distance - reach / 2) / (most - least));
            measure(firstCorners, time);
        }
        return true;
    }

    /**
     * Returns whether two parts of one shell, of which the corners in hand are these points, are much nearer than at
     * rest. Its elements keep the others apart.
     */
    boolean isFolded(int firstCorners, int[] points) {
        return areNearer(firstCorners, points) && areApartAtRest(firstCorners, points);
    }

    /** The quick half of that test. */
    boolean areNearer(int firstCorners, int[] points) {
        float[] rest = source.shell.points;
        boolean nearer = !source.shell.hasArea;
        for (int i = 0; i < firstCorners && !nearer; i++) {
            for (int j = firstCorners; j < 4 && !nearer; j++) {
                float atRest = 0, atStart = 0, atEnd = 0;
                for (int axis = 0; axis < 3; axis++) {
                    float is = start[3 * i + axis] - start[3 * j + axis];
                    atRest += FastMath.sqr(rest[3 * points[i] + axis] - rest[3 * points[j] + axis]);
                    atStart += is * is;
                    atEnd += FastMath.sqr(is + move[3 * i + axis] - move[3 * j + axis]);
                }
                nearer = atStart < Creases.FOLDED * atRest || atEnd < Creases.FOLDED * atRest;
            }
        }
        return nearer;
    }

    /** The other half. It spoils the measure in hand. */
    boolean areApartAtRest(int firstCorners, int[] points) {
        float[] rest = source.shell.points;
        for (int k = 0; k < 4; k++) {
            System.arraycopy(rest, 3 * points[k], x, 3 * k, 3);
        }
        measure(firstCorners, x);
        return closest.apart.length()
                > Math.max(1.3f * encounter.radius(), source.shell.oneSided ? spacing / 2 : tolerance);
    }

    /**
     * Returns whether the corners in hand, which are these points, passed through each other in the last step. The step
     * may have gone other than was expected. Those that were on their way back from that do not count.
     */
    boolean haveCrossed(int firstCorners, int[] points) {
        if (!source.hasPast || !target.hasPast) {
            return false;
        }
        for (int k = 0; k < 4; k++) {
            (k < firstCorners ? sourceView : targetView).cornerBefore(points[k], k, x);
        }
        float was = volume(x), is = volume(start);
        if (!(was * is < 0)) {
            return false;
        }
        for (int k = 0; k < (firstCorners == 1 ? 1 : 4); k++) {
            if (encounter.wereThrough.get(2 * points[k] + (k < firstCorners ? side : targetSide))) {
                return false;
            }
        }
        for (int i = 0; i < x.length; i++) {
            x[i] += was / (was - is) * (start[i] - x[i]);
        }
        measure(firstCorners, x);
        boolean met = closest.square.lengthSquared() > 0 && closest.overshoot() < tolerance / 4;
        measure(firstCorners, start);
        return met;
    }

    private void measure(int firstCorners, float[] corners) {
        if (firstCorners == 1) {
            closest.pointAndFace(corners);
        } else {
            closest.edgeAndEdge(corners);
        }
    }

    private float volume(float[] c) {
        addTo(load(c, 3, term), -1, c, 0).crossLocal(addTo(load(c, 6, other), -1, c, 0));
        return term.dot(addTo(load(c, 9, other), -1, c, 0));
    }

    /** Returns the direction out of one of a party's faces, in this frame. */
    Vector3f faceNormal(Party party, View view, int face, Vector3f store) {
        return view.normal(party.areaOf(face, store, other));
    }

    /** Turns a direction from this frame into the world's axes, in place. */
    Vector3f toWorld(Vector3f direction) {
        return target.start.getRotation().multLocal(direction);
    }

    private float widenFocus(int face, float reach) {
        loadFace(face);
        for (int i = 3; i < 12; i++) {
            float from = start[i], to = from + move[i];
            focus[i % 3] = lesser(focus[i % 3], lesser(from, to));
            focus[i % 3 + 3] = greater(focus[i % 3 + 3], greater(from, to));
        }
        return reach;
    }
}
