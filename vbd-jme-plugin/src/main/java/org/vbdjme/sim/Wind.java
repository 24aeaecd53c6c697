package org.vbdjme.sim;

import static org.vbdjme.backend.Layout.GUSTS;
import static org.vbdjme.backend.Layout.GUST_ADVANCE;
import static org.vbdjme.backend.Layout.GUST_PHASE;
import static org.vbdjme.backend.Layout.GUST_SIZE;
import static org.vbdjme.backend.Layout.GUST_VELOCITY;
import static org.vbdjme.backend.Layout.GUST_WAVE;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.ThinConditions;
import org.vbdjme.sim.collision.Origin;

/**
 * A steady wind that swells and lulls, and carries eddies along. The eddies are three plane waves, each blowing square
 * to its own direction, as air that is not compressed must.
 */
final class Wind {
    /** In turns a metre. No two are in a simple ratio, so the pattern never repeats. */
    private static final Vector3f[] WAVES = {
        new Vector3f(0.53f, 0.29f, 0.41f), new Vector3f(-0.19f, 0.23f, 0.27f), new Vector3f(0.083f, -0.11f, 0.047f)
    };
    /** As shares of the wind's speed. */
    private static final Vector3f[] EDDIES = {
        WAVES[0].cross(new Vector3f(1, 0, -1)).normalizeLocal().multLocal(0.25f),
        WAVES[1].cross(new Vector3f(0, 1, 0)).normalizeLocal().multLocal(0.4f),
        WAVES[2].cross(new Vector3f(0, 1, 0.4f)).normalizeLocal().multLocal(0.45f)
    };
    /** The periods of swell and lull, in seconds. */
    private static final double SLOW = 7.3, QUICK = 2.9;
    /** In m/s along an axis. Any more would blow bodies past their top speed. */
    private static final float STRONGEST = Sanity.FASTEST / 10;

    private final Vector3f mean = new Vector3f();
    private final transient Vector3f term = new Vector3f();
    private final double[] drift = new double[GUSTS];
    private float gustiness;
    private double time;

    /** Returns whether that changes anything. */
    boolean set(Vector3f velocity, float nextGustiness) {
        for (int axis = 0; axis < 3; axis++) {
            term.set(axis, FastMath.clamp(velocity.get(axis), -STRONGEST, STRONGEST));
        }
        boolean changed = !mean.equals(term) || gustiness != nextGustiness;
        mean.set(term);
        gustiness = nextGustiness;
        return changed;
    }

    boolean blows() {
        return mean.lengthSquared() > 0;
    }

    void advance() {
        time += World.STEP;
        for (int i = 0; i < GUSTS; i++) {
            drift[i] = (drift[i] + advanceOf(i)) % 1;
        }
    }

    void describe(Origin origin, ThinConditions into) {
        double swell =
                0.4 * StrictMath.sin(2 * Math.PI * time / SLOW) + 0.25 * StrictMath.sin(2 * Math.PI * time / QUICK);
        mean.mult((float) (1 + gustiness * swell), into.wind);
        for (int i = 0, at = 0; i < GUSTS; i++, at += GUST_SIZE) {
            Packed.store(into.gusts, at + GUST_WAVE, WAVES[i]);
            Packed.store(into.gusts, at + GUST_VELOCITY, EDDIES[i].mult(gustiness * mean.length(), term));
            into.gusts[at + GUST_PHASE] = (float) ((drift[i] + origin.dot(WAVES[i])) % 1);
            into.gusts[at + GUST_ADVANCE] = advanceOf(i);
        }
    }

    /** Eddies also turn over as they go, so that even one that the wind blows along changes. */
    private float advanceOf(int gust) {
        return World.STEP * (0.2f * WAVES[gust].length() * mean.length() - WAVES[gust].dot(mean));
    }
}
