package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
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

    /**
     * A Control for each link, which its spatial does not list. It holds the link's joints, and is its body unless the
     * link has its own. The list is replaced, never edited.
     */
    private List<VbdRigidBodyControl> standards = List.of();
    /** The ties that have yet to be put on a link. */
    private List<VbdJoint> waiting = new ArrayList<>();
    /** Whether the game has said what the start is tied to, or it has been tied to the Node. */
    private boolean hung;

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
        chain.gather(pivots);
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
        standards.forEach(link -> link.setMass(linkMass));
    }

    /** Returns the mass of a link. */
    public float getLinkMass() {
        return linkMass;
    }

    /** Chooses the links' kind of shape: see {@link VbdRigidBodyControl#setShape}. */
    public void setLinkShape(ColliderShape linkShape) {
        requireRenderThread();
        this.linkShape = VbdRigidBodyControl.requireShape("linkShape", linkShape);
        standards.forEach(link -> link.setShape(linkShape));
    }

    /** Returns the links' kind of shape. */
    public ColliderShape getLinkShape() {
        return linkShape;
    }

    /** Sets the links' coefficient of friction, from 0 to 100; 0.6 by default. */
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
        standards.forEach(link -> link.setFriction(friction));
    }

    /** Returns the links' coefficient of friction. */
    public float getFriction() {
        return friction;
    }

    /** Sets how soon the links' motion dies, from 0, the default, which is never, to 1. */
    public void setDamping(float damping) {
        requireRenderThread();
        this.damping = Require.between("damping", damping, 0, 1);
        standards.forEach(link -> link.setDamping(damping));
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
        for (VbdRigidBodyControl link : standards) {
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
        return tie(Role.CHAIN_START, other);
    }

    /** Ties the outer end of the last link likewise. It is free by default. */
    public VbdJoint tieEnd(@Nullable Spatial other) {
        requireRenderThread();
        return tie(Role.CHAIN_END, other);
    }

    /** Lets the start go. */
    public void untieStart() {
        requireRenderThread();
        untie(Role.CHAIN_START);
    }

    /** Lets the end go. */
    public void untieEnd() {
        requireRenderThread();
        untie(Role.CHAIN_END);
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
        standards.forEach(link -> link.setCollisionGroups(groups));
    }

    @Override
    public void setCollisionMask(int mask) {
        super.setCollisionMask(mask);
        standards.forEach(link -> link.setCollisionMask(mask));
    }

    /** Freezes the links that have no Control of their own, or lets them go on. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        standards.forEach(link -> link.setEnabled(enabled));
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        standards = standards.stream().map(cloner::clone).toList();
        standards.forEach(this::hold);
        waiting = VbdJoint.copyAll(waiting, cloner, (VbdControl) original, this);
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(linkShape, "linkShape", null);
        capsule.write(hingeAxis, "hingeAxis", null);
        capsule.writeSavableArrayList(new ArrayList<>(standards()), "links", null);
        capsule.write(
                standards.stream()
                        .mapToInt(link -> children().indexOf(link.getSpatial()))
                        .toArray(),
                "children",
                null);
        capsule.write(hung, "hung", false);
        VbdJoint.writeAll(waiting, capsule, spatial);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setLinkShape, capsule.readEnum("linkShape", ColliderShape.class, linkShape));
        readLeniently(this::setHingeAxis, (Vector3f) capsule.readSavable("hingeAxis", null));
        hung = capsule.readBoolean("hung", false);
        waiting = VbdJoint.readAll(capsule, this);
        List<?> saved = capsule.readSavableArrayList("links", new ArrayList<>());
        int[] places = capsule.readIntArray("children", new int[0]);
        // A Node reads its children before its Controls.
        standards = new ArrayList<>();
        for (int i = 0; i < Math.min(places.length, saved.size()); i++) {
            if (saved.get(i) instanceof VbdRigidBodyControl link
                    && places[i] >= 0
                    && places[i] < children().size()) {
                standards.add(adopt(link, children().get(places[i])));
                link.joints.stream()
                        .filter(joint -> joint.role == Role.CHAIN_LINK)
                        .forEach(joint -> joint.fastening.findOther(link.getSpatial()));
            }
        }
    }

    @Override
    Link connect(Simulation simulation) {
        return new ChainLink(simulation, this);
    }

    /** Returns a Control for each child that is now a link. It is the same list until they change. */
    List<VbdRigidBodyControl> standards() {
        if (hasChanged() || (!waiting.isEmpty() && !standards.isEmpty())) {
            requireRenderThread();
            gather(List.of());
        }
        return standards;
    }

    private boolean hasChanged() {
        int count = 0;
        for (Spatial child : children()) {
            if (count < standards.size() && standards.get(count).getSpatial() == child) {
                count++;
                if (!mayBeLink(child)) {
                    return true;
                }
            } else if (mayBeLink(child) && hasVertices(child)) {
                return true;
            }
        }
        return count < standards.size();
    }

    /** Makes the list anew, and joins each new link to its neighbours, at some world points if they are given. */
    private void gather(List<Vector3f> pivots) {
        IdentityHashMap<Spatial, VbdRigidBodyControl> old = new IdentityHashMap<>();
        standards.forEach(link -> old.put(link.getSpatial(), link));
        List<VbdRigidBodyControl> links = children().stream()
                .filter(child -> mayBeLink(child) && hasVertices(child))
                .map(child -> old.containsKey(child) ? old.get(child) : newStandard(child))
                .toList();
        boolean[] fresh = new boolean[links.size()];
        int kept = 0;
        for (int i = 0; i < fresh.length; i++) {
            fresh[i] = old.remove(links.get(i).getSpatial()) == null;
            kept += fresh[i] ? 0 : 1;
        }
        hung &= kept > 0 || standards.isEmpty();
        standards = links;
        for (VbdRigidBodyControl link : links) {
            link.joints.removeIf(joint -> joint.role == Role.CHAIN_LINK && old.containsKey(joint.getOther()));
        }
        if (!links.isEmpty()) {
            join(fresh, new ChainJoints(spatial, links, pivots));
        }
    }

    private void join(boolean[] fresh, ChainJoints joints) {
        int last = fresh.length - 1;
        for (int i = 1; i <= last; i++) {
            if (fresh[i] || fresh[i - 1]) {
                standards.get(i).joints.removeIf(joint -> joint.role == Role.CHAIN_LINK);
                joints.fasten(newJoint(Role.CHAIN_LINK, standards.get(i - 1).getSpatial()), i, hingeAxis);
            }
        }
        if (!hung) {
            tieStart(spatial);
        }
        for (VbdJoint tie : waiting) {
            tie.fastening.findOther(spatial);
        }
        // A new link at either end takes over that end's tie.
        for (VbdRigidBodyControl link : standards) {
            for (VbdJoint tie : List.copyOf(link.joints)) {
                if ((tie.role == Role.CHAIN_START && fresh[0]) || (tie.role == Role.CHAIN_END && fresh[last])) {
                    tie.fastening.findOther(link.getSpatial());
                    link.joints.remove(tie);
                    waiting.add(tie);
                }
            }
        }
        waiting.forEach(tie -> joints.fasten(tie, tie.role == Role.CHAIN_START ? 0 : last + 1, hingeAxis));
        waiting.clear();
    }

    private VbdJoint tie(Role end, @Nullable Spatial other) {
        untie(end);
        VbdJoint joint = newJoint(end, other);
        waiting.add(joint);
        return joint;
    }

    private void untie(Role end) {
        hung |= end == Role.CHAIN_START;
        waiting.removeIf(joint -> joint.role == end);
        standards.forEach(link -> link.joints.removeIf(joint -> joint.role == end));
    }

    private VbdJoint newJoint(Role role, @Nullable Spatial other) {
        VbdJoint joint = new VbdJoint(VbdJoint.Kind.BALL, other);
        joint.owner = this;
        joint.role = role;
        return joint;
    }

    private VbdRigidBodyControl newStandard(Spatial child) {
        VbdRigidBodyControl link = new VbdRigidBodyControl(linkMass);
        link.setShape(linkShape);
        link.setFriction(friction);
        link.setDamping(damping);
        link.setCollisionGroups(getCollisionGroups());
        link.setCollisionMask(getCollisionMask());
        link.setEnabled(enabled);
        return adopt(link, child);
    }

    private VbdRigidBodyControl adopt(VbdRigidBodyControl link, Spatial child) {
        link.setSpatial(child);
        hold(link);
        return link;
    }

    private void hold(VbdRigidBodyControl link) {
        link.chain = this;
        link.contactListeners.above = contactListeners;
    }

    private List<Spatial> children() {
        return spatial instanceof Node node ? node.getChildren() : List.of();
    }

    private static boolean mayBeLink(Spatial child) {
        VbdControl own = child.getControl(VbdControl.class);
        return !isExcluded(child) && (own == null || own instanceof VbdRigidBodyControl);
    }

    private static boolean hasVertices(Spatial spatial) {
        return spatial instanceof Node node
                ? node.getChildren().stream().anyMatch(VbdChainControl::hasVertices)
                : spatial instanceof Geometry geometry && geometry.getMesh() != null && geometry.getVertexCount() > 0;
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("linkMass", linkMass, this::setLinkMass),
            new SavedFloat("friction", friction, this::setFriction),
            new SavedFloat("damping", damping, this::setDamping)
        };
    }
}
