package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.RestMeshes;
import org.vbdjme.sim.Body;

/**
 * A body that bends: how to pin it, push it and ask where it is.
 *
 * <p>A free body drives its spatial's position and rotation, and if the game sets them, that is a teleport. A body with
 * a {@link #pin} leaves them to the game. Disabling the Control freezes the body.
 *
 * <p>Everything may be called before the body {@link #isReady}, and is kept until then. Units are SI, and vectors are
 * in world axes unless a method says otherwise. Arguments are copied. A getter with a {@code store} fills and returns
 * it, or makes a new vector if it is null. A value out of range throws an {@link IllegalArgumentException}.
 */
public abstract class VbdDeformableControl extends VbdControl {
    Orders orders = new Orders();
    List<Pin> pins = new ArrayList<>();
    /** The meshes to put back in a saved or cloned model, whose own are deformed. */
    @Nullable
    RestMeshes restMeshes;

    /** A call of {@link #deform} that the body has yet to get. */
    @Nullable
    Consumer<Vector3f> deformation;

    private Vector3f force = new Vector3f();
    /** Null until it is set. */
    private @Nullable Boolean selfCollision;

    VbdDeformableControl() {}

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

    /**
     * Sets whether the body collides with itself, whatever its groups and mask. Until this is called it does, unless it
     * is a cloth with a pin: a flag or a cape would cost several times as much, and pulls itself straight anyway.
     */
    public void setSelfCollision(boolean selfCollision) {
        this.selfCollision = selfCollision;
    }

    /** Returns whether the body collides with itself. */
    public boolean isSelfCollision() {
        return selfCollision != null ? selfCollision : !(this instanceof VbdClothControl) || pins.isEmpty();
    }

    /** Returns the mass in kilograms, or 0 until the body has been built. */
    public abstract float getMass();

    /** Fixes part of the body to its own spatial: see {@link #pin(BoundingVolume, Spatial)}. */
    public Pin pin(BoundingVolume volume) {
        return pin(volume, null);
    }

    /**
     * Fixes part of the body, where it is now, to a spatial. If that leaves the scene, the pin lets go. A volume that
     * selects nothing is reported in the log.
     *
     * @param volume selects the part by its rest shape, in the local space of the body's spatial
     * @param anchor what the part follows; null for the body's own spatial
     */
    public Pin pin(BoundingVolume volume, @Nullable Spatial anchor) {
        Pin pin = new Pin(Pin.Kind.POINT, Region.inside(volume));
        pin.anchor = anchor;
        return add(pin);
    }

    /**
     * Fixes some vertices to the body's own spatial. They are counted through the geometries in order, as they were
     * given.
     */
    public Pin pinVertices(int... vertices) {
        return add(new Pin(Pin.Kind.POINT, Region.ofVertices(vertices)));
    }

    /**
     * Pins the body to its own spatial by painted weights, from 0 to 1: see {@link Pin}.
     *
     * @param buffer such as {@code Color} or {@code TexCoord2}
     * @param component 0 for red or u, 1 for green or v, and so on
     */
    public Pin pinPainted(VertexBuffer.Type buffer, int component) {
        return add(new Pin(Pin.Kind.POINT, Region.painted(buffer, component)));
    }

    /** The same, with a weight for each vertex. */
    public Pin pinWeighted(float[] weights) {
        return add(new Pin(Pin.Kind.POINT, Region.weighted(weights)));
    }

    /** Lets each vertex in a local volume move only along the line through it that has this world direction. */
    public Pin pinToLine(BoundingVolume volume, Vector3f direction) {
        Pin pin = new Pin(Pin.Kind.LINE, Region.inside(volume));
        pin.axis.set(Require.direction("direction", direction));
        return add(pin);
    }

    /** Lets each vertex in a local volume move only in the plane through it that has this world normal. */
    public Pin pinToPlane(BoundingVolume volume, Vector3f normal) {
        Pin pin = new Pin(Pin.Kind.PLANE, Region.inside(volume));
        pin.axis.set(Require.direction("normal", normal));
        return add(pin);
    }

    /** Keeps the vertices in a local volume inside a world box, whose walls have no friction. */
    public Pin pinInBox(BoundingVolume volume, BoundingBox box) {
        Pin pin = new Pin(Pin.Kind.BOX, Region.inside(volume));
        Require.finite("box", Require.present("box", box).getExtent(pin.axis));
        pin.centre.set(Require.finite("box", box.getCenter()));
        return add(pin);
    }

    /** Lets go of a pin. The body goes on from where it is. */
    public void unpin(Pin pin) {
        pins.remove(pin);
    }

    /** Lets go of every pin. */
    public void unpinAll() {
        pins.clear();
    }

    /** Returns the pins, oldest first, in a list that does not change. */
    public List<Pin> getPins() {
        return List.copyOf(pins);
    }

    /** Takes hold of the body around a world point, such as that of a pick. */
    public Grab grab(Vector3f point) {
        return new Grab(this, Require.finite("point", point));
    }

    /** Sets the velocity of the centre of mass. Spin and wobble stay. */
    public void setVelocity(Vector3f velocity) {
        Vector3f value = Require.finite("velocity", velocity).clone();
        orders.add(body -> body.setVelocity(value), (linear, angular) -> linear.set(value));
    }

    /** Returns the velocity of the centre of mass. */
    public Vector3f getVelocity(@Nullable Vector3f store) {
        return orNew(store).set(orders.velocity);
    }

    /** Sets the spin about the centre of mass, in rad/s. */
    public void setAngularVelocity(Vector3f angularVelocity) {
        Vector3f value = Require.finite("angularVelocity", angularVelocity).clone();
        orders.add(body -> body.setAngularVelocity(value), (linear, angular) -> angular.set(value));
    }

    /** Returns the spin of a rigid body with the same shape and angular momentum. */
    public Vector3f getAngularVelocity(@Nullable Vector3f store) {
        return orNew(store).set(orders.spin);
    }

    /** Applies an impulse, in N s, evenly to the whole mass. */
    public void applyImpulse(Vector3f impulse) {
        Vector3f value = Require.finite("impulse", impulse).clone();
        orders.add(body -> body.applyImpulse(value), effectOf(value));
    }

    /** Applies an impulse, in N s, at a world point. It dents the body there, and may spin it. */
    public void applyImpulse(Vector3f impulse, Vector3f point) {
        Vector3f value = Require.finite("impulse", impulse).clone();
        Vector3f where = Require.finite("point", point).clone();
        orders.add(body -> body.applyImpulse(value, where), effectOf(value));
    }

    /** Sets a force, in newtons, that acts evenly on the whole mass until it is changed. */
    public void setForce(Vector3f force) {
        this.force.set(Require.finite("force", force));
    }

    /** Returns the force. */
    public Vector3f getForce(@Nullable Vector3f store) {
        return orNew(store).set(force);
    }

    /** Returns the centre of mass of the body as it is drawn, or the centre of its bound until it is ready. */
    public Vector3f getCenterOfMass(@Nullable Vector3f store) {
        Vector3f centre = orNew(store);
        BodyView view = view();
        if (view != null) {
            return view.centreOfMass(centre);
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

    /**
     * Stops the body and puts it in another shape, from which it springs back: {@code deform(p -> p.y *= 0.2f)}
     * flattens it.
     *
     * @param move edits the rest position of a simulated vertex, in the spatial's local space; it is called for each,
     *     on the render thread, at the end of the frame
     */
    public void deform(Consumer<Vector3f> move) {
        deformation = Require.present("move", move);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        VbdDeformableControl source = (VbdDeformableControl) original;
        restMeshes = cloner.clone(restMeshes);
        force = force.clone();
        deformation = null;
        pins = new ArrayList<>();
        source.pins.forEach(pin -> pins.add(pin.copy(cloner, source.spatial)));
        orders = new Orders();
        orders.hear(0, source.orders.velocity, source.orders.spin);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        for (Pin pin : pins) {
            if (pin.anchor != null && spatial != null) {
                pin.anchorPath = SpatialPath.between(spatial, pin.anchor);
            }
        }
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.writeSavableArrayList(new ArrayList<>(pins), "pins", null);
        capsule.write(restMeshes, "restMeshes", null);
        capsule.write(selfCollision == null ? -1 : selfCollision ? 1 : 0, "selfCollision", -1);
        capsule.write(force, "force", null);
        capsule.write(orders.velocity, "velocity", null);
        capsule.write(orders.spin, "angularVelocity", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule capsule = importer.getCapsule(this);
        for (Object saved : capsule.readSavableArrayList("pins", new ArrayList<>())) {
            if (saved instanceof Pin pin) {
                pins.add(pin);
            }
        }
        restMeshes = capsule.readSavable("restMeshes", null) instanceof RestMeshes saved ? saved : null;
        int chosen = capsule.readInt("selfCollision", -1);
        selfCollision = chosen < 0 ? null : chosen > 0;
        readLeniently(this::setForce, (Vector3f) capsule.readSavable("force", Vector3f.ZERO));
        readLeniently(this::setVelocity, (Vector3f) capsule.readSavable("velocity", Vector3f.ZERO));
        readLeniently(this::setAngularVelocity, (Vector3f) capsule.readSavable("angularVelocity", Vector3f.ZERO));
    }

    @Override
    Link connect(Simulation simulation) {
        return new BodyLink(simulation, this);
    }

    abstract Recipe recipe();

    /** Returns a command that sets the properties that a running body can change. Equal properties give equal ones. */
    abstract Consumer<Body> tuning();

    /** Hears that a body has been sent its properties. */
    void tuned(Twin twin) {}

    /** Hears of the tears, at some world points or none, that have just been drawn. */
    void torn(List<Vector3f> points) {}

    /** Returns the mass at unit density, or 0 until the body has been built. */
    final float amount() {
        return link instanceof BodyLink body ? body.amount() : 0;
    }

    final @Nullable BodyView view() {
        return link instanceof BodyLink body ? body.view() : null;
    }

    final @Nullable Snapshot latest() {
        BodyView view = view();
        return view == null ? null : view.latest();
    }

    /** Queues a command that leaves the velocities alone. */
    void send(Consumer<Body> command) {
        orders.add(command, (linear, angular) -> {});
    }

    private Orders.Effect effectOf(Vector3f impulse) {
        return (linear, angular) -> linear.scaleAdd(getMass() > 0 ? 1 / getMass() : 0, impulse, linear);
    }

    Pin add(Pin pin) {
        pins.add(pin);
        return pin;
    }

    static Vector3f orNew(@Nullable Vector3f store) {
        return store == null ? new Vector3f() : store;
    }
}
