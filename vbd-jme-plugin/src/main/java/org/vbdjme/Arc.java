package org.vbdjme;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Packed;

/** The curve in which a rope or a chain is laid. */
final class Arc {
    private Arc() {}

    /**
     * Returns the ends of some equal segments along a circle, or along the chord if they are no longer than that.
     *
     * @param roughness how far the inner ends stray, as a share of a segment
     */
    static float[] of(Vector3f from, Vector3f chord, Vector3f down, float length, int count, float roughness) {
        Vector3f along = chord.length() > 1e-6f * length ? chord.normalize() : down.cross(sideways(down));
        Vector3f sag = down.subtract(along.mult(along.dot(down)));
        sag = sag.length() > 1e-3f ? sag.normalizeLocal() : sideways(along);
        // The turn at each particle, by bisection: the chord shrinks to nothing as the circle closes.
        double low = 0, high = 2 * Math.PI / count;
        for (int i = 0; i < 50; i++) {
            double turn = (low + high) / 2;
            boolean tooStraight = length / count * Math.sin(count * turn / 2) / Math.sin(turn / 2) > chord.length();
            low = tooStraight ? turn : low;
            high = tooStraight ? high : turn;
        }
        double turn = length > 1.0001f * chord.length() ? low : 0, x = 0, y = 0;
        float[] path = new float[3 * (count + 1)];
        for (int i = 0; i <= count; i++) {
            float flaw = i == 0 || i == count ? 0 : roughness * length / count;
            Packed.store(
                    path,
                    3 * i,
                    from.add(along.mult((float) x))
                            .addLocal(sag.mult((float) y + flaw * FastMath.sin(i)))
                            .addLocal(along.cross(sag).multLocal(flaw * FastMath.cos(0.7f * i))));
            x += length / count * Math.cos(turn * ((count - 1) / 2.0 - i));
            y += length / count * Math.sin(turn * ((count - 1) / 2.0 - i));
        }
        return path;
    }

    /** Returns a unit vector at right angles to another. */
    static Vector3f sideways(Vector3f unit) {
        return unit.cross(Math.abs(unit.z) < 0.9f ? Vector3f.UNIT_Z : Vector3f.UNIT_X)
                .normalizeLocal();
    }
}
