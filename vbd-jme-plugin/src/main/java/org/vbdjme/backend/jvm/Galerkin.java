package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinNodes;

/** A thin body's coarse level, whose matrix is the sweeps' own as it is now. See galerkin.cl. */
final class Galerkin implements Level {
    private final Stretch stretch = new Stretch();
    private final Lanes[] corners = {new Lanes(), new Lanes(), new Lanes()};
    private final Batch.Row shapes = new Batch.Row(Batch.MOST);
    private final Band band = new Band();
    private final Contact contact = new Contact();

    private final Block block = new Block();
    // The element in hand: its tangents and its tension.
    private final Vector3f along = new Vector3f();
    private final Vector3f athwart = new Vector3f();
    private float tension;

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
            assemble(body);
        }
        if (addContacts(body, meetings, factor, stale)) {
            for (int node = 0; node < nodes.count; node++) {
                int at = factor + Band.blockAt(nodes, node, node);
                addIdentity(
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

    /** One thread has the whole body, so it adds up element by element. */
    private void assemble(PackedThin body) {
        ThinNodes nodes = body.nodes;
        Arrays.fill(nodes.bands, 0, nodes.bands.length / 2, 0);
        for (int first = 0, end = 0, batch = -1; first < nodes.slopes.length; first = end) {
            int element = nodes.slopeKeys[first + 1];
            while (nodes.slopeKeys[end + 1] == element) {
                end += 2;
            }
            int link = element - PACKET * body.weave.triangleRows();
            if (link < 0 && element / Batch.MOST != batch) {
                batch = element / Batch.MOST;
                measureBatch(body, batch);
            }
            addElement(body, first, end, link < 0 ? measureTriangle(body, element) : measureLink(body, link));
        }
        for (int i = 0; i < nodes.masses.length; i++) {
            addIdentity(nodes.bands, BAND_BLOCK * i, body.conditions.moduli.inertia() * nodes.masses[i]);
        }
        if (body.thin.bending > 0 && !body.thin.stiff) {
            lumpBending(body);
        }
    }

    private static void lumpBending(PackedThin body) {
        ThinNodes nodes = body.nodes;
        for (int node = 0; node < nodes.count; node++) {
            float sum = 0;
            for (int i = nodes.supportStarts[node]; i < nodes.supportStarts[node + 1]; i++) {
                sum += nodes.supportWeights[i] * body.folds.pulls[4 * nodes.supportVertices[i] + 3];
            }
            addIdentity(nodes.bands, Band.blockAt(nodes, node, node), sum);
        }
    }

    private void measureBatch(PackedThin body, int batch) {
        int first = batch * Batch.MOST / PACKET,
                rows = Math.min(Batch.MOST / PACKET, body.weave.triangleRows() - first);
        for (int row = first, to = 0; row < first + rows; row++, to += PACKET) {
            for (int k = 0; k < 3; k++) {
                corners[k].gather(body.position, body.weave.triangleCorners, PACKET * (3 * row + k), to, PACKET);
            }
            shapes.copy(body.weave.triangleWeights, row, to, PACKET);
        }
        stretch.measure(body, corners[0], corners[1], corners[2], shapes, PACKET * rows);
    }

    /** Sets the tangents and tension, and returns the stiffness of the tangents. */
    private float measureTriangle(PackedThin body, int triangle) {
        int i = triangle % Batch.MOST, at = 3 * triangle - 2 * (triangle % PACKET);
        int[] vertices = body.weave.triangleCorners;
        along.set(stretch.a.x[i], stretch.a.y[i], stretch.a.z[i]);
        athwart.set(stretch.b.x[i], stretch.b.y[i], stretch.b.z[i]);
        float bending = bendingAt(body, vertices[at])
                + bendingAt(body, vertices[at + PACKET])
                + bendingAt(body, vertices[at + 2 * PACKET]);
        tension = shapes.area()[i] * (stretch.tension(i) + bending / (3 * 8));
        return shapes.area()[i] * stretch.scale[i] * body.conditions.moduli.mu();
    }

    private float measureLink(PackedThin body, int link) {
        float[] weights = body.weave.linkWeights;
        addTo(
                load(body.position, 4 * body.weave.linkEnds[2 * link + 1], term),
                -1,
                body.position,
                4 * body.weave.linkEnds[2 * link]);
        float length = FastMath.sqrt(term.lengthSquared() + Elastic.TINY);
        float rest = weights[3 * link + 1] - body.summary[SUMMARY_TIME_LEFT] * weights[3 * link + 2];
        float across = weights[3 * link] * Math.min(Math.abs(length - rest) / length, 1);
        along.set(term).divideLocal(length);
        athwart.zero();
        tension = across
                + (bendingAt(body, body.weave.linkEnds[2 * link]) + bendingAt(body, body.weave.linkEnds[2 * link + 1]))
                        / (2 * 4);
        return (weights[3 * link] - across) / 2;
    }

    private static float bendingAt(PackedThin body, int v) {
        return body.thin.stiff ? body.thin.kinking * body.folds.pulls[4 * v + 3] : 0;
    }

    private void addElement(PackedThin body, int first, int end, float k) {
        ThinNodes nodes = body.nodes;
        float[] m = nodes.bands, slopes = nodes.slopes;
        float ax = along.x, ay = along.y, az = along.z, bx = athwart.x, by = athwart.y, bz = athwart.z;
        float xx = k * (ax * ax + bx * bx) + tension, xy = k * (ax * ay + bx * by), xz = k * (ax * az + bx * bz);
        float yy = k * (ay * ay + by * by) + tension,
                yz = k * (ay * az + by * bz),
                zz = k * (az * az + bz * bz) + tension;
        float swelling = body.conditions.moduli.lambda() / body.conditions.moduli.mu();
        for (int own = first; own < end; own += 2) {
            float g = slopes[own], h = slopes[own + 1];
            float ux = k * (g * ax + h * bx), uy = k * (g * ay + h * by), uz = k * (g * az + h * bz);
            for (int other = own; other < end; other += 2) {
                float p = slopes[other], q = slopes[other + 1], overlap = g * p + h * q;
                float wx = p * ax + q * bx, wy = p * ay + q * by, wz = p * az + q * bz;
                int at = Band.blockAt(nodes, nodes.slopeKeys[other], nodes.slopeKeys[own]);
                m[at] += overlap * xx + ux * wx * (1 + swelling);
                m[at + 1] += overlap * xy + uy * wx + swelling * (ux * wy);
                m[at + 2] += overlap * xz + uz * wx + swelling * (ux * wz);
                m[at + 4] += overlap * xy + ux * wy + swelling * (uy * wx);
                m[at + 5] += overlap * yy + uy * wy * (1 + swelling);
                m[at + 6] += overlap * yz + uz * wy + swelling * (uy * wz);
                m[at + 8] += overlap * xz + ux * wz + swelling * (uz * wx);
                m[at + 9] += overlap * yz + uy * wz + swelling * (uz * wy);
                m[at + 10] += overlap * zz + uz * wz * (1 + swelling);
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

    private static void addIdentity(float[] blocks, int at, float scale) {
        blocks[at] += scale;
        blocks[at + 5] += scale;
        blocks[at + 10] += scale;
    }
}
