package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinNodes;

/** A thin body's coarse level, whose matrix is the sweeps' own as it is now. See galerkin.cl. */
final class Galerkin implements Level {
    private final Assembly assembly = new Assembly();
    private final Band band = new Band();
    private final Contact contact = new Contact();

    private final Block block = new Block();
    private final Vector3f term = new Vector3f();

    @Override
    public float[] vectors(PackedBody body) {
        return ((PackedThin) body).nodes.vectors;
    }

    @Override
    public int length(PackedBody body) {
        return 4 * ((PackedThin) body).nodes.count;
    }

    @Override
    public boolean open(PackedBody packed, Meetings meetings, int substep, boolean extra) {
        PackedThin body = (PackedThin) packed;
        boolean stale = substep % body.thin.assemblyPeriod == 0 && !extra;
        ThinNodes nodes = body.nodes;
        int factor = nodes.bands.length / 2;

        if (stale) {
            assembly.run(body);
        }
        if (addContacts(body, meetings, factor, stale)) {
            for (int node = 0; node < nodes.count; node++) {
                int at = factor + Band.blockAt(nodes, node, node);
                Band.addIdentity(
                        nodes.bands, at, nodes.ridge * (nodes.bands[at] + nodes.bands[at + 5] + nodes.bands[at + 10]));
            }
            band.factor(nodes, factor);
        }
        for (int node = 0; node < nodes.count; node++) {
            int first = nodes.supportStarts[node], end = nodes.supportStarts[node + 1];
            blend(body.step, nodes.supportVertices, nodes.supportWeights, first, end, term);
            store(nodes.vectors, RESIDUAL * length(body) + 4 * node, term);
        }
        return false;
    }

    @Override
    public void precondition(PackedBody body) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        System.arraycopy(nodes.vectors, RESIDUAL * length(body), nodes.vectors, WORK * length(body), length(body));
        band.solve(nodes, nodes.bands.length / 2);
    }

    @Override
    public Vector3f prolong(PackedBody body, int vertex, int moves, Vector3f store) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        store.zero();
        for (int place = 4 * vertex; place < 4 * vertex + 4; place++) {
            addTo(store, nodes.weights[place], nodes.vectors, moves + 4 * nodes.ofVertex[place]);
        }
        return store;
    }

    @Override
    public void prolongAll(PackedBody body, int moves, Vector3f scratch) {
        ThinNodes nodes = ((PackedThin) body).nodes;
        float[] vectors = nodes.vectors, weights = nodes.weights, step = body.step;
        float longest = ((PackedThin) body).thin.longestMove;
        for (int at = 0; at < step.length; at += 4) {
            float x = 0, y = 0, z = 0;
            for (int k = 0; k < 4; k++) {
                int node = moves + 4 * nodes.ofVertex[at + k];
                x += weights[at + k] * vectors[node];
                y += weights[at + k] * vectors[node + 1];
                z += weights[at + k] * vectors[node + 2];
            }
            // Rounding can ruin the factor of a matrix that is too stiff for floats. The sweeps then carry on alone.
            store(step, at, x * x + y * y + z * z < longest * longest ? scratch.set(x, y, z) : Vector3f.ZERO);
        }
    }

    @Override
    public void restrict(PackedBody body, Meetings meetings) {
        int work = WORK * length(body);
        Arrays.fill(vectors(body), work, work + length(body), 0);
        for (int v = 0; v < body.vertexCount; v++) {
            if (body.touching[v] > 1) {
                share(((PackedThin) body).nodes, v, Press.spotForce(meetings, body, v, term), work);
            }
        }
    }

    /** Adds a force on a vertex to its nodes, in the vector that starts at a place. */
    private static void share(ThinNodes nodes, int v, Vector3f force, int vector) {
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            if (nodes.weights[place] > 0) {
                add(nodes.vectors, vector + 4 * nodes.ofVertex[place], nodes.weights[place], force);
            }
        }
    }

    /** Sets the second band to the first plus the contacts, unless there is nothing new, and returns whether it did. */
    private boolean addContacts(PackedThin body, Meetings meetings, int factor, boolean stale) {
        boolean copied = stale;
        if (stale) {
            System.arraycopy(body.nodes.bands, 0, body.nodes.bands, factor, factor);
        }
        for (int v = 0; v < body.vertexCount; v++) {
            if (body.touching[v] == 0) {
                continue;
            }
            contact.addAround(body, meetings, v, Vector3f.ZERO, block.clear());
            if (block.isStiff()) {
                if (!copied) {
                    System.arraycopy(body.nodes.bands, 0, body.nodes.bands, factor, factor);
                    copied = true;
                }
                addVertex(body.nodes, factor, v);
            }
        }
        return copied;
    }

    /** A vertex's nodes ascend, and those with no weight are last. */
    private void addVertex(ThinNodes nodes, int start, int v) {
        float[] m = nodes.bands;
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            for (int other = place; other < 4 * v + 4 && nodes.weights[other] > 0; other++) {
                int at = start + Band.blockAt(nodes, nodes.ofVertex[other], nodes.ofVertex[place]);
                float weight = nodes.weights[place] * nodes.weights[other];
                add(m, at, weight, term.set(block.xx, block.xy, block.xz));
                add(m, at + 4, weight, term.set(block.xy, block.yy, block.yz));
                add(m, at + 8, weight, term.set(block.xz, block.yz, block.zz));
            }
        }
    }
}
