package org.vbdjme.backend;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;

/** Moves vectors and quaternions in and out of packed arrays. Places are counted in floats. */
public final class Packed {
    private Packed() {}

    /** Reads three numbers. */
    public static Vector3f load(float[] array, int at, Vector3f store) {
        return store.set(array[at], array[at + 1], array[at + 2]);
    }

    /** Reads four numbers. */
    public static Quaternion load(float[] array, int at, Quaternion store) {
        return store.set(array[at], array[at + 1], array[at + 2], array[at + 3]);
    }

    /** Writes three numbers. */
    public static void store(float[] array, int at, Vector3f value) {
        store(array, at, value.x, value.y, value.z);
    }

    /** Writes four numbers. */
    public static void store(float[] array, int at, Quaternion value) {
        array[at] = value.getX();
        array[at + 1] = value.getY();
        array[at + 2] = value.getZ();
        array[at + 3] = value.getW();
    }

    /** Writes three numbers at a place. */
    public static void store(float[] array, int at, float x, float y, float z) {
        array[at] = x;
        array[at + 1] = y;
        array[at + 2] = z;
    }

    /** Adds three numbers to those at a place. */
    public static void add(float[] array, int at, float x, float y, float z) {
        store(array, at, array[at] + x, array[at + 1] + y, array[at + 2] + z);
    }

    /** Adds a multiple of a vector to three numbers. */
    public static void add(float[] array, int at, float scale, Vector3f value) {
        add(array, at, scale * value.x, scale * value.y, scale * value.z);
    }

    /** Adds a multiple of three numbers to a vector, and returns it. */
    public static Vector3f addTo(Vector3f sum, float scale, float[] array, int at) {
        return sum.addLocal(scale * array[at], scale * array[at + 1], scale * array[at + 2]);
    }

    /** Adds a multiple of one vector to another, and returns that. */
    public static Vector3f addTo(Vector3f sum, float scale, Vector3f value) {
        return sum.addLocal(scale * value.x, scale * value.y, scale * value.z);
    }

    /** Scales a vector down, in place, until it is no longer than {@code most}. */
    public static Vector3f shorten(Vector3f v, float most) {
        float length = v.length();
        return length > most ? v.multLocal(most / length) : v;
    }

    /** Returns the sum over places from {@code start} to {@code end} of a weight times the vector that it indexes. */
    public static Vector3f blend(float[] vectors, int[] indices, float[] weights, int start, int end, Vector3f store) {
        float x = 0, y = 0, z = 0;
        for (int place = start; place < end; place++) {
            int at = 4 * indices[place];
            float weight = weights[place];
            x += weight * vectors[at];
            y += weight * vectors[at + 1];
            z += weight * vectors[at + 2];
        }
        return store.set(x, y, z);
    }
}
