package org.vbdjme.sim;

import static org.vbdjme.backend.MeetingLayout.TOUCH_SIZE;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.sim.collision.Actor;
import org.vbdjme.sim.collision.BroadPhase;
import org.vbdjme.sim.collision.Filter;
import org.vbdjme.sim.collision.Normals;
import org.vbdjme.sim.collision.Origin;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Touch;
import org.vbdjme.sim.collision.Touches;
import org.vbdjme.sim.collision.Track;

/**
 * A body. Any thread may build one; once it is in a world, only that world's thread may touch it.
 *
 * <p>Its pose is the rigid motion that best takes its rest shape to where it is. Vertices are numbered as in the mesh
 * that it was made from.
 */
public abstract sealed class Body permits SolidBody, ThinBody, RigidBody {
    /** Overlap that a body is born with is pushed out at this many m/s, or sizes a second if that is more. */
    private static final float SEPARATION_SPEED = 0.5f;

    /** What the game knows it by. */
    public volatile @Nullable Object owner;

    final Origin origin = new Origin();
    final Actor actor;
    final HoldSet holds = new HoldSet(this);

    // All that is replaced when the mesh changes.
    RestShape rest;
    PackedBody packed;
    Motion motion;
    StateEditor editor;

    final Sleep sleep;
    final Sanity sanity = new Sanity(this);
    private final Vector3f force = new Vector3f();
    private final transient Vector3f term = new Vector3f();
    private final transient Quaternion inverse = new Quaternion();
    private final transient Matrix3f unturn = new Matrix3f();
    private final List<Touch> touches = new ArrayList<>();

    boolean selfColliding = true;
    boolean inWorld;
    private boolean paused;
    private boolean wasAwake;
    private long surroundings;
    /** How far from its origin a collider might touch it in this step. */
    private float reach;
    /** Whether a hold or a collider moves in this step. */
    private boolean driven;

    Body(RestShape rest, PackedBody packed) {
        this.rest = rest;
        this.packed = packed;
        actor = new Actor(origin, packed);
        motion = new Motion(rest, packed);
        editor = new StateEditor(packed);
        sleep = new Sleep(packed.position.length, rest.size);
        origin.set(load(rest.centre, 0, term));
        packed.conditions.spacing = rest.spacing();
        packed.conditions.placed = true;
    }

    /** Sets a force, in newtons, that is spread over the mass until it is changed. */
    public void setForce(Vector3f newtons) {
        if (!force.equals(newtons)) {
            force.set(newtons);
            wake();
        }
    }

    /** Sets what it collides with, and whether that includes itself. */
    public void setFilter(Filter next, boolean withItself) {
        actor.filter = next;
        selfColliding = withItself;
        wake();
    }

    /** Makes it pass through the colliders of an owner, or takes one such call back. */
    public void spare(Object colliderOwner, boolean spared) {
        if (spared) {
            actor.spared.add(colliderOwner);
        } else {
            actor.spared.remove(colliderOwner);
        }
        wake();
    }

    /** Returns what it pressed on in its last step, if the world {@link World#setListening listens}. */
    public List<Touch> touches() {
        return touches;
    }

    /** Returns the mean unit normal of one of those touches, towards this body. */
    public Vector3f normalOf(Touch touch) {
        return Normals.of(actor, touch);
    }

    /** Freezes the body as it is, or lets it go on. */
    public void setPaused(boolean paused) {
        this.paused = paused;
        actor.frozen = paused;
    }

    /** Makes the body solve again, if it slept. */
    public void wake() {
        sleep.wake();
    }

    /** Sets whether it may sleep, and the share of its size that a vertex may stray in half a second of rest. */
    public void setSleepRules(boolean allowed, float threshold) {
        sleep.setRules(allowed, threshold);
        wake();
    }

    /** Stops the body. It sleeps after the next step, if it may and the rest of its island is ready to. */
    public void putToSleep() {
        halt();
        wake();
        sleep.order();
    }

    /** Sets the velocity of the centre of mass. Spin and wobble stay. */
    public void setVelocity(Vector3f velocity) {
        addVelocity(velocity.subtract(motion.velocity), Vector3f.ZERO);
    }

    /** Sets the angular velocity about the centre of mass. */
    public void setAngularVelocity(Vector3f spin) {
        addVelocity(Vector3f.ZERO, spin.subtract(motion.spin));
    }

    /** Applies an impulse to the whole mass. */
    public void applyImpulse(Vector3f impulse) {
        addVelocity(impulse.divide(mass()), Vector3f.ZERO);
    }

    /** Applies an impulse to the patch around a world point, with the moment that it has at that very point. */
    public void applyImpulse(Vector3f impulse, Vector3f worldPoint) {
        Vector3f point = origin.toLocal(worldPoint, new Vector3f());
        Patch patch = Patch.around(this, point);
        for (int i = 0; i < patch.vertices().length; i++) {
            int v = patch.vertices()[i];
            editor.addVelocity(v, patch.shares()[i] / (density() * rest.amounts[v]), impulse);
        }
        Vector3f missingMoment = point.subtractLocal(patch.centre(this, term)).crossLocal(impulse);
        addVelocity(Vector3f.ZERO, motion.toSpin(missingMoment.divideLocal(mass())));
    }

    /** Moves the body rigidly to a pose, whose scale is not used. It keeps its shape and its centre's velocity. */
    public void teleport(Transform pose) {
        Vector3f velocity = motion.velocity.clone();
        editor.turn(
                motion.centre,
                pose.getRotation().mult(motion.rotation.inverse()).normalizeLocal());
        origin.set(pose.getTranslation());
        origin.move(pose.getRotation().mult(load(rest.centre, 0, term)));
        motion.rotation.set(pose.getRotation()).normalizeLocal();
        motion.measure();
        setVelocity(velocity);
        holds.retake();
        packed.conditions.placed = true;
        if (paused) {
            actor.leave();
        }
    }

    /** Stops the body, and puts each vertex at a position, of three numbers, in a frame whose scale is not used. */
    public void setPositions(Transform frame, float[] positions) {
        Transform local = origin.toLocal(frame, new Transform()).setScale(1);
        for (int v = 0; v < packed.vertexCount; v++) {
            store(
                    packed.position,
                    4 * v,
                    local.transformVector(load(positions, 3 * Math.max(0, originalOf(v)), term), term));
        }
        editor.halt();
        placed();
        sanity.requireShape();
    }

    /** Gives a new body, which has no holds yet, a state that is in a frame whose scale is not used. */
    public void resume(Transform frame, BodyState state) {
        Transform local = origin.toLocal(frame, new Transform()).setScale(1);
        editor.halt();
        for (int v = 0; v < packed.vertexCount; v++) {
            int at = 3 * rest.sourceIndex[v];
            store(packed.position, 4 * v, local.transformVector(load(state.positions(), at, term), term));
            editor.addVelocity(v, 1, local.getRotation().multLocal(load(state.velocities(), at, term)));
        }
        placed();
    }

    /** Adds a hold on the vertices that a test selects by their first numbers, unless it selects none. */
    public void hold(Hold hold, IntPredicate selected) {
        int[] vertices = IntStream.range(0, packed.vertexCount)
                .filter(v -> originalOf(v) >= 0 && selected.test(originalOf(v)))
                .toArray();
        if (vertices.length > 0) {
            holds.add(hold, vertices);
            wake();
        }
    }

    /** Closes a hand on the part of the body that is nearest to it. */
    public void grab(Hand hand) {
        holds.add(hand, hand.choose(this));
        wake();
    }

    /** Removes a hold or a hand. */
    public void release(Hold hold) {
        holds.remove(hold);
        wake();
    }

    /** Returns whether the body has a pin. */
    public boolean isPinned() {
        return holds.carrier != null;
    }

    /** Returns the frame that every pin follows, or null if there is no such one. */
    public @Nullable Track carrier() {
        return holds.divided ? null : holds.carrier;
    }

    /** Returns whether the body has stopped being solved until something disturbs it. */
    public boolean isAsleep() {
        return sleep.isAsleep();
    }

    /** Returns the mass at unit density: the volume of a solid, the area of a cloth or the mass of a network. */
    public float amount() {
        return rest.amount;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return rest.vertexCount();
    }

    /** Returns the mass, in kilograms. */
    public float mass() {
        return density() * rest.amount;
    }

    /** Returns the centre of mass, in a frame whose scale is not used. */
    public Vector3f centreOfMass(Transform frame, Vector3f store) {
        motion.centre.subtract(origin.toLocal(frame.getTranslation(), term), store);
        return inverse.set(frame.getRotation()).inverseLocal().multLocal(store);
    }

    /** Returns its velocity. */
    public Vector3f velocity(Vector3f store) {
        return store.set(motion.velocity);
    }

    /** Returns the angular velocity of the rigid motion that has the body's angular momentum. */
    public Vector3f angularVelocity(Vector3f store) {
        return store.set(motion.spin);
    }

    /** Returns the pose. */
    public Transform pose(Transform store) {
        motion.rotation.multLocal(load(rest.centre, 0, term)).negateLocal().addLocal(motion.centre);
        return store.setTranslation(origin.toWorld(term, term))
                .setRotation(motion.rotation)
                .setScale(1);
    }

    /** Returns the position of each vertex, three numbers each, in a frame whose scale is not used. */
    public float[] positions(Transform frame, float[] store) {
        inverse.set(frame.getRotation()).inverseLocal().toRotationMatrix(unturn);
        origin.toLocal(frame.getTranslation(), term);
        float x = term.x, y = term.y, z = term.z;
        for (int v = 0; v < packed.vertexCount; v++) {
            store(
                    store,
                    3 * rest.sourceIndex[v],
                    unturn.multLocal(load(packed.position, 4 * v, term).subtractLocal(x, y, z)));
        }
        return store;
    }

    /** Looks at what is about to act on the body, which may wake it, and tells the broad phase how it is moving. */
    void sense(Schedule schedule, Vector3f gravity, Wind wind, BroadPhase colliders, Tick tick) {
        sleep.beginStep();
        actor.owner = owner;
        actor.friction = friction();
        actor.awake = actor.jumped = false;
        Conditions conditions = packed.conditions;
        conditions.originShift.zero();
        actor.frozen = paused || !followHolds(tick);
        if (actor.frozen) {
            describeShape();
            expect();
            return;
        }
        if (stir(wind) || actor.disturbed) {
            actor.disturbed = false;
            wake();
        }
        describeShape();
        holds.tieKnots();
        conditions = packed.conditions;
        conditions.acceleration.set(force).divideLocal(mass()).addLocal(gravity);
        sanity.requirePace(conditions.acceleration.length() + twirl());
        if (!isAsleep() && motion.centre.length() > rest.size / 2) {
            origin.move(conditions.originShift.set(motion.centre));
        }
        // Speeds can double within the step, at an impact, and a neighbour can knock it on.
        float travel = World.STEP * (2 * motion.topSpeed + World.STEP * conditions.acceleration.length());
        reach = motion.radius + conditions.originShift.length() + travel + rest.size / 4 + conditions.thickness;
        long around = colliders.gather(actor, reach, schedule.substeps());
        if (around != surroundings) {
            surroundings = around;
            driven = true;
            wake();
        }
        actor.awake = !isAsleep();
        actor.jumped = conditions.placed;
        if (actor.awake || wasAwake) {
            actor.selfColliding = selfColliding && mayTouchItself();
            expect();
        }
        wasAwake = actor.awake;
    }

    /** Completes the conditions for a step that the body takes part in. */
    void prepare(Schedule schedule, BroadPhase colliders, boolean listening) {
        if (isAsleep()) {
            sleep.stir();
            wasAwake = true;
        }
        Conditions conditions = packed.conditions;
        if (actor.surge() > rest.size / 8 && packed.probes.count > 0) {
            colliders.gather(actor, reach + 2 * actor.surge(), schedule.substeps());
        }
        conditions.separation = SEPARATION_SPEED * Math.max(1, rest.size) * schedule.substep();
        conditions.listening = listening;
        if (listening && packed.touches.length < TOUCH_SIZE * conditions.colliderCount) {
            packed.touches = new float[2 * TOUCH_SIZE * conditions.colliderCount];
        }
        actor.weight = mass() * Math.max(Response.EARTH_GRAVITY, conditions.acceleration.length());
        Touches.addDrag(actor, mass(), conditions.acceleration);
        editor.useSubstep(schedule.substep(), conditions.acceleration);
        holds.pack(schedule.effectiveSubstep());
        tune(schedule);
        if (schedule.isAccelerated()) {
            packed.needIterates();
        }
    }

    /** Counts a step, and returns whether the body has kept still for long enough to sleep. */
    boolean isQuiet() {
        boolean lying = packed.summary[Layout.SUMMARY_LOAD] > 0;
        float stray = lying || isHeld() ? Sleep.STRAY : Sleep.STRAY_ADRIFT;
        return sleep.observe(
                packed.position,
                packed.conditions.settling > 0 ? Sleep.STRAY_ADRIFT : isHeaped(lying) ? Sleep.STRAY_HEAPED : stray);
    }

    /** Takes stock after a step, and returns whether the state is still finite. A body sleeps with its whole island. */
    boolean conclude(boolean islandIsQuiet) {
        packed.conditions.placed = false;
        touches.clear();
        if (packed.conditions.listening) {
            Touches.list(actor, touches);
        }
        if (islandIsQuiet) {
            sleep.fallAsleep();
            editor.halt();
        }
        if (!motion.measure()) {
            return false;
        }
        sanity.review();
        review(driven || actor.isPushed());
        return true;
    }

    /** Returns whether it is bent enough to be searched for contact with itself. */
    abstract boolean mayTouchItself();

    abstract float density();

    abstract float friction();

    /** Brings the packed material up to date for a schedule. */
    abstract void tune(Schedule schedule);

    /**
     * Looks over a step's result, which is finite. A driven body has had a hold or a collider move, or has met another
     * body.
     */
    abstract void review(boolean wasDriven);

    /** Lets the wind and the body's own machinery act for one step, and returns whether they keep it awake. */
    boolean stir(Wind wind) {
        return false;
    }

    /** Brings what the broad phase knows of its shape up to date. */
    void describeShape() {}

    /** Tells the broad phase how it begins a step. */
    void expect() {
        actor.expect(motion.centre, motion.rotation, motion.velocity, World.STEP);
    }

    /** Returns whether anything but contact keeps it from falling. */
    boolean isHeld() {
        return !holds.isEmpty() || actor.isTied();
    }

    /** Returns whether it is part of a heap, which goes on easing long after it looks still. */
    boolean isHeaped(boolean lying) {
        return lying && !isHeld() && (this instanceof ThinBody || (actor.selfColliding && actor.isMet()));
    }

    boolean isPaused() {
        return paused;
    }

    /** Returns about how far it reaches when it is pulled straight, in metres. */
    float span() {
        return rest.size;
    }

    /** Returns the most that a torque accelerates any of its points, in m/s^2. */
    float twirl() {
        return 0;
    }

    final void halt() {
        editor.halt();
        motion.measure();
        edited();
    }

    /** Hears that the game has changed the state. */
    void edited() {}

    /** Returns the number that a vertex had in the first mesh, or that it is a copy of; -1 if it is new. */
    int originalOf(int vertex) {
        return rest.sourceIndex[vertex];
    }

    /**
     * Takes another shape, whose vertices have the state of the given old ones and, but for a newcomer, their holds.
     */
    final void reshape(RestShape nextRest, PackedBody next, int[] sources, int newcomer) {
        editor = editor.carryTo(next, sources);
        Quaternion rotation = motion.rotation;
        rest = nextRest;
        packed = next;
        motion = new Motion(rest, packed, rotation);
        sleep.reshape(packed.position.length, rest.size);
        packed.conditions.spacing = rest.spacing();
        holds.carryOver(sources, newcomer);
    }

    /** Teleports it as a track has just been. */
    final void jumpWith(Track carrier) {
        Transform pose = pose(new Transform());
        Quaternion turn =
                carrier.now().getRotation().mult(carrier.left().getRotation().inverse());
        turn.multLocal(pose.getTranslation().subtractLocal(carrier.left().getTranslation()))
                .addLocal(carrier.now().getTranslation());
        teleport(pose.setRotation(turn.mult(pose.getRotation())));
    }

    /** Takes the holds through a step, and returns whether the body can go with them. */
    private boolean followHolds(Tick tick) {
        driven = holds.advance(tick);
        Track carrier = carrier();
        if (driven) {
            wake();
            if (carrier != null && carrier.jumped()) {
                jumpWith(carrier);
            }
        }
        if (carrier != null) {
            sanity.keepUpWith(carrier);
        }
        return !sanity.mustWait(driven || packed.conditions.placed);
    }

    private void placed() {
        motion.measure();
        edited();
        packed.conditions.placed = true;
        wake();
    }

    private void addVelocity(Vector3f linear, Vector3f angular) {
        editor.addRigidVelocity(linear, angular, motion.centre);
        motion.measure();
        edited();
        wake();
    }
}
