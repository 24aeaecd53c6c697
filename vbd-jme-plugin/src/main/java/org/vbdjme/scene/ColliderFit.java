package org.vbdjme.scene;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Outline;
import org.vbdjme.mesh.Shell;
import org.vbdjme.sim.collision.Shape;

/**
 * A collider's shape, fitted to a mesh. A shell lies in the mesh's own space, and suits any scale. Any other shape
 * suits one scale, and lies in the geometry's rigid frame, which has its world position and rotation but not that
 * scale.
 *
 * @param center the shape's origin, in metres
 * @param rotation turns the shape's axes into the frame's
 * @param error the typical gap between mesh and shape, as a share of the mesh's longest side; 0 for a shell
 */
@Shared
public record ColliderFit(Shape shape, Vector3f center, Quaternion rotation, float error) {
    /** A scale nearer to 0 could not be undone. */
    private static final float LEAST_SCALE = 1e-6f;

    static ColliderFit of(Shell shell) {
        return new ColliderFit(Shape.of(shell, 0), new Vector3f(), new Quaternion(), 0);
    }

    /** Returns the shell of an outline that is drawn about a centre, in the rigid frame of a scaled mesh. */
    static ColliderFit of(Outline outline, Vector3f center, Quaternion rotation, Vector3f scale) {
        Vector3f undo = new Vector3f(1, 1, 1).divideLocal(invertible(scale, new Vector3f()));
        return of(outline.transform(new Transform(center, rotation))
                .transform(new Transform().setScale(undo))
                .hull());
    }

    /** Returns whether it suits any scale. */
    public boolean isShell() {
        return shape.shell() != null;
    }

    /** Returns a shape that was fitted at some scale in a form that can follow others. A plane has no other form. */
    public ColliderFit stretchable(Vector3f fittedScale) {
        if (isShell() || shape.halfSpace()) {
            return this;
        }
        Outline outline = shape.radius() == 0
                ? new Outline().box(shape.halfX(), shape.halfY(), shape.halfZ())
                : new Outline()
                        .zone(new Vector3f(0, shape.halfY(), 0), shape.radius(), 0, shape.radius())
                        .zone(new Vector3f(0, -shape.halfY(), 0), shape.radius(), -shape.radius(), 0);
        return of(outline, center, rotation, fittedScale);
    }

    /** Returns the collider's pose for a geometry's, given the scale at which it was fitted. */
    public Transform place(Transform world, Vector3f fittedScale, Transform store) {
        Vector3f offset = store.getTranslation().set(center);
        if (!fittedScale.equals(world.getScale())) {
            offset.multLocal(world.getScale()).divideLocal(invertible(fittedScale, store.getScale()));
        }
        world.getRotation().multLocal(offset).addLocal(world.getTranslation());
        world.getRotation().mult(rotation, store.getRotation()).normalizeLocal();
        return isShell() ? store.setScale(invertible(world.getScale(), store.getScale())) : store.setScale(1);
    }

    private static Vector3f invertible(Vector3f scale, Vector3f store) {
        for (int axis = 0; axis < 3; axis++) {
            store.set(axis, Math.abs(scale.get(axis)) < LEAST_SCALE ? LEAST_SCALE : scale.get(axis));
        }
        return store;
    }
}
