package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.SUMMARY_TIME_LEFT;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;
import static org.vbdjme.backend.Quilt.PATCH_SIZE;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Quilt;

/**
 * Finds each patch's stiffness, from the outer products of its tangents: see galerkin.cl.
 *
 * <p>A block of the coarse matrix is bilinear in two slopes. So a patch has what multiplies their first components,
 * their second, and the sum and the difference of the mixed products. Each is a diagonal and then (yz, xz, xy), but the
 * last is skew and has no diagonal.
 */
final class Tangents {
    static final int FIRST = 0, SECOND = 6, MIXED = 12, SKEW = 18;

    private final Stretch stretch = new Stretch();
    private final Lanes own = new Lanes(), next = new Lanes(), last = new Lanes();
    /** The turn to the patch's tangents, times the root of the stiffness. */
    private final float[] cosine = Lanes.numbers(), sine = Lanes.numbers();
    /** The sums, by rows. */
    private final Lanes[] aa = rows(), ab = rows(), bb = rows();

    private final float[] tension = Lanes.numbers();
    private final Vector3f along = new Vector3f();

    void measure(PackedThin body, Quilt.Panel panel, float[] stiffnesses) {
        int lanes = Lanes.bounded(panel.patches().length);
        Arrays.fill(tension, 0, lanes, 0);
        for (int k = 0; k < 3; k++) {
            aa[k].clear(lanes);
            ab[k].clear(lanes);
            bb[k].clear(lanes);
        }
        for (Quilt.Row row : panel.rows()) {
            addRow(body, row, row.next().length);
        }
        float swelling = swellingOf(body);
        for (int i = 0; i < panel.patches().length; i++) {
            storePatch(i, swelling, stiffnesses, PATCH_SIZE * panel.patches()[i]);
        }
    }

    /** A spring has one tangent, and its slopes one component. The rest of its numbers stay 0. */
    void measureLinks(PackedThin body, float[] stiffnesses) {
        float[] weights = body.weave.linkWeights;
        float swelling = swellingOf(body);
        for (int link = 0, count = body.weave.linkCount(); link < count; link++) {
            int from = body.weave.linkEnds[2 * link], to = body.weave.linkEnds[2 * link + 1];
            addTo(load(body.position, 4 * to, along), -1, body.position, 4 * from);
            float length = FastMath.sqrt(along.lengthSquared() + Elastic.TINY);
            float rest = weights[3 * link + 1] - body.summary[SUMMARY_TIME_LEFT] * weights[3 * link + 2];
            float across = weights[3 * link] * Math.min(Math.abs(length - rest) / length, 1);
            along.multLocal(FastMath.sqrt((1 + swelling / 2) * (weights[3 * link] - across)) / length);
            across += (bendingAt(body, from) + bendingAt(body, to)) / (2 * 4);
            float x = along.x, y = along.y, z = along.z;
            int at = stiffnesses.length - PATCH_SIZE * (count - link) + FIRST;
            store(stiffnesses, at, x * x + across, y * y + across, z * z + across);
            store(stiffnesses, at + 3, y * z, x * z, x * y);
        }
    }

    private void addRow(PackedThin body, Quilt.Row row, int count) {
        own.gather(body.position, row.own().vertices());
        next.gather(body.position, row.next());
        last.gather(body.position, row.last());
        stretch.measure(body, own, next, last, row.own(), count);
        addTension(row.own().area(), count);
        for (int i = 0; body.thin.stiff && i < count; i++) {
            float bending = bendingAt(body, row.own().vertices()[i])
                    + bendingAt(body, row.next()[i])
                    + bendingAt(body, row.last()[i]);
            tension[i] += row.own().area()[i] * bending / (3 * 8);
        }
        weigh(body.conditions.moduli.mu(), row.own().area(), row.cosine(), row.sine(), count);
        Lanes a = stretch.a, b = stretch.b;
        turn(a.x, b.x, count);
        turn(a.y, b.y, count);
        turn(a.z, b.z, count);
        addOuter(aa, a, a, count);
        addOuter(ab, a, b, count);
        addOuter(bb, b, b, count);
    }

    private void addTension(float[] area, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            tension[i] += area[i] * stretch.tension(i);
        }
    }

    private void weigh(float mu, float[] area, float[] cosines, float[] sines, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float root = (float) Math.sqrt(mu * area[i] * stretch.scale[i]), c = root * cosines[i], s = root * sines[i];
            cosine[i] = c;
            sine[i] = s;
        }
    }

    private void turn(float[] a, float[] b, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float first = cosine[i] * a[i] + sine[i] * b[i], second = cosine[i] * b[i] - sine[i] * a[i];
            a[i] = first;
            b[i] = second;
        }
    }

    private static void addOuter(Lanes[] rows, Lanes u, Lanes v, int count) {
        rows[0].addScaled(u.x, v, count);
        rows[1].addScaled(u.y, v, count);
        rows[2].addScaled(u.z, v, count);
    }

    private void storePatch(int i, float swelling, float[] into, int at) {
        storeSymmetric(i, aa, 2 + swelling, bb, into, at + FIRST);
        storeSymmetric(i, bb, 2 + swelling, aa, into, at + SECOND);
        float even = (1 + swelling) / 2, odd = (1 - swelling) / 2;
        float xy = ab[0].y[i], xz = ab[0].z[i], yx = ab[1].x[i], yz = ab[1].z[i], zx = ab[2].x[i], zy = ab[2].y[i];
        store(into, at + MIXED, 2 * even * ab[0].x[i], 2 * even * ab[1].y[i], 2 * even * ab[2].z[i]);
        store(into, at + MIXED + 3, even * (yz + zy), even * (xz + zx), even * (xy + yx));
        store(into, at + SKEW, odd * (yz - zy), odd * (xz - zx), odd * (xy - yx));
    }

    /** Stores w p + q + tension I. */
    private void storeSymmetric(int i, Lanes[] p, float w, Lanes[] q, float[] into, int at) {
        float xx = w * p[0].x[i] + q[0].x[i], yy = w * p[1].y[i] + q[1].y[i], zz = w * p[2].z[i] + q[2].z[i];
        store(into, at, xx + tension[i], yy + tension[i], zz + tension[i]);
        store(into, at + 3, w * p[1].z[i] + q[1].z[i], w * p[0].z[i] + q[0].z[i], w * p[0].y[i] + q[0].y[i]);
    }

    private static float swellingOf(PackedThin body) {
        return body.conditions.moduli.lambda() / body.conditions.moduli.mu();
    }

    private static float bendingAt(PackedThin body, int v) {
        return body.thin.stiff ? body.thin.kinking * body.folds.pulls[4 * v + 3] : 0;
    }

    private static Lanes[] rows() {
        return new Lanes[] {new Lanes(), new Lanes(), new Lanes()};
    }
}
