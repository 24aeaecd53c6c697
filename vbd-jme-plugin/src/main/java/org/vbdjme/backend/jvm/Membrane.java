package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CAUTION;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;

import com.jme3.math.FastMath;
import org.vbdjme.backend.PackedThin;

/** A thin body's elements: triangles of cloth, and springs. The derivation is in membrane.cl. */
final class Membrane {
    /** Below this squared stretch, a crushed triangle's force fades. */
    private static final float LEAST_SQUARE = 0.0025f;

    // The triangle in hand: its tangents, its stress, the size of that, and what turns tangents into stiffnesses.
    float ax, ay, az, bx, by, bz, s11, s12, tension, scale;

    /** Measures a triangle from its corner at float {@code v}, with the weights of a fan or a triangle. */
    void stretch(PackedThin body, int v, int next, int last, float[] weights, int at) {
        float[] x = body.position;
        float ex = x[last] - x[next], ey = x[last + 1] - x[next + 1], ez = x[last + 2] - x[next + 2];
        float overBase = weights[at], foot = weights[at + PACKET], overHeight = weights[at + 2 * PACKET];
        bx = overBase * ex;
        by = overBase * ey;
        bz = overBase * ez;
        ax = overHeight * (x[v] - x[next] - foot * ex);
        ay = overHeight * (x[v + 1] - x[next + 1] - foot * ey);
        az = overHeight * (x[v + 2] - x[next + 2] - foot * ez);
        respond(body, ax * ax + ay * ay + az * az, ax * bx + ay * by + az * bz, bx * bx + by * by + bz * bz);
    }

    private void respond(PackedThin body, float aa, float ab, float bb) {
        float mu = body.conditions.moduli.mu(), lambda = body.conditions.moduli.lambda();
        float mean = (aa + bb) / 2, gap = (aa - bb) / 2, radius = FastMath.sqrt(gap * gap + ab * ab + Elastic.TINY);
        float major, minor, overRadius;
        if (body.thin.stvk) {
            major = mu * (mean + radius - 1) + lambda * (mean - 1);
            minor = mu * (mean - radius - 1) + lambda * (mean - 1);
            overRadius = 1 / radius;
            scale = 1;
        } else {
            float most = FastMath.sqrt(mean + radius > LEAST_SQUARE ? mean + radius : LEAST_SQUARE),
                    least = FastMath.sqrt(mean - radius > LEAST_SQUARE ? mean - radius : LEAST_SQUARE);
            float swell = lambda * (most + least - 2);
            major = 2 * mu * (most - 1) + swell;
            minor = 2 * mu * (least - 1) + swell;
            // Wrinkled cloth bears load along its wrinkles alone.
            float wrinkled = greater(major, greater(body.thin.young * (most - 1), 0));
            float inverse = 1 / (most * least * radius), overMost = inverse * least * radius;
            major = (wrinkled + body.thin.wrinkling * (major - wrinkled)) * overMost;
            minor = greater(minor, body.thin.wrinkling * minor) * (inverse * most * radius);
            overRadius = inverse * most * least;
            scale = -greater(-overMost * overMost, -1);
        }
        float split = (major - minor) / 2 * overRadius;
        s11 = (major + minor) / 2 + split * gap;
        s12 = split * ab;
        tension = greater(Math.abs(major), Math.abs(minor));
    }

    /** A maximum with no branch to mispredict, and none of the care for NaN that makes the library's slow. */
    private static float greater(float a, float b) {
        return (a + b + Math.abs(a - b)) * 0.5f;
    }

    void addTriangles(PackedThin body, int packet, int lane, int v, Block block) {
        int[] fan = body.weave.fanVertices;
        float[] weights = body.weave.fanWeights;
        float mu = body.conditions.moduli.mu(), along = 2 * mu + body.conditions.moduli.lambda();
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, taut = 0;
        int end = body.packets.records[packet + PACKET_FACE_END];
        for (int row = body.packets.records[packet + PACKET_FACE_START]; row < end; row++) {
            int others = 2 * PACKET * row + lane, at = 4 * PACKET * row + lane;
            stretch(body, v, 4 * fan[others], 4 * fan[others + PACKET], weights, at);
            float overHeight = weights[at + 2 * PACKET], arm = overHeight * weights[at + 3 * PACKET];
            float p = arm * s11, q = arm * s12;
            fx -= p * ax + q * bx;
            fy -= p * ay + q * by;
            fz -= p * az + q * bz;
            arm *= CAUTION * overHeight;
            taut += arm * tension;
            p = arm * scale * along;
            q = arm * scale * mu;
            xx += p * ax * ax + q * bx * bx;
            xy += p * ax * ay + q * bx * by;
            xz += p * ax * az + q * bx * bz;
            yy += p * ay * ay + q * by * by;
            yz += p * ay * az + q * by * bz;
            zz += p * az * az + q * bz * bz;
        }
        block.force.addLocal(fx, fy, fz);
        block.addHessian(xx + taut, xy, xz, yy + taut, yz, zz + taut);
    }

    static void addSprings(PackedThin body, int packet, int lane, int v, Block block) {
        float[] x = body.position, weights = body.weave.springWeights;
        int end = body.packets.records[packet + PACKET_EDGE_END];
        for (int row = body.packets.records[packet + PACKET_EDGE_START]; row < end; row++) {
            int other = 4 * body.weave.springVertices[PACKET * row + lane], at = 3 * PACKET * row + lane;
            float ex = x[other] - x[v], ey = x[other + 1] - x[v + 1], ez = x[other + 2] - x[v + 2];
            float stiffness = weights[at], length = FastMath.sqrt(ex * ex + ey * ey + ez * ez + Elastic.TINY);
            float rest = weights[at + PACKET] - body.summary[SUMMARY_TIME_LEFT] * weights[at + 2 * PACKET];
            float pull = stiffness * (length - rest) / length, across = Math.min(Math.abs(pull), stiffness);
            float k = (stiffness - across) / (length * length);
            block.force.addLocal(pull * ex, pull * ey, pull * ez);
            block.addHessian(
                    k * ex * ex + across,
                    k * ex * ey,
                    k * ex * ez,
                    k * ey * ey + across,
                    k * ey * ez,
                    k * ez * ez + across);
        }
    }
}
