package org.vbdjme.scene;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Limit;

/**
 * Copies a mesh's buffers into arrays. It reads by absolute index, since jME's own accessors rewind buffers that other
 * meshes may share. What it cannot read is an IllegalArgumentException.
 */
final class MeshReader {
    /** A simple shape needs no more than a few copies of the indices. What needs more checks for itself. */
    private static final int COPIED_TRIANGLE_BYTES = 50;

    private MeshReader() {}

    /** Returns the buffer, or null if it is absent or is an empty shell. */
    static @Nullable VertexBuffer filledBuffer(Mesh mesh, VertexBuffer.Type type) {
        VertexBuffer buffer = mesh.getBuffer(type);
        return buffer == null || buffer.getData() == null ? null : buffer;
    }

    static int vertexCount(Mesh mesh) {
        if (mesh.getBuffer(VertexBuffer.Type.InterleavedData) != null) {
            throw new IllegalArgumentException("its buffers are interleaved");
        }
        VertexBuffer positions = filledBuffer(mesh, VertexBuffer.Type.Position);
        int count = positions == null ? 0 : positions.getNumElements();
        Limit.VERTICES.require(count);
        return count;
    }

    /** Copies the first vertexCount vectors of a buffer, to be used as the given type. */
    static Attribute vectors(VertexBuffer buffer, VertexBuffer.Type type, int vertexCount) {
        int components = buffer.getNumComponents();
        String name = "its " + buffer.getBufferType() + " buffer";
        if (buffer.getFormat() != Format.Float || !(buffer.getData() instanceof FloatBuffer data)) {
            throw new IllegalArgumentException(name + " has format " + buffer.getFormat() + ", not Float");
        }
        if (components != 3 && (components != 4 || type == VertexBuffer.Type.Position)) {
            throw new IllegalArgumentException(name + " has " + components + " components a vertex, not 3");
        }
        if (buffer.getOffset() != 0 || (buffer.getStride() != 0 && buffer.getStride() != Float.BYTES * components)) {
            throw new IllegalArgumentException(name + " is interleaved");
        }
        requireElements(buffer, components * vertexCount);
        float[] values = new float[components * vertexCount];
        data.get(0, values);
        return new Attribute(type, components, values);
    }

    static void requireElements(VertexBuffer buffer, int count) {
        int actual = buffer.getData().limit();
        if (actual < count) {
            throw new IllegalArgumentException("its " + buffer.getBufferType() + " buffer has " + actual
                    + " numbers, but its vertices need " + count);
        }
    }

    static void requireFinite(float[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (!Float.isFinite(positions[i])) {
                throw new IllegalArgumentException("the position of vertex " + i / 3 + " is not finite");
            }
        }
    }

    /** Returns three indices a triangle, with strips and fans unrolled. Points and lines have none. */
    static int[] triangles(Mesh mesh, int vertexCount) {
        VertexBuffer listed = filledBuffer(mesh, VertexBuffer.Type.Index);
        int corners = listed == null ? vertexCount : listed.getData().limit();
        boolean unrolled = mesh.getMode() == Mesh.Mode.TriangleStrip || mesh.getMode() == Mesh.Mode.TriangleFan;
        Limit.TRIANGLES.require(unrolled ? corners - 2 : corners / 3, COPIED_TRIANGLE_BYTES);
        int[] indices = indices(mesh, vertexCount);
        return switch (mesh.getMode()) {
            case Points, Lines, LineStrip, LineLoop -> new int[0];
            case Triangles -> wholeTriangles(indices);
            case TriangleStrip -> unroll(indices, false);
            case TriangleFan -> unroll(indices, true);
            case Patch -> {
                if (mesh.getPatchVertexCount() != 3) {
                    throw new IllegalArgumentException("its mode is Patch, and the patches are not triangles");
                }
                yield wholeTriangles(indices);
            }
            case Hybrid -> throw new IllegalArgumentException("its mode is Hybrid");
        };
    }

    private static int[] indices(Mesh mesh, int vertexCount) {
        VertexBuffer buffer = filledBuffer(mesh, VertexBuffer.Type.Index);
        if (buffer == null) {
            int[] inOrder = new int[vertexCount];
            Arrays.setAll(inOrder, i -> i);
            return inOrder;
        }
        int[] indices = unsigned(buffer);
        for (int index : indices) {
            if (index < 0 || index >= vertexCount) {
                throw new IllegalArgumentException(
                        "index " + index + " is outside the range of its vertices, 0 to " + (vertexCount - 1));
            }
        }
        return indices;
    }

    /** Copies a buffer's numbers, with unsigned bytes and shorts as fractions of their largest. */
    static float[] fractions(VertexBuffer buffer) {
        float[] values = new float[buffer.getData().limit()];
        if (buffer.getData() instanceof FloatBuffer floats) {
            floats.get(0, values);
        } else {
            int[] whole = unsigned(buffer);
            float largest = buffer.getData() instanceof ByteBuffer ? 0xff : 0xffff;
            for (int i = 0; i < values.length; i++) {
                values[i] = whole[i] / largest;
            }
        }
        return values;
    }

    /** Widens a buffer of unsigned bytes, shorts or ints. */
    static int[] unsigned(VertexBuffer buffer) {
        Buffer data = buffer.getData();
        int[] values = new int[data.limit()];
        if (data instanceof IntBuffer ints) {
            ints.get(0, values);
        } else if (data instanceof ShortBuffer shorts) {
            short[] narrow = new short[values.length];
            shorts.get(0, narrow);
            for (int i = 0; i < values.length; i++) {
                values[i] = narrow[i] & 0xffff;
            }
        } else if (data instanceof ByteBuffer bytes) {
            Arrays.setAll(values, i -> bytes.get(i) & 0xff);
        } else {
            throw new IllegalArgumentException("its " + buffer.getBufferType() + " buffer does not hold integers");
        }
        return values;
    }

    private static int[] wholeTriangles(int[] indices) {
        int spare = indices.length % 3;
        return spare == 0 ? indices : Arrays.copyOf(indices, indices.length - spare);
    }

    /** Drops the triangles with a repeated corner, which join one strip to the next. */
    private static int[] unroll(int[] indices, boolean fan) {
        int[] triangles = new int[3 * Math.max(0, indices.length - 2)];
        int size = 0;
        for (int t = 0; t + 2 < indices.length; t++) {
            int odd = fan ? 0 : t % 2;
            int a = indices[fan ? 0 : t + odd];
            int b = indices[t + 1 - odd];
            int c = indices[t + 2];
            if (a != b && b != c && c != a) {
                triangles[size++] = a;
                triangles[size++] = b;
                triangles[size++] = c;
            }
        }
        return Arrays.copyOf(triangles, size);
    }
}
