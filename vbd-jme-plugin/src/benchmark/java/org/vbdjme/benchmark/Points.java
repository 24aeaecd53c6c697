package org.vbdjme.benchmark;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;

/** Points that are packed three numbers each. */
public final class Points {
    private Points() {}

    public static float[] of(Mesh mesh) {
        return BufferUtils.getFloatArray(
                mesh.getFloatBuffer(VertexBuffer.Type.Position).duplicate());
    }

    public static Vector3f get(float[] points, int index) {
        return new Vector3f(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    public static void set(float[] points, int index, Vector3f point) {
        points[3 * index] = point.x;
        points[3 * index + 1] = point.y;
        points[3 * index + 2] = point.z;
    }

    /** Returns the mean of some of the points. */
    public static Vector3f mean(float[] points, int... indices) {
        Vector3f sum = new Vector3f();
        for (int index : indices) {
            sum.addLocal(get(points, index));
        }
        return sum.divideLocal(indices.length);
    }

    /** Returns a copy that is put in a pose. */
    public static float[] posed(float[] points, Transform pose) {
        float[] posed = new float[points.length];
        for (int index = 0; index < points.length / 3; index++) {
            Vector3f point = get(points, index);
            set(posed, index, pose.transformVector(point, point));
        }
        return posed;
    }
}
