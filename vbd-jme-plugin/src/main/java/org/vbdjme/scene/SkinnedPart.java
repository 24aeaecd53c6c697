package org.vbdjme.scene;

import com.jme3.math.Matrix4f;
import com.jme3.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Rigging;

/**
 * One geometry's share of a {@link Skin}. The solver is a step behind the animation, so what it drew is moved on by
 * as much as the skin has moved since, and what is pinned fast is drawn as the skin itself.
 */
final class SkinnedPart {
    /** A matrix with more than this in it is as good as infinite. */
    private static final float VAST = 1e10f;

    /** In the geometry's local space, with the joints numbered from 0. */
    final Rigging rigging;
    /** Its joints, and one more that never moves. */
    final int jointCount;
    /** Their matrices, in that space: as the armature is now, and as it was in what is drawn. */
    final float[] now, then;
    /** For each vertex, from 0 to 1, how far it is drawn as the skin. */
    final float[] fastness;

    private final Geometry geometry;
    private final List<float[]> bound = new ArrayList<>();
    private final float[] vector = new float[6];

    SkinnedPart(Geometry geometry, int vertexCount) {
        this.geometry = geometry;
        for (Attribute attribute : RestPart.boundAttributes(geometry, vertexCount)) {
            float[] xyz = new float[3 * vertexCount];
            for (int i = 0; i < xyz.length; i++) {
                xyz[i] = attribute.values()[attribute.components() * (i / 3) + i % 3];
            }
            bound.add(xyz);
        }
        Skinning skinning = geometry.getMesh().isAnimated() ? Skinning.of(geometry) : null;
        Embedding influences = skinning == null
                ? Embedding.of(new int[vertexCount])
                : skinning.influences(geometry.getMesh(), vertexCount);
        rigging = new Rigging(bound.get(0), influences.vertices(), influences.weights());
        jointCount = skinning == null ? 1 : skinning.jointCount() + 1;
        now = new float[Rigging.MATRIX * jointCount];
        then = new float[now.length];
        fastness = new float[vertexCount];
        for (int joint = 0; joint < jointCount; joint++) {
            setJoint(joint, Matrix4f.IDENTITY);
        }
    }

    /** Reads the armature. A joint that is not finite keeps its last pose. */
    void pose() {
        Skinning skinning = jointCount > 1 ? Skinning.of(geometry) : null;
        for (int joint = 0; joint < jointCount; joint++) {
            boolean moves = skinning != null && joint < Math.min(jointCount - 1, skinning.jointCount());
            setJoint(joint, skinning != null && moves ? skinning.jointMatrix(joint) : Matrix4f.IDENTITY);
        }
    }

    private void setJoint(int joint, Matrix4f matrix) {
        float sum = 0;
        for (int i = 0; i < Rigging.MATRIX; i++) {
            sum += Math.abs(matrix.get(i / 4, i % 4));
        }
        for (int i = 0; i < Rigging.MATRIX && sum <= VAST; i++) {
            now[Rigging.MATRIX * joint + i] = matrix.get(i / 4, i % 4);
        }
    }

    void catchUp(DrawnFrame.Part drawn) {
        Relayout layout = drawn.rest().layout();
        Embedding sources = layout == null ? null : layout.sources();
        for (int v = 0; v < drawn.rest().vertexCount(); v++) {
            if (sources == null) {
                catchUp(drawn, v, v, 1);
            }
            for (int place = 4 * v; sources != null && place < 4 * v + 4; place++) {
                if (sources.weights()[place] > 0) {
                    catchUp(drawn, v, sources.vertices()[place], sources.weights()[place]);
                }
            }
        }
        drawn.updateBounds();
    }

    /** A vertex that lies between others is a particle, and needs no replacing. */
    private void catchUp(DrawnFrame.Part drawn, int v, int source, float weight) {
        float share = weight == 1 ? fastness[source] : 0;
        rigging.carry(source, now, rigging.points(), 1, vector, 0);
        rigging.carry(source, then, rigging.points(), 1, vector, 3);
        for (int k = 0; k < 3; k++) {
            float moved = drawn.values()[0][3 * v + k] + weight * (vector[k] - vector[3 + k]);
            drawn.values()[0][3 * v + k] = moved + share * (vector[k] - moved);
        }
        for (int a = 1; a < bound.size() && share > 0; a++) {
            rigging.carry(source, now, bound.get(a), 0, vector, 0);
            float[] values = drawn.values()[a];
            int at = drawn.rest().attributes().get(a).components() * v;
            Vectors.storeWithLength(
                    values[at] + share * (vector[0] - values[at]),
                    values[at + 1] + share * (vector[1] - values[at + 1]),
                    values[at + 2] + share * (vector[2] - values[at + 2]),
                    values,
                    values,
                    at);
        }
    }
}
