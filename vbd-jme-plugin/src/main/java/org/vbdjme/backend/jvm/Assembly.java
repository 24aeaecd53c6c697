package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Packed.store;
import static org.vbdjme.backend.Quilt.PATCH_SIZE;
import static org.vbdjme.backend.jvm.Tangents.FIRST;
import static org.vbdjme.backend.jvm.Tangents.MIXED;
import static org.vbdjme.backend.jvm.Tangents.SECOND;
import static org.vbdjme.backend.jvm.Tangents.SKEW;

import org.vbdjme.backend.BandTerms;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Quilt;
import org.vbdjme.backend.ThinNodes;

/** Assembles a thin body's coarse matrix, without its contacts. The derivation is in galerkin.cl. */
final class Assembly {
    private Assembly() {}

    /** Assembles some nodes' columns. */
    static void assemble(PackedThin body, Slice own) {
        ThinNodes nodes = body.nodes;
        Quilt quilt = nodes.quilt(body.weave);
        for (int block = nodes.width * own.first; block < nodes.width * own.end; block++) {
            sumBlock(quilt, block, body.conditions.moduli.inertia() * nodes.masses[block], nodes.bands);
        }
        if (body.thin.bending > 0 && !body.thin.stiff) {
            lumpBending(body, own);
        }
    }

    private static void sumBlock(Quilt quilt, int block, float inertia, float[] band) {
        BandTerms terms = quilt.terms;
        float[] k = quilt.stiffnesses, products = terms.products;
        float xx = inertia, yy = inertia, zz = inertia, yz = 0, xz = 0, xy = 0, u = 0, v = 0, w = 0;
        for (int term = terms.starts[block], end = terms.starts[block + 1]; term < end; term++) {
            int at = PATCH_SIZE * terms.patches[term];
            float first = products[4 * term], second = products[4 * term + 1], mixed = products[4 * term + 2];
            xx += entry(k, at, first, second, mixed);
            yy += entry(k, at + 1, first, second, mixed);
            zz += entry(k, at + 2, first, second, mixed);
            yz += entry(k, at + 3, first, second, mixed);
            xz += entry(k, at + 4, first, second, mixed);
            xy += entry(k, at + 5, first, second, mixed);
            float skew = products[4 * term + 3];
            u += skew * k[at + SKEW];
            v += skew * k[at + SKEW + 1];
            w += skew * k[at + SKEW + 2];
        }
        store(band, BAND_BLOCK * block, xx, xy - w, xz - v);
        store(band, BAND_BLOCK * block + 4, xy + w, yy, yz - u);
        store(band, BAND_BLOCK * block + 8, xz + v, yz + u, zz);
    }

    private static float entry(float[] k, int at, float first, float second, float mixed) {
        return first * k[at + FIRST] + second * k[at + SECOND] + mixed * k[at + MIXED];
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
