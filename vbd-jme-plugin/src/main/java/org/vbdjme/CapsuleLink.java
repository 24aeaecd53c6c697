package org.vbdjme;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Shape;

/** Keeps the collider of a {@link VbdCapsuleControl} on its spatial. */
final class CapsuleLink extends Link {
    /**
     * An animation's scales wander. A capsule is made anew, and loses its contacts, only if it changes by this share.
     */
    private static final float TOLERANCE = 0.02f;

    private final VbdCapsuleControl control;
    private final Transform pose = new Transform();
    private Shape shape = Shape.sphere(0);
    private @Nullable LiveCollider collider;

    CapsuleLink(Simulation simulation, VbdCapsuleControl control) {
        super(simulation, control);
        this.control = control;
    }

    @Override
    boolean isReady() {
        return collider != null;
    }

    @Override
    void publish(double time) {
        // Nothing moves a collider but the game.
    }

    @Override
    void submit() {
        Transform world = control.getSpatial().getWorldTransform();
        if (!control.isEnabled() || !Poses.isFinite(world)) {
            withdraw();
            return;
        }
        Vector3f scale = world.getScale(),
                half = control.getEnd().subtractLocal(control.getStart()).multLocal(0.5f);
        world.transformVector(control.getStart().addLocal(half), pose.getTranslation());
        float halfLength = half.multLocal(scale).length();
        float radius =
                control.getRadius() * Math.max(Math.abs(scale.x), Math.max(Math.abs(scale.y), Math.abs(scale.z)));
        // The shortest turn from y to the axis, which may be taken either way.
        half.multLocal(Math.copySign(1, half.y));
        Quaternion tilt = halfLength > 0
                ? new Quaternion(half.z, 0, -half.x, halfLength + half.y).normalizeLocal()
                : new Quaternion();
        world.getRotation().mult(tilt, pose.getRotation()).normalizeLocal();
        if (Math.abs(halfLength - shape.halfY()) + Math.abs(radius - shape.radius()) > TOLERANCE * radius) {
            withdraw();
            shape = Shape.capsule(halfLength, radius);
        }
        if (collider == null) {
            collider = new LiveCollider(simulation, control, shape, pose, control.getFriction(), control.filter());
        }
        collider.follow(pose, control.getFriction(), control.filter());
    }

    @Override
    void withdraw() {
        if (collider != null) {
            collider.remove();
            collider = null;
        }
    }
}
