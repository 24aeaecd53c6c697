package org.vbdjme.scene;

import com.jme3.math.Matrix4f;
import com.jme3.scene.VertexBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Embedding;

/**
 * Deforms one geometry. The simulated vertices that it rides on, its <em>nodes</em>, are usually far fewer than its
 * own, so they are what is brought into its local space.
 */
final class PartDeformer {
    private final List<Attribute> attributes;
    private final Matrix4f toBody;
    private final Matrix4f toLocal;
    private final boolean isUniformlyScaled;

    /** The simulated vertex behind each node. */
    private final int[] nodes;

    /** Whether each drawn vertex is at a node, as in most cloth and in a tet mesh's own surface. */
    private final boolean atNodes;

    /** For each drawn vertex, that node, or else four nodes and four weights. */
    private final int[] corners;

    /** If they are at nodes, the simulated vertex behind each. */
    private final int[] ridden;

    private final float[] weights;
    private final float[] offsets;
    private final float[] nodePositions;
    private final float[] nodeGradients;
    private final float[] blended = new float[9];

    /**
     * The offsets, which may be none, lead from each of its embedded points to the vertex, in the body frame at rest.
     */
    PartDeformer(RestPart rest, Embedding drawn, int firstVertex, float[] offsets) {
        attributes = rest.attributes();
        toBody = rest.placement().toBody();
        toLocal = rest.placement().toLocal();
        this.offsets = offsets;
        Vectors.transform(toLocal, 0, offsets, 3);
        isUniformlyScaled = isMultipleOfIdentity(toBody);
        int from = 4 * firstVertex;
        int to = from + 4 * rest.vertexCount();
        float[] shares = Arrays.copyOfRange(drawn.weights(), from, to);
        int[] vertices = Arrays.copyOfRange(drawn.vertices(), from, to);
        dropWeightlessCorners(vertices, shares);
        atNodes = IntStream.range(0, vertices.length).allMatch(c -> vertices[c] == vertices[c & ~3]);
        corners = atNodes
                ? IntStream.range(0, rest.vertexCount())
                        .map(v -> vertices[4 * v])
                        .toArray()
                : vertices;
        weights = atNodes ? new float[0] : shares;
        ridden = atNodes ? corners.clone() : new int[0];
        nodes = renumberCorners();
        nodePositions = new float[atNodes ? 0 : 3 * nodes.length];
        nodeGradients = new float[hasDirections() ? 9 * nodes.length : 0];
    }

    private static boolean isMultipleOfIdentity(Matrix4f m) {
        boolean diagonal = m.m01 == 0 && m.m02 == 0 && m.m10 == 0 && m.m12 == 0 && m.m20 == 0 && m.m21 == 0;
        return diagonal && m.m00 == m.m11 && m.m11 == m.m22;
    }

    /** Points each corner of weight 0 at one that counts, so that it needs no node of its own. */
    private static void dropWeightlessCorners(int[] corners, float[] weights) {
        for (int first = 0; first < corners.length; first += 4) {
            int counted = first;
            while (counted < first + 3 && weights[counted] == 0) {
                counted++;
            }
            for (int c = first; c < first + 4; c++) {
                if (weights[c] == 0) {
                    corners[c] = corners[counted];
                }
            }
        }
    }

    /** Turns the corners from simulated vertices into nodes, and returns the vertex behind each node. */
    private int[] renumberCorners() {
        int[] nodeOf = new int[Arrays.stream(corners).max().orElse(0) + 1];
        Arrays.fill(nodeOf, -1);
        int[] vertices = new int[nodeOf.length];
        int count = 0;
        for (int c = 0; c < corners.length; c++) {
            if (nodeOf[corners[c]] < 0) {
                vertices[count] = corners[c];
                nodeOf[corners[c]] = count++;
            }
            corners[c] = nodeOf[corners[c]];
        }
        return Arrays.copyOf(vertices, count);
    }

    private boolean hasDirections() {
        return attributes.size() > 1 || offsets.length > 0;
    }

    void markVerticesThatNeedGradients(boolean[] marks) {
        if (hasDirections()) {
            for (int vertex : nodes) {
                marks[vertex] = true;
            }
        }
    }

    void deform(float[] positions, Gradients stencil, DrawnFrame.Part into) {
        if (atNodes) {
            gather(positions, ridden, into.values()[0]);
        } else {
            gather(positions, nodes, nodePositions);
            embedPositions(into.values()[0]);
        }
        if (stencil instanceof FlatGradients flat && atNodes && isUniformlyScaled && offsets.length == 0) {
            for (int a = 1; a < attributes.size(); a++) {
                flat.carry(attributes.get(a), ridden, into.values()[a]);
            }
        } else if (hasDirections()) {
            gatherGradients(positions, stencil);
            addOffsets(into.values()[0]);
            for (int a = 1; a < attributes.size(); a++) {
                carryDirections(attributes.get(a), into.values()[a]);
            }
        }
        into.updateBounds();
    }

    private void addOffsets(float[] store) {
        float[] f = atNodes ? nodeGradients : blended;
        for (int v = 0; v < offsets.length / 3; v++) {
            float x = offsets[3 * v], y = offsets[3 * v + 1], z = offsets[3 * v + 2];
            for (int row = 0, at = findGradient(v); row < 3; row++, at += 3) {
                store[3 * v + row] += f[at] * x + f[at + 1] * y + f[at + 2] * z;
            }
        }
    }

    /** Stores some simulated vertices in local space. */
    private void gather(float[] positions, int[] vertices, float[] store) {
        for (int i = 0; i < vertices.length; i++) {
            int at = 3 * vertices[i];
            Vectors.set(store, i, positions[at], positions[at + 1], positions[at + 2]);
        }
        if (!toLocal.isIdentity()) {
            Vectors.transform(toLocal, 1, store, 3);
        }
    }

    private void embedPositions(float[] store) {
        float[] x = nodePositions;
        for (int i = 0, k = 0; k < corners.length; i += 3, k += 4) {
            int a = 3 * corners[k], b = 3 * corners[k + 1], c = 3 * corners[k + 2], d = 3 * corners[k + 3];
            float wa = weights[k], wb = weights[k + 1], wc = weights[k + 2], wd = weights[k + 3];
            store[i] = wa * x[a] + wb * x[b] + wc * x[c] + wd * x[d];
            store[i + 1] = wa * x[a + 1] + wb * x[b + 1] + wc * x[c + 1] + wd * x[d + 1];
            store[i + 2] = wa * x[a + 2] + wb * x[b + 2] + wc * x[c + 2] + wd * x[d + 2];
        }
    }

    private void gatherGradients(float[] positions, Gradients stencil) {
        for (int n = 0; n < nodes.length; n++) {
            stencil.evaluate(positions, nodes[n], nodeGradients, 9 * n);
            if (!isUniformlyScaled) {
                toLocalGradient(nodeGradients, 9 * n);
            }
        }
    }

    /** Returns where a drawn vertex's gradient is: among the nodes' if it is at one, and otherwise in the blend. */
    private int findGradient(int vertex) {
        if (atNodes) {
            return 9 * corners[vertex];
        }
        float[] f = nodeGradients;
        int k = 4 * vertex;
        int a = 9 * corners[k], b = 9 * corners[k + 1], c = 9 * corners[k + 2], d = 9 * corners[k + 3];
        float wa = weights[k], wb = weights[k + 1], wc = weights[k + 2], wd = weights[k + 3];
        // As a loop, this is far slower.
        blended[0] = wa * f[a] + wb * f[b] + wc * f[c] + wd * f[d];
        blended[1] = wa * f[a + 1] + wb * f[b + 1] + wc * f[c + 1] + wd * f[d + 1];
        blended[2] = wa * f[a + 2] + wb * f[b + 2] + wc * f[c + 2] + wd * f[d + 2];
        blended[3] = wa * f[a + 3] + wb * f[b + 3] + wc * f[c + 3] + wd * f[d + 3];
        blended[4] = wa * f[a + 4] + wb * f[b + 4] + wc * f[c + 4] + wd * f[d + 4];
        blended[5] = wa * f[a + 5] + wb * f[b + 5] + wc * f[c + 5] + wd * f[d + 5];
        blended[6] = wa * f[a + 6] + wb * f[b + 6] + wc * f[c + 6] + wd * f[d + 6];
        blended[7] = wa * f[a + 7] + wb * f[b + 7] + wc * f[c + 7] + wd * f[d + 7];
        blended[8] = wa * f[a + 8] + wb * f[b + 8] + wc * f[c + 8] + wd * f[d + 8];
        return 0;
    }

    /** Replaces F by A^-1 F A, where A takes local space to the body frame. */
    private void toLocalGradient(float[] f, int offset) {
        for (int row = offset; row < offset + 9; row += 3) {
            float x = f[row], y = f[row + 1], z = f[row + 2];
            f[row] = x * toBody.m00 + y * toBody.m10 + z * toBody.m20;
            f[row + 1] = x * toBody.m01 + y * toBody.m11 + z * toBody.m21;
            f[row + 2] = x * toBody.m02 + y * toBody.m12 + z * toBody.m22;
        }
        for (int column = offset; column < offset + 3; column++) {
            float x = f[column], y = f[column + 3], z = f[column + 6];
            f[column] = toLocal.m00 * x + toLocal.m01 * y + toLocal.m02 * z;
            f[column + 3] = toLocal.m10 * x + toLocal.m11 * y + toLocal.m12 * z;
            f[column + 6] = toLocal.m20 * x + toLocal.m21 * y + toLocal.m22 * z;
        }
    }

    /**
     * A tangent t becomes F t. A normal n becomes cof(F) n, which keeps it square to every tangent and, unlike F^-T n,
     * exists when F is singular and follows the triangles' winding when F is inverted.
     */
    private void carryDirections(Attribute attribute, float[] store) {
        float[] rest = attribute.values();
        float[] f = atNodes ? nodeGradients : blended;
        int stride = attribute.components();
        boolean isNormal = attribute.type() == VertexBuffer.Type.Normal;
        for (int vertex = 0, count = rest.length / stride; vertex < count; vertex++) {
            int i = stride * vertex, at = findGradient(vertex);
            float f00 = f[at], f01 = f[at + 1], f02 = f[at + 2];
            float f10 = f[at + 3], f11 = f[at + 4], f12 = f[at + 5];
            float f20 = f[at + 6], f21 = f[at + 7], f22 = f[at + 8];
            float u = rest[i], v = rest[i + 1], w = rest[i + 2];
            float x, y, z;
            if (isNormal) {
                x = (f11 * f22 - f12 * f21) * u + (f12 * f20 - f10 * f22) * v + (f10 * f21 - f11 * f20) * w;
                y = (f21 * f02 - f22 * f01) * u + (f22 * f00 - f20 * f02) * v + (f20 * f01 - f21 * f00) * w;
                z = (f01 * f12 - f02 * f11) * u + (f02 * f10 - f00 * f12) * v + (f00 * f11 - f01 * f10) * w;
            } else {
                x = f00 * u + f01 * v + f02 * w;
                y = f10 * u + f11 * v + f12 * w;
                z = f20 * u + f21 * v + f22 * w;
            }
            Vectors.storeWithLength(x, y, z, rest, store, i);
        }
    }
}
