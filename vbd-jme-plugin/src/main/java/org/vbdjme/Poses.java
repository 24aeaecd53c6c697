package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** Arithmetic on the rigid part of transforms. */
final class Poses {
    private Poses() {}

    static boolean isFinite(Transform pose) {
        return Vector3f.isValidVector(pose.getTranslation())
                && Vector3f.isValidVector(pose.getScale())
                && Float.isFinite(pose.getRotation().norm())
                && pose.getRotation().norm() > 0;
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
}
