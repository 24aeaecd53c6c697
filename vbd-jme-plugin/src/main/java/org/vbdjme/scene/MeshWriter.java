package org.vbdjme.scene;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Transform;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import com.jme3.scene.VertexBuffer.Usage;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Owns the private mesh that stands in for a geometry's own, and writes frames into it. */
final class MeshWriter {
    private static final Set<VertexBuffer.Type> UNSHARED_TYPES = unsharedTypes();

    private final List<Attribute> attributes;
    private final Matrix4f toBody;
    private final Matrix4f toLocal;

    /** A plain Mesh, since a subclass such as Box may rebuild its vertices from its dimensions. */
    private final Mesh mesh = new Mesh();

    private final BoundingBox bound = new BoundingBox();
    private final DrawnFrame.Part blended;
    private final Matrix4f motion = new Matrix4f();
    private final Matrix4f normalMotion = new Matrix4f();

    MeshWriter(RestPart rest, Mesh original) {
        attributes = rest.attributes();
        toBody = rest.placement().toBody();
        toLocal = rest.placement().toLocal();
        blended = DrawnFrame.Part.atRest(rest);
        for (Attribute attribute : attributes) {
            VertexBuffer buffer = new VertexBuffer(attribute.type());
            FloatBuffer data = BufferUtils.createFloatBuffer(attribute.values());
            buffer.setupData(Usage.Stream, attribute.components(), Format.Float, data);
            mesh.setBuffer(buffer);
        }
        if (rest.layout() == null) {
            shareStaticData(original);
        } else {
            rest.layout().fill(mesh, rest.triangles(), staticBuffers(original));
        }
        Morphs.addInertTargets(original, mesh);
    }

    private static Set<VertexBuffer.Type> unsharedTypes() {
        Set<VertexBuffer.Type> types = EnumSet.range(VertexBuffer.Type.MorphTarget0, VertexBuffer.Type.MorphTarget13);
        types.addAll(RestPart.DEFORMING_TYPES);
        types.addAll(List.of(
                VertexBuffer.Type.BindPosePosition,
                VertexBuffer.Type.BindPoseNormal,
                VertexBuffer.Type.BindPoseTangent));
        types.addAll(List.of(
                VertexBuffer.Type.BoneIndex,
                VertexBuffer.Type.BoneWeight,
                VertexBuffer.Type.HWBoneIndex,
                VertexBuffer.Type.HWBoneWeight));
        return types;
    }

    @SuppressWarnings("deprecation") // The renderer still honours a mesh's line width.
    private void shareStaticData(Mesh original) {
        staticBuffers(original).forEach(mesh::setBuffer);
        if (original.getNumLodLevels() > 0) {
            VertexBuffer[] levels = new VertexBuffer[original.getNumLodLevels()];
            for (int level = 0; level < levels.length; level++) {
                levels[level] = original.getLodLevel(level);
            }
            mesh.setLodLevels(levels);
        }
        mesh.setLineWidth(original.getLineWidth());
        mesh.setMode(original.getMode());
    }

    private static List<VertexBuffer> staticBuffers(Mesh original) {
        return original.getBufferList().stream()
                .filter(buffer -> !UNSHARED_TYPES.contains(buffer.getBufferType()))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean suits(DrawnFrame.Part part) {
        return part.rest() == blended.rest();
    }

    RestPart layout() {
        return blended.rest();
    }

    Mesh mesh() {
        return mesh;
    }

    void write(
            DrawnFrame.Part from,
            DrawnFrame.Part to,
            float blend,
            @Nullable Transform shift,
            @Nullable SkinnedPart skin) {
        DrawnFrame.Part shown;
        if (skin != null) {
            shown = blend(from, to, blend, null);
            skin.catchUp(shown);
        } else if (shift == null && blend == 1) {
            shown = to;
        } else if (shift == null && blend == 0) {
            shown = from;
        } else {
            shown = blend(from, to, blend, shift);
        }
        for (int a = 0; a < attributes.size(); a++) {
            VertexBuffer buffer = mesh.getBuffer(attributes.get(a).type());
            buffer.updateData(((FloatBuffer) buffer.getData()).clear().put(0, shown.values()[a]));
        }
        setBound(shown.bounds());
        mesh.clearCollisionData();
    }

    private DrawnFrame.Part blend(DrawnFrame.Part from, DrawnFrame.Part to, float blend, @Nullable Transform shift) {
        for (int a = 0; a < attributes.size(); a++) {
            Vectors.lerp(from.values()[a], to.values()[a], blend, blended.values()[a]);
        }
        if (shift == null) {
            Vectors.lerp(from.bounds(), to.bounds(), blend, blended.bounds());
        } else {
            applyShift(shift);
            blended.updateBounds();
        }
        for (int a = 1; a < attributes.size(); a++) {
            float[] directions = blended.values()[a];
            float[] model = to.values()[a];
            int stride = attributes.get(a).components();
            for (int i = 0; i < directions.length; i += stride) {
                Vectors.storeWithLength(directions[i], directions[i + 1], directions[i + 2], model, directions, i);
            }
        }
        return blended;
    }

    /** Under a non-uniform scale, a motion that is rigid in the body frame shears the local space. */
    private void applyShift(Transform shift) {
        motion.loadIdentity();
        motion.setRotationQuaternion(shift.getRotation());
        motion.setTranslation(shift.getTranslation());
        toLocal.mult(motion.multLocal(toBody), motion);
        motion.invert(normalMotion).transposeLocal();
        for (int a = 0; a < attributes.size(); a++) {
            VertexBuffer.Type type = attributes.get(a).type();
            Vectors.transform(
                    type == VertexBuffer.Type.Normal ? normalMotion : motion,
                    type == VertexBuffer.Type.Position ? 1 : 0,
                    blended.values()[a],
                    attributes.get(a).components());
        }
    }

    private void setBound(float[] bounds) {
        float reach = 0;
        for (float coordinate : bounds) {
            reach = Math.max(reach, Math.abs(coordinate));
        }
        float rounding = 8 * Math.ulp(reach);
        bound.setCenter((bounds[0] + bounds[3]) / 2, (bounds[1] + bounds[4]) / 2, (bounds[2] + bounds[5]) / 2);
        bound.setXExtent((bounds[3] - bounds[0]) / 2 + rounding);
        bound.setYExtent((bounds[4] - bounds[1]) / 2 + rounding);
        bound.setZExtent((bounds[5] - bounds[2]) / 2 + rounding);
        mesh.setBound(bound);
    }
}
