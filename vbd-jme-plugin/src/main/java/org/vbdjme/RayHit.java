package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnSurface;

/** Where a ray first meets a body. It never changes. Vectors are in world axes, and each getter makes a new one. */
public final class RayHit {
    private final VbdBodyControl control;
    private final DrawnSurface.Hit hit;

    RayHit(VbdBodyControl control, DrawnSurface.Hit hit) {
        this.control = control;
        this.hit = hit;
    }

    /** Returns the body. */
    public VbdBodyControl getBody() {
        return control;
    }

    /** Returns the body if it is one that bends, or null if it is rigid. */
    public @Nullable VbdDeformableControl getControl() {
        return control instanceof VbdDeformableControl deformable ? deformable : null;
    }

    /** Returns which of the body's geometries was hit. */
    public Geometry getGeometry() {
        return hit.geometry();
    }

    /** Returns the world point. */
    public Vector3f getPoint() {
        return hit.point().clone();
    }

    /** Returns the unit normal of the triangle, on the side that the ray came from. */
    public Vector3f getNormal() {
        return hit.normal().clone();
    }

    /** Returns the distance from the ray's origin, in metres. */
    public float getDistance() {
        return hit.distance();
    }

    @Override
    public String toString() {
        return "\"" + getGeometry().getName() + "\" at " + hit.point() + ", " + hit.distance() + " m away";
    }
}
