package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BAND_BLOCK;
import static org.vbdjme.backend.Layout.PATCH_SAMPLES;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Quilt.PATCH_SIZE;
import static org.vbdjme.backend.jvm.Tangents.FIRST;
import static org.vbdjme.backend.jvm.Tangents.MIXED;
import static org.vbdjme.backend.jvm.Tangents.SECOND;
import static org.vbdjme.backend.jvm.Tangents.SKEW;

import java.util.Arrays;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinNodes;

/** Assembles a thin body's coarse matrix, without its contacts. The derivation is in galerkin.cl. */
final class Assembly {
    private Assembly() {}

    /** Assembles some nodes' columns. It takes their slopes as they lie, and so meets each patch once. */
    static void assemble(PackedThin body, Slice own) {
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
        float[] stiffnesses = nodes.quilt(body.weave).stiffnesses;
        for (int slope = first; slope <= last; ) {
            boolean owned = keys[2 * slope] >= own.first && keys[2 * slope] < own.end;
            slope = owned ? addPatch(nodes, stiffnesses, slope, own.end) : slope + 1;
        }
        if (body.thin.bending > 0 && !body.thin.stiff) {
            lumpBending(body, own);
        }
    }

    /**
     * Adds a patch to the columns of its nodes, from that of a slope in its first sample to the last before a limit.
     * Returns the first slope of the next patch.
     */
    private static int addPatch(ThinNodes nodes, float[] stiffnesses, int slope, int endNode) {
        int[] keys = nodes.patches.slopeKeys();
        int sample = keys[2 * slope + 1], start = slope, end = slope;
        while (start > 0 && keys[2 * start - 1] == sample) {
            start--;
        }
        while (keys[2 * end + 1] == sample) {
            end++;
        }
        int next = end;
        while (keys[2 * next + 1] > sample && keys[2 * next + 1] < sample + PATCH_SAMPLES) {
            next += end - start;
        }
        for (int own = slope; own < end && keys[2 * own] < endNode; own++) {
            for (int other = own; other < end; other++) {
                addPair(nodes, stiffnesses, 2 * own, 2 * other, 2 * (end - start), 2 * next);
            }
        }
        return next;
    }

    /** Adds the block of two nodes, given the places of their first slopes, and how the other samples' follow. */
    private static void addPair(ThinNodes nodes, float[] k, int own, int other, int stride, int end) {
        int[] keys = nodes.patches.slopeKeys();
        float[] slopes = nodes.patches.slopes();
        float a = 0, b = 0, ab = 0, ba = 0;
        for (int at = own; at < end; at += stride) {
            float g = slopes[at], h = slopes[at + 1], p = slopes[at + other - own], q = slopes[at + other - own + 1];
            a += g * p;
            b += h * q;
            ab += g * q;
            ba += h * p;
        }
        int patch = PATCH_SIZE * (keys[own + 1] / PATCH_SAMPLES);
        float sum = ab + ba, skew = ab - ba;
        float xx = entry(k, patch, a, b, sum), yy = entry(k, patch + 1, a, b, sum), zz = entry(k, patch + 2, a, b, sum);
        float yz = entry(k, patch + 3, a, b, sum), u = skew * k[patch + SKEW];
        float xz = entry(k, patch + 4, a, b, sum), v = skew * k[patch + SKEW + 1];
        float xy = entry(k, patch + 5, a, b, sum), w = skew * k[patch + SKEW + 2];
        int at = Band.blockAt(nodes, keys[other], keys[own]);
        add(nodes.bands, at, xx, xy - w, xz - v);
        add(nodes.bands, at + 4, xy + w, yy, yz - u);
        add(nodes.bands, at + 8, xz + v, yz + u, zz);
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
