package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.mesh.Outline;

/** A cylinder, or the cone within it whose tip is along its axis. */
record TurnedShape(BoundingCylinder around, boolean pointed) {
    /** Returns how far a point is from the surface, if it is within the cylinder. */
    float distance(Vector3f point) {
        if (!pointed) {
            return around.distance(point);
        }
        float height = 2 * around.halfHeight(), radius = around.radius();
        float up = point.subtract(around.center()).dot(around.axis()) + around.halfHeight();
        float side = (radius * (height - up) - height * around.distanceFromAxis(point))
                / FastMath.sqrt(height * height + radius * radius);
        return Math.min(up, side);
    }

    /** Returns its shell, given the scale of the mesh that it was fitted to. */
    ColliderFit fit(Vector3f scale) {
        Outline outline = new Outline()
                .ring(-around.halfHeight(), around.radius())
                .ring(around.halfHeight(), pointed ? 0 : around.radius());
        Vector3f across = Math.abs(around.axis().x) < 0.7f ? Vector3f.UNIT_X : Vector3f.UNIT_Z;
        return ColliderFit.of(outline, around.center(), PointCloud.frame(around.axis(), across), scale);
    }
}
