package org.vbdjme.mesh;

import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;

/**
 * How the mass of a rigid model is laid out.
 *
 * @param volume in cubic metres
 * @param centre the centre of mass
 * @param spread the mean over the mass of (x - centre) (x - centre)^T
 */
public record Mass(float volume, Vector3f centre, Matrix3f spread) {
    /** Returns one about the origin, of no volume, with some moments of inertia for each kilogram. */
    public static Mass ofInertia(Vector3f moments) {
        float half = (moments.x + moments.y + moments.z) / 2;
        return new Mass(
                0,
                new Vector3f(),
                new Matrix3f(half - moments.x, 0, 0, 0, half - moments.y, 0, 0, 0, half - moments.z));
    }
}
