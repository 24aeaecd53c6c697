package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdJoint.Role;

/** Keeps a chain's links, and the joints and ties on them, in step with the children of its Node. */
final class ChainMembers {
    private final VbdChainControl chain;

    /**
     * A Control for each link, which its spatial does not list. It holds the link's joints, and is its body unless the
     * link has its own. The list is replaced, never edited.
     */
    private List<VbdRigidBodyControl> standards = List.of();
    /** The ties that have yet to be put on a link. */
    private List<VbdJoint> waiting = new ArrayList<>();
    /** Whether the game has said what the start is tied to, or it has been tied to the Node. */
    private boolean hung;

    ChainMembers(VbdChainControl chain) {
        this.chain = chain;
    }

    /** Returns the links' Controls as they were last found. */
    List<VbdRigidBodyControl> known() {
        return standards;
    }

    ChainMembers copy(Cloner cloner, VbdChainControl clone) {
        ChainMembers copy = new ChainMembers(clone);
        copy.standards = standards.stream().map(cloner::clone).toList();
        copy.standards.forEach(copy::hold);
        copy.waiting = VbdJoint.copyAll(waiting, cloner, chain, clone);
        copy.hung = hung;
        return copy;
    }

    void write(OutputCapsule capsule) throws IOException {
        capsule.writeSavableArrayList(new ArrayList<>(standards()), "links", null);
        capsule.write(
                standards.stream()
                        .mapToInt(link -> children().indexOf(link.getSpatial()))
                        .toArray(),
                "children",
                null);
        capsule.write(hung, "hung", false);
        VbdJoint.writeAll(waiting, capsule, chain.getSpatial());
    }

    void read(InputCapsule capsule) throws IOException {
        hung = capsule.readBoolean("hung", false);
        waiting = VbdJoint.readAll(capsule, chain);
        List<?> saved = capsule.readSavableArrayList("links", new ArrayList<>());
        int[] places = capsule.readIntArray("children", new int[0]);
        // A Node reads its children before its Controls.
        standards = new ArrayList<>();
        for (int i = 0; i < Math.min(places.length, saved.size()); i++) {
            if (saved.get(i) instanceof VbdRigidBodyControl link
                    && places[i] >= 0
                    && places[i] < children().size()) {
                standards.add(adopt(link, children().get(places[i])));
                link.joints.stream()
                        .filter(joint -> joint.role == Role.CHAIN_LINK)
                        .forEach(joint -> joint.fastening.findOther(link.getSpatial()));
            }
        }
    }

    /** Returns a Control for each child that is now a link. It is the same list until they change. */
    List<VbdRigidBodyControl> standards() {
        if (hasChanged() || (!waiting.isEmpty() && !standards.isEmpty())) {
            chain.requireRenderThread();
            gather(List.of());
        }
        return standards;
    }

    private boolean hasChanged() {
        int count = 0;
        for (Spatial child : children()) {
            if (count < standards.size() && standards.get(count).getSpatial() == child) {
                count++;
                if (!mayBeLink(child)) {
                    return true;
                }
            } else if (mayBeLink(child) && hasVertices(child)) {
                return true;
            }
        }
        return count < standards.size();
    }

    /** Makes the list anew, and joins each new link to its neighbours, at some world points if they are given. */
    void gather(List<Vector3f> pivots) {
        IdentityHashMap<Spatial, VbdRigidBodyControl> old = new IdentityHashMap<>();
        standards.forEach(link -> old.put(link.getSpatial(), link));
        List<VbdRigidBodyControl> links = children().stream()
                .filter(child -> mayBeLink(child) && hasVertices(child))
                .map(child -> old.containsKey(child) ? old.get(child) : adopt(chain.newStandard(), child))
                .toList();
        boolean[] fresh = new boolean[links.size()];
        int kept = 0;
        for (int i = 0; i < fresh.length; i++) {
            fresh[i] = old.remove(links.get(i).getSpatial()) == null;
            kept += fresh[i] ? 0 : 1;
        }
        hung &= kept > 0 || standards.isEmpty();
        standards = links;
        for (VbdRigidBodyControl link : links) {
            link.joints.removeIf(joint -> joint.role == Role.CHAIN_LINK && old.containsKey(joint.getOther()));
        }
        if (!links.isEmpty()) {
            join(fresh, new ChainJoints(chain.getSpatial(), links, pivots));
        }
    }

    private void join(boolean[] fresh, ChainJoints joints) {
        int last = fresh.length - 1;
        for (int i = 1; i <= last; i++) {
            if (fresh[i] || fresh[i - 1]) {
                standards.get(i).joints.removeIf(joint -> joint.role == Role.CHAIN_LINK);
                joints.fasten(newJoint(Role.CHAIN_LINK, standards.get(i - 1).getSpatial()), i, chain.getHingeAxis());
            }
        }
        if (!hung) {
            tie(Role.CHAIN_START, chain.getSpatial());
        }
        for (VbdJoint tie : waiting) {
            tie.fastening.findOther(chain.getSpatial());
        }
        // A new link at either end takes over that end's tie.
        for (VbdRigidBodyControl link : standards) {
            for (VbdJoint tie : List.copyOf(link.joints)) {
                if ((tie.role == Role.CHAIN_START && fresh[0]) || (tie.role == Role.CHAIN_END && fresh[last])) {
                    tie.fastening.findOther(link.getSpatial());
                    link.joints.remove(tie);
                    waiting.add(tie);
                }
            }
        }
        waiting.forEach(tie -> joints.fasten(tie, tie.role == Role.CHAIN_START ? 0 : last + 1, chain.getHingeAxis()));
        waiting.clear();
    }

    VbdJoint tie(Role end, @Nullable Spatial other) {
        untie(end);
        VbdJoint joint = newJoint(end, other);
        waiting.add(joint);
        return joint;
    }

    void untie(Role end) {
        hung |= end == Role.CHAIN_START;
        waiting.removeIf(joint -> joint.role == end);
        standards.forEach(link -> link.joints.removeIf(joint -> joint.role == end));
    }

    private VbdJoint newJoint(Role role, @Nullable Spatial other) {
        VbdJoint joint = new VbdJoint(VbdJoint.Kind.BALL, other);
        joint.owner = chain;
        joint.role = role;
        return joint;
    }

    private VbdRigidBodyControl adopt(VbdRigidBodyControl link, Spatial child) {
        link.setSpatial(child);
        hold(link);
        return link;
    }

    private void hold(VbdRigidBodyControl link) {
        link.chain = chain;
        link.contactListeners.above = chain.contactListeners;
    }

    private List<Spatial> children() {
        return chain.getSpatial() instanceof Node node ? node.getChildren() : List.of();
    }

    private static boolean mayBeLink(Spatial child) {
        VbdControl own = child.getControl(VbdControl.class);
        return !VbdControl.isExcluded(child) && (own == null || own instanceof VbdRigidBodyControl);
    }

    private static boolean hasVertices(Spatial spatial) {
        return spatial instanceof Node node
                ? node.getChildren().stream().anyMatch(ChainMembers::hasVertices)
                : spatial instanceof Geometry geometry && geometry.getMesh() != null && geometry.getVertexCount() > 0;
    }
}
