package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link VbdChainControl}. Each of its children is found as a rigid body of its own, so all that is left is the
 * joints of those that have brought their own Controls.
 */
final class ChainLink extends Link {
    private record Guest(VbdRigidBodyControl standard, JointLinks joints) {}

    private final VbdChainControl control;
    private final IdentityHashMap<Spatial, VbdRigidBodyControl> standards = new IdentityHashMap<>();
    private List<VbdRigidBodyControl> known = List.of();
    private final List<Guest> guests = new ArrayList<>();

    ChainLink(Simulation simulation, VbdChainControl control) {
        super(simulation, control);
        this.control = control;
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
        return !known.isEmpty() && known.stream().allMatch(this::isLive);
    }

    @Override
    void publish(double time) {
        for (int i = 0; i < guests.size(); i++) {
            guests.get(i).joints.publish();
        }
    }

    @Override
    void review() {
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

    private boolean isLive(VbdRigidBodyControl standard) {
        return simulation.rigids.bodyOf(standard.getSpatial()) != null;
    }
}
