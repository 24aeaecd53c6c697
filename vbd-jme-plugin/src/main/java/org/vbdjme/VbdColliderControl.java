package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;

/**
 * Makes a spatial solid to soft bodies. It pushes them and is not pushed back.
 *
 * <p>Each of its geometries collides as it is drawn, unless a {@link #setShape shape} is chosen. The game may move,
 * turn and scale it, and its motion carries bodies by friction. While the Control is disabled, bodies pass through.
 */
public class VbdColliderControl extends VbdControl {
    private float friction = 0.6f;
    private ColliderShape shape = ColliderShape.AUTO;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a collider that picks its own shape. */
    public VbdColliderControl() {}

    /**
     * Sets the coefficient of friction, from 0 to 100; 0.6 by default. A contact uses the geometric mean of its two.
     */
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
    }

    /** Returns the coefficient of friction. */
    public float getFriction() {
        return friction;
    }

    /** Chooses the kind of shape; {@link ColliderShape#AUTO} by default. */
    public void setShape(ColliderShape shape) {
        requireRenderThread();
        this.shape = Require.present("shape", shape);
    }

    /** Returns the kind of shape that was asked for. */
    public ColliderShape getShape() {
        return shape;
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        capsule.write(friction, "friction", Float.NaN);
        capsule.write(shape, "shape", null);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        readLeniently(this::setFriction, capsule.readFloat("friction", friction));
        readLeniently(this::setShape, capsule.readEnum("shape", ColliderShape.class, shape));
    }

    @Override
    Link connect(Simulation simulation) {
        return new ColliderLink(simulation, this);
    }
}
