package org.vbdjme;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import org.vbdjme.scene.Joints;

/**
 * Remembers how a body sat on each anchor when it was pinned. An anchor may have moved by the time that the body is
 * ready, built anew or loaded, and the body must then start on it, wherever its own spatial is.
 */
final class Grips {
    private Grips() {}

    /** Finds the anchors of loaded pins and of those on joints, and gives each new pin its grip. */
    static void take(VbdDeformableControl control) {
        for (Pin pin : control.pins) {
            if (pin.anchor == null && pin.anchorPath != null) {
                pin.anchor = pin.anchorPath.find(control.getSpatial());
                if (pin.anchor == null) {
                    pin.grasp = null;
                    control.warn("a pin's anchor \"" + pin.anchorPath.name()
                            + "\" is not in the scene, so the pin follows the body's own spatial");
                }
                pin.anchorPath = null;
            }
            if (pin.joint != null) {
                pin.anchor = Joints.attachmentsNode(control.getSpatial(), pin.joint);
                if (pin.anchor == null) {
                    control.warn(
                            "no armature has a joint \"" + pin.joint + "\", so the pin follows the body's own spatial");
                }
                pin.joint = null;
            }
            if (pin.anchor != null && pin.grip == null && pin.kind == Pin.Kind.POINT) {
                Transform grip = Poses.toLocal(restPose(control), pin.anchor.getWorldTransform());
                pin.grip = Poses.isFinite(grip) ? grip : null;
            }
        }
    }

    /** Returns where the body is at rest: on its oldest pin's anchor, or else at its spatial. Scale is not used. */
    static Transform restPose(VbdDeformableControl control) {
        return restPose(control.getSpatial(), control.pins);
    }

    private static Transform restPose(Spatial own, List<Pin> pins) {
        for (Pin pin : pins) {
            if (pin.carries()) {
                Spatial anchor = pin.anchor;
                if (anchor != null && pin.grip != null && Poses.isFinite(anchor.getWorldTransform())) {
                    return pin.grip.clone().combineWithParent(anchor.getWorldTransform());
                }
                break;
            }
        }
        return own.getWorldTransform().clone();
    }

    /**
     * Returns the frame in which a body's state is saved, so that a copy starts on its anchor wherever that is. A chain
     * takes hold anew, so its pins do not count.
     */
    static Transform stateFrame(VbdDeformableControl control) {
        List<Pin> pins = control.ownPins();
        Pin oldest = pins.stream().filter(Pin::carries).findFirst().orElse(null);
        if (oldest != null && oldest.kind == Pin.Kind.TIE && oldest.anchor != null) {
            Transform pose = oldest.anchor.getWorldTransform();
            if (Poses.isFinite(pose)) {
                return pose.clone().setScale(1);
            }
        }
        return restPose(control.getSpatial(), pins).setScale(1);
    }

    /** Returns the pose in which an anchor of some scale has its grip on a body at rest. */
    static Transform anchorPose(Transform restPose, Transform grip, Vector3f scale) {
        Quaternion rotation = restPose.getRotation().mult(grip.getRotation().inverse());
        Vector3f reach = rotation.multLocal(grip.getTranslation().mult(scale));
        return new Transform(restPose.getTranslation().subtract(reach), rotation, scale);
    }
}
