package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/**
 * Runs a {@link VbdChainControl}. Each of its children is found as a rigid body of its own, so all that is left is the
 * joints of those that have brought their own Controls, and taking them all along when the Node jumps.
 */
final class ChainLink extends Link {
    private record Guest(VbdRigidBodyControl standard, JointLinks joints) {}

    private final VbdChainControl control;
    private final Spatial node;
    private final IdentityHashMap<Spatial, VbdRigidBodyControl> standards = new IdentityHashMap<>();
    private List<VbdRigidBodyControl> known = List.of();
    private final List<Guest> guests = new ArrayList<>();
    /** Tells the Node's teleports from its motion, by the rule that the worker applies to what hangs from it. */
    private final Track home;

    ChainLink(Simulation simulation, VbdChainControl control) {
        super(simulation, control);
        this.control = control;
        node = control.getSpatial();
        home = new Track(node.getWorldTransform());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The list is replaced when it changes.
    void found() {
        super.found();
        List<VbdRigidBodyControl> now = control.standards();
        if (now != known) {
            known = now;
            standards.clear();
            now.forEach(standard -> standards.put(standard.getSpatial(), standard));
        }
    }

    @Override
    @Nullable
    VbdControl controlFor(Spatial below) {
        return standards.get(below);
    }

    @Override
    boolean isReady() {
        return !known.isEmpty() && known.stream().allMatch(standard -> bodyOf(standard) != null);
    }

    @Override
    void publish(double time) {
        for (int i = 0; i < guests.size(); i++) {
            guests.get(i).joints.publish();
        }
    }

    @Override
    void review() {
        followJump();
        int count = 0;
        for (VbdRigidBodyControl standard : known) {
            if (standard.link == null) {
                if (count == guests.size() || guests.get(count).standard != standard) {
                    guests.add(count, new Guest(standard, new JointLinks(simulation, standard)));
                }
                guests.get(count++).joints.review();
            }
        }
        // Those that have gone, lost their own Controls or changed places.
        while (guests.size() > count) {
            guests.remove(count).joints.withdraw();
        }
    }

    @Override
    void submit() {
        if (known.isEmpty()) {
            throw new IllegalArgumentException("it has no links, which are the children of its Node");
        }
        control.clearFailure();
        guests.forEach(guest -> guest.joints.submit());
    }

    @Override
    void withdraw() {
        guests.forEach(guest -> guest.joints.withdraw());
        guests.clear();
    }

    private void followJump() {
        if (!Poses.isFinite(node.getWorldTransform())) {
            return;
        }
        long frame = simulation.frame();
        home.aim(node.getWorldTransform(), frame);
        home.advance(new Tick(frame, frame, 1));
        for (int i = 0; home.jumped() && i < known.size(); i++) {
            LiveRigid body = bodyOf(known.get(i));
            if (body != null) {
                body.carry(home.left(), home.now());
            }
        }
    }

    private @Nullable LiveRigid bodyOf(VbdRigidBodyControl standard) {
        RigidLink link = simulation.rigids.linkOf(standard.getSpatial());
        return link == null ? null : link.live();
    }
}
