package org.vbdjme;

import com.jme3.math.Transform;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Joint;
import org.vbdjme.sim.RigidBody;

/** One joint in the world: what the worker has been told of it, and what it has found. */
final class LiveJoint implements Joint.Observer {
    private final Simulation simulation;
    private final Joint joint;
    private final RigidBody body;
    private final Transform localFrame;
    private final @Nullable RigidBody other;
    private final @Nullable Leader leader;
    private Joint.Terms terms;
    private @Nullable Object spared;

    // The worker writes these.
    private volatile float force;
    private volatile float torque;
    private volatile float coordinate;
    private volatile boolean broken;

    /** The frames are in those of their bodies. With no other body, the second is in the world. */
    LiveJoint(
            Simulation simulation,
            VbdJoint source,
            RigidBody body,
            Transform frame,
            @Nullable RigidBody other,
            Transform otherFrame) {
        this.simulation = simulation;
        this.body = body;
        this.other = other;
        localFrame = source.fastening.frame;
        terms = source.terms();
        coordinate = source.coordinate;
        Joint.End first;
        if (other == null) {
            leader = new Leader(simulation, otherFrame);
            first = Joint.End.on(leader.track, new Transform());
        } else {
            leader = null;
            first = Joint.End.on(other, otherFrame);
        }
        Joint made = new Joint(first, Joint.End.on(body, frame), terms);
        joint = made;
        made.setObserver(this);
        made.startAt(source.kind == VbdJoint.Kind.HINGE ? source.coordinate : 0);
        simulation.post(world -> world.add(made));
    }

    @SuppressWarnings("ReferenceEquality") // A frame is replaced when it changes.
    boolean joins(RigidBody nextBody, Transform nextFrame, @Nullable RigidBody nextOther) {
        return body == nextBody && localFrame == nextFrame && other == nextOther;
    }

    void setTerms(Joint.Terms next) {
        if (!terms.equals(next)) {
            terms = next;
            simulation.post(world -> joint.setTerms(next));
        }
    }

    /** Lets the body pass through the colliders of an owner, in place of the last; null for none. */
    void spare(@Nullable Object next) {
        Object last = spared;
        spared = next;
        if (last != next && last != null) {
            simulation.post(world -> body.spare(last, false));
        }
        if (last != next && next != null) {
            simulation.post(world -> body.spare(next, true));
        }
    }

    /** Moves the end that is on no body. */
    void follow(Transform pose) {
        if (leader != null) {
            leader.follow(pose);
        }
    }

    /** Copies what the last step found, and returns whether that broke it. */
    boolean publish(VbdJoint target) {
        boolean gone = broken;
        target.force = force;
        target.torque = torque;
        target.coordinate = coordinate;
        return gone;
    }

    void remove() {
        spare(null);
        simulation.post(world -> world.remove(joint));
    }

    @Override
    public void stepped(Joint stepped) {
        force = stepped.force();
        torque = stepped.torque();
        coordinate = stepped.coordinate();
    }

    @Override
    public void broke(Joint stepped) {
        stepped(stepped);
        broken = true;
    }
}
