package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.GUSTS;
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
import static org.vbdjme.backend.Layout.PACKET_FIRST;
import static org.vbdjme.backend.Layout.PACKET_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinConditions;

/** The air about a thin body, and the gas inside it. Both join gravity in each vertex's aim. See air.cl. */
final class Air {
    /** In m/s: below this, drag is linear, and so brings a swing to an end. */
    private static final float VISCOUS_SPEED = 0.3f;
    /** Drag along the surface, as a share of that across it. */
    private static final float SKIN_FRICTION = 0.12f;

    private final Vector3f wind = new Vector3f();
    private final Slicer<Air> slicer = new Slicer<>(this, Air::new);
    /** That inside the body in hand. */
    private float pressure;

    private final Pass<Air> pushing = (kernel, body, slice, cue) ->
            kernel.pushAll((PackedThin) body, slice, pressure, cue.schedule.effectiveSubstep());

    void blow(PackedThin body, Cue cue) {
        ThinConditions thin = body.thin;
        if (thin.drag == 0 && thin.pressure == 0) {
            return;
        }
        findFacings(body);
        float[] facings = body.step, x = body.position;
        float volume = 0;
        for (int at = 0; thin.pressure != 0 && at < x.length; at += 4) {
            volume += (x[at] * facings[at] + x[at + 1] * facings[at + 1] + x[at + 2] * facings[at + 2]) / 3;
        }
        // Boyle's law, up to a limit for a balloon that is crushed flat.
        pressure = thin.pressure / Math.max(volume * thin.overVolume, LEAST_VOLUME);
        slicer.vertices(body, cue, pushing);
    }

    private void pushAll(PackedThin body, Slice slice, float inside, float h) {
        ThinConditions thin = body.thin;
        float gustiness = 0;
        for (int at = 0; at < thin.gusts.length; at += GUST_SIZE) {
            gustiness += load(thin.gusts, at + GUST_VELOCITY, wind).lengthSquared();
        }
        for (int at = 4 * slice.first; at < 4 * slice.end; at += 4) {
            push(body, at, gustiness > 0 ? windAt(body, at) : thin.wind, inside, h);
        }
    }

    /** Sets each vertex's step to its area vector or, with no triangles, to its first spring. */
    private void findFacings(PackedThin body) {
        int[] corners = body.weave.triangleCorners, packets = body.packets.records;
        float[] x = body.position;
        Arrays.fill(body.step, 0);
        for (int row = 0; row < corners.length; row += 3 * PACKET) {
            for (int at = row; at < row + PACKET; at++) {
                int o = 4 * corners[at], p = 4 * corners[at + PACKET], q = 4 * corners[at + 2 * PACKET];
                float px = x[p] - x[o], py = x[p + 1] - x[o + 1], pz = x[p + 2] - x[o + 2];
                float qx = x[q] - x[o], qy = x[q + 1] - x[o + 1], qz = x[q + 2] - x[o + 2];
                wind.set(py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx)
                        .multLocal(1f / 6);
                add(body.step, o, 1, wind);
                add(body.step, p, 1, wind);
                add(body.step, q, 1, wind);
            }
        }
        for (int packet = 0; packet < packets.length; packet += PACKET_SIZE) {
            int row = packets[packet + PACKET_EDGE_START];
            for (int lane = 0;
                    row < packets[packet + PACKET_EDGE_END] && lane < packets[packet + PACKET_COUNT];
                    lane++) {
                int v = 4 * (packets[packet + PACKET_FIRST] + lane),
                        other = body.weave.springVertices[PACKET * row + lane];
                store(body.step, v, addTo(load(x, 4 * other, wind), -1, x, v));
            }
        }
    }

    private Vector3f windAt(PackedThin body, int v) {
        float[] gusts = body.thin.gusts, x = body.position;
        wind.set(body.thin.wind);
        for (int at = 0; at < GUSTS * GUST_SIZE; at += GUST_SIZE) {
            int wave = at + GUST_WAVE;
            float place = gusts[wave] * x[v] + gusts[wave + 1] * x[v + 1] + gusts[wave + 2] * x[v + 2];
            float phase = gusts[at + GUST_PHASE] - body.summary[SUMMARY_TIME_LEFT] * gusts[at + GUST_ADVANCE] + place;
            addTo(wind, wave(phase), gusts, at + GUST_VELOCITY);
        }
        return wind;
    }

    /** The force is a sum of multiples of the facing n and of the wind past the vertex, u. */
    private static void push(PackedThin body, int v, Vector3f wind, float pressure, float h) {
        float[] aim = body.aim;
        float ux = wind.x - body.velocity[v], uy = wind.y - body.velocity[v + 1], uz = wind.z - body.velocity[v + 2];
        float nx = body.step[v], ny = body.step[v + 1], nz = body.step[v + 2], lift = body.thin.lift;
        float square = ux * ux + uy * uy + uz * uz + Elastic.TINY, flow = ux * nx + uy * ny + uz * nz;
        float along = flow / (nx * nx + ny * ny + nz * nz + Elastic.TINY), overInertia = 1 / aim[v + 3];
        boolean cloth = body.weave.triangleCorners.length > 0;
        float ofFacing = cloth ? lift * along : -along, ofWind = cloth ? (1 - lift) * along * flow / square : 1;
        // The step is explicit, so it may take no more than half of the speed.
        float drag = body.thin.drag * body.diagonals[v + 2] * (FastMath.sqrt(square) + VISCOUS_SPEED);
        float rate = Math.min(drag * overInertia, h / 2);
        ofFacing = rate * (1 - SKIN_FRICTION) * ofFacing + pressure * overInertia;
        ofWind = rate * ((1 - SKIN_FRICTION) * ofWind + SKIN_FRICTION);
        aim[v] += ofFacing * nx + ofWind * ux;
        aim[v + 1] += ofFacing * ny + ofWind * uy;
        aim[v + 2] += ofFacing * nz + ofWind * uz;
    }

    /** A sine's likeness, for a phase in turns. */
    private static float wave(float phase) {
        float t = phase - (float) Math.floor(phase) - 0.5f;
        return 16 * t * (Math.abs(t) - 0.5f);
    }
}
