package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdJoint.Role;

/**
 * Makes a chain of a Node's children. Each is a rigid body, joined to the one before it midway between their centres,
 * and the first hangs from the Node by its outer end.
 *
 * <pre>{@code
 * VbdChainControl chain = VbdChainControl.lay(ring, hook, top);
 * chain.tieEnd(ball);
 * rootNode.attachChild(chain.getSpatial());
 * }</pre>
 *
 * <p>A child with a {@link VbdRigidBodyControl} of its own keeps it. The others have this Control's mass, shape,
 * friction, damping, groups and contact listeners. A child that is excluded, is empty or has another of the plugin's
 * Controls is no link. Detaching a link parts the chain, and a new child is joined to its neighbours.
 *
 * <p>Moving the Node moves what the chain hangs from, and teleporting it takes the links along unless the end is held.
 */
public class VbdChainControl extends VbdControl {
    /** Stands for the rubbing of ring on ring, without which a chain would whip about for ever. */
    private static final float RING_DAMPING = 0.2f;

    private float linkMass = 1;
    private ColliderShape linkShape = ColliderShape.AUTO;
    private float friction = 0.6f;
    private float damping;
    private @Nullable Vector3f hingeAxis;

    private ChainMembers members = new ChainMembers(this);

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a chain of links of 1 kg. */
    public VbdChainControl() {}

    /**
     * Lays a taut chain between two world points, on a new Node that is at the first and has yet to be attached. Copies
     * of the model lie end to end along its longest side. If it is a ring, they are hooked through each other,
     * do not twist, are lightly damped and collide as capsules.
     */
    public static VbdChainControl lay(Spatial link, Vector3f from, Vector3f to) {
        ChainLayout layout = new ChainLayout(link);
        return lay(layout, from, to, layout.linksFor(from, to));
    }

    /** The same with a number of links, which must be enough to reach. Any more hang in an arc. */
    public static VbdChainControl lay(Spatial link, Vector3f from, Vector3f to, int links) {
        return lay(new ChainLayout(link), from, to, links);
    }

    private static VbdChainControl lay(ChainLayout layout, Vector3f from, Vector3f to, int links) {
        Node node = new Node("chain");
        VbdChainControl chain = new VbdChainControl();
        List<Vector3f> pivots = layout.lay(node, from, to, links);
        node.addControl(chain);
        chain.members.gather(pivots);
        if (layout.isRing()) {
            chain.setLinkShape(ColliderShape.CAPSULE);
            chain.setDamping(RING_DAMPING);
            // A brake on the twist, or the rings would turn through each other. The ties are left to swivel.
            chain.getJoints().stream().skip(1).forEach(joint -> joint.setMotor(0, Float.POSITIVE_INFINITY));
        }
        return chain;
    }

    /** Sets the mass of a link, from 1e-6 to 1e9 kg; 1 by default. */
    public void setLinkMass(float linkMass) {
        requireRenderThread();
        this.linkMass = VbdRigidBodyControl.requireMass("linkMass", linkMass);
        members.known().forEach(link -> link.setMass(linkMass));
    }

    /** Returns the mass of a link. */
    public float getLinkMass() {
        return linkMass;
    }

    /** Chooses the links' kind of shape: see {@link VbdRigidBodyControl#setShape}. */
    public void setLinkShape(ColliderShape linkShape) {
        requireRenderThread();
        this.linkShape = VbdRigidBodyControl.requireShape("linkShape", linkShape);
        members.known().forEach(link -> link.setShape(linkShape));
    }

    /** Returns the links' kind of shape. */
    public ColliderShape getLinkShape() {
        return linkShape;
    }

    /** Sets the links' coefficient of friction, from 0 to 100; 0.6 by default. */
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
        members.known().forEach(link -> link.setFriction(friction));
    }

    /** Returns the links' coefficient of friction. */
    public float getFriction() {
        return friction;
    }

    /** Sets how soon the links' motion dies, from 0, the default, which is never, to 1. */
    public void setDamping(float damping) {
        requireRenderThread();
        this.damping = Require.damping(damping);
        members.known().forEach(link -> link.setDamping(damping));
    }

    /** Returns the links' damping. */
    public float getDamping() {
        return damping;
    }

    /**
     * Makes every joint a hinge about an axis in the Node's local space, as in a plank bridge or a bicycle's chain.
     * With null, the default, they are balls.
     */
    public void setHingeAxis(@Nullable Vector3f hingeAxis) {
        requireRenderThread();
        Vector3f axis = hingeAxis == null ? null : Require.direction("hingeAxis", hingeAxis);
        this.hingeAxis = axis;
        for (VbdRigidBodyControl link : members.known()) {
            link.joints.stream()
                    .filter(joint -> joint.role != Role.GAME)
                    .forEach(joint -> ChainJoints.shape(joint, link.getSpatial(), axis));
        }
    }

    /** Returns the hinges' unit axis in a new vector, or null if the joints are balls. */
    public @Nullable Vector3f getHingeAxis() {
        return hingeAxis == null ? null : hingeAxis.clone();
    }

    /**
     * Ties the start, where it is, to something in place of the Node. A soft body, a cloth or a rope is held by the
     * vertices that are nearest in its rest shape, and the joint's own properties then do nothing.
     *
     * @param other anything that a {@link VbdJoint} can hold; null for the world
     */
    public VbdJoint tieStart(@Nullable Spatial other) {
        requireRenderThread();
        return members.tie(Role.CHAIN_START, other);
    }

    /** Ties the outer end of the last link likewise. It is free by default. */
    public VbdJoint tieEnd(@Nullable Spatial other) {
        requireRenderThread();
        return members.tie(Role.CHAIN_END, other);
    }

    /** Lets the start go. */
    public void untieStart() {
        requireRenderThread();
        members.untie(Role.CHAIN_START);
    }

    /** Lets the end go. */
    public void untieEnd() {
        requireRenderThread();
        members.untie(Role.CHAIN_END);
    }

    /** Returns the links' bodies, in order, in a list that does not change. */
    public List<VbdRigidBodyControl> getLinks() {
        return standards().stream()
                .map(link -> Objects.requireNonNullElse(link.getSpatial().getControl(VbdRigidBodyControl.class), link))
                .toList();
    }

    /** Returns the joints that still hold, from the start's tie to the end's, in a list that does not change. */
    public List<VbdJoint> getJoints() {
        return standards().stream()
                .flatMap(link -> link.joints.stream())
                .filter(joint -> joint.role != Role.GAME)
                .sorted((a, b) -> a.role.compareTo(b.role))
                .toList();
    }

    @Override
    public void findAnchors() {
        requireRenderThread();
        standards().forEach(VbdRigidBodyControl::findAnchors);
    }

    @Override
    public void setCollisionGroups(int groups) {
        super.setCollisionGroups(groups);
        members.known().forEach(link -> link.setCollisionGroups(groups));
    }

    @Override
    public void setCollisionMask(int mask) {
        super.setCollisionMask(mask);
        members.known().forEach(link -> link.setCollisionMask(mask));
    }

    /** Freezes the links that have no Control of their own, or lets them go on. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        members.known().forEach(link -> link.setEnabled(enabled));
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        members = members.copy(cloner, this);
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(linkShape, "linkShape", null);
        capsule.write(hingeAxis, "hingeAxis", null);
        members.write(capsule);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setLinkShape, capsule.readEnum("linkShape", ColliderShape.class, linkShape));
        readLeniently(this::setHingeAxis, (Vector3f) capsule.readSavable("hingeAxis", null));
        members.read(capsule);
    }

    @Override
    Link connect(Simulation simulation) {
        return new ChainLink(simulation, this);
    }

    /** Returns a Control for each child that is now a link. It is the same list until they change. */
    List<VbdRigidBodyControl> standards() {
        return members.standards();
    }

    /** Returns a Control with the links' properties. */
    VbdRigidBodyControl newStandard() {
        VbdRigidBodyControl link = new VbdRigidBodyControl(linkMass);
        link.setShape(linkShape);
        link.setFriction(friction);
        link.setDamping(damping);
        link.setCollisionGroups(getCollisionGroups());
        link.setCollisionMask(getCollisionMask());
        link.setEnabled(enabled);
        return link;
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("linkMass", linkMass, this::setLinkMass),
            new SavedFloat("friction", friction, this::setFriction),
            new SavedFloat("damping", damping, this::setDamping)
        };
    }
}
