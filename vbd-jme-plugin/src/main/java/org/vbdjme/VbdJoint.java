package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Joint;

/**
 * Joins a rigid body to something else. The {@code add...Joint} methods of {@link VbdRigidBodyControl} make one. It
 * takes hold where the two are at the end of that frame, or of the first in which the body is in the scene.
 *
 * <p>The other is the world, or a spatial. If that is a rigid body, a part of one or one of Minie's dynamic bodies,
 * forces go both ways; any other spatial is followed and feels nothing. The joint lets go for good when the other
 * leaves the scene or loses its body.
 *
 * <p>Limits, spring and motor act on the joint's {@link #getCoordinate coordinate}. Where that is an angle, read
 * radians for metres and N m for newtons. Everything can change while the body runs.
 */
public final class VbdJoint implements Savable {
    /** What a joint leaves free. */
    public enum Kind {
        /** All three turns. The upper limit is a cone's half angle, and the motor drives the twist about its axis. */
        BALL,
        /** The turn about an axis. */
        HINGE,
        /** The travel along an axis. */
        SLIDER,
        /** Nothing. */
        FIXED,
        /** All but the distance between two points. */
        DISTANCE
    }

    /** Who made it, and why. The names are saved. */
    enum Role {
        GAME,
        CHAIN_START,
        CHAIN_LINK,
        CHAIN_END
    }

    private static final float ANY = Float.POSITIVE_INFINITY, MOST = 1e6f;

    final Fastening fastening = new Fastening();

    /** The Control that it was added to. */
    @Nullable
    VbdControl owner;

    Kind kind = Kind.BALL;
    Role role = Role.GAME;

    /** The body's spatial, once the joint has been in a scene or a file. */
    @Nullable
    Spatial spatial;

    // What the last step found.
    float force;
    float torque;
    float coordinate;

    private float lowerLimit = -ANY;
    private float upperLimit = ANY;
    private float stiffness;
    private float damping;
    private float restCoordinate;
    private float motorSpeed;
    private float motorForce;
    private float breakingForce = ANY;
    private float breakingTorque = ANY;
    private boolean colliding;
    private boolean broken;
    private final Listeners<VbdJointListener> listeners = new Listeners<>(VbdJointListener.class);

    /** For jME's importers. */
    VbdJoint() {}

    VbdJoint(Kind kind, @Nullable Spatial other) {
        this.kind = kind;
        fastening.other = other;
        colliding = kind == Kind.DISTANCE;
    }

    /** Returns what it leaves free. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the spatial of the body that it was added to, or null until that has been in the scene. */
    public @Nullable Spatial getSpatial() {
        return spatial;
    }

    /** Returns what the body is joined to; null if that is the world, or is saved and has yet to be found. */
    public @Nullable Spatial getOther() {
        return fastening.other;
    }

    /**
     * Keeps the coordinate between two values, either of which may be infinite. They must allow one within 1e6 of 0.
     * Only a rod starts with limits.
     */
    public void setLimits(float lower, float upper) {
        VbdControl.requireRenderThreadOf(owner);
        Require.between("lowerLimit", lower, -ANY, MOST);
        float least = kind == Kind.BALL || kind == Kind.DISTANCE ? 0 : -MOST;
        upperLimit = Require.between("upperLimit", upper, Math.max(lower, least), ANY);
        lowerLimit = lower;
    }

    /** Returns the lower limit. */
    public float getLowerLimit() {
        return lowerLimit;
    }

    /** Returns the upper limit. */
    public float getUpperLimit() {
        return upperLimit;
    }

    /** Sets the stiffness of a spring, in N/m, that draws the joint to its rest coordinate; 0 by default. */
    public void setStiffness(float stiffness) {
        VbdControl.requireRenderThreadOf(owner);
        this.stiffness = Require.between("stiffness", stiffness, 0, 1e12f);
    }

    /** Returns the spring's stiffness. */
    public float getStiffness() {
        return stiffness;
    }

    /** Sets a damper, in N s/m, which needs no spring; 0 by default. */
    public void setDamping(float damping) {
        VbdControl.requireRenderThreadOf(owner);
        this.damping = Require.between("damping", damping, 0, 1e12f);
    }

    /** Returns the damper's strength. */
    public float getDamping() {
        return damping;
    }

    /** Sets the coordinate at which the spring is slack; 0 by default. A ball's is slack as the joint took hold. */
    public void setRestCoordinate(float restCoordinate) {
        VbdControl.requireRenderThreadOf(owner);
        this.restCoordinate = Require.between("restCoordinate", restCoordinate, -MOST, MOST);
    }

    /** Returns where the spring is slack. */
    public float getRestCoordinate() {
        return restCoordinate;
    }

    /**
     * Drives the coordinate at a speed, with at most some force. At no speed the motor is a brake, and with no force,
     * the default, it is off.
     */
    public void setMotor(float speed, float force) {
        VbdControl.requireRenderThreadOf(owner);
        Require.between("motorSpeed", speed, -1e4f, 1e4f);
        motorForce = Require.between("motorForce", force, 0, ANY);
        motorSpeed = speed;
    }

    /** Returns the motor's speed. */
    public float getMotorSpeed() {
        return motorSpeed;
    }

    /** Returns the motor's greatest force. */
    public float getMotorForce() {
        return motorForce;
    }

    /** Sets the force, in newtons, above which it breaks. The default is infinite. */
    public void setBreakingForce(float breakingForce) {
        VbdControl.requireRenderThreadOf(owner);
        this.breakingForce = Require.between("breakingForce", breakingForce, 0, ANY);
    }

    /** Returns the force that breaks it. */
    public float getBreakingForce() {
        return breakingForce;
    }

    /** Sets the torque, in N m, above which it breaks. The default is infinite. */
    public void setBreakingTorque(float breakingTorque) {
        VbdControl.requireRenderThreadOf(owner);
        this.breakingTorque = Require.between("breakingTorque", breakingTorque, 0, ANY);
    }

    /** Returns the torque that breaks it. */
    public float getBreakingTorque() {
        return breakingTorque;
    }

    /**
     * Sets whether the body collides with the other, or with the collider on the other's spatial. By default it does so
     * only across a distance joint.
     */
    public void setColliding(boolean colliding) {
        VbdControl.requireRenderThreadOf(owner);
        this.colliding = colliding;
    }

    /** Returns whether its two sides collide. */
    public boolean isColliding() {
        return colliding;
    }

    /**
     * Returns, as of the last step, a hinge's angle or a slider's travel from where it took hold, a ball's angle from
     * the middle of its cone, or a distance. It grows as the body moves along the axis, or anticlockwise about it.
     */
    public float getCoordinate() {
        return coordinate;
    }

    /** Returns the size of the force that it bore in the last step, in newtons. */
    public float getForce() {
        return force;
    }

    /** Returns the size of the torque that it bore in the last step, in N m. */
    public float getTorque() {
        return torque;
    }

    /** Returns whether a load has broken it. */
    public boolean isBroken() {
        return broken;
    }

    /** Adds a listener for its breaking. It is not saved or cloned. */
    public void addListener(VbdJointListener listener) {
        listeners.add(listener);
    }

    /** Removes a listener. */
    public void removeListener(VbdJointListener listener) {
        listeners.remove(listener);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(kind, "kind", null);
        capsule.write(role, "role", null);
        capsule.write(colliding, "colliding", false);
        capsule.write(coordinate, "coordinate", 0);
        SavedFloat.writeAll(capsule, savedFloats());
        fastening.write(capsule, spatial);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = SavedFields.of(importer, this);
        kind = capsule.readEnum("kind", Kind.class, kind);
        role = capsule.readEnum("role", Role.class, role);
        colliding = capsule.readBoolean("colliding", false);
        float saved = capsule.readFloat("coordinate", 0);
        coordinate = Float.isFinite(saved) ? saved : 0;
        SavedFloat.readAll(capsule, savedFloats());
        fastening.read(capsule);
    }

    Joint.Terms terms() {
        return new Joint.Terms(
                switch (kind) {
                    case BALL -> Joint.Kind.BALL;
                    case HINGE -> Joint.Kind.HINGE;
                    case SLIDER -> Joint.Kind.SLIDER;
                    case FIXED -> Joint.Kind.FIXED;
                    case DISTANCE -> Joint.Kind.DISTANCE;
                },
                lowerLimit,
                upperLimit,
                stiffness,
                damping,
                restCoordinate,
                motorSpeed,
                motorForce,
                breakingForce,
                breakingTorque,
                colliding);
    }

    void announceBreak() {
        broken = true;
        listeners.callEach(listener -> listener.onBreak(this));
    }

    /** Returns the joints of a clone, given the Control that has the originals. */
    static List<VbdJoint> copyAll(List<VbdJoint> joints, Cloner cloner, VbdControl original, VbdControl clone) {
        List<VbdJoint> copies = new ArrayList<>();
        for (VbdJoint joint : joints) {
            VbdJoint copy = new VbdJoint(joint.kind, null);
            copy.owner = clone;
            copy.role = joint.role;
            copy.colliding = joint.colliding;
            copy.coordinate = joint.coordinate;
            SavedFloat.copyAll(joint.savedFloats(), copy.savedFloats());
            joint.fastening.copyTo(copy.fastening, cloner, original.getSpatial());
            copies.add(copy);
        }
        return copies;
    }

    static void writeAll(List<VbdJoint> joints, OutputCapsule capsule, @Nullable Spatial own) throws IOException {
        joints.forEach(joint -> joint.spatial = own);
        capsule.writeSavableArrayList(new ArrayList<>(joints), "joints", null);
    }

    static List<VbdJoint> readAll(InputCapsule capsule, VbdControl owner) throws IOException {
        List<VbdJoint> joints = new ArrayList<>();
        for (Object saved : capsule.readSavableArrayList("joints", new ArrayList<>())) {
            if (saved instanceof VbdJoint joint) {
                joint.owner = owner;
                joints.add(joint);
            }
        }
        return joints;
    }

    SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("lowerLimit", lowerLimit, lower -> setLimits(lower, upperLimit)),
            new SavedFloat("upperLimit", upperLimit, upper -> setLimits(lowerLimit, upper)),
            new SavedFloat("stiffness", stiffness, this::setStiffness),
            new SavedFloat("damping", damping, this::setDamping),
            new SavedFloat("restCoordinate", restCoordinate, this::setRestCoordinate),
            new SavedFloat("motorSpeed", motorSpeed, speed -> setMotor(speed, motorForce)),
            new SavedFloat("motorForce", motorForce, most -> setMotor(motorSpeed, most)),
            new SavedFloat("breakingForce", breakingForce, this::setBreakingForce),
            new SavedFloat("breakingTorque", breakingTorque, this::setBreakingTorque)
        };
    }
}
