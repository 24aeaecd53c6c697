package org.vbdjme.editor;

import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Pin;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.game.Parts;

/** The ways to make a {@link Tie} by a click on something else, or on the floor. */
enum Knot {
    START("Tie start", "Click what the start is tied to, or the floor."),
    END("Tie end", "Click what the end is tied to, or the floor."),
    FOLLOW("Hang on", "Click what carries the newest pin. A rigid body is pulled in return."),
    GLUE("Glue", "Click the soft body, cloth or rope to stick it to, near where the two meet."),
    BALL("Ball", "Click the point that it swings about, on another thing or on the floor."),
    HINGE("Hinge", "Click the pivot. The axis stands upright on the face that you click."),
    SLIDER("Slider", "Click a face. It slides straight toward that and away from it."),
    FIXED("Weld", "Click what it is welded to."),
    ROD("Rod", "Click the point from which it keeps its distance.");

    /** A patch of glue's radius, as a share of the body's size. */
    private static final float PATCH = 0.15f;

    final String label;
    final String help;

    Knot(String label, String help) {
        this.label = label;
        this.help = help;
    }

    static List<Knot> suiting(Spatial spatial) {
        return Arrays.stream(values()).filter(knot -> knot.suits(spatial)).toList();
    }

    /**
     * Ties a body, and returns its spatial, which is a new one if a chain has been laid anew.
     *
     * @param other null for the world
     * @param point the world point that was clicked
     * @param normal that of the face there
     */
    Spatial tie(Spatial own, @Nullable Spatial other, Vector3f point, Vector3f normal) {
        if (other != null && Scenes.contains(own, other)) {
            throw new IllegalArgumentException("It cannot be tied to itself. Click something else.");
        }
        VbdChainControl chain = own.getControl(VbdChainControl.class);
        VbdDeformableControl body = own.getControl(VbdDeformableControl.class);
        if (chain != null) {
            return Chains.tie(chain, this == START, other, point);
        } else if (body instanceof VbdRopeControl rope) {
            tieRope(rope, other, point);
        } else if (this == GLUE) {
            glue(body, other, point);
        } else if (body != null) {
            follow(body.getPins(), other);
        } else {
            join(own.getControl(VbdRigidBodyControl.class), other, point, normal);
        }
        return own;
    }

    private boolean suits(Spatial spatial) {
        Kind kind = Kind.of(spatial);
        return switch (this) {
            case START, END -> kind == Kind.ROPE || kind == Kind.CHAIN;
            case FOLLOW, GLUE -> Pins.paintable(spatial) != null;
            default -> kind == Kind.RIGID;
        };
    }

    /** A rigid body hangs by its origin, wherever it is put. Anything else is held at the very point. */
    private void tieRope(VbdRopeControl rope, @Nullable Spatial other, Vector3f point) {
        int end = this == START ? Ropes.START : Ropes.END;
        Ropes.pinsOf(rope, end).forEach(rope::unpin);
        Ropes.place(rope, end, point);
        if (other == null || Kind.of(other) != Kind.RIGID) {
            rope.pinVertices(end).follow(other);
        } else if (this == START) {
            rope.tieStart(other);
        } else {
            rope.tieEnd(other);
        }
    }

    private static void follow(List<Pin> pins, @Nullable Spatial other) {
        if (pins.isEmpty()) {
            throw new IllegalArgumentException("It has no pin to hang by. Paint one first.");
        }
        pins.get(pins.size() - 1).follow(other);
    }

    private static void glue(VbdDeformableControl body, @Nullable Spatial other, Vector3f point) {
        if (other == null || other.getControl(VbdDeformableControl.class) == null) {
            throw new IllegalArgumentException("Glue holds a soft body, a cloth or a rope. For anything else, pin it.");
        }
        Vector3f clicked = body.getSpatial().worldToLocal(point, null);
        List<Vector3f> vertices = body.getRestPositions();
        Vector3f nearest = Collections.min(vertices, Comparator.comparingDouble(clicked::distance));
        float size = Collections.max(vertices, Comparator.comparingDouble(nearest::distance))
                .distance(nearest);
        body.glue(new BoundingSphere(PATCH * size, nearest), other);
    }

    private void join(VbdRigidBodyControl body, @Nullable Spatial other, Vector3f point, Vector3f normal) {
        Spatial own = body.getSpatial();
        Vector3f pivot = own.worldToLocal(point, null);
        Vector3f axis = own.getWorldRotation().inverse().mult(normal);
        Vector3f centre = Parts.bound(own).getCenter();
        switch (this) {
            case BALL -> body.addBallJoint(other, pivot);
            case HINGE -> body.addHingeJoint(other, pivot, axis);
            case SLIDER -> body.addSliderJoint(other, axis);
            case FIXED -> body.addFixedJoint(other, pivot);
            default ->
                body.addDistanceJoint(
                        other,
                        own.worldToLocal(centre, null),
                        other == null ? point : other.worldToLocal(point, null),
                        centre.distance(point));
        }
    }
}
