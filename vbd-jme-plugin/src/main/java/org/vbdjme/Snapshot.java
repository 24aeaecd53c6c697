package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnFrame;
import org.vbdjme.sim.StateCopy;
import org.vbdjme.sim.collision.Touch;
import org.vbdjme.sim.collision.Track;

/** One body after one step. The worker fills it, the render thread reads it, and then it is used again. */
final class Snapshot {
    /** A touch, with its mean unit normal. */
    record Press(Touch touch, Vector3f normal) {}

    /** The meshes, in the frame. */
    @Nullable
    DrawnFrame meshes;
    /** Whether they were bent in this step. If not, they and the pose are stale until the view brings them forward. */
    boolean bent;
    /** The body's own pose if it is free, or else that of its carrier. */
    final Transform frame = new Transform();
    /** What the pins follow, or null if the body is free. */
    @Nullable
    Track carrier;
    /** What a copy of a body that bends needs, to go on from here. */
    final StateCopy state = new StateCopy();

    /** The centre of mass, in the frame. */
    final Vector3f centre = new Vector3f();

    final Vector3f velocity = new Vector3f();
    final Vector3f spin = new Vector3f();
    float youngsModulus;
    boolean asleep;

    /** Whether it is quasistatic, and nothing holds it. */
    boolean unheld;

    long step;
    /** The mark of the last commands that the step had seen. */
    long mark;

    /** The pose of the skin that pins follow, if any do. */
    float[] pose = new float[0];
    /** A network's particles, in the frame. */
    float[] particles = new float[0];
    /** The world points at which it has just torn. */
    final List<Vector3f> tears = new ArrayList<>();
    /** What it pressed on, if anyone listens. */
    final List<Press> presses = new ArrayList<>();

    int pieces = 1;
    /** Of a rope. */
    float length;

    /** Trades its meshes, and the skin's pose that goes with them, for another's. */
    void swapMeshes(Snapshot other) {
        DrawnFrame ownMeshes = meshes;
        float[] ownPose = pose;
        meshes = other.meshes;
        pose = other.pose;
        other.meshes = ownMeshes;
        other.pose = ownPose;
    }
}
