package org.vbdjme.scene;

import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.MorphTarget;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;

/** Bakes morph targets into a rest shape, and keeps them from being applied a second time. */
final class Morphs {
    /** MorphControl draws no target whose weight is below this. */
    private static final float MIN_WEIGHT = 0.005f;

    private Morphs() {}

    static void bake(Geometry geometry, Attribute attribute) {
        MorphTarget[] targets = geometry.getMesh().getMorphTargets();
        if (targets.length == 0) {
            return;
        }
        float[] weights = geometry.getMorphState();
        for (int t = 0; t < Math.min(targets.length, weights.length); t++) {
            FloatBuffer offsets = targets[t].getBuffer(attribute.type());
            if (offsets != null && weights[t] >= MIN_WEIGHT) {
                add(offsets, weights[t], attribute);
            }
        }
    }

    private static void add(FloatBuffer offsets, float weight, Attribute attribute) {
        if (offsets.limit() < 3 * attribute.vertexCount()) {
            throw new IllegalArgumentException("a morph target has too few " + attribute.type() + " offsets");
        }
        for (int v = 0; v < attribute.vertexCount(); v++) {
            for (int axis = 0; axis < 3; axis++) {
                attribute.values()[attribute.components() * v + axis] += weight * offsets.get(3 * v + axis);
            }
        }
    }

    /** Gives the copy the original's targets with every offset zero: MorphControl throws on a mesh that has none. */
    static void addInertTargets(Mesh original, Mesh copy) {
        if (!original.hasMorphTargets()) {
            return;
        }
        FloatBuffer zeros = BufferUtils.createVector3Buffer(copy.getVertexCount());
        for (MorphTarget target : original.getMorphTargets()) {
            MorphTarget inert = new MorphTarget(target.getName());
            for (VertexBuffer.Type type : target.getBuffers().keySet()) {
                inert.setBuffer(type, zeros);
            }
            copy.addMorphTarget(inert);
        }
    }
}
