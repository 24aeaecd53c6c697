package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a chain's joints go, from where its links now lie. */
final class ChainJoints {
    private final Spatial node;
    private final List<VbdRigidBodyControl> links;
    /** The world points of all the joints, if they are known already. */
    private final List<Vector3f> given;

    private final IdentityHashMap<Spatial, Vector3f> centres = new IdentityHashMap<>();

    ChainJoints(Spatial node, List<VbdRigidBodyControl> links, List<Vector3f> given) {
        this.node = node;
        this.links = links;
        this.given = given;
    }

    /**
     * Puts a joint on its link. A hinge's axis is in the Node's local space.
     *
     * @param place 0 for the start, i for the joint before link i, or the number of links for the end
     */
    void fasten(VbdJoint joint, int place, @Nullable Vector3f hingeAxis) {
        VbdRigidBodyControl link = links.get(Math.min(place, links.size() - 1));
        Spatial own = link.getSpatial();
        Vector3f pivot = given.isEmpty() ? pivotAt(place) : given.get(place);
        Vector3f along = direction(centre(Math.min(place, links.size() - 1)).subtract(pivot));
        joint.fastening.place(
                own.worldToLocal(pivot, null), own.getWorldRotation().inverse().multLocal(along));
        shape(joint, own, hingeAxis);
        joint.spatial = own;
        link.joints.add(joint);
    }

    /** Makes a link's joint a hinge about an axis in the Node's local space, or a ball if that is null. */
    static void shape(VbdJoint joint, Spatial own, @Nullable Vector3f hingeAxis) {
        joint.kind = hingeAxis == null ? VbdJoint.Kind.BALL : VbdJoint.Kind.HINGE;
        if (hingeAxis != null) {
            joint.fastening.turnTo(own.getLocalRotation().inverse().multLocal(hingeAxis.clone()));
        }
    }

    private Vector3f pivotAt(int place) {
        int last = links.size() - 1;
        if (place > 0 && place <= last) {
            return centre(place - 1).interpolateLocal(centre(place), 0.5f);
        }
        int index = place == 0 ? 0 : last;
        Vector3f centre = centre(index);
        // A lone link starts at the end that is toward the Node's origin, or else at its top.
        Vector3f outward = last == 0
                ? direction(node.getWorldTranslation().subtract(centre)).multLocal(place == 0 ? 1 : -1)
                : direction(centre.subtract(centre(place == 0 ? 1 : last - 1)));
        Spatial link = links.get(index).getSpatial();
        float reach = new LinkModel(link).reach(outward)
                - centre.subtract(link.getWorldTranslation()).dot(outward);
        return Float.isFinite(reach) ? outward.multLocal(reach).addLocal(centre) : centre;
    }

    private Vector3f centre(int index) {
        return centres.computeIfAbsent(
                        links.get(index).getSpatial(),
                        link -> new LinkModel(link).centre().addLocal(link.getWorldTranslation()))
                .clone();
    }

    private static Vector3f direction(Vector3f vector) {
        return vector.length() > 1e-5f ? vector.normalizeLocal() : vector.set(Vector3f.UNIT_Y);
    }
}
