package org.vbdjme.game.drafts;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Dome;
import com.jme3.util.BufferUtils;
import java.util.stream.IntStream;

/** The meshes of the scenery. They have few vertices, so that the levels' files stay small. */
final class Blocks {
    private static final float BEVEL = 0.035f;

    private Blocks() {}

    /** Returns a box whose bevels are shaded as if they were round. Its texture repeats every metre. */
    static Mesh rounded(Vector3f half) {
        float bevel = Math.min(BEVEL, 0.35f * Math.min(half.x, Math.min(half.y, half.z)));
        // Each corner has three vertices: one in the face that is square to each axis.
        Vector3f[] points = new Vector3f[24], normals = new Vector3f[24];
        Vector2f[] texture = new Vector2f[24];
        for (int v = 0; v < 24; v++) {
            int corner = v / 3, axis = v % 3;
            Vector3f signs = new Vector3f(2 * (corner & 1) - 1, (corner & 2) - 1, (corner >> 2) * 2 - 1);
            normals[v] = new Vector3f();
            normals[v].set(axis, signs.get(axis));
            Vector3f p = half.subtract(bevel, bevel, bevel).multLocal(signs).addLocal(normals[v].mult(bevel));
            points[v] = p;
            texture[v] = new Vector2f(axis == 0 ? p.z : p.x, axis == 1 ? p.z : p.y).addLocal(0.5f, 0.5f);
        }
        IntStream.Builder corners = IntStream.builder();
        for (int corner = 0; corner < 8; corner++) {
            addFan(corners, points, 3 * corner, 3 * corner + 1, 3 * corner + 2);
            for (int axis = 0; axis < 3; axis++) {
                int second = (axis + 1) % 3, third = (axis + 2) % 3;
                int along = corner | 1 << axis, beside = corner | 1 << second, above = corner | 1 << third;
                if (along != corner) {
                    addFan(
                            corners,
                            points,
                            3 * corner + second,
                            3 * along + second,
                            3 * along + third,
                            3 * corner + third);
                }
                if (beside != corner && above != corner) {
                    addFan(
                            corners,
                            points,
                            3 * corner + axis,
                            3 * beside + axis,
                            3 * (beside | above) + axis,
                            3 * above + axis);
                }
            }
        }
        Mesh mesh = new Mesh();
        mesh.setBuffer(VertexBuffer.Type.Position, 3, BufferUtils.createFloatBuffer(points));
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, BufferUtils.createFloatBuffer(normals));
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, BufferUtils.createFloatBuffer(texture));
        mesh.setBuffer(VertexBuffer.Type.Index, 3, corners.build().toArray());
        mesh.updateBound();
        return mesh;
    }

    /** Returns a cone that stands on the origin, with a radius and a height of 1. */
    static Mesh cone() {
        return new Dome(Vector3f.ZERO, 2, 12, 1, false);
    }

    /** Halves the size of a mesh's indices. */
    static void shrinkIndices(Mesh mesh) {
        VertexBuffer indices = mesh.getBuffer(VertexBuffer.Type.Index);
        if (indices != null && indices.getFormat() == VertexBuffer.Format.UnsignedInt) {
            IndexBuffer wide = mesh.getIndexBuffer();
            short[] narrow = new short[wide.size()];
            for (int i = 0; i < narrow.length; i++) {
                narrow[i] = (short) wide.get(i);
            }
            mesh.clearBuffer(VertexBuffer.Type.Index);
            mesh.setBuffer(VertexBuffer.Type.Index, 3, narrow);
        }
    }

    /** Adds a flat polygon, wound to face away from the origin. */
    private static void addFan(IntStream.Builder corners, Vector3f[] points, int... ring) {
        Vector3f first = points[ring[0]];
        boolean outward = points[ring[1]]
                        .subtract(first)
                        .cross(points[ring[2]].subtract(first))
                        .dot(first)
                > 0;
        for (int i = 2; i < ring.length; i++) {
            corners.add(ring[0]).add(ring[outward ? i - 1 : i]).add(ring[outward ? i : i - 1]);
        }
    }
}
