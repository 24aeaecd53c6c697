package org.vbdjme.sim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vbdjme.backend.Schedule;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/** A world's joints. */
final class Joints {
    private final List<Joint> joints = new ArrayList<>();

    void add(Joint joint) {
        joints.add(joint);
    }

    void remove(Joint joint) {
        joint.setAttached(false);
        joints.remove(joint);
    }

    /** Lets go of a body that leaves the world. */
    void release(Body body) {
        if (body instanceof RigidBody rigid) {
            List.copyOf(rigid.joints).forEach(joint -> joint.setAttached(false));
            joints.removeIf(joint -> joint.first.body() == body || joint.second.body() == body);
        }
    }

    void advance(Schedule schedule, Tick tick) {
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).advance(schedule, tick);
        }
        Set<RigidBody> seen = null;
        for (int i = 0; i < 2 * joints.size(); i++) {
            Joint joint = joints.get(i / 2);
            Track track = Joint.trackOf(joint.end(i % 2));
            RigidBody hung = joint.end(1 - i % 2).body();
            if (track != null && track.jumped() && hung != null && joint.isHolding()) {
                seen = seen == null ? new HashSet<>() : seen;
                carry(hung, track, seen);
            }
        }
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).slackenIfAstray();
        }
    }

    void conclude() {
        for (int i = joints.size() - 1; i >= 0; i--) {
            Joint joint = joints.get(i);
            if (joint.conclude()) {
                remove(joint);
                joint.observer.broke(joint);
            }
        }
    }

    /** Takes all that hangs from a teleported track along with it, unless something that has stayed holds it too. */
    private static void carry(RigidBody first, Track track, Set<RigidBody> seen) {
        List<RigidBody> hung = new ArrayList<>();
        boolean free = true;
        if (first.track() == null && seen.add(first)) {
            hung.add(first);
        }
        for (int i = 0; i < hung.size(); i++) {
            RigidBody body = hung.get(i);
            // The game may have put it where it belongs already.
            free &= !body.actor.guest && !body.packed.conditions.placed;
            for (Joint joint : body.joints) {
                Joint.End far = joint.far(body);
                Track anchor = Joint.trackOf(far);
                if (anchor != null) {
                    free &= anchor.jumped();
                } else if (far.body() != null && seen.add(far.body())) {
                    hung.add(far.body());
                }
            }
        }
        for (int i = 0; i < hung.size() && free; i++) {
            hung.get(i).jumpWith(track);
        }
    }
}
