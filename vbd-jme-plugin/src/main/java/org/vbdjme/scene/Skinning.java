package org.vbdjme.scene;

import com.jme3.anim.SkinningControl;
import com.jme3.material.MatParamOverride;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The control that skins a geometry, from either of jME's animation systems. */
final class Skinning {
    private static final int WEIGHTS_PER_VERTEX = 4;

    private final Matrix4f[] jointMatrices;
    private final boolean inHardware;

    private Skinning(Matrix4f[] jointMatrices, boolean inHardware) {
        this.jointMatrices = jointMatrices;
        this.inHardware = inHardware;
    }

    /** Returns the pose of the nearest skinning control at or above the geometry, or null if there is none. */
    @SuppressWarnings("deprecation")
    static @Nullable Skinning of(Geometry geometry) {
        for (Spatial spatial = geometry; spatial != null; spatial = spatial.getParent()) {
            SkinningControl control = spatial.getControl(SkinningControl.class);
            if (control != null) {
                return new Skinning(control.getArmature().computeSkinningMatrices(), control.isHardwareSkinningUsed());
            }
            var legacy = spatial.getControl(com.jme3.animation.SkeletonControl.class);
            if (legacy != null) {
                return new Skinning(legacy.getSkeleton().computeSkinningMatrices(), legacy.isHardwareSkinningUsed());
            }
        }
        return null;
    }

    /** Returns the buffer that holds an attribute before skinning, as software skinning overwrites the drawn one. */
    static VertexBuffer unskinned(Mesh mesh, VertexBuffer drawn) {
        VertexBuffer bindPose =
                switch (drawn.getBufferType()) {
                    case Position -> MeshReader.filledBuffer(mesh, VertexBuffer.Type.BindPosePosition);
                    case Normal -> MeshReader.filledBuffer(mesh, VertexBuffer.Type.BindPoseNormal);
                    case Tangent -> MeshReader.filledBuffer(mesh, VertexBuffer.Type.BindPoseTangent);
                    default -> null;
                };
        return bindPose != null && mesh.isAnimated() ? bindPose : drawn;
    }

    /** Moves attributes from the bind pose to this pose. */
    void pose(Mesh mesh, List<Attribute> attributes) {
        VertexBuffer jointBuffer = MeshReader.filledBuffer(mesh, VertexBuffer.Type.BoneIndex);
        VertexBuffer weightBuffer = MeshReader.filledBuffer(mesh, VertexBuffer.Type.BoneWeight);
        if (jointBuffer == null || weightBuffer == null || !(weightBuffer.getData() instanceof FloatBuffer weights)) {
            throw new IllegalArgumentException("it is skinned, but lacks bone indices or Float bone weights");
        }
        int vertexCount = attributes.get(0).vertexCount();
        MeshReader.requireElements(jointBuffer, WEIGHTS_PER_VERTEX * vertexCount);
        MeshReader.requireElements(weightBuffer, WEIGHTS_PER_VERTEX * vertexCount);
        int[] joints = MeshReader.unsigned(jointBuffer);
        Matrix4f blend = new Matrix4f();
        Matrix4f term = new Matrix4f();
        Vector3f vector = new Vector3f();
        for (int v = 0; v < vertexCount; v++) {
            int first = WEIGHTS_PER_VERTEX * v;
            // jME leaves a vertex whose first weight is zero in the bind pose.
            if (weights.get(first) != 0) {
                blend.zero();
                for (int i = first; i < first + WEIGHTS_PER_VERTEX; i++) {
                    if (weights.get(i) != 0) {
                        blend.addLocal(jointMatrix(joints[i]).mult(weights.get(i), term));
                    }
                }
                for (Attribute attribute : attributes) {
                    move(attribute, v, blend, vector);
                }
            }
        }
    }

    private Matrix4f jointMatrix(int joint) {
        if (joint < 0 || joint >= jointMatrices.length) {
            throw new IllegalArgumentException(
                    "bone index " + joint + " is outside the range of its joints, 0 to " + (jointMatrices.length - 1));
        }
        return jointMatrices[joint];
    }

    private static void move(Attribute attribute, int vertex, Matrix4f matrix, Vector3f vector) {
        float[] values = attribute.values();
        int i = attribute.components() * vertex;
        vector.set(values[i], values[i + 1], values[i + 2]);
        if (attribute.type() == VertexBuffer.Type.Position) {
            matrix.mult(vector, vector);
        } else {
            matrix.multNormal(vector, vector).normalizeLocal();
        }
        values[i] = vector.x;
        values[i + 1] = vector.y;
        values[i + 2] = vector.z;
    }

    /** Returns an override that cancels the joint count, and so the hardware skinning, that a geometry inherits. */
    static MatParamOverride newCancellation() {
        return new MatParamOverride(VarType.Int, "NumberOfBones", null);
    }

    /**
     * Readies a mesh that returns to a geometry. A control prepares meshes only at the moment it turns to hardware
     * skinning, so it will have missed one that was away.
     */
    static void resume(Geometry geometry, Mesh mesh) {
        VertexBuffer hardwareJoints = mesh.getBuffer(VertexBuffer.Type.HWBoneIndex);
        if (hardwareJoints != null && hardwareJoints.getData() == null) {
            Skinning skinning = of(geometry);
            if (skinning != null && skinning.inHardware) {
                mesh.prepareForAnim(false);
            }
        }
    }
}
