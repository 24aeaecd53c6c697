package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinNodes;
import org.vbdjme.backend.Weave;

/** Assembles a thin body's coarse matrix, without its contacts. The derivation is in galerkin.cl. */
final class Assembly {
    /** An element's floats among the tangents: a, its tension, b, and the stiffness of the two. */
    static final int ELEMENT = 8;

    private final Stretch stretch = new Stretch();
    private final Lanes[] corners = {new Lanes(), new Lanes(), new Lanes()};
    private final Batch.Row shapes = new Batch.Row(Batch.MOST);
    private final Vector3f term = new Vector3f();
    private final Stiffness stiffness = new Stiffness();

    /** Finds the tangents of some rows of triangles. */
    void measureRows(PackedThin body, Slice rows) {
        for (int row = rows.first; row < rows.end; row += Batch.MOST / PACKET) {
            measureTriangles(body, row, Math.min(Batch.MOST / PACKET, rows.end - row));
        }
    }

    void measureLinks(PackedThin body) {
        for (int link = 0; link < body.weave.linkCount(); link++) {
            measureLink(body, link);
        }
    }

    /** Assembles some nodes' columns. It takes their slopes as they lie, and so meets each patch once. */
    void assemble(PackedThin body, Slice own) {
        ThinNodes nodes = body.nodes;
        Arrays.fill(nodes.bands, BAND_BLOCK * nodes.width * own.first, BAND_BLOCK * nodes.width * own.end, 0);
        for (int i = nodes.width * own.first; i < nodes.width * own.end; i++) {
            Band.addIdentity(nodes.bands, BAND_BLOCK * i, body.conditions.moduli.inertia() * nodes.masses[i]);
        }
        int first = Integer.MAX_VALUE, last = -1;
        for (int node = own.first; node < own.end; node++) {
            if (nodes.slopesOf.size(node) > 0) {
                first = Math.min(first, nodes.slopesOf.items()[nodes.slopesOf.starts()[node]]);
                last = Math.max(last, nodes.slopesOf.items()[nodes.slopesOf.starts()[node + 1] - 1]);
            }
        }
        int[] keys = nodes.patches.slopeKeys();
        for (int slope = first; slope <= last; slope++) {
            if (keys[2 * slope] >= own.first && keys[2 * slope] < own.end) {
                slope = stiffness.addPatch(body, slope, own.end) - 1;
            }
        }
        if (body.thin.bending > 0 && !body.thin.stiff) {
            lumpBending(body, own);
        }
    }

    private void measureTriangles(PackedThin body, int firstRow, int rows) {
        Weave weave = body.weave;
        for (int row = firstRow, to = 0; row < firstRow + rows; row++, to += PACKET) {
            for (int k = 0; k < 3; k++) {
                corners[k].gather(body.position, weave.triangleCorners, PACKET * (3 * row + k), to, PACKET);
            }
            shapes.copy(weave.triangleWeights, row, to, PACKET);
        }
        stretch.measure(body, corners[0], corners[1], corners[2], shapes, PACKET * rows);
        float[] tangents = weave.tangents, area = shapes.area();
        float mu = body.conditions.moduli.mu();
        for (int i = 0, at = ELEMENT * PACKET * firstRow; i < PACKET * rows; i++, at += ELEMENT) {
            tangents[at] = stretch.a.x[i];
            tangents[at + 1] = stretch.a.y[i];
            tangents[at + 2] = stretch.a.z[i];
            tangents[at + 3] = area[i] * stretch.tension(i);
            tangents[at + 4] = stretch.b.x[i];
            tangents[at + 5] = stretch.b.y[i];
            tangents[at + 6] = stretch.b.z[i];
            tangents[at + 7] = area[i] * stretch.scale[i] * mu;
        }
        for (int i = 0; body.thin.stiff && i < PACKET * rows; i++) {
            int[] vertices = weave.triangleCorners;
            int at = 3 * PACKET * (firstRow + i / PACKET) + i % PACKET;
            float bending = bendingAt(body, vertices[at])
                    + bendingAt(body, vertices[at + PACKET])
                    + bendingAt(body, vertices[at + 2 * PACKET]);
            tangents[ELEMENT * (PACKET * firstRow + i) + 3] += area[i] * bending / (3 * 8);
        }
    }

    private void measureLink(PackedThin body, int link) {
        float[] weights = body.weave.linkWeights, tangents = body.weave.tangents;
        int from = body.weave.linkEnds[2 * link], to = body.weave.linkEnds[2 * link + 1];
        addTo(load(body.position, 4 * to, term), -1, body.position, 4 * from);
        float length = FastMath.sqrt(term.lengthSquared() + Elastic.TINY);
        float rest = weights[3 * link + 1] - body.summary[SUMMARY_TIME_LEFT] * weights[3 * link + 2];
        float across = weights[3 * link] * Math.min(Math.abs(length - rest) / length, 1);
        int at = ELEMENT * (PACKET * body.weave.triangleRows() + link);
        store(tangents, at, term.divideLocal(length));
        tangents[at + 3] = across + (bendingAt(body, from) + bendingAt(body, to)) / (2 * 4);
        tangents[at + 7] = (weights[3 * link] - across) / 2;
    }

    private static float bendingAt(PackedThin body, int v) {
        return body.thin.stiff ? body.thin.kinking * body.folds.pulls[4 * v + 3] : 0;
    }

    private static void lumpBending(PackedThin body, Slice own) {
        ThinNodes nodes = body.nodes;
        for (int node = own.first; node < own.end; node++) {
            float sum = 0;
            for (int i = nodes.supportStarts[node]; i < nodes.supportStarts[node + 1]; i++) {
                sum += nodes.supportWeights[i] * body.folds.pulls[4 * nodes.supportVertices[i] + 3];
            }
            Band.addIdentity(nodes.bands, Band.blockAt(nodes, node, node), sum);
        }
    }
}
