package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.LAYER_SWEEPS;
import static org.vbdjme.backend.Layout.PIN;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.blend;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.PackedThin;

/** Multiresolution cloth: a coarser layer that is solved first, and then tied on by springs that fade. See layer.cl. */
final class Layer {
    private static final float TIE = 0.5f;
    private static final float LAYER_PIN = 1e6f;
    private static final float NEAR_PIN = 0.25f;

    private final Sweep sweep;
    private final Holds holds = new Holds();
    private final Vector3f term = new Vector3f(), other = new Vector3f();

    Layer(Sweep sweep) {
        this.sweep = sweep;
    }

    void follow(PackedThin cloth, PackedThin layer, Cue cue, boolean first, float tie) {
        float stiffness = TIE * tie * cloth.thin.young, ratio = (float) cloth.vertexCount / layer.vertexCount;
        for (int v = 0; v < layer.vertexCount && (first || tie > 0); v++) {
            if (first) {
                seed(cloth, layer, v);
            } else {
                tie(layer, v, cloth, tie, stiffness);
            }
        }
        if (first) {
            keepGuess(layer);
            keepGuess(cloth);
        }
        for (int i = 0; i < (first ? LAYER_SWEEPS : tie > 0 ? 1 : 0); i++) {
            sweep.relax(layer, cue, i % 2 == 1);
        }
        for (int v = 0; v < cloth.vertexCount; v++) {
            if (first) {
                Sweep.advance(cloth, v, 1, holds.project(cloth, v, gainAcross(cloth, v, layer)));
            } else {
                tie(cloth, v, layer, 1, stiffness / ratio);
            }
        }
    }

    /** The iterates hold the vertices' own aims, and then their first guesses. */
    private static void keepGuess(PackedThin body) {
        System.arraycopy(body.aim, 0, body.iterates, 0, body.aim.length);
        System.arraycopy(body.shift, 0, body.iterates, body.aim.length, body.aim.length);
    }

    private void seed(PackedThin cloth, PackedThin layer, int v) {
        float pinned = 0;
        Vector3f pinShift = other.zero();
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            int source = layer.ties.vertices()[place];
            float weight = Holds.freedoms(cloth, source) == PIN ? layer.ties.weights()[place] : 0;
            pinned += weight;
            addTo(pinShift, weight, cloth.shift, 4 * source);
        }
        store(layer.base, 4 * v, acrossTies(layer, v, cloth.base));
        store(layer.shift, 4 * v, acrossTies(layer, v, cloth.shift));
        store(layer.position, 4 * v, addTo(term, 1, layer.base, 4 * v));
        store(layer.aim, 4 * v, pinned > NEAR_PIN ? pinShift.divideLocal(pinned) : acrossTies(layer, v, cloth.aim));
        layer.aim[4 * v + 3] =
                (pinned > NEAR_PIN ? LAYER_PIN : 1) * cloth.conditions.moduli.inertia() * layer.diagonals[4 * v];
    }

    private void tie(PackedThin body, int v, PackedThin across, float massShare, float stiffness) {
        Vector3f target = addTo(gainAcross(body, v, across), 1, body.iterates, body.aim.length + 4 * v);
        float total = massShare * body.iterates[4 * v + 3] + stiffness;
        store(
                body.aim,
                4 * v,
                addTo(load(body.iterates, 4 * v, other), stiffness / total, target.subtractLocal(other)));
        body.aim[4 * v + 3] = total;
    }

    /** Returns what the other side has added to its guess, at a vertex. */
    private Vector3f gainAcross(PackedThin body, int v, PackedThin across) {
        acrossTies(body, v, across.shift);
        for (int place = 4 * v; place < 4 * v + 4; place++) {
            addTo(
                    term,
                    -body.ties.weights()[place],
                    across.iterates,
                    across.aim.length + 4 * body.ties.vertices()[place]);
        }
        return term;
    }

    private Vector3f acrossTies(PackedThin body, int v, float[] field) {
        return blend(field, body.ties.vertices(), body.ties.weights(), 4 * v, 4 * v + 4, term);
    }
}
