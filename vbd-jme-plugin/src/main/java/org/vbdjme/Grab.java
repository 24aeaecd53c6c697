package org.vbdjme;

import com.jme3.math.Vector3f;
import org.vbdjme.sim.Hand;

/**
 * A hand on a body, from {@link VbdDeformableControl#grab}. It pulls with at most ten times the body's weight on Earth,
 * and the body keeps its velocity when it lets go. It is not saved or cloned.
 */
public final class Grab {
    private final VbdDeformableControl control;
    private final Hand hand;

    Grab(VbdDeformableControl control, Vector3f point) {
        this.control = control;
        hand = new Hand(point);
        control.send(body -> body.grab(hand));
    }

    /** Drags the point that was grabbed toward a world point. */
    public void moveTo(Vector3f point) {
        Vector3f target = Require.finite("point", point).clone();
        control.send(body -> hand.moveTo(target));
    }

    /** Lets go. After that the grab does nothing. */
    public void release() {
        control.send(body -> body.release(hand));
    }
}
