package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;
import static org.vbdjme.mesh.CoarseLevel.CORNERS;
import static org.vbdjme.mesh.RotationStencils.SAMPLES;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Nodes;
import org.vbdjme.backend.PackedSolid;

/**
 * Carries forces from the vertices to the coarse nodes, and moves back. The nodes see the body unturned, as at rest.
 */
final class Transfer {
    private static final int FITS = 2;

    private final Vector3f[] columns = {new Vector3f(), new Vector3f(), new Vector3f()};
    private final Vector3f term = new Vector3f();
    private final Vector3f twist = new Vector3f();

    /** Finds the rotation of each node. */
    void fitNodes(PackedSolid body) {
        for (int node = 0; node < body.nodes.count; node++) {
            fitNode(body, node);
        }
    }

    /** Finds each vertex's rotation from those of its nodes, and presents its residual. */
    void presentForces(PackedSolid body, Slice slice, boolean oneSided) {
        for (int v = slice.first; v < slice.end; v++) {
            blendTurns(body, v, oneSided);
        }
        for (int v = slice.first; v < slice.end; v++) {
            present(body, v, load(body.step, 4 * v, term));
        }
    }

    /** Returns whether no two quaternions can have a negative product: all are within 45 degrees of one. */
    static boolean isOneSided(float[] q) {
        for (int at = 0; at < q.length; at += 4) {
            if (dot(q, at, q.length / 8 * 4) < 0.71f) {
                return false;
            }
        }
        return true;
    }

    private static void blendTurns(PackedSolid body, int v, boolean oneSided) {
        float[] q = body.nodeTurn;
        int first = 4 * body.nodes.ofVertex[CORNERS * v];
        float x = 0, y = 0, z = 0, w = 0;
        for (int k = 0; k < CORNERS; k++) {
            int at = 4 * body.nodes.ofVertex[CORNERS * v + k];
            float weight = body.nodes.weights[CORNERS * v + k];
            // q and -q are the same rotation: add the one on the side of the first.
            if (!oneSided && dot(q, first, at) < 0) {
                weight = -weight;
            }
            x += weight * q[at];
            y += weight * q[at + 1];
            z += weight * q[at + 2];
            w += weight * q[at + 3];
        }
        Rotation.setUnit(body.turn, 4 * v, x, y, z, w);
    }

    private static float dot(float[] q, int a, int b) {
        return q[a] * q[b] + q[a + 1] * q[b + 1] + q[a + 2] * q[b + 2] + q[a + 3] * q[b + 3];
    }

    /** Turns a node toward the polar rotation of its deformation gradient, from where it last was. */
    private void fitNode(PackedSolid body, int node) {
        int[] samples = body.nodes.stencils.vertices();
        float size = 0;
        for (int axis = 0; axis < 3; axis++) {
            columns[axis].zero();
            for (int i = SAMPLES * node; i < SAMPLES * (node + 1); i++) {
                addTo(columns[axis], body.nodes.stencils.gradients()[4 * i + axis], body.position, 4 * samples[i]);
            }
            size += columns[axis].lengthSquared();
        }
        // Newton's step for a pure rotation, halved for a quaternion; and never too long for any other gradient.
        float gain = 0.75f / FastMath.sqrt(3 * size + Elastic.TINY);
        for (int fit = 0; fit < FITS; fit++) {
            twist.zero();
            for (int axis = 0; axis < 3; axis++) {
                term.zero().set(axis, gain);
                twist.addLocal(Rotation.turn(body.nodeTurn, 4 * node, term).crossLocal(columns[axis]));
            }
            Rotation.twist(body.nodeTurn, 4 * node, twist);
        }
    }

    /** Stores a force on a vertex as the nodes see it. */
    void present(PackedSolid body, int vertex, Vector3f force) {
        store(body.step, 4 * vertex, Rotation.unturn(body.turn, 4 * vertex, force));
    }

    /** Returns a node's share of the presented forces. */
    Vector3f restrict(PackedSolid body, int node, Vector3f store) {
        Nodes nodes = body.nodes;
        return blend(
                body.step,
                nodes.supportVertices,
                nodes.supportWeights,
                nodes.supportStarts[node],
                nodes.supportStarts[node + 1],
                store);
    }

    /** Returns the move of a vertex, given those of the nodes in the vector that starts at {@code moves}. */
    Vector3f prolong(PackedSolid body, int vertex, int moves, Vector3f store) {
        Nodes nodes = body.nodes;
        float[] vectors = nodes.vectors;
        float x = 0, y = 0, z = 0;
        for (int k = 0; k < CORNERS; k++) {
            int at = moves + 4 * nodes.ofVertex[CORNERS * vertex + k];
            float weight = nodes.weights[CORNERS * vertex + k];
            x += weight * vectors[at];
            y += weight * vectors[at + 1];
            z += weight * vectors[at + 2];
        }
        return Rotation.turn(body.turn, 4 * vertex, store.set(x, y, z));
    }
}
