package org.vbdjme;

/** Hears of a joint's breaking, on the render thread, before the game's own update. It may change the scene. */
@FunctionalInterface
public interface VbdJointListener {
    /** The joint has broken, and has left its body. It still tells the load that broke it. */
    void onBreak(VbdJoint joint);
}
