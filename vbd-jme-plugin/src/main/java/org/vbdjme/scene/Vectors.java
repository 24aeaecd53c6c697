package org.vbdjme.scene;

import static org.vbdjme.mesh.Extremes.greater;
import static org.vbdjme.mesh.Extremes.lesser;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/** Operations on arrays of xyz vectors. */
final class Vectors {
    private Vectors() {}

    static Vector3f get(float[] vectors, int index, Vector3f store) {
        return store.set(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    static void set(float[] vectors, int index, Vector3f value) {
        set(vectors, index, value.x, value.y, value.z);
    }

    static void set(float[] vectors, int index, float x, float y, float z) {
        vectors[3 * index] = x;
        vectors[3 * index + 1] = y;
        vectors[3 * index + 2] = z;
    }

    /** Replaces each vector v by m (v, w): w is 1 for points and 0 for directions. */
    static void transform(Matrix4f m, float w, float[] vectors, int stride) {
        for (int i = 0; i < vectors.length; i += stride) {
            float x = vectors[i], y = vectors[i + 1], z = vectors[i + 2];
            vectors[i] = m.m00 * x + m.m01 * y + m.m02 * z + m.m03 * w;
            vectors[i + 1] = m.m10 * x + m.m11 * y + m.m12 * z + m.m13 * w;
            vectors[i + 2] = m.m20 * x + m.m21 * y + m.m22 * z + m.m23 * w;
        }
    }

    static void lerp(float[] from, float[] to, float blend, float[] store) {
        for (int i = 0; i < store.length; i++) {
            store[i] = from[i] + blend * (to[i] - from[i]);
        }
    }

    /** Stores the least x, y and z, then the greatest. */
    static void bounds(float[] points, float[] store) {
        float lowX = Float.POSITIVE_INFINITY, lowY = lowX, lowZ = lowX, highX = -lowX, highY = highX, highZ = highX;
        for (int i = 0; i < points.length; i += 3) {
            float x = points[i], y = points[i + 1], z = points[i + 2];
            lowX = lesser(lowX, x);
            lowY = lesser(lowY, y);
            lowZ = lesser(lowZ, z);
            highX = greater(highX, x);
            highY = greater(highY, y);
            highZ = greater(highZ, z);
        }
        set(store, 0, lowX, lowY, lowZ);
        set(store, 1, highX, highY, highZ);
    }

    /** Stores (x, y, z) at offset i with the length of the model's vector there, or that vector if it has collapsed. */
    static void storeWithLength(float x, float y, float z, float[] model, float[] store, int i) {
        float mx = model[i], my = model[i + 1], mz = model[i + 2];
        float squared = x * x + y * y + z * z;
        float modelSquared = mx * mx + my * my + mz * mz;
        if (squared > 1e-20f * modelSquared && squared < Float.POSITIVE_INFINITY) {
            float scale = (float) Math.sqrt(modelSquared / squared);
            store[i] = scale * x;
            store[i + 1] = scale * y;
            store[i + 2] = scale * z;
        } else {
            store[i] = mx;
            store[i + 1] = my;
            store[i + 2] = mz;
        }
    }
}
