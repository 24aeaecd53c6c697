package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Mass;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestRigid;
import org.vbdjme.sim.collision.Bounces;
import org.vbdjme.sim.collision.BroadPhase;
import org.vbdjme.sim.collision.Shape;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** A rigid body. Its pose is that of its model, whose centre of mass may be anywhere. */
public sealed class RigidBody extends Body implements Bounces.Rebounder permits GuestBody {
    /** At full damping, the shares of its speed and of its spin that it loses in a second. */
    private static final float DRAG = 1, SPIN_DRAG = 4;
    /** The same, of a link's spin about the line of its chain. */
    private static final float TWIST_DRAG = 5;
    /** Rolling resistance, as a share of the size and of friction's limit. Without it a ball never sleeps. */
    private static final float ROLLING = 0.01f, DAMPED_ROLLING = 0.1f;
    /**
     * One that lies on something, and is slower than it would fall in so many seconds, loses up to so much of its
     * motion in a second. Contacts alone would let a tower sway for ever.
     */
    private static final float SETTLED = 0.01f, SETTLING = 4;
    /** In metres. Unlike a soft body, a large one does not shiver, and so must keep as still as a small one. */
    private static final float MOST_SLEEP_SIZE = 0.3f;

    /**
     * One of its shapes.
     *
     * @param shape anything but a plane
     * @param offset its pose in the model's space; only a shell takes the scale
     */
    public record Part(Shape shape, Transform offset) {}

    /**
     * What it is made of.
     *
     * @param mass in kilograms
     * @param friction its coefficient
     * @param restitution the share of the speed of a blow with which it bounces back
     * @param damping from 0 to 1
     */
    public record Make(float mass, float friction, float restitution, float damping) {}

    /** Copies, since a sketch knows each by its identity and bodies may be made of one list. */
    final List<Part> parts;

    final RestRigid shape;
    final PackedRigid rigid;
    final List<Joint> joints = new ArrayList<>();

    private final Vector3f torque = new Vector3f(), arm = new Vector3f(), term = new Vector3f();
    private final Transform placement = new Transform();
    private final Quaternion turn = new Quaternion();
    private Make make;
    private @Nullable Track track;

    /** Makes one at rest, with its model's frame at the origin. */
    public RigidBody(List<Part> parts, Mass mass, Make make) {
        this(new RestRigid(mass), parts, make);
    }

    private RigidBody(RestRigid shape, List<Part> parts, Make make) {
        super(shape, new PackedRigid(shape));
        this.parts =
                parts.stream().map(part -> new Part(part.shape, part.offset)).toList();
        this.shape = shape;
        this.make = make;
        rigid = (PackedRigid) packed;
        parts.forEach(part -> actor.addPart(shape, part.shape, part.offset));
        sleep.reshape(packed.position.length, Math.min(actor.size(), MOST_SLEEP_SIZE));
    }

    /** Changes what it is made of. */
    public void setMake(Make next) {
        make = next;
        wake();
    }

    /** Sets a torque, in N m and the world's axes, that acts until it is changed. */
    public void setTorque(Vector3f next) {
        if (!torque.equals(next)) {
            torque.set(next);
            wake();
        }
    }

    /** Makes its model follow a track, and push without being pushed. With null, it goes on freely as it was moving. */
    public void drive(@Nullable Track next) {
        if (track != next) {
            track = next;
            actor.driven = next != null;
            actor.leave();
            packed.conditions.placed = true;
            wake();
        }
    }

    /** Returns its pose, or for a guest that at the start of the next step. The caller must not change it. */
    public Transform placement() {
        return pose(placement);
    }

    @Override
    public void addVelocityAt(Vector3f point, float scale, Vector3f sum) {
        addTo(
                sum,
                scale,
                motion.spin.cross(point.subtract(motion.centre, arm), term).addLocal(motion.velocity));
    }

    @Override
    public float giveAt(Vector3f point, Vector3f direction) {
        point.subtract(motion.centre, arm).crossLocal(direction);
        return (1 + motion.toSpin(term.set(arm)).dot(arm)) / mass();
    }

    /** The history goes too, since the integrator would go on with a blow that came late in the step. */
    @Override
    public void rebound(Vector3f point, Vector3f impulse) {
        motion.toSpin(point.subtract(motion.centre, arm).crossLocal(impulse).divideLocal(mass()));
        editor.addRigidVelocity(impulse.divide(mass()), arm, motion.centre);
        editor.forget();
        motion.measure();
    }

    /** Returns the track that it follows, if any. */
    @Nullable
    Track track() {
        return isPaused() ? null : track;
    }

    Embedding embed(float[] points) {
        return shape.embed(points);
    }

    @Override
    void sense(Schedule schedule, Vector3f gravity, Wind wind, BroadPhase colliders, Tick tick) {
        actor.rebounder = this;
        actor.restitution = make.restitution;
        actor.frozen = isPaused() || track != null;
        actor.driven = track() != null;
        if (track != null && !isPaused()) {
            follow(track, tick);
            return;
        }
        super.sense(schedule, gravity, wind, colliders, tick);
    }

    @Override
    void expect() {
        actor.expect(
                motion.centre.subtract(packed.conditions.originShift, term),
                motion.rotation,
                motion.velocity,
                motion.spin,
                World.STEP);
    }

    @Override
    void prepare(Schedule schedule, BroadPhase colliders, boolean listening) {
        Conditions conditions = packed.conditions;
        float calm = 1 - motion.topSpeed / (SETTLED * conditions.acceleration.length());
        float settling = calm > 0 && packed.summary[Layout.SUMMARY_LOAD] > 0 && !actor.guest ? SETTLING * calm : 0;
        addTo(conditions.acceleration, -DRAG * make.damping - settling, motion.velocity);
        conditions.turning.set(torque);
        if (!torque.equals(Vector3f.ZERO)) {
            motion.toSpin(conditions.turning.divideLocal(mass()));
        }
        addTo(conditions.turning, -SPIN_DRAG * make.damping - settling, motion.spin);
        calmTwist(conditions.turning);
        super.prepare(schedule, colliders, listening);
        if (packed.stateEdited) {
            store(rigid.rotation, 0, motion.rotation);
        }
    }

    @Override
    boolean isHeld() {
        return !joints.isEmpty() || actor.isTied();
    }

    @Override
    boolean isHeaped(boolean lying) {
        return lying || (isHeld() && actor.isMet());
    }

    @Override
    void review(boolean wasDriven) {}

    @Override
    float density() {
        return make.mass;
    }

    @Override
    float twirl() {
        return torque.equals(Vector3f.ZERO)
                ? 0
                : motion.toSpin(term.set(torque).divideLocal(mass())).length() * rest.size;
    }

    @Override
    float friction() {
        return make.friction;
    }

    @Override
    boolean mayTouchItself() {
        return false;
    }

    @Override
    void tune(Schedule schedule) {
        float h = schedule.effectiveSubstep();
        Conditions conditions = packed.conditions;
        if (conditions.moduli.inertia() != density() / (h * h)) {
            conditions.moduli = new Moduli(density() / (h * h), 0, 0, 0);
        }
        conditions.firmest = Float.MAX_VALUE;
        conditions.rollingLever = actor.guest ? 0 : (ROLLING + DAMPED_ROLLING * make.damping) * rest.size;
    }

    /** Nothing else slows a link that spins between two ball joints. Two to one carrier are a hinge, and stay free. */
    private void calmTwist(Vector3f turning) {
        if (joints.size() == 2
                && joints.get(0).isBall()
                && joints.get(1).isBall()
                && !joints.get(0).far(this).sharesCarrier(joints.get(1).far(this))) {
            joints.get(0)
                    .near(this)
                    .frame()
                    .getTranslation()
                    .subtract(joints.get(1).near(this).frame().getTranslation(), arm);
            motion.rotation.multLocal(arm.normalizeLocal());
            addTo(turning, -TWIST_DRAG * arm.dot(motion.spin), arm);
        }
    }

    /** Takes the whole step at once. To the others it is scenery that goes from one pose to the next. */
    private void follow(Track path, Tick tick) {
        path.advance(tick);
        Transform from = path.start(), to = path.now();
        actor.owner = owner;
        actor.friction = friction();
        actor.jumped = packed.conditions.placed || path.jumped();
        actor.awake = path.changed() || actor.jumped;
        packed.conditions.placed = false;
        origin.set(from.getTranslation());
        origin.move(from.getRotation().multLocal(load(rest.centre, 0, term)));
        Vector3f centre = origin.toLocal(to.getTranslation(), motion.centre)
                .addLocal(to.getRotation().multLocal(load(rest.centre, 0, term)));
        Vector3f velocity = path.changed() ? centre.mult(1 / World.STEP, motion.velocity) : motion.velocity.zero();
        to.getRotation().mult(turn.set(from.getRotation()).inverseLocal(), turn);
        float sine = motion.spin.set(turn.getX(), turn.getY(), turn.getZ()).length();
        float angle = 2 * FastMath.atan2(sine, Math.abs(turn.getW()));
        Vector3f spin = motion.spin.multLocal(
                sine > 0 && path.changed() ? Math.copySign(angle / sine / World.STEP, turn.getW()) : 0);
        actor.expect(Vector3f.ZERO, from.getRotation(), velocity, spin, World.STEP);
        for (int at = 0; at < packed.position.length; at += 4) {
            to.getRotation().multLocal(load(rigid.rest, at, arm));
            store(packed.velocity, at, spin.cross(arm, term).addLocal(velocity));
            store(packed.position, at, arm.addLocal(centre));
        }
        editor.forget();
        motion.rotation.set(to.getRotation());
        motion.measure();
    }
}
