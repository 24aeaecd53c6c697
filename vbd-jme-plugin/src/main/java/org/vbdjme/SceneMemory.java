package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** What jME keeps of a captured world: where the bodies' spatials were, and which Controls were enabled. */
final class SceneMemory {
    private record Seat(VbdControl control, Spatial spatial, boolean enabled) {
        boolean isKept() {
            return control.getSpatial() == spatial;
        }
    }

    private record Pose(Seat seat, Spatial spatial, Transform local) {}

    private final List<Seat> seats = new ArrayList<>();
    private final List<Pose> poses = new ArrayList<>();

    /** A chain must come before its links, since enabling it enables them. */
    SceneMemory(List<VbdControl> controls) {
        for (VbdControl control : controls) {
            Seat seat = new Seat(control, control.getSpatial(), control.isEnabled());
            seats.add(seat);
            if (control instanceof VbdBodyControl) {
                remember(seat, seat.spatial);
            } else if (control instanceof VbdChainControl
                    && control.link == null
                    && seat.spatial instanceof Node node) {
                // Its links have yet to be found.
                node.getChildren().forEach(child -> remember(seat, child));
            }
        }
    }

    List<VbdControl> controls() {
        return seats.stream().map(Seat::control).toList();
    }

    /** Returns the Controls that have been taken off their spatials. */
    List<VbdControl> strays() {
        return seats.stream().filter(seat -> !seat.isKept()).map(Seat::control).toList();
    }

    void restore() {
        for (Seat seat : seats) {
            if (seat.control.isEnabled() != seat.enabled) {
                seat.control.setEnabled(seat.enabled);
            }
        }
        for (Pose pose : poses) {
            if (pose.seat.isKept()) {
                pose.spatial.setLocalTransform(pose.local);
            }
        }
    }

    private void remember(Seat seat, Spatial spatial) {
        poses.add(new Pose(seat, spatial, spatial.getLocalTransform().clone()));
    }
}
