package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CAUTION;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Layout.WRINKLED;

import com.jme3.math.FastMath;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.mesh.Moduli;

/** A thin body's elements: triangles of cloth, and springs. The derivation is in membrane.cl. */
final class Membrane {
    private final Stretch stretch = new Stretch();
    private final Lanes own = new Lanes(), eased = new Lanes();
    private final Lanes[] rim = {new Lanes(), new Lanes()};
    /** For the row in hand: the force along each tangent, and then the stiffness of each and of their product. */
    private final float[] alongA = Lanes.numbers(), alongB = Lanes.numbers(), between = Lanes.numbers();
    /** What turns a stress into a stiffness. */
    private final float[] weight = Lanes.numbers();

    private final Blocks sums = new Blocks();

    /**
     * Returns the block of everything but contact for each vertex of a batch. They last until the next call. Without
     * {@code stiffness}, only their forces count.
     */
    Blocks sumBlocks(PackedThin body, Batch batch, boolean stiffness) {
        sums.start(body, batch.first(), batch.count());
        addTriangles(body, batch, stiffness);
        for (int packet = batch.firstPacket(); packet < batch.endPacket(); packet += PACKET_SIZE) {
            addSprings(body, packet, batch.first());
        }
        if (body.thin.bending > 0) {
            Bending.addPulls(body, batch, sums);
        }
        return sums;
    }

    private void addTriangles(PackedThin body, Batch batch, boolean stiffness) {
        own.read(body.position, batch.first(), batch.count());
        for (int k = 0; k < batch.rows().length; k++) {
            Batch.Row row = batch.rows()[k];
            int count = row.vertices().length;
            rim[k % 2].gather(body.position, row.vertices());
            // A fan's first row closes no triangle.
            if (k > 0) {
                stretch.measure(body, own, rim[1 - k % 2], rim[k % 2], row, count);
                addForces(row, count);
                if (stiffness) {
                    addHessians(body, row, count);
                }
            }
        }
    }

    private void addForces(Batch.Row row, int count) {
        findPulls(row.area(), row.overHeight(), count);
        addPulls(sums.force.x, stretch.a.x, stretch.b.x, count);
        addPulls(sums.force.y, stretch.a.y, stretch.b.y, count);
        addPulls(sums.force.z, stretch.a.z, stretch.b.z, count);
    }

    private void findPulls(float[] area, float[] overHeight, int count) {
        Stretch s = stretch;
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float arm = 0.5f * area[i] * overHeight[i], split = (s.major[i] - s.minor[i]) / s.radius[i];
            float s11 = s.major[i] + s.minor[i] + split * s.gap[i], s12 = split * s.shear[i];
            alongA[i] = arm * s11;
            alongB[i] = arm * s12;
        }
    }

    private void addPulls(float[] sum, float[] a, float[] b, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            sum[i] -= alongA[i] * a[i] + alongB[i] * b[i];
        }
    }

    private void addHessians(PackedThin body, Batch.Row row, int count) {
        Moduli moduli = body.conditions.moduli;
        addTension(row.area(), row.overHeight(), count);
        ease(body.thin.easeAlong, body.thin.easeAcross, count);
        findFirmness(2 * moduli.mu() + moduli.lambda(), moduli.mu(), count);
        Lanes a = stretch.a, b = stretch.b;
        addProducts(sums.diagonal.x, sums.mixed.z, a.x, a.y, b.x, b.y, count);
        addProducts(sums.diagonal.y, sums.mixed.x, a.y, a.z, b.y, b.z, count);
        addProducts(sums.diagonal.z, sums.mixed.y, a.z, a.x, b.z, b.x, count);
    }

    private void addTension(float[] area, float[] overHeight, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float arm = CAUTION * area[i] * (overHeight[i] * overHeight[i]),
                    sum = sums.even[i] + arm * stretch.tension(i);
            weight[i] = arm;
            sums.even[i] = sum;
        }
    }

    /** Finds the first eased tangent as shares of a and b, and the second as a share of b. */
    private void ease(float along, float across, int count) {
        Stretch s = stretch;
        float mean = (across + along) / (2 * WRINKLED), bias = (across - along) / (2 * WRINKLED);
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float slack = Math.min(Math.max(1 - s.mean[i] + s.radius[i], 0), WRINKLED);
            float even = 1 - mean * slack, odd = bias * slack / s.radius[i];
            float ofA = even + odd * s.gap[i], ofB = odd * s.shear[i];
            eased.x[i] = ofA;
            eased.y[i] = ofB;
            eased.z[i] = even;
        }
    }

    private void findFirmness(float along, float across, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float firmness = weight[i] * stretch.scale[i];
            alongB[i] = across * firmness * (eased.z[i] * eased.z[i]);
            weight[i] = along * firmness;
        }
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float ofA = eased.x[i], ofB = eased.y[i], p = weight[i] * ofA, sum = alongB[i] + weight[i] * (ofB * ofB);
            alongB[i] = sum;
            alongA[i] = p * ofA;
            between[i] = p * ofB;
        }
    }

    /** Adds two entries of a row of the tangents' outer products, given one of their components and the next. */
    private void addProducts(float[] own, float[] next, float[] a, float[] a2, float[] b, float[] b2, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float p = alongA[i] * a[i] + between[i] * b[i], q = between[i] * a[i] + alongB[i] * b[i];
            float square = own[i] + p * a[i] + q * b[i], product = next[i] + p * a2[i] + q * b2[i];
            own[i] = square;
            next[i] = product;
        }
    }

    private void addSprings(PackedThin body, int packet, int firstOfBatch) {
        int[] records = body.packets.records;
        float[] x = body.position, weights = body.weave.springWeights;
        for (int row = records[packet + PACKET_EDGE_START]; row < records[packet + PACKET_EDGE_END]; row++) {
            for (int lane = 0; lane < records[packet + PACKET_COUNT]; lane++) {
                int v = 4 * (records[packet + PACKET_FIRST] + lane);
                int other = 4 * body.weave.springVertices[PACKET * row + lane], at = 3 * PACKET * row + lane;
                float ex = x[other] - x[v], ey = x[other + 1] - x[v + 1], ez = x[other + 2] - x[v + 2];
                float stiffness = weights[at], length = FastMath.sqrt(ex * ex + ey * ey + ez * ez + Elastic.TINY);
                float rest = weights[at + PACKET] - body.summary[SUMMARY_TIME_LEFT] * weights[at + 2 * PACKET];
                float pull = stiffness * (length - rest) / length, across = Math.min(Math.abs(pull), stiffness);
                sums.addSpring(
                        v / 4 - firstOfBatch, pull, across, (stiffness - across) / (length * length), ex, ey, ez);
            }
        }
    }
}
