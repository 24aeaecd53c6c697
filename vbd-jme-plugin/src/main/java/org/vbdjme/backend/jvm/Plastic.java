package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.SUMMARY_FLOW;

import com.jme3.math.FastMath;
import org.vbdjme.backend.Elements;
import org.vbdjme.backend.PackedSolid;

/** Von Mises plasticity: a tet's distortion beyond the yield flows into its dent. See plastic.cl. */
final class Plastic {
    private static final float YIELD_MARGIN = 1.02f;
    private static final float LEAST_SHAPE = 0.2f;
    private static final float MOST_FLOW = 0.5f;
    private static final float MOST_DENT = 12;

    private final float[] f = new float[9], distortion = new float[9], next = new float[9], cof = new float[9];

    void dent(PackedSolid body, int substep) {
        float flowed = 0;
        for (int t = 0; t < PACKET * body.elements.tetRows() && body.conditions.flowShare > 0; t++) {
            flowed += flow(body, t);
        }
        if (flowed > 0) {
            body.elements.copyTetsToStrips();
        }
        body.summary[SUMMARY_FLOW] = flowed + (substep == 0 ? 0 : body.summary[SUMMARY_FLOW]);
    }

    private float flow(PackedSolid body, int t) {
        int tet = Stress.differentiate(body.position, body.elements, t, f), dent = Elements.placeOf(t, 9);
        float over = 1.5f / (Stress.dot(f, f) + Elastic.TINY);
        for (int i = 0; i < 9; i++) {
            int a = i / 3 * 3, b = i % 3 * 3;
            distortion[i] = over * (f[a] * f[b] + f[a + 1] * f[b + 1] + f[a + 2] * f[b + 2]) - (a == b ? 0.5f : 0);
        }
        float size = FastMath.sqrt(Stress.dot(distortion, distortion) + Elastic.TINY);
        if (!(size > YIELD_MARGIN * body.conditions.yield && Stress.cofactor(f, cof) > LEAST_SHAPE)) {
            return 0;
        }
        float flow = Math.min(body.conditions.flowShare * (size - body.conditions.yield), MOST_FLOW);
        relieve(body.dents, dent, flow / size);
        float scale = 3 / (2 + Stress.cofactor(next, cof));
        if (!(scale * scale * Stress.dot(next, next) < MOST_DENT)) {
            return 0;
        }
        keep(body.dents, dent, scale);
        relieve(body.elements.wholeTets, tet, flow / size);
        keep(body.elements.wholeTets, tet, scale);
        return flow;
    }

    /** Finds each of three vectors that lie in nine rows, times I - share E. */
    private void relieve(float[] rows, int at, float share) {
        for (int i = 0; i < 9; i++) {
            int v = at + 3 * PACKET * (i / 3), e = i % 3 * 3;
            next[i] = rows[at + PACKET * i]
                    - share
                            * (distortion[e] * rows[v]
                                    + distortion[e + 1] * rows[v + PACKET]
                                    + distortion[e + 2] * rows[v + 2 * PACKET]);
        }
    }

    private void keep(float[] rows, int at, float scale) {
        for (int i = 0; i < 9; i++) {
            rows[at + PACKET * i] = scale * next[i];
        }
    }
}
