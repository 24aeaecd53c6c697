package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.List;

/** Hears when a cloth, a rope or a network tears or is cut. */
@FunctionalInterface
public interface VbdTearListener {
    /**
     * Called on the render thread, in the frame that first draws the tear. An exception is logged, and harms nothing.
     *
     * @param points the world points at which it has given way; there is at least one
     */
    void onTear(VbdThinControl body, List<Vector3f> points);
}
