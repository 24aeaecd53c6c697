package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Arithmetic on the rigid part of transforms. */
final class Poses {
    /** Scales that differ by less than this share differ by rounding. */
    private static final float ROUNDING = 1e-4f;

    private static final float VAST = 1e10f;
    /** A spatial with a scale below this is flat. */
    private static final float FLAT = 1e-9f;

    private Poses() {}

    static boolean isSameScale(Vector3f a, Vector3f b) {
        return a.equals(b) || a.distance(b) <= ROUNDING * a.length();
    }

    /** A translation or a scale so large that floats cannot tell a kilometre in it counts as infinite. */
    static boolean isFinite(Transform pose) {
        return pose.getTranslation().length() <= VAST
                && pose.getScale().length() <= VAST
                && Float.isFinite(pose.getRotation().norm())
                && pose.getRotation().norm() > 0;
    }

    /** Returns whether world points can be measured in a spatial with this world transform. */
    static boolean isInvertible(Transform pose) {
        Vector3f scale = pose.getScale();
        return isFinite(pose) && Math.min(Math.abs(scale.x), Math.min(Math.abs(scale.y), Math.abs(scale.z))) >= FLAT;
    }

    /** Scales points of three numbers each in place, and returns them. */
    static float[] scaled(float[] points, Vector3f scale) {
        for (int i = 0; i < points.length; i++) {
            points[i] *= scale.get(i % 3);
        }
        return points;
    }

    /** Returns whether two transforms have the same translation and rotation. */
    static boolean same(Transform a, Transform b) {
        return a.getTranslation().equals(b.getTranslation()) && a.getRotation().equals(b.getRotation());
    }

    /** Returns a pose as it is seen from a frame, with neither's scale. The store must be a third transform. */
    static Transform relative(Transform pose, Transform frame, Transform store) {
        store.getRotation().set(frame.getRotation()).inverseLocal();
        store.getRotation().multLocal(pose.getTranslation().subtract(frame.getTranslation(), store.getTranslation()));
        store.getRotation().multLocal(pose.getRotation());
        return store.setScale(1);
    }

    /** Returns a pose in the local space of a spatial with some world transform. The new transform has no scale. */
    static Transform toLocal(Transform pose, Transform spatial) {
        Transform local = relative(pose, spatial, new Transform());
        local.getTranslation().divideLocal(spatial.getScale());
        return local;
    }

    /** The reverse of {@link #toLocal}. */
    static Transform toWorld(Transform local, Transform spatial) {
        return local.clone().combineWithParent(spatial).setScale(1);
    }

    /** Returns a saved pose in a new transform, or null if there is none or it is not finite. */
    static @Nullable Transform read(InputCapsule capsule, String name) throws IOException {
        return capsule.readSavable(name, null) instanceof Transform saved && isFinite(saved) ? saved.clone() : null;
    }
}
