package org.vbdjme.sim.collision;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** The pose of something that the game moves. Frames say where it is, and steps sample the way there. */
public final class Track {
    /** Stands for the frame of a pose that the very next step must reach. */
    public static final long NO_FRAME = -1;
    /** In m/s. No body moves faster, and a track that goes half as fast is teleported from step to step. */
    public static final float FASTEST = 1e4f;

    /** A frame that puts it this many metres from where its last move was leading is a teleport. */
    private static final float JUMP = 0.5f;
    /** So is one that turns it this many radians further than its last turn would have. */
    private static final float SNAP = 1;

    /** Half of {@link #FASTEST}, in metres a step. */
    private static final float LONGEST_SWEEP = FASTEST / 120;

    private final Transform left = new Transform();
    private final Transform now = new Transform();
    private final Transform target = new Transform();
    private final Vector3f travel = new Vector3f();
    private final Vector3f expected = new Vector3f();
    private float turn;
    private long aimedAt = NO_FRAME;
    /** The frame whose first step went all the way. Its other steps leave the speed as the frame's mean. */
    private long leaptAt = NO_FRAME;

    private long step = -1;
    private boolean jumped;

    /** Starts at rest. */
    public Track(Transform pose) {
        reset(pose);
    }

    /** Puts it somewhere, at rest. */
    public void reset(Transform pose) {
        travel.zero();
        turn = 0;
        setTarget(pose);
        left.set(target);
        now.set(target);
    }

    /** Says where a frame has put it. */
    public void aim(Transform pose, long frame) {
        setTarget(pose);
        aimedAt = frame;
    }

    /** Takes one step, unless it has just taken that one. */
    public void advance(Tick tick) {
        if (tick.step() == step) {
            return;
        }
        step = tick.step();
        left.set(now);
        jumped = false;
        if (tick.frame() == leaptAt) {
            return;
        }
        float share = aimedAt == tick.frame() && tick.share() < 0.999f ? tick.share() : 1;
        // The whole way is judged, or a slow frame would cut a teleport into moves that each look like a shove.
        jumped = expected.scaleAdd(1 / share, travel, left.getTranslation()).distance(target.getTranslation()) > JUMP
                || angle(left, target) > turn / share + SNAP
                || share * left.getTranslation().distance(target.getTranslation()) > LONGEST_SWEEP;
        if (share < 1 && !jumped) {
            now.interpolateTransforms(left, target, share);
            now.getRotation().normalizeLocal();
        } else {
            now.set(target);
        }
        leaptAt = jumped && share < 1 ? tick.frame() : NO_FRAME;
        float taken = jumped ? share : 1;
        now.getTranslation().subtract(left.getTranslation(), travel).multLocal(taken);
        turn = taken * angle(left, now);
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

    /** jME draws a rotation of any length as a pure turn, but would also scale a vector by it. */
    private void setTarget(Transform pose) {
        if (Math.abs(target.set(pose).getRotation().norm() - 1) > 1e-4f) {
            target.getRotation().normalizeLocal();
        }
    }

    private static float angle(Transform from, Transform to) {
        return 2 * FastMath.acos(Math.abs(from.getRotation().dot(to.getRotation())));
    }
}
