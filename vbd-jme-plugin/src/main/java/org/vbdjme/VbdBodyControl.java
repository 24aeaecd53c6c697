package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Sleep;

/**
 * A body, rigid or not: how to push it and ask where it is.
 *
 * <p>A free body drives its spatial's position and rotation, and if the game sets them, that is a teleport. Disabling
 * the Control freezes the body.
 *
 * <p>Everything may be called before the body {@link #isReady}, and is kept until then. Units are SI, and vectors are
 * in world axes unless a method says otherwise. Arguments are copied. A getter with a {@code store} fills and returns
 * it, or makes a new vector if it is null. A value out of range throws an {@link IllegalArgumentException}.
 */
public abstract class VbdBodyControl extends VbdControl {
    Orders orders = new Orders();

    private Vector3f force = new Vector3f();
    private boolean sleepAllowed = true;
    private float sleepThreshold = Sleep.STRAY;

    VbdBodyControl() {}

    /**
     * Sets how soon wobble dies, from 0, never, to 1, at once. It means the same at any size, and never slows a fall.
     */
    public abstract void setDamping(float damping);

    /** Returns the damping. */
    public abstract float getDamping();

    /** Sets the coefficient of friction, from 0 to 100. A contact uses the geometric mean of its two. */
    public abstract void setFriction(float friction);

    /** Returns the coefficient of friction. */
    public abstract float getFriction();

    /** Returns the mass in kilograms, or 0 until the body has been built. */
    public abstract float getMass();

    /** Takes hold of the body at a world point, such as that of a pick. */
    public abstract Grab grab(Vector3f point);

    /** Sets the velocity of the centre of mass. Spin and wobble stay. */
    public void setVelocity(Vector3f velocity) {
        requireRenderThread();
        Vector3f value = Require.finite("velocity", velocity).clone();
        orders.add(body -> body.setVelocity(value), (linear, angular) -> linear.set(value));
    }

    /** Returns the velocity of the centre of mass. */
    public Vector3f getVelocity(@Nullable Vector3f store) {
        return orNew(store).set(orders.velocity);
    }

    /** Sets the spin about the centre of mass, in rad/s. */
    public void setAngularVelocity(Vector3f angularVelocity) {
        requireRenderThread();
        Vector3f value = Require.finite("angularVelocity", angularVelocity).clone();
        orders.add(body -> body.setAngularVelocity(value), (linear, angular) -> angular.set(value));
    }

    /** Returns the spin of a rigid body with the same shape and angular momentum. */
    public Vector3f getAngularVelocity(@Nullable Vector3f store) {
        return orNew(store).set(orders.spin);
    }

    /** Applies an impulse, in N s, evenly to the whole mass. */
    public void applyImpulse(Vector3f impulse) {
        requireRenderThread();
        Vector3f value = Require.finite("impulse", impulse).clone();
        orders.add(body -> body.applyImpulse(value), effectOf(value));
    }

    /** Applies an impulse, in N s, at a world point. It may spin the body, and dents one that bends. */
    public void applyImpulse(Vector3f impulse, Vector3f point) {
        requireRenderThread();
        Vector3f value = Require.finite("impulse", impulse).clone();
        Vector3f where = Require.finite("point", point).clone();
        orders.add(body -> body.applyImpulse(value, where), effectOf(value));
    }

    /** Sets a force, in newtons, that acts evenly on the whole mass until it is changed. */
    public void setForce(Vector3f force) {
        requireRenderThread();
        this.force.set(Require.finite("force", force));
    }

    /** Returns the force. */
    public Vector3f getForce(@Nullable Vector3f store) {
        return orNew(store).set(force);
    }

    /** Returns the centre of mass of the body as it is drawn, or the centre of its bound until it is ready. */
    public Vector3f getCenterOfMass(@Nullable Vector3f store) {
        Vector3f centre = orNew(store);
        if (drawnCentre(centre) != null) {
            return centre;
        }
        if (spatial == null) {
            return centre.zero();
        }
        return centre.set(
                spatial.getWorldBound() == null
                        ? spatial.getWorldTranslation()
                        : spatial.getWorldBound().getCenter());
    }

    /** Returns whether the body has come to rest, and costs nothing until something disturbs it. */
    public boolean isAsleep() {
        Snapshot latest = latest();
        return latest != null && latest.asleep;
    }

    /** Sets whether the body may sleep, as it may by default. One that may not keeps all that it touches awake. */
    public void setSleepAllowed(boolean sleepAllowed) {
        requireRenderThread();
        this.sleepAllowed = sleepAllowed;
    }

    /** Returns whether the body may sleep. */
    public boolean isSleepAllowed() {
        return sleepAllowed;
    }

    /**
     * Sets how far, as a share of its size, a body that is supported may stray in half a second and still fall asleep,
     * from 0 to 1; 0.001 by default. Folds that lie on something are allowed 8 times as much, and a body adrift a
     * hundredth.
     */
    public void setSleepThreshold(float sleepThreshold) {
        requireRenderThread();
        this.sleepThreshold = Require.between("sleepThreshold", sleepThreshold, 0, 1);
    }

    /** Returns the sleep threshold. */
    public float getSleepThreshold() {
        return sleepThreshold;
    }

    /**
     * Stops the body, which takes one more step and then sleeps, even in the air. It stays awake if it may not sleep,
     * or touches a body that still moves: put all of a stack to sleep in one frame.
     */
    public void putToSleep() {
        requireRenderThread();
        orders.add(Body::putToSleep, (linear, angular) -> angular.set(linear.zero()));
    }

    /** Makes the body solve again, if it slept. Whatever pushes, moves or touches it does this by itself. */
    public void wake() {
        requireRenderThread();
        send(Body::wake);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        Orders source = orders;
        force = force.clone();
        orders = new Orders();
        orders.hear(0, source.velocity, source.spin);
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        capsule.write(force, "force", null);
        capsule.write(sleepAllowed, "sleepAllowed", true);
        capsule.write(sleepThreshold, "sleepThreshold", Sleep.STRAY);
        capsule.write(orders.velocity, "velocity", null);
        capsule.write(orders.spin, "angularVelocity", null);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        sleepAllowed = capsule.readBoolean("sleepAllowed", true);
        readLeniently(this::setSleepThreshold, capsule.readFloat("sleepThreshold", Sleep.STRAY));
        readLeniently(this::setForce, (Vector3f) capsule.readSavable("force", Vector3f.ZERO));
        readLeniently(this::setVelocity, (Vector3f) capsule.readSavable("velocity", Vector3f.ZERO));
        readLeniently(this::setAngularVelocity, (Vector3f) capsule.readSavable("angularVelocity", Vector3f.ZERO));
    }

    /** Returns a command that sets the properties that a running body can change. Equal properties give equal ones. */
    abstract Consumer<Body> tuning();

    abstract @Nullable Snapshot latest();

    /** Returns the world centre of mass in {@code store}, or null unless the body is live. */
    abstract @Nullable Vector3f drawnCentre(Vector3f store);

    /** Queues a command that leaves the velocities alone. */
    void send(Consumer<Body> command) {
        orders.add(command, (linear, angular) -> {});
    }

    private Orders.Effect effectOf(Vector3f impulse) {
        return (linear, angular) -> linear.scaleAdd(getMass() > 0 ? 1 / getMass() : 0, impulse, linear);
    }

    static Vector3f orNew(@Nullable Vector3f store) {
        return store == null ? new Vector3f() : store;
    }
}
