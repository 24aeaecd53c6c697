package org.vbdjme.backend.jvm;

import org.vbdjme.backend.PackedBody;

/** Chebyshev's step, or over-relaxation: from the iterate before last, go the given weight of the way to this one. */
final class Accelerate {
    private Accelerate() {}

    static void run(PackedBody body, float weight) {
        int older = body.layerInUse() != null || body.isProjected() ? 0 : body.shift.length;
        for (int at = 0; at < older; at++) {
            // Contact is not smooth, and extrapolating it overshoots.
            if (weight != 1 && body.touching[at / 4] == 0) {
                body.shift[at] += (weight - 1) * (body.shift[at] - body.iterates[older + at]);
                body.position[at] = body.base[at] + body.shift[at];
            }
            body.iterates[older + at] = body.iterates[at];
            body.iterates[at] = body.shift[at];
        }
    }
}
