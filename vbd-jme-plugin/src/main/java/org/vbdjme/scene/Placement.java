package org.vbdjme.scene;

import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;

/**
 * Where a geometry lies in its owner's body frame.
 *
 * <p>It is composed from local transforms by jME's rule, under which scales multiply axis by axis and never shear. No
 * world position enters it, so it is as exact far from the origin as near it.
 */
final class Placement {
    private final Transform transform = new Transform();
    private final Transform link = new Transform();
    private final Matrix4f toBody = new Matrix4f();

    /** Measures the placement afresh, without allocating. Returns false if the spatial is not at or below the owner. */
    boolean locate(Spatial owner, Spatial spatial) {
        if (!compose(owner, spatial)) {
            return false;
        }
        Vector3f scale = transform.getScale();
        toBody.loadIdentity();
        toBody.setRotationQuaternion(transform.getRotation());
        toBody.scale(scale);
        toBody.setTranslation(transform.getTranslation());
        return true;
    }

    private boolean compose(Spatial owner, Spatial spatial) {
        if (spatial == owner) {
            transform.loadIdentity();
            for (Spatial above = owner; above != null; above = above.getParent()) {
                transform.getScale().multLocal(above.getLocalScale());
            }
            return true;
        }
        if (spatial.getParent() == null || !compose(owner, spatial.getParent())) {
            return false;
        }
        transform.set(link.set(spatial.getLocalTransform()).combineWithParent(transform));
        return true;
    }

    void requireInvertible() {
        Vector3f scale = transform.getScale();
        if (!Float.isFinite(1 / scale.x + 1 / scale.y + 1 / scale.z)) {
            throw new IllegalArgumentException("its world scale " + scale + " is zero or not finite on some axis");
        }
        for (int i = 0; i < 12; i++) {
            if (!Float.isFinite(toBody.get(i / 4, i % 4))) {
                throw new IllegalArgumentException("its transform is not finite");
            }
        }
    }

    boolean isMirrored() {
        return mirrors(transform);
    }

    static boolean mirrors(Transform transform) {
        Vector3f scale = transform.getScale();
        return (double) scale.x * scale.y * scale.z < 0;
    }

    /** Returns it as a new transform. */
    Transform transform() {
        return transform.clone();
    }

    /** Returns a new matrix from the geometry's local space to the body frame. */
    Matrix4f toBody() {
        return toBody.clone();
    }

    /** Returns a new matrix from the body frame to the geometry's local space. */
    Matrix4f toLocal() {
        Matrix4f unscale = new Matrix4f();
        unscale.scale(new Vector3f(1, 1, 1).divideLocal(transform.getScale()));
        Matrix4f rigid = new Matrix4f();
        rigid.setRotationQuaternion(transform.getRotation());
        rigid.setTranslation(transform.getTranslation());
        return unscale.mult(rigid.invert());
    }
}
