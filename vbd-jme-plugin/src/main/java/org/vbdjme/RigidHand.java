package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Chase;
import org.vbdjme.sim.Joint;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.World;
import org.vbdjme.sim.collision.Track;

/** The worker's side of a {@link Grab} on a rigid body: a spring of no length, whose far end chases the pointer. */
final class RigidHand implements Joint.Observer {
    private static final float ANY = Float.POSITIVE_INFINITY;
    /** The rate, a second, at which the hand takes a body's spin. It would else swing, and be thrown any way. */
    private static final float STEADYING = 10;
    /** In rad/s. Any less is left, so that the body can sleep. */
    private static final float LEAST_SPIN = 0.1f;

    private final Track track;
    private final Chase chase;
    /** What it holds, in the body frame. */
    private final Vector3f held;

    private final Transform pose = new Transform();
    private final Vector3f spin = new Vector3f();
    private @Nullable RigidBody body;
    private @Nullable Joint spring;

    RigidHand(Vector3f worldPoint, Vector3f held) {
        this.held = held;
        track = new Track(new Transform(worldPoint));
        chase = new Chase(worldPoint, track);
    }

    void close(World world, RigidBody taken) {
        float stiffness = Chase.stiffness(taken.mass()), damping = Chase.damping(taken.mass());
        body = taken;
        spring = new Joint(
                Joint.End.on(track, new Transform()),
                Joint.End.on(taken, new Transform(held)),
                new Joint.Terms(Joint.Kind.DISTANCE, 0, ANY, stiffness, damping, 0, 0, 0, ANY, ANY, true));
        spring.setObserver(this);
        world.add(spring);
        stepped(spring);
    }

    void moveTo(Vector3f point) {
        chase.target.set(point);
        if (body != null) {
            body.wake();
        }
    }

    void open(World world) {
        if (spring != null) {
            world.remove(spring);
        }
        spring = null;
        body = null;
    }

    @Override
    public void stepped(Joint joint) {
        if (body != null) {
            chase.advance(body.pose(pose).transformVector(held, null));
            if (body.angularVelocity(spin).length() > LEAST_SPIN) {
                body.setAngularVelocity(spin.multLocal(1 - STEADYING * World.STEP));
            }
        }
    }

    @Override
    public void broke(Joint joint) {
        // It has no breaking force.
    }
}
