package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PATCH_SAMPLES;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.add;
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
import org.vbdjme.mesh.Patches;

/** Assembles a thin body's coarse matrix, without its contacts. The derivation is in galerkin.cl. */
final class Assembly {
    /** An element's floats among the tangents: a, its tension, b, and the stiffness of the two. */
    private static final int ELEMENT = 8;

    private final Stretch stretch = new Stretch();
    private final Lanes[] corners = {new Lanes(), new Lanes(), new Lanes()};
    private final Batch.Row shapes = new Batch.Row(Batch.MOST);
    private final Vector3f term = new Vector3f();
    /** The patch in hand: the blocks that the products of two slopes' components multiply, by columns. */
    private final float[] aa = new float[9], ab = new float[9], ba = new float[9], bb = new float[9];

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
        for (int slope = first, patch = -1; slope <= last; slope++) {
            if (keys[2 * slope] >= own.first && keys[2 * slope] < own.end) {
                if (keys[2 * slope + 1] / PATCH_SAMPLES != patch) {
                    patch = keys[2 * slope + 1] / PATCH_SAMPLES;
                    sumPatch(body, patch);
                }
                addSlope(nodes, 2 * slope);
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

    /** Sums the outer products of the tangents, and makes the four blocks of them. */
    private void sumPatch(PackedThin body, int patch) {
        Patches patches = body.nodes.patches;
        float[] t = body.weave.tangents;
        float axx = 0, axy = 0, axz = 0, ayy = 0, ayz = 0, azz = 0;
        float bxx = 0, bxy = 0, bxz = 0, byy = 0, byz = 0, bzz = 0;
        float xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0, tension = 0;
        for (int i = patches.starts()[patch], end = patches.starts()[patch + 1]; i < end; i++) {
            int at = ELEMENT * patches.elements()[i];
            float root = FastMath.sqrt(t[at + 7]);
            float c = root * patches.turns()[2 * i], s = root * patches.turns()[2 * i + 1];
            float ax = c * t[at] + s * t[at + 4], bx = c * t[at + 4] - s * t[at];
            float ay = c * t[at + 1] + s * t[at + 5], by = c * t[at + 5] - s * t[at + 1];
            float az = c * t[at + 2] + s * t[at + 6], bz = c * t[at + 6] - s * t[at + 2];
            tension += t[at + 3];
            axx += ax * ax;
            axy += ax * ay;
            axz += ax * az;
            ayy += ay * ay;
            ayz += ay * az;
            azz += az * az;
            bxx += bx * bx;
            bxy += bx * by;
            bxz += bx * bz;
            byy += by * by;
            byz += by * bz;
            bzz += bz * bz;
            xx += ax * bx;
            xy += ax * by;
            xz += ax * bz;
            yx += ay * bx;
            yy += ay * by;
            yz += ay * bz;
            zx += az * bx;
            zy += az * by;
            zz += az * bz;
        }
        float swelling = body.conditions.moduli.lambda() / body.conditions.moduli.mu();
        setEntries(0, 0, axx, bxx, xx, xx, tension, swelling);
        setEntries(1, 3, axy, bxy, yx, xy, 0, swelling);
        setEntries(2, 6, axz, bxz, zx, xz, 0, swelling);
        setEntries(4, 4, ayy, byy, yy, yy, tension, swelling);
        setEntries(5, 7, ayz, byz, zy, yz, 0, swelling);
        setEntries(8, 8, azz, bzz, zz, zz, tension, swelling);
    }

    /** Sets an entry of the four blocks and its mirror image, given those of a a^T, b b^T, a b^T and b a^T. */
    private void setEntries(int at, int mirror, float a, float b, float p, float q, float tension, float swelling) {
        aa[at] = aa[mirror] = (2 + swelling) * a + b + tension;
        bb[at] = bb[mirror] = (2 + swelling) * b + a + tension;
        ab[at] = ba[mirror] = p + swelling * q;
        ba[at] = ab[mirror] = q + swelling * p;
    }

    /** Adds a sample's share of the column of one of its slopes' nodes. */
    private void addSlope(ThinNodes nodes, int own) {
        int[] keys = nodes.patches.slopeKeys();
        float[] band = nodes.bands, slopes = nodes.patches.slopes();
        float g = slopes[own], h = slopes[own + 1];
        float a0 = g * aa[0] + h * ba[0], a1 = g * aa[1] + h * ba[1], a2 = g * aa[2] + h * ba[2];
        float a3 = g * aa[3] + h * ba[3], a4 = g * aa[4] + h * ba[4], a5 = g * aa[5] + h * ba[5];
        float a6 = g * aa[6] + h * ba[6], a7 = g * aa[7] + h * ba[7], a8 = g * aa[8] + h * ba[8];
        float b0 = g * ab[0] + h * bb[0], b1 = g * ab[1] + h * bb[1], b2 = g * ab[2] + h * bb[2];
        float b3 = g * ab[3] + h * bb[3], b4 = g * ab[4] + h * bb[4], b5 = g * ab[5] + h * bb[5];
        float b6 = g * ab[6] + h * bb[6], b7 = g * ab[7] + h * bb[7], b8 = g * ab[8] + h * bb[8];
        for (int other = own; keys[other + 1] == keys[own + 1]; other += 2) {
            float p = slopes[other], q = slopes[other + 1];
            int at = Band.blockAt(nodes, keys[other], keys[own]);
            add(band, at, p * a0 + q * b0, p * a1 + q * b1, p * a2 + q * b2);
            add(band, at + 4, p * a3 + q * b3, p * a4 + q * b4, p * a5 + q * b5);
            add(band, at + 8, p * a6 + q * b6, p * a7 + q * b7, p * a8 + q * b8);
        }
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
