package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.Nodes;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Probes;

/** A solid's coarse level: one more block of the descent, whose unknowns are the coarse nodes. See coarse.cl. */
final class Coarse implements Level {
    private final Transfer transfer = new Transfer();
    private final Contact contact = new Contact();
    private final Vector3f term = new Vector3f();
    private final Vector3f sum = new Vector3f();
    private final Slicer<Coarse> slicer = new Slicer<>(this, Coarse::new);
    private boolean oneSided;
    private final Pass<Coarse> presenting =
            (kernel, body, slice, cue) -> kernel.transfer.presentForces((PackedSolid) body, slice, oneSided);

    @Override
    public float[] vectors(PackedBody body) {
        return ((PackedSolid) body).nodes.vectors;
    }

    @Override
    public int length(PackedBody body) {
        return 4 * ((PackedSolid) body).nodes.count;
    }

    @Override
    public boolean open(PackedBody packed, Cue cue) {
        PackedSolid body = (PackedSolid) packed;
        transfer.fitNodes(body);
        oneSided = Transfer.isOneSided(body.nodeTurn);
        slicer.vertices(body, cue, presenting);
        slicer.range(body, 0, body.nodes.count, cue, Coarse::restrictForces);
        return linearise(body);
    }

    private void restrictForces(PackedBody body, Slice nodes, Cue cue) {
        for (int node = nodes.first; node < nodes.end; node++) {
            store(vectors(body), RESIDUAL * length(body) + 4 * node, transfer.restrict((PackedSolid) body, node, sum));
        }
    }

    @Override
    public Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store) {
        return transfer.prolong((PackedSolid) body, vertex, moves, store);
    }

    @Override
    public void prolongAll(PackedBody body, Slice slice, int moves, Vector3f scratch) {
        for (int v = slice.first; v < slice.end; v++) {
            store(body.step, 4 * v, transfer.prolong((PackedSolid) body, v, moves, scratch));
        }
    }

    /**
     * Keeps the stiffness of each probe's contacts, marks the nodes that any contact reaches, and returns whether the
     * probes have some.
     */
    private boolean linearise(PackedSolid body) {
        Probes probes = body.probes;
        boolean any = false;
        for (int probe = 0; probe < probes.count; probe++) {
            if (probes.contactCounts[probe] > 0) {
                Block block = contact.respond(probes, probe, Contact.sample(probes, probe, body.shift, term));
                store(probes.blocks, 16 * probe, term.set(block.xx, block.xy, block.xz));
                store(probes.blocks, 16 * probe + 4, term.set(block.xy, block.yy, block.yz));
                store(probes.blocks, 16 * probe + 8, term.set(block.xz, block.yz, block.zz));
                any |= block.isStiff();
            }
        }
        Nodes nodes = body.nodes;
        boolean reached = any || body.conditions.firstCorner < body.conditions.endCorner;
        for (int node = 0; reached && node < nodes.count; node++) {
            nodes.touching[node] = 0;
            for (int i = nodes.supportStarts[node];
                    i < nodes.supportStarts[node + 1] && nodes.touching[node] == 0;
                    i++) {
                nodes.touching[node] = body.touching[nodes.supportVertices[i]];
            }
        }
        return any;
    }

    @Override
    public void restrict(PackedBody packed, Meetings meetings) {
        PackedSolid body = (PackedSolid) packed;
        Probes probes = body.probes;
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
                sum.set(body.touching[v] > 1 ? Press.spotForce(meetings, body, v, term) : Vector3f.ZERO);
                for (int i = probes.ofVertex.starts()[v];
                        i < probes.ofVertex.starts()[v + 1] && (body.touching[v] & 1) != 0;
                        i++) {
                    int place = probes.ofVertex.items()[i];
                    addTo(sum, probes.weights[place], probes.blocks, 16 * (place / 4) + 12);
                }
                transfer.present(body, v, sum);
            }
        }
        for (int node = 0; node < body.nodes.count; node++) {
            store(
                    body.nodes.vectors,
                    WORK * length(body) + 4 * node,
                    body.nodes.touching[node] != 0 ? transfer.restrict(body, node, sum) : Vector3f.ZERO);
        }
    }

    /** M^-1 is W^T W. */
    @Override
    public void precondition(PackedBody packed) {
        PackedSolid body = (PackedSolid) packed;
        float[] vectors = body.nodes.vectors, w = body.factor;
        int residual = RESIDUAL * length(body), preconditioned = PRECONDITIONED * length(body);
        Arrays.fill(vectors, preconditioned, preconditioned + length(body), 0);
        for (int row = 0, first = 0; row < body.nodes.count; row++, first += 9 * row) {
            float x = 0, y = 0, z = 0;
            for (int at = first, in = residual; in <= residual + 4 * row; at += 9, in += 4) {
                float a = vectors[in], b = vectors[in + 1], c = vectors[in + 2];
                x += w[at] * a + w[at + 3] * b + w[at + 6] * c;
                y += w[at + 1] * a + w[at + 4] * b + w[at + 7] * c;
                z += w[at + 2] * a + w[at + 5] * b + w[at + 8] * c;
            }

            for (int at = first, out = preconditioned; out <= preconditioned + 4 * row; at += 9, out += 4) {
                vectors[out] += w[at] * x + w[at + 1] * y + w[at + 2] * z;
                vectors[out + 1] += w[at + 3] * x + w[at + 4] * y + w[at + 5] * z;
                vectors[out + 2] += w[at + 6] * x + w[at + 7] * y + w[at + 8] * z;
            }
        }
    }
}
