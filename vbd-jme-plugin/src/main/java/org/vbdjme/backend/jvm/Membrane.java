package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CAUTION;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;

import com.jme3.math.FastMath;
import java.util.Arrays;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinConditions;

/**
 * A thin body's elements: triangles of cloth, and springs. The derivation is in membrane.cl.
 *
 * <p>Triangles are measured in batches, a short loop at a time. One triangle's roots wait on each other; a batch's
 * overlap, and the compiler puts them in vector lanes.
 */
final class Membrane {
    /** Below this squared stretch, a crushed triangle's force fades. */
    private static final float LEAST_SQUARE = 0.0025f;

    /** For each triangle of the batch: its two tangents, six numbers in all. */
    float[] tangents = new float[0];
    /** Its stress, the size of that, and what turns the products of tangents into stiffnesses. */
    float[] s11 = tangents, s12 = tangents, tension = tangents, scale = tangents;

    private float[] mean = tangents,
            gap = tangents,
            radius = tangents,
            most = tangents,
            least = tangents,
            major = tangents,
            minor = tangents;

    /** Measures the fans of a packet, lane by lane within each row. */
    void measureFans(PackedThin body, int packet) {
        int[] records = body.packets.records, fan = body.weave.fanVertices;
        int first = records[packet + PACKET_FACE_START], count = PACKET * (records[packet + PACKET_FACE_END] - first);
        reserve(count);
        for (int i = 0; i < count; i++) {
            int lane = i % PACKET, row = PACKET * first + i - lane;
            int v = records[packet + PACKET_FIRST] + Math.min(lane, records[packet + PACKET_COUNT] - 1);
            stretch(
                    i,
                    body.position,
                    4 * v,
                    4 * fan[2 * row + lane],
                    4 * fan[2 * row + PACKET + lane],
                    body.weave.fanWeights,
                    4 * row + lane);
        }
        respond(body, count);
    }

    /** Measures every triangle, from its first corner. */
    void measureAll(PackedThin body) {
        int[] corners = body.weave.triangleCorners;
        reserve(corners.length / 3);
        for (int i = 0; i < corners.length / 3; i++) {
            int lane = i % PACKET, row = i - lane, at = 3 * row + lane;
            stretch(
                    i,
                    body.position,
                    4 * corners[at],
                    4 * corners[at + PACKET],
                    4 * corners[at + 2 * PACKET],
                    body.weave.triangleWeights,
                    4 * row + lane);
        }
        respond(body, corners.length / 3);
    }

    private void reserve(int count) {
        if (mean.length < count) {
            tangents = new float[6 * count];
            s11 = new float[count];
            s12 = new float[count];
            tension = new float[count];
            scale = new float[count];
            mean = new float[count];
            gap = new float[count];
            radius = new float[count];
            most = new float[count];
            least = new float[count];
            major = new float[count];
            minor = new float[count];
        }
    }

    private void stretch(int i, float[] x, int v, int next, int last, float[] weights, int at) {
        float ex = x[last] - x[next], ey = x[last + 1] - x[next + 1], ez = x[last + 2] - x[next + 2];
        float overBase = weights[at], foot = weights[at + PACKET], overHeight = weights[at + 2 * PACKET];
        float ax = overHeight * (x[v] - x[next] - foot * ex);
        float ay = overHeight * (x[v + 1] - x[next + 1] - foot * ey);
        float az = overHeight * (x[v + 2] - x[next + 2] - foot * ez);
        float bx = overBase * ex, by = overBase * ey, bz = overBase * ez;
        tangents[6 * i] = ax;
        tangents[6 * i + 1] = ay;
        tangents[6 * i + 2] = az;
        tangents[6 * i + 3] = bx;
        tangents[6 * i + 4] = by;
        tangents[6 * i + 5] = bz;

        keep(i, ax * ax + ay * ay + az * az, ax * bx + ay * by + az * bz, bx * bx + by * by + bz * bz);
    }

    private void keep(int i, float aa, float ab, float bb) {
        mean[i] = (aa + bb) / 2;
        gap[i] = (aa - bb) / 2;
        s12[i] = ab;
    }

    private void respond(PackedThin body, int count) {
        for (int i = 0; i < count; i++) {
            radius[i] = (float) Math.sqrt(gap[i] * gap[i] + s12[i] * s12[i] + Elastic.TINY);
        }
        if (body.thin.stvk) {
            stvk(body.conditions.moduli.mu(), body.conditions.moduli.lambda(), count);
        } else {
            findStretches(count);
            stable(body.conditions.moduli.mu(), body.conditions.moduli.lambda(), body.thin, count);
        }
        for (int i = 0; i < count; i++) {
            radius[i] = (major[i] - minor[i]) * 0.5f / radius[i];
        }
        for (int i = 0; i < count; i++) {
            s11[i] = (major[i] + minor[i]) * 0.5f + radius[i] * gap[i];
            s12[i] *= radius[i];
        }
        for (int i = 0; i < count; i++) {
            tension[i] = Math.max(Math.abs(major[i]), Math.abs(minor[i]));
        }
    }

    private void stvk(float mu, float lambda, int count) {
        for (int i = 0; i < count; i++) {
            major[i] = (mu + lambda) * (mean[i] - 1) + mu * radius[i];
            minor[i] = (mu + lambda) * (mean[i] - 1) - mu * radius[i];
        }
        Arrays.fill(scale, 0, count, 1);
    }

    private void findStretches(int count) {
        for (int i = 0; i < count; i++) {
            most[i] = (float) Math.sqrt(Math.max(mean[i] + radius[i], LEAST_SQUARE));
        }
        for (int i = 0; i < count; i++) {
            least[i] = (float) Math.sqrt(Math.max(mean[i] - radius[i], LEAST_SQUARE));
        }
        for (int i = 0; i < count; i++) {
            scale[i] = Math.min(1 / (most[i] * most[i]), 1);
        }
    }

    private void stable(float mu, float lambda, ThinConditions thin, int count) {
        float along = 2 * mu + lambda, young = thin.young, wrinkling = thin.wrinkling;
        for (int i = 0; i < count; i++) {
            major[i] = along * (most[i] - 1) + lambda * (least[i] - 1);
        }
        for (int i = 0; i < count; i++) {
            minor[i] = along * (least[i] - 1) + lambda * (most[i] - 1);
        }
        // Wrinkled cloth bears load along its wrinkles alone.
        for (int i = 0; i < count; i++) {
            float wrinkled = Math.max(major[i], Math.max(young * (most[i] - 1), 0));
            major[i] = (wrinkled + wrinkling * (major[i] - wrinkled)) / most[i];
        }
        for (int i = 0; i < count; i++) {
            minor[i] = Math.max(minor[i], wrinkling * minor[i]) / least[i];
        }
    }

    /** Adds one lane of the fans that were last measured. */
    void addTriangles(PackedThin body, int packet, int lane, Block block) {
        float[] weights = body.weave.fanWeights;
        float mu = body.conditions.moduli.mu(), along = 2 * mu + body.conditions.moduli.lambda();
        float fx = 0, fy = 0, fz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, taut = 0;
        int first = body.packets.records[packet + PACKET_FACE_START],
                end = body.packets.records[packet + PACKET_FACE_END];
        for (int row = first, i = lane; row < end; row++, i += PACKET) {
            float ax = tangents[6 * i], ay = tangents[6 * i + 1], az = tangents[6 * i + 2];
            float bx = tangents[6 * i + 3], by = tangents[6 * i + 4], bz = tangents[6 * i + 5];
            float overHeight = weights[PACKET * (4 * row + 2) + lane],
                    arm = overHeight * weights[PACKET * (4 * row + 3) + lane];
            float p = arm * s11[i], q = arm * s12[i];
            fx -= p * ax + q * bx;
            fy -= p * ay + q * by;
            fz -= p * az + q * bz;
            arm *= CAUTION * overHeight;
            taut += arm * tension[i];
            p = arm * scale[i] * along;
            q = arm * scale[i] * mu;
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
