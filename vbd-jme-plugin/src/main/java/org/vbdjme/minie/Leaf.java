package org.vbdjme.minie;

import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.EmptyShape;
import com.jme3.bullet.collision.shapes.infos.ChildCollisionShape;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/**
 * A Minie shape that is no compound, with all that can change about it.
 *
 * @param place where it lies in its collision object, with no scale
 */
record Leaf(CollisionShape shape, Vector3f scale, float margin, Transform place) {
    /** Returns the leaves of any shape, as they are now. */
    static List<Leaf> of(CollisionShape shape) {
        List<Leaf> leaves = new ArrayList<>(1);
        if (shape instanceof CompoundCollisionShape compound) {
            Vector3f scale = compound.getScale(null);
            for (ChildCollisionShape child : compound.listChildren()) {
                // Minie scales a compound's children, but not its copies of their offsets.
                add(
                        child.getShape(),
                        new Transform(child.copyOffset(null).multLocal(scale), child.copyRotation(null)),
                        leaves);
            }
        } else {
            add(shape, Transform.IDENTITY, leaves);
        }
        return leaves;
    }

    private static void add(CollisionShape shape, Transform place, List<Leaf> leaves) {
        if (!(shape instanceof EmptyShape)) {
            leaves.add(new Leaf(shape, shape.getScale(null), shape.getMargin(), place));
        }
    }
}
