package org.vbdjme.sim.collision;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;

/** The point, in doubles, that a body's floats are measured from. It keeps them small however far the body goes. */
public final class Origin {
    private double x, y, z;

    /** Puts it at a world point. */
    public void set(Vector3f world) {
        x = y = z = 0;
        move(world);
    }

    /** Moves it. */
    public void move(Vector3f by) {
        x += by.x;
        y += by.y;
        z += by.z;
    }

    /** Returns its scalar product with a vector. */
    public double dot(Vector3f v) {
        return x * v.x + y * v.y + z * v.z;
    }

    /** Measures a world point from here. The store may be the point. */
    public Vector3f toLocal(Vector3f world, Vector3f store) {
        return store.set((float) (world.x - x), (float) (world.y - y), (float) (world.z - z));
    }

    /** Returns the world point that is measured from here. The store may be the point. */
    public Vector3f toWorld(Vector3f local, Vector3f store) {
        return store.set((float) (local.x + x), (float) (local.y + y), (float) (local.z + z));
    }

    /** Measures a world pose from here. */
    public Transform toLocal(Transform world, Transform store) {
        toLocal(world.getTranslation(), store.set(world).getTranslation());
        return store;
    }

    void set(Origin other) {
        x = other.x;
        y = other.y;
        z = other.z;
    }

    /** Measures another origin from here. */
    Vector3f toLocal(Origin other, Vector3f store) {
        return store.set((float) (other.x - x), (float) (other.y - y), (float) (other.z - z));
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
