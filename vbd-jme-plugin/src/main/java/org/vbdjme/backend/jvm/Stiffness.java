package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PATCH_SAMPLES;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.jvm.Assembly.ELEMENT;

import com.jme3.math.FastMath;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinNodes;
import org.vbdjme.mesh.Patches;

/** A patch's share of the coarse matrix. Its block for two nodes is bilinear in their slopes: see galerkin.cl. */
final class Stiffness {
    /** What multiplies the slopes' first components, their second, and the sum of the two mixed products. */
    private final Block first = new Block(), second = new Block(), mixed = new Block();
    /** The difference of those multiplies a skew block, which has these entries. */
    private float skewXy, skewXz, skewYz;

    /**
     * Adds a patch to the columns of its nodes, from that of a slope in its first sample to the last before a limit.
     * Returns the first slope of the next patch.
     */
    int addPatch(PackedThin body, int slope, int endNode) {
        int[] keys = body.nodes.patches.slopeKeys();
        int sample = keys[2 * slope + 1], patch = sample / PATCH_SAMPLES, start = slope, end = slope;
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
        sum(body, patch);
        for (int own = slope; own < end && keys[2 * own] < endNode; own++) {
            for (int other = own; other < end; other++) {
                addPair(body.nodes, 2 * own, 2 * other, 2 * (end - start), 2 * next);
            }
        }
        return next;
    }

    /** Sums the outer products of the tangents, and makes the blocks of them. */
    private void sum(PackedThin body, int patch) {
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
        float own = 2 + swelling, even = (1 + swelling) / 2, odd = (1 - swelling) / 2;
        first.setHessian(
                own * axx + bxx + tension,
                own * axy + bxy,
                own * axz + bxz,
                own * ayy + byy + tension,
                own * ayz + byz,
                own * azz + bzz + tension);
        second.setHessian(
                own * bxx + axx + tension,
                own * bxy + axy,
                own * bxz + axz,
                own * byy + ayy + tension,
                own * byz + ayz,
                own * bzz + azz + tension);
        mixed.setHessian(
                2 * even * xx, even * (xy + yx), even * (xz + zx), 2 * even * yy, even * (yz + zy), 2 * even * zz);
        skewXy = odd * (xy - yx);
        skewXz = odd * (xz - zx);
        skewYz = odd * (yz - zy);
    }

    /** Adds the block of two nodes, given the places of their first slopes, and how the samples' follow. */
    private void addPair(ThinNodes nodes, int own, int other, int stride, int end) {
        float[] slopes = nodes.patches.slopes();
        float a = 0, b = 0, ab = 0, ba = 0;
        for (int at = own; at < end; at += stride) {
            float g = slopes[at], h = slopes[at + 1], p = slopes[at + other - own], q = slopes[at + other - own + 1];
            a += g * p;
            b += h * q;
            ab += g * q;
            ba += h * p;
        }
        float sum = ab + ba, skew = ab - ba;
        float xy = a * first.xy + b * second.xy + sum * mixed.xy, u = skew * skewXy;
        float xz = a * first.xz + b * second.xz + sum * mixed.xz, v = skew * skewXz;
        float yz = a * first.yz + b * second.yz + sum * mixed.yz, w = skew * skewYz;
        int at = Band.blockAt(
                nodes, nodes.patches.slopeKeys()[other], nodes.patches.slopeKeys()[own]);
        add(nodes.bands, at, a * first.xx + b * second.xx + sum * mixed.xx, xy - u, xz - v);
        add(nodes.bands, at + 4, xy + u, a * first.yy + b * second.yy + sum * mixed.yy, yz - w);
        add(nodes.bands, at + 8, xz + v, yz + w, a * first.zz + b * second.zz + sum * mixed.zz);
    }
}
