package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.COROTATED_MEMBRANE;
import static org.vbdjme.backend.Layout.STVK_MEMBRANE;

import java.util.Arrays;
import org.vbdjme.backend.Batch;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.mesh.Moduli;

/** The strain and the stress of a batch of triangles, each as one of its corners sees it. See membrane.cl. */
final class Stretch {
    /** Below this squared stretch, a crushed triangle's force fades. */
    private static final float LEAST_SQUARE = 0.0025f;

    /** The two tangents. */
    final Lanes a = new Lanes(), b = new Lanes();
    /** F^T F: half the sum and half the difference of its diagonal, the rest, and the size of the last two. */
    final float[] mean = Lanes.numbers(), gap = Lanes.numbers(), shear = Lanes.numbers(), radius = Lanes.numbers();
    /** The principal stresses, and what turns the products of tangents into stiffnesses. */
    final float[] major = Lanes.numbers(), minor = Lanes.numbers(), scale = Lanes.numbers();

    void measure(PackedThin body, Lanes own, Lanes next, Lanes last, Batch.Row shapes, int count) {
        findTangents(own.x, next.x, last.x, shapes, a.x, b.x, count);
        findTangents(own.y, next.y, last.y, shapes, a.y, b.y, count);
        findTangents(own.z, next.z, last.z, shapes, a.z, b.z, count);
        findSquares(count);
        findShear(count);
        Moduli moduli = body.conditions.moduli;
        if (body.thin.membrane == STVK_MEMBRANE) {
            stvk(moduli.mu(), moduli.lambda(), count);
        } else if (body.thin.membrane == COROTATED_MEMBRANE) {
            findStretches(count);
            corotated(2 * moduli.mu(), moduli.lambda(), count);
        } else {
            findStretches(count);
            stable(2 * moduli.mu(), moduli.lambda(), body.thin.young, body.thin.wrinkling, count);
        }
    }

    /** Returns the size of a triangle's stress. */
    float tension(int i) {
        return Math.max(Math.abs(major[i]), Math.abs(minor[i]));
    }

    private static void findTangents(
            float[] own, float[] next, float[] last, Batch.Row shapes, float[] a, float[] b, int count) {
        float[] overBase = shapes.overBase(), foot = shapes.foot(), overHeight = shapes.overHeight();
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float side = last[i] - next[i], up = overHeight[i] * (own[i] - next[i] - foot[i] * side);
            b[i] = overBase[i] * side;
            a[i] = up;
        }
    }

    private void findSquares(int count) {
        a.dot(a, mean, count);
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float aa = mean[i], bb = b.x[i] * b.x[i] + b.y[i] * b.y[i] + b.z[i] * b.z[i];
            mean[i] = (aa + bb) * 0.5f;
            gap[i] = (aa - bb) * 0.5f;
        }
    }

    private void findShear(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float ab = a.x[i] * b.x[i] + a.y[i] * b.y[i] + a.z[i] * b.z[i];
            radius[i] = (float) Math.sqrt(gap[i] * gap[i] + ab * ab + Elastic.TINY);
            shear[i] = ab;
        }
    }

    private void stvk(float mu, float lambda, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float even = (mu + lambda) * (mean[i] - 1), odd = mu * radius[i];
            major[i] = even + odd;
            minor[i] = even - odd;
        }
        Arrays.fill(scale, 0, count, 1);
    }

    /** Leaves the principal stretches in the place of the stresses. */
    private void findStretches(int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float most = Math.max(mean[i] + radius[i], LEAST_SQUARE);
            minor[i] = (float) Math.sqrt(Math.max(mean[i] - radius[i], LEAST_SQUARE));
            major[i] = (float) Math.sqrt(most);
            scale[i] = 1 / Math.max(most, 1);
        }
    }

    private void corotated(float twiceMu, float lambda, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float most = major[i], least = minor[i], pressure = lambda * (most * least - 1);
            major[i] = (twiceMu * (most - 1) + pressure * least) / most;
            minor[i] = (twiceMu * (least - 1) + pressure * most) / least;
        }
    }

    private void stable(float twiceMu, float lambda, float young, float wrinkling, int count) {
        for (int i = 0, end = Lanes.bounded(count); i < end; i++) {
            float most = major[i], least = minor[i], swell = lambda * (most - 1 + (least - 1));
            float along = twiceMu * (most - 1) + swell, across = twiceMu * (least - 1) + swell;
            // Wrinkled cloth bears load along its wrinkles alone.
            float wrinkled = Math.max(along, Math.max(young * (most - 1), 0));
            major[i] = (wrinkled + wrinkling * (along - wrinkled)) / most;
            minor[i] = Math.max(across, wrinkling * across) / least;
        }
    }
}
