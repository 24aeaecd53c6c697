package org.vbdjme.sim;

import static org.vbdjme.backend.MeetingLayout.TOUCH_SIZE;
import static org.vbdjme.backend.Packed.load;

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
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Touch;
import org.vbdjme.sim.collision.Touches;
import org.vbdjme.sim.collision.Track;

/**
 * A body: matter that takes part in a world's steps, is held, collides and sleeps. Any thread may build one; once it is
 * in a world, only that world's thread may touch it.
 */
public abstract sealed class Body extends Matter permits SolidBody, ThinBody, RigidBody {
    /** Overlap that a body is born with is pushed out at this many m/s, or sizes a second if that is more. */
    private static final float SEPARATION_SPEED = 0.5f;

    /** What the game knows it by. */
    public volatile @Nullable Object owner;

    final Actor actor;
    final HoldSet holds = new HoldSet(this);

    final Sleep sleep;
    final Sanity sanity = new Sanity(this);
    private final Vector3f force = new Vector3f();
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
        super(rest, packed);
        actor = new Actor(origin, packed);
        sleep = new Sleep(packed.position.length, rest.size);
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

    @Override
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

    /** Moves the body rigidly to a pose, whose scale is not used. It keeps its shape and its centre's velocity. */
    public void teleport(Transform pose) {
        Vector3f velocity = motion.velocity.clone();
        editor.turn(
                motion.centre,
                pose.getRotation().mult(motion.rotation.inverse()).normalizeLocal());
        origin.set(pose.getTranslation());
        origin.move(pose.getRotation().mult(load(rest.centre, 0, new Vector3f())));
        motion.rotation.set(pose.getRotation()).normalizeLocal();
        motion.measure();
        setVelocity(velocity);
        holds.retake();
        packed.conditions.placed = true;
        if (paused) {
            actor.leave();
        }
    }

    @Override
    public void setPositions(Transform frame, float[] positions) {
        super.setPositions(frame, positions);
        sanity.requireShape();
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
}
