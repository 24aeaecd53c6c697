package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.memento.Restorable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.SweptTree;

/**
 * One shell as it is expected to move in a step: a body that bends, a part of a rigid one, or a collider. Its points
 * are in a frame of its own, which goes from one pose to another.
 */
final class Party implements Restorable {
    /** In radians, times a face's size over four: the most that a crease may poke through a body's faces unseen. */
    private static final float SOLID_BLUNTNESS = 0.4f, CLOTH_BLUNTNESS = 0.15f, RIGID_BLUNTNESS = 0.02f;

    final Shell shell;
    /** The body that it is part of, or null for a collider. */
    final @Nullable Actor actor;
    /** Its points' places on that body's vertices. */
    final Embedding points;
    /** Whether its points move in its frame. */
    final boolean supple;

    float radius;
    /** The frame's poses at the start and the end of the step, which are measured from the origin. */
    final Origin origin = new Origin();

    final Transform start = new Transform();
    final Transform end = new Transform();
    /** Its pose at the start of the step before. */
    final Transform earlier = new Transform();

    final Extent extent = new Extent();

    // Three numbers a point: a step ago, now and a step on. A supple party's hold only once fitted.
    final transient float[] before, from, to, normals;
    /** Those four if they are its own, for a capture to find. A rigid party's are its shell's. */
    final List<float[]> paths;

    final SweptTree pointTree, edgeTree, faceTree;
    /** The box about those paths, in the frame. It is known without fitting. */
    final float[] box = new float[6];

    /** For each point, its corner in the step's lists. The packer clears it after use. */
    transient int[] corners = new int[0];

    /** Whether a collider is about to stop a part of it short. It is known once the points are fitted. */
    boolean struck;
    /** Whether where it was a step ago is known. */
    boolean hasPast;

    private final transient Vector3f point = new Vector3f(), move = new Vector3f();
    private final transient Obstacles obstacles = new Obstacles();
    private final transient Matrix3f back = new Matrix3f();
    private volatile boolean pointsFitted, facesFitted, edgesFitted;

    /** A supple party refits its shell's trees, so it must have the shell to itself. */
    Party(Shell shell, @Nullable Actor actor, Embedding points, boolean supple, float radius) {
        this.shell = shell;
        this.actor = actor;
        this.points = points;
        this.supple = supple;
        this.radius = radius;
        before = supple ? shell.points.clone() : shell.points;
        from = supple ? shell.points.clone() : shell.points;
        to = supple ? shell.points.clone() : shell.points;
        normals = supple ? shell.pointNormals.clone() : shell.pointNormals;
        paths = supple ? List.of(before, from, to, normals) : List.of();
        pointTree = shell.pointTree;
        edgeTree = shell.edgeTree;
        faceTree = shell.faceTree;
        for (int i = 0; i < box.length; i++) {
            box[i] = pointTree.bound(i);
        }
    }

    /** Returns a collider's. */
    static Party of(Shape shape) {
        return new Party(Shells.of(shape), null, Embedding.identity(0), false, shape.radius());
    }

    /** Returns whether the solver moves it. */
    boolean isFree() {
        return actor != null && !actor.frozen;
    }

    boolean isThin() {
        return supple && !shell.oneSided;
    }

    boolean isSheet() {
        return isThin() && shell.hasArea;
    }

    /** Returns the usual size of a face, in metres. */
    float spacing() {
        Vector3f scale = end.getScale();
        return supple && actor != null
                ? actor.spacing
                : shell.spacing * (Math.abs(scale.x) + Math.abs(scale.y) + Math.abs(scale.z)) / 3;
    }

    /** Returns whether a point or an edge of another shell stands out enough to come between this one's points. */
    boolean isPokedBy(float bend, float curvature) {
        float bluntness = !supple ? RIGID_BLUNTNESS : shell.oneSided ? SOLID_BLUNTNESS : CLOTH_BLUNTNESS;
        return Math.max(bend, curvature * spacing() / 2) > bluntness;
    }

    /** Returns whether it is a sphere or a capsule so large that a supple party's points alone keep it out. */
    boolean isBroadTo(Party other) {
        Actor body = other.actor;
        return !supple
                && !shell.hasArea
                && other.supple
                && body != null
                && Shape.isBroad(radius, body.packed.conditions);
    }

    /** Begins a step at an origin, before the poses are set. The points are then out of date. */
    void moveOn(Origin next, boolean jumped) {
        hasPast = !jumped && (pointsFitted || !supple);
        pointsFitted = facesFitted = edgesFitted = false;
        next.toLocal(origin, earlier.getTranslation()).addLocal(start.getTranslation());
        earlier.setRotation(start.getRotation()).setScale(start.getScale());
        origin.set(next);
    }

    /** Finds the extent once the poses are set. */
    void place(View scratch, float[] scratchBox) {
        scratch.lookFromOrigin(this, origin);
        extent.clear();
        extent.include(origin, scratch.toFrame(box, scratchBox), radius);
    }

    /** Finds the paths of a supple party's points in this step, unless that has been done. Any thread may ask. */
    void fitPoints() {
        if (supple && !pointsFitted) {
            findPaths();
        }
    }

    /** The same, with its faces and normals. */
    void fitFaces() {
        if (supple && !facesFitted) {
            findFaces();
        }
    }

    /** The same, with its edges. */
    void fitEdges() {
        if (supple && !edgesFitted) {
            findEdges();
        }
    }

    /** A body that sleeps goes on with its trees as they were fitted. */
    @Override
    public void restored() {
        if (pointsFitted) {
            pointTree.fit(from, to);
        }
        if (edgesFitted) {
            edgeTree.fit(pointTree);
        }
        if (facesFitted) {
            faceTree.fit(pointTree);
        }
    }

    /** Returns whether a box, in the frame, comes within a reach of all that the party passes through. */
    boolean isNear(float[] other, float reach) {
        return other[0] - reach <= box[3]
                && other[1] - reach <= box[4]
                && other[2] - reach <= box[5]
                && other[3] + reach >= box[0]
                && other[4] + reach >= box[1]
                && other[5] + reach >= box[2];
    }

    /** Returns whether a point, in the frame, is within the box about all that the party passes through. */
    boolean holds(Vector3f p) {
        return p.x >= box[0] && p.y >= box[1] && p.z >= box[2] && p.x <= box[3] && p.y <= box[4] && p.z <= box[5];
    }

    private synchronized void findPaths() {
        if (pointsFitted || actor == null) {
            return;
        }
        start.getRotation().toRotationMatrix(back).transposeLocal();
        PackedBody body = actor.packed;
        System.arraycopy(from, 0, before, 0, from.length);

        for (int p = 0; p < from.length / 3; p++) {
            blend(body.position, points.vertices(), points.weights(), 4 * p, 4 * p + 4, point);
            store(from, 3 * p, back.multLocal(point.subtractLocal(actor.shift)));
            blend(body.velocity, points.vertices(), points.weights(), 4 * p, 4 * p + 4, move);
            store(to, 3 * p, addTo(point, actor.lookAhead(), back.multLocal(move.subtractLocal(actor.velocity))));
        }
        struck = isThin() && obstacles.clip(this, actor);
        pointTree.fit(from, to);
        pointsFitted = true;
    }

    private synchronized void findEdges() {
        if (!edgesFitted) {
            fitPoints();
            edgeTree.fit(pointTree);
            edgesFitted = true;
        }
    }

    private synchronized void findFaces() {
        if (facesFitted) {
            return;
        }
        fitPoints();
        faceTree.fit(pointTree);
        if (shell.oneSided) {
            Arrays.fill(normals, 0);
            for (int corner = 0; corner < shell.faces.length; corner += 3) {
                areaOf(corner / 3, point, move);
                for (int k = 0; k < 3; k++) {
                    add(normals, 3 * shell.faces[corner + k], 1, point);
                }
            }
            for (int at = 0; at < normals.length; at += 3) {
                // The two sides of a sliver may share their points.
                boolean clear = load(shell.pointNormals, at, point).lengthSquared() > 0;
                store(normals, at, clear ? load(normals, at, point).normalizeLocal() : point);
            }
        }
        facesFitted = true;
    }

    Transform poseAt(int time) {
        return time == 0 ? start : time == 1 ? end : earlier;
    }

    /** Returns twice a face's area vector at the start of the step, in the frame and unscaled. */
    Vector3f areaOf(int face, Vector3f store, Vector3f scratch) {
        int first = 3 * shell.faces[3 * face];
        addTo(load(from, 3 * shell.faces[3 * face + 1], store), -1, from, first);
        return store.crossLocal(addTo(load(from, 3 * shell.faces[3 * face + 2], scratch), -1, from, first));
    }
}
