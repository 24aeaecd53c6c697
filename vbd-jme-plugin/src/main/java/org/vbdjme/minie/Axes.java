package org.vbdjme.minie;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** Turns our shapes, which stand along y, to lie as Minie's do. */
final class Axes {
    private Axes() {}

    static Transform along(int axis) {
        return along(Quaternion.IDENTITY.getRotationColumn(axis));
    }

    /** Returns the shortest turn from y to a direction. */
    static Transform along(Vector3f direction) {
        Vector3f unit = direction.normalize();
        Quaternion turn =
                unit.y < 1e-6f - 1 ? new Quaternion(1, 0, 0, 0) : new Quaternion(unit.z, 0, -unit.x, 1 + unit.y);
        return new Transform(turn.normalizeLocal());
    }
}
