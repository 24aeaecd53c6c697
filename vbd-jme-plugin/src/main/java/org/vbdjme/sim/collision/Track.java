package org.vbdjme.sim.collision;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** The pose of something that the game moves. Frames say where it is, and steps sample the way there. */
public final class Track {
    /** Stands for the frame of a pose that the very next step must reach. */
    public static final long NO_FRAME = -1;

    /** A move that differs from the last by this many metres in one step, 30 m/s at once, is a teleport. */
    private static final float JUMP = 0.5f;

    private final Transform left = new Transform();
    private final Transform now = new Transform();
    private final Transform target = new Transform();
    private final Vector3f travel = new Vector3f();
    private long aimedAt = NO_FRAME;
    private long step = -1;
    private boolean jumped;

    /** Starts at rest. */
    public Track(Transform pose) {
        reset(pose);
    }

    /** Puts it somewhere, at rest. */
    public void reset(Transform pose) {
        travel.zero();
        left.set(pose);
        now.set(pose);
        target.set(pose);
    }

    /** Says where a frame has put it. */
    public void aim(Transform pose, long frame) {
        target.set(pose);
        aimedAt = frame;
    }

    /** Takes one step, unless it has just taken that one. */
    public void advance(Tick tick) {
        if (tick.step() == step) {
            return;
        }
        step = tick.step();
        left.set(now);
        if (aimedAt == tick.frame() && tick.share() < 0.999f) {
            now.interpolateTransforms(left, target, tick.share());
            now.getRotation().normalizeLocal();
        } else {
            now.set(target);
        }
        jumped = travel.addLocal(left.getTranslation()).distance(now.getTranslation()) > JUMP;
        now.getTranslation().subtract(left.getTranslation(), travel);
    }

    /** Returns the pose at the end of the step. The caller must not change it. */
    public Transform now() {
        return now;
    }

    /** Returns the pose at the end of the step before. The caller must not change it. */
    public Transform left() {
        return left;
    }

    /** Returns the pose at the start of the step, which after a teleport is the new one. */
    public Transform start() {
        return jumped ? now : left;
    }

    /** Returns whether the step changed the pose. */
    public boolean changed() {
        return !left.equals(now);
    }

    /** Returns whether that was a teleport. */
    public boolean jumped() {
        return jumped;
    }
}
