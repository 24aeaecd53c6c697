package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.BLOCK_XPBD;
import static org.vbdjme.backend.Layout.PACKET;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Layout.XPBD_LIMIT;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Elements;
import org.vbdjme.backend.PackedSolid;

/** XPBD for a Neo-Hookean solid: each tet's swell and size, as one block or in turn. See xpbd.cl. */
final class Xpbd {
    private final Holds holds = new Holds();
    private final float[] f = new float[9], cof = new float[9];

    // For each corner: the gradients of the two constraints, and h^2 over its mass.
    private final Vector3f[] swell = new Vector3f[4], size = new Vector3f[4];
    private final float[] give = new float[4];

    Xpbd() {
        Arrays.setAll(swell, corner -> new Vector3f());
        Arrays.setAll(size, corner -> new Vector3f());
    }

    void project(PackedSolid body, boolean backwards) {
        int[] order = body.clusters.tets().items();
        for (int i = 0; i < order.length; i++) {
            int t = order[backwards ? order.length - 1 - i : i];
            if (body.conditions.method == BLOCK_XPBD) {
                project(body, t, true, true);
            } else {
                project(body, t, backwards, !backwards);
                project(body, t, !backwards, backwards);
            }
        }
    }

    private void project(PackedSolid body, int t, boolean ofSwell, boolean ofSize) {
        Elements elements = body.elements;
        int tet = Stress.differentiate(body.position, elements, t, f);
        float mu = body.conditions.moduli.mu(), lambda = body.conditions.moduli.lambda();
        for (int k = 0; k < 4; k++) {
            int at = 4 * Stress.corner(elements, t, k);
            float most = XPBD_LIMIT * body.aim[at + 3];
            mu = mu * body.diagonals[at + 1] > most ? most / body.diagonals[at + 1] : mu;
        }
        float norm = FastMath.sqrt(Stress.dot(f, f) + Elastic.TINY), volume = elements.wholeTets[tet + 9 * PACKET];
        float swellGive = 1 / (volume * lambda), sizeGive = 1 / (volume * mu), coupling = 0;
        float swellError = Stress.cofactor(f, cof) - 1 - mu / lambda + swellGive * body.multipliers[2 * t];
        float sizeError = norm + sizeGive * body.multipliers[2 * t + 1];
        for (int k = 0; k < 4; k++) {
            int v = Stress.corner(elements, t, k);
            give[k] = Holds.freedoms(body, v) == PIN ? 0 : 1 / body.aim[4 * v + 3];
            Stress.timesGradient(cof, elements.wholeTets, tet, k, swell[k]);
            Stress.timesGradient(f, elements.wholeTets, tet, k, size[k]).multLocal(1 / norm);
            swellGive += give[k] * swell[k].lengthSquared();
            sizeGive += give[k] * size[k].lengthSquared();
            coupling += give[k] * swell[k].dot(size[k]);
        }
        float ratio = ofSwell && ofSize ? coupling / swellGive : 0;
        float sizeChange = ofSize
                ? (ratio * swellError - sizeError)
                        / Block.atLeast(sizeGive - ratio * coupling, Block.LEAST_PIVOT * sizeGive)
                : 0;
        float swellChange = ofSwell ? -swellError / swellGive - ratio * sizeChange : 0;
        body.multipliers[2 * t] += swellChange;
        body.multipliers[2 * t + 1] += sizeChange;
        for (int k = 0; k < 4; k++) {
            int v = Stress.corner(elements, t, k);
            Vector3f move = holds.project(body, v, addTo(swell[k].multLocal(swellChange), sizeChange, size[k]));
            add(body.aim, 4 * v, give[k], move);
            Sweep.advance(body, v, give[k], move);
        }
    }
}
