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
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;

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

    int jointCount() {
        return jointMatrices.length;
    }

    /** Returns the matrix that takes a joint's vertices from the bind pose to this one. */
    Matrix4f jointMatrix(int joint) {
        return jointMatrices[joint];
    }

    /** Returns each vertex's joints and weights. One that no joint moves has only the joint after the last. */
    Embedding influences(Mesh mesh, int vertexCount) {
        VertexBuffer jointBuffer = MeshReader.filledBuffer(mesh, VertexBuffer.Type.BoneIndex);
        VertexBuffer weightBuffer = MeshReader.filledBuffer(mesh, VertexBuffer.Type.BoneWeight);
        if (jointBuffer == null || weightBuffer == null || !(weightBuffer.getData() instanceof FloatBuffer)) {
            throw new IllegalArgumentException("it is skinned, but lacks bone indices or Float bone weights");
        }
        int size = WEIGHTS_PER_VERTEX * vertexCount;
        MeshReader.requireElements(jointBuffer, size);
        MeshReader.requireElements(weightBuffer, size);
        int[] joints = Arrays.copyOf(MeshReader.unsigned(jointBuffer), size);
        float[] weights = Arrays.copyOf(MeshReader.fractions(weightBuffer), size);
        for (int i = 0; i < size; i++) {
            // jME leaves a vertex whose first weight is zero in the bind pose.
            if (i % WEIGHTS_PER_VERTEX == 0 && weights[i] == 0) {
                Arrays.fill(weights, i, i + WEIGHTS_PER_VERTEX, 0);
                joints[i] = jointCount();
                weights[i] = 1;
            } else if (weights[i] == 0) {
                joints[i] = 0;
            } else if (joints[i] < 0 || joints[i] >= jointCount()) {
                throw new IllegalArgumentException(
                        "bone index " + joints[i] + " is outside the range of its joints, 0 to " + (jointCount() - 1));
            }
        }
        return new Embedding(joints, weights);
    }

    /** Moves attributes from the bind pose to this pose. */
    void pose(Mesh mesh, List<Attribute> attributes) {
        Embedding influences = influences(mesh, attributes.get(0).vertexCount());
        Matrix4f blend = new Matrix4f();
        Matrix4f term = new Matrix4f();
        Vector3f vector = new Vector3f();
        for (int v = 0; v < influences.count(); v++) {
            if (influences.vertices()[WEIGHTS_PER_VERTEX * v] < jointCount()) {
                blend.zero();
                for (int i = WEIGHTS_PER_VERTEX * v; i < WEIGHTS_PER_VERTEX * (v + 1); i++) {
                    blend.addLocal(jointMatrices[influences.vertices()[i]].mult(
                            influences.weights()[i], term));
                }
                for (Attribute attribute : attributes) {
                    move(attribute, v, blend, vector);
                }
            }
        }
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
