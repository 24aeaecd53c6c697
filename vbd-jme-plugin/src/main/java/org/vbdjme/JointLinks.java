package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** Keeps a link for each joint of a Control, and takes from the Control those that break or let go. */
final class JointLinks {
    private final Simulation simulation;
    private final VbdRigidBodyControl control;
    private final List<JointLink> links = new ArrayList<>();

    /** The joints hold whichever body the Control's spatial has, which on a chain need not be the Control's own. */
    JointLinks(Simulation simulation, VbdRigidBodyControl control) {
        this.simulation = simulation;
        this.control = control;
    }

    /** A listener may do anything to the Control, even remove it, so each break starts the search afresh. */
    void publish() {
        for (int i = 0; i < links.size(); i++) {
            JointLink link = links.get(i);
            if (link.publish()) {
                links.remove(i).withdraw();
                control.joints.remove(link.joint);
                simulation.rigids.noteBroken(link.joint);
                link.joint.announceBreak();
                i = -1;
            }
        }
    }

    /** Both lists are in the order of adding. */
    void review() {
        for (int i = 0; i < Math.max(links.size(), control.joints.size()); ) {
            if (i == links.size()) {
                links.add(open(control.joints.get(i)));
            }
            if (i == control.joints.size() || links.get(i).joint != control.joints.get(i)) {
                links.remove(i).withdraw();
            } else if (links.get(i).review()) {
                i++;
            } else {
                control.joints.remove(i);
            }
        }
    }

    void submit() {
        for (int i = 0; i < links.size(); i++) {
            links.get(i).submit();
        }
    }

    void withdraw() {
        links.forEach(JointLink::withdraw);
        links.clear();
    }

    private JointLink open(VbdJoint joint) {
        Spatial own = control.getSpatial();
        joint.spatial = own;
        String missing = joint.fastening.findOther(own);
        if (missing != null) {
            control.warn("a joint's \"" + missing + "\" is not in the scene, so the joint holds on to the world");
        }
        return new JointLink(simulation, control, joint);
    }
}
