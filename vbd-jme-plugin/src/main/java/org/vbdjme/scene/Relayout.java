package org.vbdjme.scene;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import com.jme3.util.BufferUtils;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;

/**
 * The vertices of a stand-in mesh that are not those of the geometry's own: a cloth refined or torn, or a rope's tube.
 *
 * @param sources each vertex as a blend of the own mesh's, or null if it owes that nothing
 * @param texCoords two for each vertex if there are no sources
 */
record Relayout(@Nullable Embedding sources, float[] texCoords) {
    /** Gives a stand-in its triangles, and its share of some of the own mesh's buffers. */
    void fill(Mesh standIn, int[] triangles, List<VertexBuffer> buffers) {
        standIn.setBuffer(VertexBuffer.Type.Index, 3, triangles);
        if (sources == null) {
            standIn.setBuffer(VertexBuffer.Type.TexCoord, 2, texCoords);
            return;
        }
        for (VertexBuffer buffer : buffers) {
            if (buffer.getBufferType() != VertexBuffer.Type.Index && buffer.getData() != null) {
                standIn.setBuffer(resample(buffer, sources));
            }
        }
    }

    /** Whole numbers that are not fractions of 1 may be ids, and are copied from the nearest vertex. */
    private static VertexBuffer resample(VertexBuffer buffer, Embedding blends) {
        VertexBuffer copy = new VertexBuffer(buffer.getBufferType());
        int components = buffer.getNumComponents();
        if (buffer.getFormat() == Format.Float || buffer.isNormalized()) {
            copy.setupData(
                    buffer.getUsage(),
                    components,
                    Format.Float,
                    BufferUtils.createFloatBuffer(blends.sample(MeshReader.fractions(buffer), components)));
            return copy;
        }
        copy.setupData(
                buffer.getUsage(),
                components,
                buffer.getFormat(),
                VertexBuffer.createBuffer(buffer.getFormat(), components, blends.count()));
        for (int v = 0; v < blends.count(); v++) {
            buffer.copyElement(blends.vertices()[4 * v], copy, v);
        }
        return copy;
    }
}
