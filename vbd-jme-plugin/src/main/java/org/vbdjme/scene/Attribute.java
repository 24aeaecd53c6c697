package org.vbdjme.scene;

import com.jme3.scene.VertexBuffer;

/**
 * A copy of one vertex buffer that deforms: positions, normals, tangents or binormals.
 *
 * @param components 3, or 4 where a handedness follows xyz
 */
record Attribute(VertexBuffer.Type type, int components, float[] values) {
    int vertexCount() {
        return values.length / components;
    }
}
