package org.vbdjme.backend.jvm;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** Rotations by unit quaternions in packed arrays. */
final class Rotation {
    private Rotation() {}

    /** Turns a vector in place. */
    static Vector3f turn(float[] q, int at, Vector3f v) {
        return apply(q[at], q[at + 1], q[at + 2], q[at + 3], v);
    }

    /** Turns a vector back, in place. */
    static Vector3f unturn(float[] q, int at, Vector3f v) {
        return apply(q[at], q[at + 1], q[at + 2], -q[at + 3], v);
    }

    /** Turns a quaternion a little further, by twice the given rotation vector. */
    static void twist(float[] q, int at, Vector3f by) {
        float x = q[at], y = q[at + 1], z = q[at + 2], w = q[at + 3];
        float nx = x + w * by.x + by.y * z - by.z * y, ny = y + w * by.y + by.z * x - by.x * z;
        float nz = z + w * by.z + by.x * y - by.y * x, nw = w - by.x * x - by.y * y - by.z * z;
        setUnit(q, at, nx, ny, nz, nw);
    }

    /** Stores a quaternion at unit length. */
    static void setUnit(float[] q, int at, float x, float y, float z, float w) {
        float scale = 1 / FastMath.sqrt(x * x + y * y + z * z + w * w);
        q[at] = scale * x;
        q[at + 1] = scale * y;
        q[at + 2] = scale * z;
        q[at + 3] = scale * w;
    }

    private static Vector3f apply(float x, float y, float z, float w, Vector3f v) {
        float tx = 2 * (y * v.z - z * v.y), ty = 2 * (z * v.x - x * v.z), tz = 2 * (x * v.y - y * v.x);
        return v.addLocal(w * tx + y * tz - z * ty, w * ty + z * tx - x * tz, w * tz + x * ty - y * tx);
    }
}
