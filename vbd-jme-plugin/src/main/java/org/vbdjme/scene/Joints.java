package org.vbdjme.scene;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The joints of either of jME's animation systems. */
@SuppressWarnings("deprecation")
public final class Joints {
    /**
     * A joint in the bind pose.
     *
     * @param name its name
     * @param parent its parent's index, or -1
     * @param toJoint from the mesh's space to its own
     */
    record Bind(String name, int parent, Matrix4f toJoint) {}

    private Joints() {}

    /**
     * Returns the node that rides on the joint of that name, in the nearest armature above or below a spatial that has
     * one.
     */
    public static @Nullable Node attachmentsNode(Spatial near, String name) {
        for (Spatial above = near; above != null; above = above.getParent()) {
            List<Spatial> below = new ArrayList<>();
            above.breadthFirstTraversal(below::add);
            for (Spatial spatial : below) {
                // A new node is posed by the armature's next update, which must not wait for another frame.
                SkinningControl control = spatial.getControl(SkinningControl.class);
                if (control != null && control.getArmature().getJoint(name) != null) {
                    Node node = control.getAttachmentsNode(name);
                    control.getArmature().update();
                    return node;
                }
                var legacy = spatial.getControl(com.jme3.animation.SkeletonControl.class);
                if (legacy != null && legacy.getSkeleton().getBone(name) != null) {
                    Node node = legacy.getAttachmentsNode(name);
                    legacy.getSkeleton().updateWorldVectors();
                    return node;
                }
            }
        }
        return null;
    }

    /** Returns the joints that skin a geometry, in their order. */
    static List<Bind> of(Geometry geometry) {
        for (Spatial spatial = geometry; spatial != null; spatial = spatial.getParent()) {
            SkinningControl control = spatial.getControl(SkinningControl.class);
            if (control != null) {
                List<Joint> joints = control.getArmature().getJointList();
                return joints.stream()
                        .map(joint -> new Bind(
                                joint.getName(), joints.indexOf(joint.getParent()), joint.getInverseModelBindMatrix()))
                        .toList();
            }
            var legacy = spatial.getControl(com.jme3.animation.SkeletonControl.class);
            if (legacy != null) {
                var skeleton = legacy.getSkeleton();
                return IntStream.range(0, skeleton.getBoneCount())
                        .mapToObj(skeleton::getBone)
                        .map(bone -> new Bind(
                                bone.getName(),
                                skeleton.getBoneIndex(bone.getParent()),
                                new Transform(
                                                bone.getModelBindInversePosition()
                                                        .negate(),
                                                bone.getModelBindInverseRotation()
                                                        .inverse(),
                                                Vector3f.UNIT_XYZ.divide(bone.getModelBindInverseScale()))
                                        .toTransformMatrix()
                                        .invertLocal()))
                        .toList();
            }
        }
        return List.of();
    }
}
