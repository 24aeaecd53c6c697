package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import org.vbdjme.sim.collision.Track;

/**
 * Keeps absurd numbers out of a body's step. The kernels would hand them on to all that it touches, so what the game
 * asks for is judged before the step. A body that cannot go on is refused with an {@link IllegalArgumentException}.
 */
final class Sanity {
    /** In m/s. */
    static final float FASTEST = Track.FASTEST;
    /** In metres: the gap that the fastest body closes in a step. */
    static final float WIDEST_GAP = FASTEST * World.STEP;
    /** The steps for which something absurd may pass as a glitch. */
    static final int PATIENCE = 60;

    /** A body reaches this many times its span, and at least this many metres. */
    private static final float REACH = 50, LEAST_REACH = 10;
    /** Pins whose speed changes by this many m/s in a step, or this many spans a second, take the body with them. */
    private static final float YANK = 120, YANK_PER_SPAN = 240;

    private final Body body;
    private final Vector3f carried = new Vector3f(), term = new Vector3f();
    private int waited, halts;

    Sanity(Body body) {
        this.body = body;
    }

    /** Refuses a body that has been put in a shape far larger than its own. */
    void requireShape() {
        if (!(body.motion.gyration() <= reach())) {
            throw new IllegalArgumentException("it has been stretched to more than " + reach() + " m");
        }
    }

    /** Refuses a body that is too fast, or will be after a step with some acceleration of its fastest point. */
    void requirePace(float acceleration) {
        Motion motion = body.motion;
        requireSpeed(Float.isFinite(motion.radius) ? motion.topSpeed + World.STEP * acceleration : Float.NaN);
    }

    static void requireSpeed(float speed) {
        if (!(speed <= FASTEST)) {
            throw new IllegalArgumentException("it has been made to move faster than " + FASTEST + " m/s");
        }
    }

    /** Gives the body the velocity of the frame that all its pins follow, if that has changed too much to bear. */
    void keepUpWith(Track carrier) {
        carrier.now().getTranslation().subtract(carrier.start().getTranslation(), term);
        float change = term.divideLocal(World.STEP).distance(carried);
        carried.set(term);
        if (change > Math.max(YANK, YANK_PER_SPAN * body.span())) {
            body.setVelocity(carried);
        }
    }

    /** Returns whether the body must sit this step out, in the hope that its holds come back within its reach. */
    boolean mustWait(boolean holdsMoved) {
        boolean astray = (holdsMoved || waited > 0) && !body.holds.areWithin(reach());
        // The step in which they come back begins where they were.
        boolean waits = astray || waited > 0;
        waited = astray ? waited + 1 : 0;
        if (waited > PATIENCE) {
            throw new IllegalArgumentException("its pins would stretch it by more than " + reach() + " m");
        }
        return waits;
    }

    /** Stops a body that a step has flung too fast, and refuses one that this does not calm. */
    void review() {
        if (body.motion.topSpeed < FASTEST) {
            halts = Math.max(0, halts - 1);
        } else if (++halts > PATIENCE) {
            throw new IllegalArgumentException("it keeps being flung faster than " + FASTEST + " m/s");
        } else {
            body.halt();
        }
    }

    private float reach() {
        return Math.max(LEAST_REACH, REACH * body.span());
    }
}
