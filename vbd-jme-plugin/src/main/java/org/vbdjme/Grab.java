package org.vbdjme;

import com.jme3.math.Vector3f;
import java.util.function.Consumer;

/**
 * A hand on a body, from {@link VbdBodyControl#grab}. It pulls with at most ten times the body's weight on Earth,
 * and the body keeps its velocity when it lets go. It is not saved or cloned.
 */
public final class Grab {
    private final VbdControl owner;
    private final Consumer<Vector3f> move;
    private final Runnable release;

    Grab(VbdControl owner, Consumer<Vector3f> move, Runnable release) {
        this.owner = owner;
        this.move = move;
        this.release = release;
    }

    /** Drags the point that was grabbed toward a world point. */
    public void moveTo(Vector3f point) {
        owner.requireRenderThread();
        move.accept(Require.finite("point", point).clone());
    }

    /** Lets go. After that the grab does nothing. */
    public void release() {
        owner.requireRenderThread();
        release.run();
    }
}
