package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/** How a chain's end holds a body that bends: by a pin, on that body, of the vertices that are nearest at rest. */
final class ChainPin {
    private final VbdDeformableControl body;
    private final Pin pin;

    /** The frames are the joint's: on the link, and in the local space of the body's spatial. */
    ChainPin(VbdDeformableControl body, Spatial link, Transform frame, Transform grip) {
        this.body = body;
        pin = new Pin(Pin.Kind.POINT, Region.around(grip.getTranslation()));
        pin.anchor = link;
        pin.ofChain = true;
        // A body that is built later starts with the two frames together, wherever the link has swung to.
        Transform onLink = frame.clone();
        onLink.getTranslation().multLocal(link.getWorldScale());
        pin.grip = Grips.anchorPose(onLink, grip, body.getSpatial().getWorldScale());
        pin.grip.setScale(1).getTranslation().divideLocal(link.getWorldScale());
        body.add(pin);
    }

    /** Returns whether it is on some Control, and the game has not taken it off. */
    boolean holds(@Nullable VbdDeformableControl control) {
        return control == body && body.pins.contains(pin);
    }

    /** Returns whether the body is still being built. */
    boolean isWaiting() {
        return body.link != null && !body.isReady() && body.getFailure() == null && !body.link.simulation.isLockstep();
    }

    void remove() {
        body.unpin(pin);
    }
}
