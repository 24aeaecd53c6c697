package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.bridge.Bridge;
import org.vbdjme.sim.RigidBody;

/** The life of one joint: it finds what the two sides are in each frame, and is made anew when that changes. */
final class JointLink {
    final VbdJoint joint;

    private final Simulation simulation;
    private final VbdControl control;
    private final Spatial own;
    private final Fastening fastening;

    private @Nullable LiveJoint live;
    private @Nullable ChainPin pin;

    // What the other side is, as of this frame's review.
    private boolean inScene;
    private @Nullable Spatial carrier;
    /** Whose body the carrier has, if not ours. Its bodies also vanish when it is merely parted from our world. */
    private Bridge.@Nullable Engine engine;

    /** The other's scale, at which the live joint was made. */
    private final Vector3f scale = new Vector3f();

    JointLink(Simulation simulation, VbdControl control, VbdJoint joint) {
        this.simulation = simulation;
        this.control = control;
        this.joint = joint;
        own = control.getSpatial();
        fastening = joint.fastening;
    }

    /** Tells the joint what the last step found, and returns whether that broke it. */
    boolean publish() {
        return live != null && live.publish(joint);
    }

    /** Returns whether the joint still holds. */
    boolean review() {
        if (fastening.grip == null && !Poses.isFinite(fastening.takeHold(own))) {
            control.warn("a joint is dropped, since a transform on one of its sides is flat or not finite");
            return false;
        }
        Spatial other = fastening.other;
        if (other == null) {
            return true;
        }
        boolean wasInScene = inScene;
        Spatial lastCarrier = carrier;
        inScene = simulation.isInScene(other);
        carrier = simulation.rigids.carrierOf(other);
        if (carrier == own) {
            control.warn("a joint cannot join \"" + own.getName() + "\" to itself, and is dropped");
            return false;
        }
        boolean lost = lastCarrier != null && carrier == null && (engine == null || engine == simulation.engine);
        engine = carrier == null || simulation.rigids.linkOf(carrier) != null ? null : simulation.engine;
        return !lost && (inScene || !wasInScene) && reviewPin(other);
    }

    void submit() {
        RigidLink link = simulation.rigids.linkOf(own);
        LiveRigid held = link == null ? null : link.live();
        if (held == null || pin != null || isOtherWaiting()) {
            if (held != null && (pin == null || pin.isWaiting())) {
                held.hold();
            }
            removeLive();
            return;
        }
        RigidBody other = carrier == null ? null : simulation.rigids.bodyOf(carrier);
        Transform grip = fastening.takeHold(own), otherPose = fastening.otherPose();
        if (live != null
                && (!live.joins(held.body(), fastening.frame, other)
                        || (other != null && !Poses.isSameScale(scale, otherPose.getScale())))) {
            removeLive();
        }
        if (live == null && Poses.isFinite(otherPose)) {
            scale.set(otherPose.getScale());
            live = new LiveJoint(
                    simulation,
                    joint,
                    held.body(),
                    inMetres(fastening.frame, own),
                    other,
                    other == null || carrier == null ? Poses.toWorld(grip, otherPose) : gripOn(carrier, grip));
        }
        if (live != null) {
            live.setTerms(joint.terms());
            if (other == null && fastening.other != null) {
                live.follow(Poses.toWorld(grip, otherPose));
                live.spare(joint.isColliding() ? null : colliderOf(fastening.other));
            }
        }
    }

    void withdraw() {
        removeLive();
        if (pin != null) {
            pin.remove();
        }
    }

    /** Only a chain's end holds a body that bends, since a pin has neither limits nor a motor. */
    private boolean reviewPin(Spatial other) {
        boolean end = joint.role == VbdJoint.Role.CHAIN_START || joint.role == VbdJoint.Role.CHAIN_END;
        VbdDeformableControl soft = end ? other.getControl(VbdDeformableControl.class) : null;
        if (pin == null && soft != null) {
            pin = new ChainPin(soft, own, fastening.frame, fastening.takeHold(own));
        }
        return pin == null || pin.holds(soft);
    }

    /** Returns the owner of this very spatial's colliders, or null. */
    private @Nullable Object colliderOf(Spatial other) {
        Object foreign = simulation.engine == null ? null : simulation.engine.objectOf(other);
        return foreign != null ? foreign : other.getControl(VbdColliderControl.class);
    }

    private boolean isOtherWaiting() {
        RigidLink link = carrier == null ? null : simulation.rigids.linkOf(carrier);
        return link != null && link.isWaiting();
    }

    /** Returns the grip in the body frame of the other side, or of the body that it is a part of. */
    private Transform gripOn(Spatial body, Transform grip) {
        return body == fastening.other
                ? inMetres(grip, body)
                : Poses.relative(Poses.toWorld(grip, fastening.otherPose()), body.getWorldTransform(), new Transform());
    }

    private static Transform inMetres(Transform local, Spatial spatial) {
        return new Transform(local.getTranslation().mult(spatial.getWorldScale()), local.getRotation());
    }

    private void removeLive() {
        if (live != null) {
            live.remove();
            live = null;
        }
    }
}
