package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Mass;
import org.vbdjme.sim.collision.BroadPhase;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Touches;

/**
 * Stands in the solve for a rigid body that another engine moves. It is solved only in steps in which it may touch an
 * awake body of ours, directly or through others of its kind. Then it also meets the colliders, so that a crate
 * under a jelly is carried by the floor. Its centre of mass is its origin, and its inertia is along its own axes.
 */
public final class GuestBody extends RigidBody {
    /**
     * How a step differed from free flight by the symplectic Euler method, in which the spin does not change. All is in
     * world axes.
     *
     * @param velocity the change of velocity
     * @param spin the change of angular velocity
     * @param shift the change of position
     * @param turn the further rotation, as a vector along its axis
     * @param impulse what came from bodies of ours, by contact, bonds and joints
     * @param moment the moment of that about the centre of mass
     * @param supported whether it also pressed on a collider or another guest
     */
    public record Reaction(
            Vector3f velocity,
            Vector3f spin,
            Vector3f shift,
            Vector3f turn,
            Vector3f impulse,
            Vector3f moment,
            boolean supported) {}

    // The state at the start of the next step. It is written to the vertices only if the body takes part.
    private final Transform placement = new Transform();
    private final Vector3f velocity = new Vector3f(), spin = new Vector3f(), acceleration = new Vector3f();
    private boolean resting = true;
    private float heft = 1;
    /** Whether a step has passed since that state was set, and whether the body was solved in the last one. */
    private boolean stale, solved, solvedBefore;

    private final Quaternion turn = new Quaternion();
    private final Vector3f term = new Vector3f(), arm = new Vector3f();
    private final List<Object> supports = new ArrayList<>();
    private @Nullable Reaction reaction;

    /** Makes one at rest at the origin. The mass and the three moments of inertia must be positive. */
    public GuestBody(List<Part> parts, float mass, Vector3f principalInertia, float friction) {
        super(parts, Mass.ofInertia(principalInertia.divide(mass)), new Make(mass, friction, 0, 0));
        actor.guest = true;
    }

    /**
     * Gives it the other engine's state for the start of the next step.
     *
     * @param pose of the centre of mass; the scale is not used
     * @param pull the acceleration in free flight, in place of the world's gravity
     * @param still whether the other engine has it at rest, so that it must wake nothing
     */
    public void follow(Transform pose, Vector3f linear, Vector3f angular, Vector3f pull, boolean still) {
        float expected = World.STEP * (linear.length() + velocity.length()) + rest.size / 4;
        packed.conditions.placed |= pose.getTranslation().distance(placement.getTranslation()) > 2 * expected;
        placement.set(pose).setScale(1);
        velocity.set(linear);
        spin.set(angular);
        acceleration.set(pull);
        resting = still;
        stale = false;
    }

    /** Makes it so many times heavier, as it seems to be while the other engine's joints hold it. */
    public void setHeft(float heft) {
        this.heft = heft;
    }

    /** Returns what the last step that solved it did. */
    public Reaction reaction() {
        return Objects.requireNonNull(reaction, "it has not been solved");
    }

    /** Returns its pose at the start of the next step, as far as is known. The caller must not change it. */
    @Override
    public Transform placement() {
        return placement;
    }

    /** Returns the owners of the colliders and rigid bodies that it pressed on in that step. Some may come twice. */
    public List<Object> supports() {
        return supports;
    }

    /** Returns whether a body that it touched or was tied to has gone, since this was last asked. */
    public boolean takeDisturbed() {
        boolean disturbed = actor.disturbed;
        actor.disturbed = false;
        return disturbed;
    }

    @Override
    void sense(Schedule schedule, Vector3f gravity, Wind wind, BroadPhase colliders, Tick tick) {
        Sanity.requireSpeed(velocity.length() + spin.length() * rest.size + World.STEP * acceleration.length());
        if (stale && !resting) {
            fly();
        }
        stale = true;
        solvedBefore = solved;
        solved = false;
        actor.owner = owner;
        actor.friction = friction();
        actor.awake = !resting;
        actor.jumped = packed.conditions.placed;
        packed.conditions.acceleration.set(acceleration);
        origin.set(placement.getTranslation());
        actor.expect(Vector3f.ZERO, placement.getRotation(), velocity, spin, World.STEP);
    }

    /** The integrator's history goes on from the last step, whose contacts have yet to give a part of their impulse. */
    @Override
    void prepare(Schedule schedule, BroadPhase colliders, boolean listening) {

        for (int at = 0; at < packed.position.length; at += 4) {
            store(packed.position, at, placement.getRotation().multLocal(load(rigid.rest, at, arm)));
            store(packed.velocity, at, spin.cross(arm, term).addLocal(velocity));
            if (!solvedBefore) {
                spin.cross(spin.cross(arm, arm), arm).addLocal(acceleration);
                store(packed.lastKick, at, arm.multLocal(schedule.substep()));
            }
            store(packed.lastMove, at, addTo(term, -0.5f, packed.lastKick, at).multLocal(schedule.substep()));
        }
        packed.stateEdited = true;
        motion.rotation.set(placement.getRotation());
        super.prepare(schedule, colliders, listening);
    }

    @Override
    boolean isQuiet() {
        return resting;
    }

    @Override
    void review(boolean wasDriven) {
        Vector3f impulse = new Vector3f(), moment = new Vector3f();
        boolean[] supported = {false};
        supports.clear();
        Touches.visit(actor, true, (other, ours, point, given, pressure) -> {
            supported[0] |= !ours;
            if (!ours && other != null) {
                supports.add(other);
            }
            if (ours) {
                impulse.addLocal(given);
                moment.addLocal(addTo(point, -0.5f, motion.centre).crossLocal(given));
            }
        });
        for (Joint joint : joints) {
            joint.addGiven(this, impulse, moment);
        }
        fly();
        motion.rotation.mult(placement.getRotation().inverse(), turn);
        Vector3f shift = origin.toLocal(placement.getTranslation(), new Vector3f())
                .negateLocal()
                .addLocal(motion.centre);
        Vector3f twist = new Vector3f(turn.getX(), turn.getY(), turn.getZ()).multLocal(Math.copySign(2, turn.getW()));
        reaction = new Reaction(
                motion.velocity.subtract(velocity),
                motion.spin.subtract(spin),
                shift,
                twist,
                impulse,
                moment,
                supported[0]);
        pose(placement);
        velocity.set(motion.velocity);
        spin.set(motion.spin);
        stale = false;
        solved = true;
    }

    @Override
    float density() {
        return heft * super.density();
    }

    /** Takes the state through a step of free flight. */
    private void fly() {
        addTo(placement.getTranslation(), World.STEP, addTo(velocity, World.STEP, acceleration));
        placement.setRotation(turn.fromAngleAxis(spin.length() * World.STEP, spin)
                .multLocal(placement.getRotation())
                .normalizeLocal());
    }
}
