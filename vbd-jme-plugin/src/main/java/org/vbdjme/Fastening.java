package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a joint sits on its two sides. Its frames have their x along its axis, and are replaced, never edited. A copy
 * that leaves the other side behind takes that side's frame along with the body, so a door that is cloned half open is
 * hinged, half open, wherever the game puts it.
 */
final class Fastening {
    /** Null for the world, or until a saved one is found. */
    @Nullable
    Spatial other;

    /** In the local space of the body's spatial. */
    Transform frame = new Transform();

    /** The other frame, in the other's local space, once it has taken hold. */
    @Nullable
    Transform grip;

    /** The other frame until then, in the local space of the body's spatial. */
    private Transform carried = frame;

    private @Nullable SpatialPath path;

    /** Puts both frames at a local pivot, along a local unit axis. They have yet to take hold. */
    void place(Vector3f pivot, Vector3f axis) {
        frame = new Transform(pivot, along(axis));
        carried = frame;
        grip = null;
    }

    /** Turns both frames alike, until the body's has a local unit axis. */
    void turnTo(Vector3f axis) {
        Quaternion turn = frame.getRotation().inverse().multLocal(along(axis));
        frame = turned(frame, turn);
        carried = turned(carried, turn);
        grip = grip == null ? null : turned(grip, turn);
    }

    /** Looks for a saved other side. If that is not in the scene, it returns its name and takes the world instead. */
    @Nullable
    String findOther(Spatial own) {
        SpatialPath saved = path;
        path = null;
        if (saved != null) {
            other = saved.find(own);
            grip = other == null ? null : grip;
        }
        return saved != null && other == null ? saved.name() : null;
    }

    /** The same, but it goes on waiting for one that is not in the scene. */
    void findOtherIfThere(@Nullable Spatial own) {
        if (own != null && path != null && path.find(own) != null) {
            findOther(own);
        }
    }

    /** Returns the grip, having taken hold where the two sides now are if it had none. It may not be finite. */
    Transform takeHold(Spatial own) {
        if (grip == null) {
            grip = Poses.toLocal(Poses.toWorld(carried, own.getWorldTransform()), otherPose());
        }
        return grip;
    }

    Transform otherPose() {
        return other == null ? Transform.IDENTITY : other.getWorldTransform();
    }

    void copyTo(Fastening copy, Cloner cloner, @Nullable Spatial own) {
        copy.other = SpatialPath.inClone(cloner, own, other);
        copy.path = path;
        copy.frame = frame;
        copy.carried = carriedBy(own);
        copy.grip = own != null && path == null && copy.other == other ? null : grip;
    }

    void write(OutputCapsule capsule, @Nullable Spatial own) throws IOException {
        capsule.write(frame.clone(), "frame", null);
        capsule.write(carriedBy(own).clone(), "carried", null);
        SpatialPath saved = other == null || own == null ? path : SpatialPath.between(own, other);
        if (saved != null) {
            saved.write(capsule);
        }
        capsule.write(grip == null || (saved == null && own != null) ? null : grip.clone(), "grip", null);
    }

    void read(InputCapsule capsule) throws IOException {
        frame = Objects.requireNonNullElse(Poses.read(capsule, "frame"), frame);
        carried = Objects.requireNonNullElse(Poses.read(capsule, "carried"), frame);
        grip = Poses.read(capsule, "grip");
        path = SpatialPath.read(capsule);
    }

    private Transform carriedBy(@Nullable Spatial own) {
        return grip == null || own == null || path != null
                ? carried
                : Poses.toLocal(Poses.toWorld(grip, otherPose()), own.getWorldTransform());
    }

    private static Transform turned(Transform pose, Quaternion turn) {
        return new Transform(pose.getTranslation(), pose.getRotation().mult(turn));
    }

    private static Quaternion along(Vector3f axis) {
        Vector3f side = Arc.sideways(axis);
        return new Quaternion().fromAxes(axis, side, axis.cross(side)).normalizeLocal();
    }
}
