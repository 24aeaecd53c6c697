package org.vbdjme.scene;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import org.vbdjme.sim.collision.Shape;

/** The tightest box around a mesh that has given axes. */
record OrientedBox(Vector3f center, Quaternion rotation, Vector3f half) {
    /** A thickness below this share of the largest coordinate is rounding. */
    private static final float FLAT = 1e-6f;

    static OrientedBox around(PointCloud cloud, Quaternion rotation) {
        Vector3f middle = new Vector3f();
        Vector3f half = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            PointCloud.Span span = cloud.span(rotation.getRotationColumn(axis));
            middle.set(axis, span.middle());
            half.set(axis, span.half());
        }
        float rounding = FLAT * (middle.length() + half.length());
        for (int axis = 0; axis < 3; axis++) {
            if (half.get(axis) < rounding) {
                half.set(axis, 0);
            }
        }
        return new OrientedBox(rotation.mult(middle), rotation, half);
    }

    Vector3f axis(int index) {
        return rotation.getRotationColumn(index % 3);
    }

    float half(int index) {
        return half.get(index % 3);
    }

    float leastHalf() {
        return Math.min(half.x, Math.min(half.y, half.z));
    }

    float longestSide() {
        return 2 * Math.max(half.x, Math.max(half.y, half.z));
    }

    /** Returns an eighth of the surface area, which unlike the volume also ranks flat boxes. */
    float area() {
        return half.x * half.y + half.y * half.z + half.z * half.x;
    }

    Shape shape() {
        return Shape.box(half.x, half.y, half.z);
    }
}
