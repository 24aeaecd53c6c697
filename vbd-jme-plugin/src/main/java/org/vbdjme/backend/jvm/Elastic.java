package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;

import org.vbdjme.backend.Elements;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.mesh.Moduli;

/**
 * A solid's elasticity and damping, about one vertex. The derivation is in elastic.cl.
 */
final class Elastic {
    /** Square metres that keep an edge of no length from dividing by zero. */
    static final float TINY = 1e-18f;

    private Elastic() {}

    static void addTets(PackedSolid body, int packet, int lane, int v, Block block) {
        Elements elements = body.elements;
        float[] x = body.position, weights = elements.stripWeights;
        int[] strip = elements.stripVertices;
        Moduli moduli = body.conditions.moduli;
        float mu = moduli.mu(), lambda = moduli.lambda();
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;

        int first = body.packets.records[packet + PACKET_FACE_START],
                end = body.packets.records[packet + PACKET_FACE_END];
        int older = 4 * strip[PACKET * first + lane], last = 4 * strip[PACKET * (first + 1) + lane];
        float ax = x[last] - x[older], ay = x[last + 1] - x[older + 1], az = x[last + 2] - x[older + 2];
        float px = x[last], py = x[last + 1], pz = x[last + 2];
        for (int row = first + 2; row < end; row++) {
            int next = 4 * strip[PACKET * row + lane];
            float qx = x[next], qy = x[next + 1], qz = x[next + 2];
            float bx = qx - px, by = qy - py, bz = qz - pz;
            float nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
            float overRest = weights[2 * PACKET * row + lane], share = weights[2 * PACKET * row + PACKET + lane];
            float j = overRest * ((qx - x[v]) * nx + (qy - x[v + 1]) * ny + (qz - x[v + 2]) * nz);
            float pull = share * (lambda * (j - 1) - mu), stiffness = share * overRest * lambda;
            fx += pull * nx;
            fy += pull * ny;
            fz += pull * nz;
            float sx = stiffness * nx, sy = stiffness * ny;
            xx += sx * nx;
            xy += sx * ny;
            xz += sx * nz;
            yy += sy * ny;
            yz += sy * nz;
            zz += stiffness * nz * nz;
            ax = bx;
            ay = by;
            az = bz;
            px = qx;
            py = qy;
            pz = qz;
        }
        block.force.addLocal(fx, fy, fz);
        block.addHessian(xx, xy, xz, yy, yz, zz);
    }

    static void addEdges(PackedSolid body, int packet, int lane, int v, Block block) {
        Elements elements = body.elements;
        float[] x = body.position, u = body.shift, weights = elements.edgeWeights;
        float mu = body.conditions.moduli.mu(), viscosity = body.conditions.moduli.viscosity();
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, springs = 0;

        int end = body.packets.records[packet + PACKET_EDGE_END];
        for (int row = body.packets.records[packet + PACKET_EDGE_START]; row < end; row++) {
            int other = 4 * elements.edgeVertices[PACKET * row + lane];
            float ex = x[other] - x[v], ey = x[other + 1] - x[v + 1], ez = x[other + 2] - x[v + 2];
            float pull = mu * weights[2 * PACKET * row + lane];
            springs += pull;
            if (viscosity > 0) {
                float dashpot =
                        viscosity * weights[2 * PACKET * row + PACKET + lane] / (ex * ex + ey * ey + ez * ez + TINY);
                float sx = dashpot * ex, sy = dashpot * ey, sz = dashpot * ez;
                pull += sx * (u[other] - u[v]) + sy * (u[other + 1] - u[v + 1]) + sz * (u[other + 2] - u[v + 2]);
                xx += sx * ex;
                xy += sx * ey;
                xz += sx * ez;
                yy += sy * ey;
                yz += sy * ez;
                zz += sz * ez;
            }
            fx += pull * ex;
            fy += pull * ey;
            fz += pull * ez;
        }
        block.force.addLocal(fx, fy, fz);
        block.addHessian(xx + springs, xy, xz, yy + springs, yz, zz + springs);
    }
}
