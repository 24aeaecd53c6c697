package org.vbdjme.scene;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import org.vbdjme.sim.collision.Shape;

/**
 * A collider's shape, fitted to the vertices and triangles of a scaled mesh. It is placed in the geometry's rigid
 * frame, which has its world position and rotation but not its scale.
 *
 * <p>Every method throws IllegalArgumentException for a mesh that is empty, not finite, a single point or unreadable.
 *
 * @param center the shape's origin, in metres
 * @param rotation turns the shape's axes into the frame's
 * @param error the typical gap between mesh and shape, as a share of the mesh's longest side
 */
public record ColliderFit(Shape shape, Vector3f center, Quaternion rotation, float error) {
    /** Returns the box, sphere or capsule that fits best. A flat mesh is a box with one half extent 0. */
    public static ColliderFit of(Mesh mesh, Vector3f worldScale) {
        return fitter(mesh, worldScale).best();
    }

    /** Returns a tight box around the mesh. */
    public static ColliderFit box(Mesh mesh, Vector3f worldScale) {
        return fitter(mesh, worldScale).box();
    }

    /** Returns the sphere that fits best. */
    public static ColliderFit sphere(Mesh mesh, Vector3f worldScale) {
        return fitter(mesh, worldScale).sphere();
    }

    /** Returns the capsule that fits best. */
    public static ColliderFit capsule(Mesh mesh, Vector3f worldScale) {
        return fitter(mesh, worldScale).capsule();
    }

    /**
     * Returns the half-space behind a broad face of the mesh's box, with that box's error. A flat mesh faces the side
     * from which it is drawn. Otherwise the face is the one whose normal is nearest +Y, then +Z.
     */
    public static ColliderFit plane(Mesh mesh, Vector3f worldScale) {
        return fitter(mesh, worldScale).plane();
    }

    private static ShapeFitter fitter(Mesh mesh, Vector3f worldScale) {
        try {
            return new ShapeFitter(new PointCloud(mesh, worldScale));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("No collider fits the mesh: " + e.getMessage(), e);
        }
    }
}
