package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.OwnTransform;

/** Holds a free body's spatial at a world pose, whatever its parent does, and notices when the game moves it. */
final class Driver {
    private final Spatial spatial;
    private final Transform pose = new Transform();
    /** The local transform as it was last written or seen. */
    private final Transform local = new Transform();

    private final Transform next = new Transform();
    private @Nullable Node parent;

    Driver(Spatial spatial) {
        this.spatial = spatial;
        OwnTransform.ensure(spatial);
        adopt();
    }

    /** Takes the spatial's pose as it is. */
    void adopt() {
        pose.set(spatial.getWorldTransform());
        local.set(spatial.getLocalTransform());
        parent = spatial.getParent();
    }

    /** Returns whether the game has set the spatial's position or rotation. If not, undoes what its parent has done. */
    boolean wasMoved() {
        if (!Poses.same(local, spatial.getLocalTransform())) {
            adopt();
            return true;
        }
        if (spatial.getParent() == null) {
            return false;
        }
        if (parent != spatial.getParent() && local.getScale().equals(spatial.getLocalScale())) {
            Vector3f scale = pose.getScale().divide(spatial.getParent().getWorldScale());
            if (Vector3f.isValidVector(scale)) {
                spatial.setLocalScale(scale);
            }
        }
        parent = spatial.getParent();
        place(pose);
        return false;
    }

    /** Puts the spatial at a world position and rotation. */
    void place(Transform world) {
        if (!Poses.isFinite(world) || !Vector3f.isValidVector(spatial.getWorldScale())) {
            return;
        }
        Transform above = spatial.getParent() == null
                ? new Transform()
                : spatial.getParent().getWorldTransform();
        Poses.relative(world, above, next).getTranslation().divideLocal(above.getScale());
        if (!Poses.same(next, spatial.getLocalTransform()) && Poses.isInvertible(above) && Poses.isFinite(next)) {
            spatial.setLocalTransform(next.setScale(spatial.getLocalScale()));
        }
        pose.set(world).setScale(spatial.getWorldScale());
        local.set(spatial.getLocalTransform());
    }
}
