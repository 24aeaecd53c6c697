package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Nodes;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Probes;

/** The coarse block step: one more block of the descent, whose unknowns are the coarse nodes. See coarse.cl. */
final class Coarse {
    private static final int MOST_ITERATIONS = 8;
    /** Stop once the energy left to gain is at most this share of that gained. */
    private static final float TOLERANCE = 0.01f;

    private final Transfer transfer = new Transfer();
    private final Guard guard = new Guard();
    private final Contact contact = new Contact();
    private final Holds holds = new Holds();
    private final Vector3f term = new Vector3f();
    private final Vector3f sum = new Vector3f();

    // Where the vectors of conjugate gradients start in the nodes' scratch.
    private static final int SOLUTION = 0;
    private int residual, preconditioned, direction, elastic, work;

    void run(PackedSolid body) {
        Nodes nodes = body.nodes;
        residual = 4 * nodes.count;
        preconditioned = 2 * residual;
        direction = 3 * residual;
        elastic = 4 * residual;
        work = 5 * residual;
        Arrays.fill(nodes.vectors, 0);

        transfer.followRotations(body);
        for (int v = 0; v < body.vertexCount; v++) {
            transfer.present(body, v, load(body.step, 4 * v, term));
        }
        for (int node = 0; node < nodes.count; node++) {
            store(nodes.vectors, residual + 4 * node, transfer.restrict(body, node, sum));
        }
        float slope = solve(body, linearise(body));
        for (int v = 0; v < body.vertexCount; v++) {
            store(body.step, 4 * v, holds.project(body, v, transfer.prolong(body, v, SOLUTION, sum)));
        }
        float length = guard.length(body, slope);
        for (int v = 0; length > 0 && v < body.vertexCount; v++) {
            Sweep.advance(body, v, length, load(body.step, 4 * v, term));
        }
    }

    /** Keeps the stiffness of each probe's contacts, marks the nodes that they reach, and returns whether any do. */
    private boolean linearise(PackedSolid body) {
        Probes probes = body.probes;
        boolean any = false;
        for (int probe = 0; probe < probes.count; probe++) {
            if (probes.contactCounts[probe] > 0) {
                Block block = contact.respond(probes, probe, Contact.sample(probes, probe, body.shift, term));
                store(probes.blocks, 16 * probe, term.set(block.xx, block.xy, block.xz));
                store(probes.blocks, 16 * probe + 4, term.set(block.xy, block.yy, block.yz));
                store(probes.blocks, 16 * probe + 8, term.set(block.xz, block.yz, block.zz));
                any |= block.xx + block.yy + block.zz > 0;
            }
        }
        Nodes nodes = body.nodes;
        for (int node = 0; any && node < nodes.count; node++) {
            nodes.touching[node] = 0;
            for (int i = nodes.supportStarts[node];
                    i < nodes.supportStarts[node + 1] && nodes.touching[node] == 0;
                    i++) {
                nodes.touching[node] = body.touching[nodes.supportVertices[i]];
            }
        }
        return any;
    }

    /** Solves (A + C) solution = residual, preconditioned by A, and returns the first residual times the solution. */
    private float solve(PackedSolid body, boolean touching) {
        float[] vectors = body.nodes.vectors;
        float left = precondition(body), gained = 0, bend = 0;
        if (!touching) {
            System.arraycopy(vectors, preconditioned, vectors, SOLUTION, residual);
            return left;
        }
        for (int iteration = 1; left > TOLERANCE * gained; iteration++) {
            // A times the direction follows the direction's own recurrence, so A itself is never needed.
            for (int i = 0; i < residual; i++) {
                vectors[direction + i] = vectors[preconditioned + i] + bend * vectors[direction + i];
                vectors[work + i] = vectors[elastic + i] = vectors[residual + i] + bend * vectors[elastic + i];
            }
            addContacts(body);
            float curvature = 0;
            for (int i = 0; i < residual; i++) {
                curvature += vectors[direction + i] * vectors[work + i];
            }
            float length = curvature > 0 ? left / curvature : 0;
            for (int i = 0; i < residual; i++) {
                vectors[SOLUTION + i] += length * vectors[direction + i];
                vectors[residual + i] -= length * vectors[work + i];
            }
            gained += length * left;
            if (iteration == MOST_ITERATIONS) {
                break;
            }
            float before = left;
            left = precondition(body);
            bend = left / before;
        }
        return gained;
    }

    /** Adds C times the direction to the work vector, by way of the vertices and the probes. */
    private void addContacts(PackedSolid body) {
        Probes probes = body.probes;
        for (int v = 0; v < body.vertexCount; v++) {
            boolean moves = body.touching[v] != 0 && Holds.freedoms(body, v) != PIN;
            store(body.step, 4 * v, moves ? transfer.prolong(body, v, direction, sum) : sum.zero());
        }
        for (int probe = 0, at = 0; probe < probes.count; probe++, at += 16) {
            sum.zero();
            if (probes.contactCounts[probe] > 0) {
                Contact.sample(probes, probe, body.step, term);
                addTo(
                        addTo(addTo(sum, term.x, probes.blocks, at), term.y, probes.blocks, at + 4),
                        term.z,
                        probes.blocks,
                        at + 8);
            }
            store(probes.blocks, at + 12, sum);
        }
        for (int v = 0; v < body.vertexCount; v++) {
            if (body.touching[v] != 0 && Holds.freedoms(body, v) != PIN) {
                sum.zero();
                for (int i = probes.ofVertex.starts()[v]; i < probes.ofVertex.starts()[v + 1]; i++) {
                    int place = probes.ofVertex.items()[i];
                    addTo(sum, probes.weights[place], probes.blocks, 16 * (place / 4) + 12);
                }
                transfer.present(body, v, sum);
            }
        }
        for (int node = 0; node < body.nodes.count; node++) {
            if (body.nodes.touching[node] != 0) {
                add(body.nodes.vectors, work + 4 * node, 1, transfer.restrict(body, node, sum));
            }
        }
    }

    /** Sets preconditioned = W^T W residual, and returns its product with the residual. */
    private float precondition(PackedSolid body) {
        float[] vectors = body.nodes.vectors, w = body.factor;
        Arrays.fill(vectors, preconditioned, direction, 0);
        float product = 0;
        for (int row = 0, first = 0; row < body.nodes.count; row++, first += 9 * row) {
            float x = 0, y = 0, z = 0;
            for (int at = first, in = residual; in <= residual + 4 * row; at += 9, in += 4) {
                float a = vectors[in], b = vectors[in + 1], c = vectors[in + 2];
                x += w[at] * a + w[at + 3] * b + w[at + 6] * c;
                y += w[at + 1] * a + w[at + 4] * b + w[at + 7] * c;
                z += w[at + 2] * a + w[at + 5] * b + w[at + 8] * c;
            }
            product += x * x + y * y + z * z;
            for (int at = first, out = preconditioned; out <= preconditioned + 4 * row; at += 9, out += 4) {
                vectors[out] += w[at] * x + w[at + 1] * y + w[at + 2] * z;
                vectors[out + 1] += w[at + 3] * x + w[at + 4] * y + w[at + 5] * z;
                vectors[out + 2] += w[at + 6] * x + w[at + 7] * y + w[at + 8] * z;
            }
        }
        return product;
    }
}
