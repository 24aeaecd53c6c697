package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;

/**
 * Makes a model a rigid body, in the same solve as the bodies that bend.
 *
 * <pre>{@code
 * VbdRigidBodyControl body = new VbdRigidBodyControl(20);
 * door.addControl(body);
 * body.addHingeJoint(wall, new Vector3f(-0.5f, 0, 0), Vector3f.UNIT_Y).setLimits(0, 2);
 * }</pre>
 *
 * <p>Its shape, centre of mass and inertia come from its geometries. It is shaped anew when they, their meshes or its
 * scale change, but not when the game only moves one of them within it.
 */
public class VbdRigidBodyControl extends VbdBodyControl {
    private static final float LIGHTEST = 1e-6f, HEAVIEST = 1e9f;

    private record Tuning(RigidBody.Make make, Vector3f torque) implements Consumer<Body> {
        @Override
        public void accept(Body body) {
            ((RigidBody) body).setMake(make);
            ((RigidBody) body).setTorque(torque);
        }
    }

    List<VbdJoint> joints = new ArrayList<>();
    /** Commands that also need the world, and that the body has yet to get. */
    ArrayDeque<BiConsumer<World, RigidBody>> errands = new ArrayDeque<>();

    /** It is 0 while the density decides. */
    private float mass;

    private float density = 1000;
    private float friction = 0.6f;
    private float restitution;
    private float damping;
    private boolean kinematic;
    private ColliderShape shape = ColliderShape.AUTO;
    /** It is replaced, never edited. */
    private Vector3f torque = new Vector3f();

    private float volume;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private float sleepThreshold;

    @SuppressWarnings("unused")
    private boolean sleepAllowed;

    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a body whose mass comes from its density. */
    public VbdRigidBodyControl() {}

    /** Makes a body of 1e-6 to 1e9 kg. */
    public VbdRigidBodyControl(float mass) {
        this.mass = requireMass("mass", mass);
    }

    /**
     * Sets the mass, from 1e-6 to 1e9 kg, in place of the density. At 0, the default, the density decides. For
     * something that nothing can move, use {@link #setKinematic} or a {@link VbdColliderControl}.
     */
    public void setMass(float mass) {
        requireRenderThread();
        this.mass = mass == 0 ? 0 : requireMass("mass", mass);
    }

    /** Returns the mass in kilograms. If the density decides it, it is 0 until the body has been built. */
    @Override
    public float getMass() {
        return mass > 0 ? mass : density * volume;
    }

    /** Sets the density, from 0.01 to 1e6 kg/m^3, in place of any mass; 1000 by default. */
    public void setDensity(float density) {
        requireRenderThread();
        this.density = Require.between("density", density, 0.01f, 1e6f);
        mass = 0;
    }

    /** Returns the density that was set, which a mass overrules. */
    public float getDensity() {
        return density;
    }

    /** {@inheritDoc} The default is 0.6. */
    @Override
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
    }

    @Override
    public float getFriction() {
        return friction;
    }

    /** Sets the share of its speed that it keeps in a bounce, from 0, the default, to 1. */
    public void setRestitution(float restitution) {
        requireRenderThread();
        this.restitution = Require.between("restitution", restitution, 0, 1);
    }

    /** Returns the restitution. */
    public float getRestitution() {
        return restitution;
    }

    /** Sets how soon its motion dies, from 0, the default, which is never, to 1. */
    @Override
    public void setDamping(float damping) {
        requireRenderThread();
        this.damping = Require.damping(damping);
    }

    @Override
    public float getDamping() {
        return damping;
    }

    /**
     * Makes the body follow its spatial, and push without being pushed. When that is turned off again, it goes on with
     * the velocity that the game gave it.
     */
    public void setKinematic(boolean kinematic) {
        requireRenderThread();
        this.kinematic = kinematic;
    }

    /** Returns whether the game moves it. */
    public boolean isKinematic() {
        return kinematic;
    }

    /**
     * Chooses the kind of shape that each of its geometries gets, which can be any but a plane. The default, {@link
     * ColliderShape#AUTO}, keeps holes and hollows. A fine mesh or hull is simplified for contact.
     */
    public void setShape(ColliderShape shape) {
        requireRenderThread();
        this.shape = requireShape("shape", shape);
    }

    /** Returns the kind of shape that was asked for. */
    public ColliderShape getShape() {
        return shape;
    }

    /** Sets a torque, in N m, that acts until it is changed. */
    public void setTorque(Vector3f torque) {
        requireRenderThread();
        this.torque = Require.finite("torque", torque).clone();
    }

    /** Returns the torque. */
    public Vector3f getTorque(@Nullable Vector3f store) {
        return orNew(store).set(torque);
    }

    /**
     * Adds a joint that turns freely about a pivot.
     *
     * @param other see {@link VbdJoint}; null for the world
     * @param pivot in the local space of this body's spatial, as is the axis
     * @param axis the middle of the cone that limits it, about which it twists
     */
    public VbdJoint addBallJoint(@Nullable Spatial other, Vector3f pivot, Vector3f axis) {
        requireRenderThread();
        return add(VbdJoint.Kind.BALL, other, pivot, axis);
    }

    /** The same, with the axis from the pivot to the spatial's origin, or along y if that is the pivot. */
    public VbdJoint addBallJoint(@Nullable Spatial other, Vector3f pivot) {
        requireRenderThread();
        boolean atOrigin = Require.finite("pivot", pivot).lengthSquared() == 0;
        return addBallJoint(other, pivot, atOrigin ? Vector3f.UNIT_Y : pivot.negate());
    }

    /** Adds a joint that turns about a local axis through a local pivot. */
    public VbdJoint addHingeJoint(@Nullable Spatial other, Vector3f pivot, Vector3f axis) {
        requireRenderThread();
        return add(VbdJoint.Kind.HINGE, other, pivot, axis);
    }

    /** Adds a joint that slides along a local axis, and does not turn. */
    public VbdJoint addSliderJoint(@Nullable Spatial other, Vector3f axis) {
        requireRenderThread();
        return add(VbdJoint.Kind.SLIDER, other, Vector3f.ZERO, axis);
    }

    /** Adds a joint that does not move. Its breaking torque is taken about a local pivot. */
    public VbdJoint addFixedJoint(@Nullable Spatial other, Vector3f pivot) {
        requireRenderThread();
        return add(VbdJoint.Kind.FIXED, other, pivot, Vector3f.UNIT_X);
    }

    /**
     * Adds a rod between two points. Other {@link VbdJoint#setLimits limits} make it a rope, or make room for a spring.
     *
     * @param point in the local space of this body's spatial
     * @param otherPoint in the other's local space, or in the world if that is null
     * @param length from 0 to 1e6 m
     */
    public VbdJoint addDistanceJoint(@Nullable Spatial other, Vector3f point, Vector3f otherPoint, float length) {
        requireRenderThread();
        Transform grip = new Transform(Require.finite("otherPoint", otherPoint));
        Require.between("length", length, 0, 1e6f);
        VbdJoint joint = add(VbdJoint.Kind.DISTANCE, other, Require.finite("point", point), Vector3f.UNIT_X);
        joint.fastening.grip = grip;
        joint.setLimits(length, length);
        return joint;
    }

    /** Takes a joint away. Both bodies go on from where they are. */
    public void removeJoint(VbdJoint joint) {
        requireRenderThread();
        joints.remove(joint);
    }

    /** Returns the joints that were added to this body and still hold, oldest first, in a list that does not change. */
    public List<VbdJoint> getJoints() {
        return List.copyOf(joints);
    }

    @Override
    public void findAnchors() {
        requireRenderThread();
        joints.forEach(joint -> joint.fastening.findOtherIfThere(spatial));
    }

    @Override
    public Grab grab(Vector3f point) {
        requireRenderThread();
        Transform pose = spatial == null ? new Transform() : spatial.getWorldTransform();
        Transform held = Poses.relative(new Transform(Require.finite("point", point)), pose, new Transform());
        RigidHand hand = new RigidHand(point, held.getTranslation());
        errands.add(hand::close);
        return new Grab(
                this,
                target -> errands.add((world, body) -> hand.moveTo(target)),
                () -> errands.add((world, body) -> hand.open(world)));
    }

    @Override
    public void setSpatial(@Nullable Spatial next) {
        joints.forEach(joint -> requireOther(next, joint.getOther()));
        super.setSpatial(next);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        errands = new ArrayDeque<>();
        joints = VbdJoint.copyAll(joints, cloner, (VbdControl) original, this);
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(kinematic, "kinematic", false);
        capsule.write(shape, "shape", null);
        capsule.write(torque.clone(), "torque", null);
        VbdJoint.writeAll(joints, capsule, spatial);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        kinematic = capsule.readBoolean("kinematic", false);
        readLeniently(this::setShape, capsule.readEnum("shape", ColliderShape.class, shape));
        readLeniently(this::setTorque, (Vector3f) capsule.readSavable("torque", torque));
        joints = VbdJoint.readAll(capsule, this);
    }

    @Override
    Link connect(Simulation simulation) {
        return new RigidLink(simulation, this);
    }

    @Override
    Consumer<Body> tuning() {
        return new Tuning(make(), torque);
    }

    @Override
    @Nullable
    Snapshot latest() {
        LiveRigid live = live();
        return live == null ? null : live.latest();
    }

    @Override
    @Nullable
    Vector3f drawnCentre(Vector3f store) {
        LiveRigid live = live();
        return live == null ? null : live.centreOfMass(store);
    }

    RigidBody.Make make() {
        return new RigidBody.Make(getMass(), friction, restitution, damping);
    }

    boolean isMassSet() {
        return mass > 0;
    }

    void setVolume(float volume) {
        this.volume = volume;
    }

    static float requireMass(String property, float mass) {
        return Require.between(property, mass, LIGHTEST, HEAVIEST);
    }

    static ColliderShape requireShape(String property, ColliderShape shape) {
        if (Require.present(property, shape) == ColliderShape.PLANE) {
            throw Require.refusal(property, "one with a finite volume", shape);
        }
        return shape;
    }

    private @Nullable LiveRigid live() {
        return link instanceof RigidLink rigid ? rigid.live() : null;
    }

    private VbdJoint add(VbdJoint.Kind kind, @Nullable Spatial other, Vector3f pivot, Vector3f axis) {
        requireOther(spatial, other);
        VbdJoint joint = new VbdJoint(kind, other);
        joint.fastening.place(Require.finite("pivot", pivot), Require.direction("axis", axis));
        joint.owner = this;
        joints.add(joint);
        return joint;
    }

    private static void requireOther(@Nullable Spatial own, @Nullable Spatial other) {
        if (own != null && own == other) {
            throw new IllegalArgumentException("a joint cannot join \"" + own.getName() + "\" to itself");
        }
    }

    /** The density comes first, since setting it clears the mass. */
    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("density", density, this::setDensity),
            new SavedFloat("mass", mass, this::setMass),
            new SavedFloat("friction", friction, this::setFriction),
            new SavedFloat("restitution", restitution, this::setRestitution),
            new SavedFloat("damping", damping, this::setDamping)
        };
    }
}
