package org.vbdjme.editor;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdJoint;
import org.vbdjme.game.Parts;

/** A chain's ties and length. One that is made of copies of a link is laid anew when they change. */
final class Chains {
    /** A chain sags if it is so many times as long as its span. */
    private static final float SAGGING = 1.02f;

    private Chains() {}

    static Optional<VbdJoint> startTie(VbdChainControl chain) {
        return chain.getJoints().stream().findFirst().filter(joint -> isTie(chain, joint));
    }

    static Optional<VbdJoint> endTie(VbdChainControl chain) {
        return chain.getJoints().stream()
                .skip(1)
                .reduce((earlier, later) -> later)
                .filter(joint -> isTie(chain, joint));
    }

    /** Says whether laying it anew would lose nothing. */
    static boolean isUniform(VbdChainControl chain) {
        List<Spatial> links = links(chain);
        return links.size() > 1
                && links.get(0) instanceof Geometry first
                && links.stream()
                        .allMatch(link -> link instanceof Geometry each
                                && each.getMesh() == first.getMesh()
                                && each.getNumControls() == 0);
    }

    /** Returns the world point of an end. */
    static Vector3f pointOf(VbdChainControl chain, boolean start) {
        List<Spatial> links = links(chain);
        if (links.size() < 2) {
            return Parts.bound(chain.getSpatial()).getCenter();
        }
        Vector3f origin = chain.getSpatial().getWorldTranslation().clone();
        if (beyond(links.get(0), links.get(1)).distance(origin) > length(chain) / links.size() / 4) {
            return start
                    ? beyond(links.get(0), links.get(1))
                    : beyond(links.get(links.size() - 1), links.get(links.size() - 2));
        }
        // A laid chain starts at its Node, with each link midway between two joints. That is exact, so no drag drifts.
        Vector3f joint = origin;
        for (int i = 0; !start && i < links.size(); i++) {
            joint.interpolateLocal(centre(links.get(i)), 2);
        }
        return joint;
    }

    static float length(VbdChainControl chain) {
        List<Spatial> links = links(chain);
        return links.size() * centre(links.get(0)).distance(centre(links.get(1)));
    }

    /** Returns the Node that has taken the chain's place. */
    static Spatial setLength(VbdChainControl chain, float length) {
        float pitch = length(chain) / links(chain).size();
        if (!(length >= 2 * pitch && length <= 1000 * pitch)) {
            throw new IllegalArgumentException("This chain's length must be from " + Numbers.format(2 * pitch) + " to "
                    + Numbers.format(1000 * pitch) + " m");
        }
        Vector3f from = pointOf(chain, true), to = pointOf(chain, false);
        if (endTie(chain).isEmpty()) {
            return lay(
                    chain,
                    from,
                    to.subtract(from).normalizeLocal().multLocal(length).addLocal(from),
                    0);
        }
        return lay(chain, from, to, Math.round(length / pitch));
    }

    /** Brings an end to a world point, if the chain can be laid anew, and ties it. Returns the chain's Node. */
    static Spatial tie(VbdChainControl chain, boolean start, @Nullable Spatial other, Vector3f point) {
        Spatial node = isUniform(chain) ? reach(chain, start, point) : chain.getSpatial();
        VbdChainControl laid = node.getControl(VbdChainControl.class);
        if (start) {
            laid.tieStart(other);
        } else {
            laid.tieEnd(other);
        }
        return node;
    }

    /** Lays a chain anew with one end at a world point. One that sags keeps its links. Returns its new Node. */
    static Spatial reach(VbdChainControl chain, boolean start, Vector3f point) {
        Vector3f from = pointOf(chain, true), to = pointOf(chain, false);
        int links = length(chain) > SAGGING * from.distance(to) ? links(chain).size() : 0;
        return lay(chain, start ? point : from, start ? to : point, links);
    }

    /** It has at least so many links, and as many as it takes to reach. */
    private static Spatial lay(VbdChainControl old, Vector3f from, Vector3f to, int fewestLinks) {
        Spatial oldNode = old.getSpatial(), first = links(old).get(0), link = first.clone(false);
        link.setName(Scenes.nameOf(first).replaceFirst(" \\d+$", ""));
        link.setLocalRotation(Quaternion.IDENTITY);
        link.setLocalScale(first.getWorldScale());
        VbdChainControl chain = VbdChainControl.lay(link, from, to);
        if (links(chain).size() < fewestLinks) {
            chain = VbdChainControl.lay(link, from, to, fewestLinks);
        }
        Spatial node = chain.getSpatial();
        Node parent = oldNode.getParent();
        node.setName(oldNode.getName());
        node.setLocalTransform(node.getLocalTransform()
                .clone()
                .combineWithParent(parent.getWorldTransform().invert()));
        parent.attachChildAt(node, parent.getChildIndex(oldNode));
        Property.copy(old, chain);
        VbdJoint start = startTie(old).orElse(null), end = endTie(old).orElse(null);
        if (start == null) {
            chain.untieStart();
        } else {
            Property.copy(start, chain.tieStart(start.getOther() == oldNode ? node : start.getOther()));
        }
        if (end != null) {
            Property.copy(end, chain.tieEnd(end.getOther()));
        }
        oldNode.removeFromParent();
        return node;
    }

    private static boolean isTie(VbdChainControl chain, VbdJoint joint) {
        Spatial other = joint.getOther();
        return other == null || other.getParent() != chain.getSpatial();
    }

    private static List<Spatial> links(VbdChainControl chain) {
        return chain.getSpatial() instanceof Node node ? node.getChildren() : List.of();
    }

    private static Vector3f beyond(Spatial outer, Spatial inner) {
        return centre(inner).interpolateLocal(centre(outer), 1.5f);
    }

    private static Vector3f centre(Spatial link) {
        return Parts.bound(link).getCenter();
    }
}
