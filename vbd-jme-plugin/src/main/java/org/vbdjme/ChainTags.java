package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdJoint.Role;
import org.vbdjme.scene.Tags;

/** A chain's ties, and what the joints between its links share, as tags. */
final class ChainTags {
    private static final String NONE = "none";

    private ChainTags() {}

    /** Its links must have been read first, since their tags decide which are links. */
    static void read(VbdChainControl chain, Tags tags) {
        readTie(tags, Anchors.START, chain::tieStart, chain::untieStart);
        readTie(tags, Anchors.END, chain::tieEnd, chain::untieEnd);
        JointTags.readSettings(joints(chain, Role.CHAIN_START), tags, Anchors.START);
        JointTags.readSettings(joints(chain, Role.CHAIN_LINK), tags, JointTags.JOINT);
        JointTags.readSettings(joints(chain, Role.CHAIN_END), tags, Anchors.END);
    }

    static void write(VbdChainControl chain, Tags tags) {
        List<VbdRigidBodyControl> links = chain.standards();
        links.forEach(link -> link.joints.forEach(joint -> joint.fastening.findOther(link.getSpatial())));
        List<VbdJoint> starts = joints(chain, Role.CHAIN_START), between = joints(chain, Role.CHAIN_LINK);
        if (starts.isEmpty() && !links.isEmpty()) {
            Anchors.putWord(tags, Anchors.START, NONE);
        }
        starts.forEach(tie -> writeTie(tie, tags, Anchors.START));
        joints(chain, Role.CHAIN_END).forEach(tie -> writeTie(tie, tags, Anchors.END));
        between.stream().limit(1).forEach(joint -> JointTags.writeSettings(joint, tags, JointTags.JOINT));
        if (between.size() < links.size() - 1) {
            tags.report("the chain has parted, and its tags make it whole");
        }
        if (between.stream().map(VbdJoint::terms).distinct().count() > 1) {
            tags.report("the joints between its links differ, and its tags make them all like the first");
        }
        if (links.stream()
                .anyMatch(link -> link.joints.stream().anyMatch(joint -> joint.role == Role.GAME)
                        || link.getMass() != chain.getLinkMass())) {
            tags.report("a link needs a VbdRigidBodyControl of its own to keep its own mass or joints");
        }
    }

    private static void readTie(Tags tags, String name, Consumer<@Nullable Spatial> tie, Runnable untie) {
        tags.read(name, value -> {
            if (Anchors.isWord(tags, value, NONE)) {
                untie.run();
            } else {
                tie.accept(Anchors.read(tags, value));
            }
        });
    }

    private static void writeTie(VbdJoint tie, Tags tags, String name) {
        Spatial other = tie.getOther();
        if (other == null) {
            Anchors.putWord(tags, name, Anchors.WORLD);
        } else if (other != tags.spatial() || tie.role == Role.CHAIN_END) {
            tags.putName(name, other);
        }
        JointTags.writeSettings(tie, tags, name);
    }

    private static List<VbdJoint> joints(VbdChainControl chain, Role role) {
        return chain.getJoints().stream().filter(joint -> joint.role == role).toList();
    }
}
