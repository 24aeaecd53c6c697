package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.GUST_ADVANCE;
import static org.vbdjme.backend.Layout.GUST_PHASE;
import static org.vbdjme.backend.Layout.GUST_SIZE;
import static org.vbdjme.backend.Layout.GUST_VELOCITY;
import static org.vbdjme.backend.Layout.GUST_WAVE;
import static org.vbdjme.backend.Layout.LEAST_VOLUME;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PACKET_COUNT;
import static org.vbdjme.backend.Layout.PACKET_EDGE_END;
import static org.vbdjme.backend.Layout.PACKET_EDGE_START;
import static org.vbdjme.backend.Layout.PACKET_FACE_END;
import static org.vbdjme.backend.Layout.PACKET_FACE_START;
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinConditions;

/** The air about a thin body, and the gas inside it. Both join gravity in each vertex's aim. See air.cl. */
final class Air {
    /** In m/s: below this, drag is linear, and so brings a swing to an end. */
    private static final float VISCOUS_SPEED = 0.3f;
    /** Drag along the surface, as a share of that across it. */
    private static final float SKIN_FRICTION = 0.12f;

    private final Vector3f facing = new Vector3f();
    private final Vector3f wind = new Vector3f();
    private final Vector3f push = new Vector3f();
    private final Vector3f term = new Vector3f();

    void blow(PackedThin body, float h) {
        ThinConditions thin = body.thin;
        if (thin.drag == 0 && thin.pressure == 0) {
            return;
        }
        float volume = 0;
        int[] packets = body.packets.records;
        for (int packet = 0; packet < packets.length; packet += PACKET_SIZE) {
            for (int lane = 0; lane < packets[packet + PACKET_COUNT]; lane++) {
                int v = 4 * (packets[packet + PACKET_FIRST] + lane);
                store(body.step, v, facing(body, packet, lane, v));
                volume += load(body.position, v, term).dot(facing) / 3;
            }
        }
        // Boyle's law, up to a limit for a balloon that is crushed flat.
        float pressure = thin.pressure / Math.max(volume * thin.overVolume, LEAST_VOLUME);
        for (int v = 0; v < body.step.length; v += 4) {
            load(body.step, v, facing);
            Vector3f force = thin.drag > 0 ? airForce(body, v, h) : push.zero();
            add(body.aim, v, 1 / body.aim[v + 3], addTo(force, pressure, facing));
        }
    }

    /** Returns a vertex's area vector or, with no triangles, its first spring. */
    private Vector3f facing(PackedThin body, int packet, int lane, int v) {
        int[] packets = body.packets.records, fan = body.weave.fanVertices;
        float[] x = body.position;
        if (packets[packet + PACKET_EDGE_START] < packets[packet + PACKET_EDGE_END]) {
            int other = body.weave.springVertices[PACKET * packets[packet + PACKET_EDGE_START] + lane];
            return addTo(load(x, 4 * other, facing), -1, x, v);
        }
        float nx = 0, ny = 0, nz = 0;
        for (int row = packets[packet + PACKET_FACE_START] + 1; row < packets[packet + PACKET_FACE_END]; row++) {
            if (body.weave.fanWeights[4 * PACKET * row + lane] == 0) {
                continue;
            }
            int p = 4 * fan[PACKET * (row - 1) + lane], q = 4 * fan[PACKET * row + lane];
            float px = x[p] - x[v], py = x[p + 1] - x[v + 1], pz = x[p + 2] - x[v + 2];
            float qx = x[q] - x[v], qy = x[q + 1] - x[v + 1], qz = x[q + 2] - x[v + 2];
            nx += py * qz - pz * qy;
            ny += pz * qx - px * qz;
            nz += px * qy - py * qx;
        }
        return facing.set(nx, ny, nz).multLocal(1f / 6);
    }

    private Vector3f airForce(PackedThin body, int v, float h) {
        ThinConditions thin = body.thin;
        wind.set(thin.wind);
        load(body.position, v, push);
        for (int at = 0; at < thin.gusts.length; at += GUST_SIZE) {
            float phase = thin.gusts[at + GUST_PHASE]
                    - body.summary[SUMMARY_TIME_LEFT] * thin.gusts[at + GUST_ADVANCE]
                    + load(thin.gusts, at + GUST_WAVE, term).dot(push);
            addTo(wind, wave(phase), thin.gusts, at + GUST_VELOCITY);
        }
        addTo(wind, -1, body.velocity, v);
        float square = wind.lengthSquared() + Elastic.TINY, area = body.diagonals[v + 2];
        Vector3f along = facing.mult(wind.dot(facing) / (facing.lengthSquared() + Elastic.TINY), term);
        if (body.weave.triangleCorners.length > 0) {
            addTo(along.mult(thin.lift, push), (1 - thin.lift) * along.dot(wind) / square, wind);
        } else {
            wind.subtract(along, push);
        }
        // The step is explicit, so it may take no more than half of the speed.
        float rate = Math.min(thin.drag * area * (FastMath.sqrt(square) + VISCOUS_SPEED), body.aim[v + 3] * h / 2);
        return addTo(push.multLocal(rate * (1 - SKIN_FRICTION)), rate * SKIN_FRICTION, wind);
    }

    /** A sine's likeness, for a phase in turns. */
    private static float wave(float phase) {
        float t = phase - (float) Math.floor(phase) - 0.5f;
        return 16 * t * (Math.abs(t) - 0.5f);
    }
}
