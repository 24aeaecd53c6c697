package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.PackedBody;

/** The mean and the angular momentum of a vector field over a body, per unit density. */
final class Rigid {
    final Vector3f centre = new Vector3f();
    final Vector3f mean = new Vector3f();
    /** Holds the inertia tensor, and the angular momentum as its force. Both are about the centre. */
    final Block inertia = new Block();

    float mass;

    private final Vector3f momentum = new Vector3f();
    private final Slice whole = new Slice();

    /** Sets some vertices' steps to a rigid motion: a move and then a twist, about a pivot, at places in an array. */
    static void spread(PackedBody body, Slice slice, float[] kept, int motion, int pivot) {
        float[] position = body.position, step = body.step;
        float mx = kept[motion], my = kept[motion + 1], mz = kept[motion + 2];
        float tx = kept[motion + 4], ty = kept[motion + 5], tz = kept[motion + 6];
        float px = kept[pivot], py = kept[pivot + 1], pz = kept[pivot + 2];
        for (int at = 4 * slice.first, end = 4 * slice.end; at < end; at += 4) {
            float x = position[at] - px, y = position[at + 1] - py, z = position[at + 2] - pz;
            step[at] = ty * z - tz * y + mx;
            step[at + 1] = tz * x - tx * z + my;
            step[at + 2] = tx * y - ty * x + mz;
        }
    }

    /** Measures the field {@code a + scale b} over a whole body. */
    void measure(PackedBody body, float[] a, float scale, float[] b) {
        Arrays.fill(whole.sums, 0);
        whole.end = body.vertexCount;
        addUp(body, whole, a, scale, b);
        fit(whole.sums, a, scale, b);
    }

    /** Adds a slice's moments of the field to its sums, with the vertices' volumes for masses. */
    static void addUp(PackedBody body, Slice slice, float[] a, float scale, float[] b) {
        float[] positions = body.position, volumes = body.diagonals;
        // Summing differences from one vertex keeps a fast body's small changes out of the rounding.
        float ux = a[0] + scale * b[0], uy = a[1] + scale * b[1], uz = a[2] + scale * b[2];
        float m = 0, cx = 0, cy = 0, cz = 0, px = 0, py = 0, pz = 0, lx = 0, ly = 0, lz = 0;
        float xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
        for (int at = 4 * slice.first, end = 4 * slice.end; at < end; at += 4) {
            float w = volumes[at], x = positions[at], y = positions[at + 1], z = positions[at + 2];
            float vx = a[at] + scale * b[at] - ux,
                    vy = a[at + 1] + scale * b[at + 1] - uy,
                    vz = a[at + 2] + scale * b[at + 2] - uz;
            float wx = w * x, wy = w * y, wz = w * z;
            m += w;
            cx += wx;
            cy += wy;
            cz += wz;
            px += w * vx;
            py += w * vy;
            pz += w * vz;
            lx += wy * vz - wz * vy;
            ly += wz * vx - wx * vz;
            lz += wx * vy - wy * vx;
            xx += wx * x;
            xy += wx * y;
            xz += wx * z;
            yy += wy * y;
            yz += wy * z;
            zz += wz * z;
        }
        float[] sums = slice.sums;
        sums[0] += m;
        add(sums, 1, cx, cy, cz);
        add(sums, 4, px, py, pz);
        add(sums, 7, lx, ly, lz);
        add(sums, 10, xx, yy, zz);
        add(sums, 13, xy, xz, yz);
    }

    /** Takes the whole body's moments of the field. */
    void fit(float[] sums, float[] a, float scale, float[] b) {
        float xx = sums[10], yy = sums[11], zz = sums[12];
        mass = sums[0];
        load(sums, 1, centre).divideLocal(mass);
        load(sums, 4, momentum);
        inertia.clear().addHessian(yy + zz, -sums[13], -sums[14], xx + zz, -sums[15], xx + yy);
        inertia.stiffen(-mass * centre.lengthSquared(), mass, centre);
        // A body crushed to a line or a point keeps a little inertia.
        inertia.stiffen(1e-6f * (xx + yy + zz) + Float.MIN_NORMAL, 0, centre);
        addTo(momentum.cross(centre, inertia.force), 1, sums, 7);
        mean.set(momentum).divideLocal(mass).addLocal(a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2]);
    }
}
