package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vbdjme.scene.JointCapsules;
import org.vbdjme.scene.Joints;

/** A capsule that pushes bodies, rides on its spatial and needs no mesh: the shape for a character's limbs. */
public class VbdCapsuleControl extends VbdControl {
    private Vector3f start = new Vector3f();
    private Vector3f end = new Vector3f(0, 1, 0);
    private float radius = 0.1f;
    private float friction = 0.2f;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes one that runs 1 m up from its spatial's origin, with a radius of 0.1 m. */
    public VbdCapsuleControl() {}

    /**
     * Encloses a skinned model's skin in capsules, and puts each on a node that rides on its joint. Small joints count
     * as part of their parents. Geometries that are excluded, or have one of the plugin's Controls, are left out.
     *
     * @return the capsules, to adjust or remove; none if no armature skins the model
     */
    public static List<VbdCapsuleControl> fitToJoints(Spatial model) {
        List<VbdCapsuleControl> controls = new ArrayList<>();
        for (JointCapsules.Capsule capsule :
                JointCapsules.fit(Require.present("model", model), geometry -> isBare(geometry, model))) {
            VbdCapsuleControl control = new VbdCapsuleControl();
            control.setStart(capsule.start());
            control.setEnd(capsule.end());
            control.radius = capsule.radius();
            Node node = new Node(capsule.joint() + " capsule");
            node.addControl(control);
            Objects.requireNonNull(Joints.attachmentsNode(model, capsule.joint()))
                    .attachChild(node);
            controls.add(control);
        }
        return controls;
    }

    /** Sets one end of the axis, in the spatial's local space. */
    public void setStart(Vector3f start) {
        requireRenderThread();
        this.start = Require.finite("start", start).clone();
    }

    /** Returns that end, in a new vector. */
    public Vector3f getStart() {
        return start.clone();
    }

    /** Sets the other end. */
    public void setEnd(Vector3f end) {
        requireRenderThread();
        this.end = Require.finite("end", end).clone();
    }

    /** Returns that end, in a new vector. */
    public Vector3f getEnd() {
        return end.clone();
    }

    /** Sets the radius, from 1e-6 to 1e6, in the spatial's local units. */
    public void setRadius(float radius) {
        requireRenderThread();
        this.radius = Require.between("radius", radius, 1e-6f, 1e6f);
    }

    /** Returns the radius. */
    public float getRadius() {
        return radius;
    }

    /** Sets the coefficient of friction, from 0 to 100; 0.2 by default. */
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
    }

    /** Returns the coefficient of friction. */
    public float getFriction() {
        return friction;
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(start, "start", null);
        capsule.write(end, "end", null);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setStart, (Vector3f) capsule.readSavable("start", start));
        readLeniently(this::setEnd, (Vector3f) capsule.readSavable("end", end));
    }

    @Override
    Link connect(Simulation simulation) {
        return new CapsuleLink(simulation, this);
    }

    private static boolean isBare(Spatial spatial, Spatial model) {
        return !isExcluded(spatial)
                && spatial.getControl(VbdControl.class) == null
                && (spatial == model || isBare(spatial.getParent(), model));
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("radius", radius, this::setRadius), new SavedFloat("friction", friction, this::setFriction)
        };
    }
}
