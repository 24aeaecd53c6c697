package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Packed.add;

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

    /** Sets each vertex's step to the force of inertia and the elements. One thread can visit each just once. */
    static void findForces(PackedSolid body, Stress stress) {
        float[] force = body.step, aim = body.aim, shift = body.shift;
        for (int v = 0; v < force.length; v += 4) {
            for (int at = v; at < v + 3; at++) {
                force[at] = aim[v + 3] * (aim[at] - shift[at]);
            }
        }
        for (int packet = 0; packet < body.packets.records.length; packet += PACKET_SIZE) {
            pullEdges(body, packet);
        }
        for (int row = 0; row < body.elements.tetRows(); row++) {
            if (body.elements.wholeTets.length == 0) {
                pressTets(body, row);
            } else {
                stress.addForces(body, row);
            }
        }
    }

    private static void pullEdges(PackedSolid body, int packet) {
        int[] records = body.packets.records, others = body.elements.edgeVertices;
        float[] x = body.position, u = body.shift, weights = body.elements.edgeWeights;
        float mu = body.conditions.moduli.mu(), viscosity = body.conditions.moduli.viscosity();
        int first = records[packet + PACKET_EDGE_START], end = records[packet + PACKET_EDGE_END];
        for (int lane = 0; lane < records[packet + PACKET_COUNT]; lane++) {
            int v = 4 * (records[packet + PACKET_FIRST] + lane);
            float fx = 0, fy = 0, fz = 0;
            // Neighbours ascend, so those below the vertex come first: that counts each edge once.
            for (int row = first, o; row < end && (o = 4 * others[PACKET * row + lane]) < v; row++) {
                float ex = x[o] - x[v], ey = x[o + 1] - x[v + 1], ez = x[o + 2] - x[v + 2];
                float pull = mu * weights[2 * PACKET * row + lane];
                if (viscosity > 0) {
                    float rate = ex * (u[o] - u[v]) + ey * (u[o + 1] - u[v + 1]) + ez * (u[o + 2] - u[v + 2]);
                    float dashpot = viscosity * weights[2 * PACKET * row + PACKET + lane];
                    pull += dashpot * rate / (ex * ex + ey * ey + ez * ez + TINY);
                }
                add(body.step, o, -pull * ex, -pull * ey, -pull * ez);
                fx += pull * ex;
                fy += pull * ey;
                fz += pull * ez;
            }
            add(body.step, v, fx, fy, fz);
        }
    }

    private static void pressTets(PackedSolid body, int row) {
        int[] corners = body.elements.tetCorners;
        float[] x = body.position, force = body.step, weights = body.elements.tetWeights;
        float mu = body.conditions.moduli.mu(), lambda = body.conditions.moduli.lambda();
        for (int lane = 0; lane < PACKET; lane++) {
            int at = 4 * PACKET * row + lane, o = 4 * corners[at], a = 4 * corners[at + PACKET];
            int b = 4 * corners[at + 2 * PACKET], c = 4 * corners[at + 3 * PACKET];
            float ax = x[a] - x[o], ay = x[a + 1] - x[o + 1], az = x[a + 2] - x[o + 2];
            float bx = x[b] - x[o], by = x[b + 1] - x[o + 1], bz = x[b + 2] - x[o + 2];
            float cx = x[c] - x[o], cy = x[c + 1] - x[o + 1], cz = x[c + 2] - x[o + 2];
            float nx = by * cz - bz * cy, ny = bz * cx - bx * cz, nz = bx * cy - by * cx;
            float overRest = weights[2 * PACKET * row + lane], volume = weights[2 * PACKET * row + PACKET + lane];
            float pressure = volume * overRest * (mu - lambda * (overRest * (ax * nx + ay * ny + az * nz) - 1));
            // Each corner is pushed along the area vector of the face opposite it.
            float px = pressure * ax, py = pressure * ay, pz = pressure * az;
            float fx = pressure * nx, fy = pressure * ny, fz = pressure * nz;
            float gx = cy * pz - cz * py, gy = cz * px - cx * pz, gz = cx * py - cy * px;
            float hx = py * bz - pz * by, hy = pz * bx - px * bz, hz = px * by - py * bx;
            add(force, a, fx, fy, fz);
            add(force, b, gx, gy, gz);
            add(force, c, hx, hy, hz);
            add(force, o, -fx - gx - hx, -fy - gy - hy, -fz - gz - hz);
        }
    }

    /** Stores a vertex's block of everything but contact. */
    static Block block(PackedSolid body, int packet, int lane, Stress stress, Block store) {
        int v = 4 * (body.packets.records[packet + PACKET_FIRST] + lane);
        float[] aim = body.aim, shift = body.shift;
        float inertia = aim[v + 3];
        store.force
                .set(aim[v] - shift[v], aim[v + 1] - shift[v + 1], aim[v + 2] - shift[v + 2])
                .multLocal(inertia);
        store.xx = store.yy = store.zz = inertia;
        store.xy = store.xz = store.yz = store.energy = 0;
        if (body.isProjected()) {
            return store;
        }
        if (body.elements.wholeTets.length == 0) {
            addTets(body, packet, lane, v, store);
        } else {
            stress.addTets(body, packet, lane, v, store);
        }
        addEdges(body, packet, lane, v, store);
        return store;
    }

    private static void addTets(PackedSolid body, int packet, int lane, int v, Block block) {
        Elements elements = body.elements;
        float[] x = body.position, weights = elements.stripWeights;
        int[] strip = elements.stripVertices;
        Moduli moduli = body.conditions.moduli;
        // The sums leave out lambda, for the loop is short of registers. There is no pressure where J is this:
        float lambda = moduli.lambda(), slack = 1 + moduli.mu() / lambda;
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;

        int first = body.packets.records[packet + PACKET_FACE_START],
                end = body.packets.records[packet + PACKET_FACE_END];
        int older = 4 * strip[PACKET * first + lane], last = 4 * strip[PACKET * (first + 1) + lane];
        float ax = x[last] - x[older], ay = x[last + 1] - x[older + 1], az = x[last + 2] - x[older + 2];
        float px = x[last], py = x[last + 1], pz = x[last + 2];
        // Padding names the vertex itself.
        for (int row = first + 2, next; row < end && (next = 4 * strip[PACKET * row + lane]) != v; row++) {
            float qx = x[next], qy = x[next + 1], qz = x[next + 2];
            float bx = qx - px, by = qy - py, bz = qz - pz;
            float overRest = weights[2 * PACKET * row + lane], share = weights[2 * PACKET * row + PACKET + lane];
            if (share != 0) {
                float nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
                float height = (qx - x[v]) * nx + (qy - x[v + 1]) * ny + (qz - x[v + 2]) * nz;
                float stiffness = share * overRest, pull = stiffness * height - share * slack;
                fx += pull * nx;
                fy += pull * ny;
                fz += pull * nz;
                float sx = stiffness * nx;
                xx += sx * nx;
                xy += sx * ny;
                xz += sx * nz;
                float sy = stiffness * ny;
                yy += sy * ny;
                yz += sy * nz;
                zz += stiffness * nz * nz;
            }
            ax = bx;
            ay = by;
            az = bz;
            px = qx;
            py = qy;
            pz = qz;
        }
        block.force.addLocal(lambda * fx, lambda * fy, lambda * fz);
        block.addHessian(lambda * xx, lambda * xy, lambda * xz, lambda * yy, lambda * yz, lambda * zz);
    }

    private static void addEdges(PackedSolid body, int packet, int lane, int v, Block block) {
        Elements elements = body.elements;
        float[] x = body.position, u = body.shift, weights = elements.edgeWeights;
        float mu = body.conditions.moduli.mu(), viscosity = body.conditions.moduli.viscosity();
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, springs = 0;

        int end = body.packets.records[packet + PACKET_EDGE_END];
        int first = body.packets.records[packet + PACKET_EDGE_START];
        for (int row = first, other;
                row < end && (other = 4 * elements.edgeVertices[PACKET * row + lane]) != v;
                row++) {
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
