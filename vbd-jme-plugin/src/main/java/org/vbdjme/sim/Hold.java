package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** Holds some vertices of one body, each to a point that is fixed in a moving frame, or that a skin moves within it. */
public class Hold {
    final int kind;
    final Track track;
    /** A line's direction, a plane's normal or a box's half extents, in world axes. */
    final Vector3f axis;

    /** Whether it is one of the game's pins, which take the body's transform from it. */
    final boolean carries;

    @Nullable
    Puppet skin;

    int[] vertices = new int[0];
    /** For each vertex, its point in the frame. */
    float[] points = new float[0];
    /** From the body's rest shape to the frame, and the frame's scale, as it took hold. */
    final Transform taken = new Transform();

    Hold(int kind, Track track, Vector3f axis, boolean carries) {
        this.carries = carries;
        this.kind = kind;
        this.track = track;
        this.axis = axis.clone();
    }

    /** Returns a hold that fixes vertices, where they are, to a frame. */
    public static Hold pin(Track frame) {
        return new Hold(Layout.PIN, frame, Vector3f.UNIT_Y, true);
    }

    /** Returns a hold that lets each vertex slide along the line through it. */
    public static Hold line(Vector3f direction) {
        return new Hold(Layout.LINE, new Track(new Transform()), direction.normalize(), false);
    }

    /** Returns a hold that lets each vertex slide in the plane through it. */
    public static Hold plane(Vector3f normal) {
        return new Hold(Layout.PLANE, new Track(new Transform()), normal.normalize(), false);
    }

    /** Returns a hold that keeps vertices inside a box. */
    public static Hold box(Vector3f centre, Vector3f halfExtents) {
        return new Hold(Layout.BOX, new Track(new Transform(centre)), halfExtents, false);
    }

    /** Makes the points those of a skin, if there is one, and returns this hold. */
    public Hold on(@Nullable Puppet puppet) {
        skin = puppet;
        return this;
    }

    /** Takes hold of vertices where they are now. */
    void take(Body body, int[] held) {
        vertices = held;
        points = new float[3 * held.length];
        if (kind == Layout.LINE || kind == Layout.PLANE) {
            // The frame is free to choose, and one near the body keeps the points small.
            track.reset(new Transform(body.origin.toWorld(Vector3f.ZERO, new Vector3f())));
        }
        taken.setRotation(track.now().getRotation().inverse().multLocal(body.motion.rotation))
                .setScale(track.now().getScale());
        Transform frame = body.origin.toLocal(track.now(), new Transform());
        Vector3f point = new Vector3f();
        for (int i = 0; i < held.length && kind != Layout.BOX; i++) {
            store(points, 3 * i, frame.transformInverseVector(load(body.packed.position, 4 * held[i], point), point));
        }
    }

    /** Moves the frame through one step, and returns whether the points move. Holds that share a frame may all ask. */
    boolean advance(Body body, Tick tick) {
        track.advance(tick);
        if (skin != null) {
            skin.advance(tick);
        }
        return track.changed() || (skin != null && skin.changed());
    }

    /** Returns its i-th point in the frame, whose scale a skin already has, at the start of the step or the end. */
    Vector3f point(Body body, int i, boolean atEnd, Vector3f store) {
        return skin == null
                ? load(points, 3 * i, store)
                : skin.point(body.originalOf(vertices[i]), atEnd, store)
                        .divideLocal(track.now().getScale());
    }

    /** Holds other vertices, each as it held the one at an index. */
    void carryOver(int[] nextVertices, int[] indices) {
        float[] old = points;
        vertices = nextVertices;
        points = new float[3 * indices.length];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(old, 3 * indices[i], points, 3 * i, 3);
        }
    }

    /** Writes what the record of its i-th vertex needs beyond kind, axis and targets. */
    void complete(Body body, int i, float h, float[] records, int at) {}
}
