package org.vbdjme.sim;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.mesh.Grain;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;

/**
 * Notices a body that feeds itself energy, or has jammed in a wrong shape.
 *
 * <p>Each sweep lowers the energy, but from a guess that extrapolates the last substep. In a body that is scrambled or
 * crushed, a few sweeps cannot undo that guess, and the error would grow without bound.
 */
final class Governor {
    /** Wobble below this share of the speed of shear waves is nearly linear, and stable. */
    private static final float QUIET = 0.1f;
    // Contacts hold energy that is not counted, so some gain is honest: this factor, and this much of mu V.
    private static final float HEADROOM = 1.5f;
    private static final float ALLOWANCE = 0.05f;

    /** The steps between two looks for a jam. */
    private static final int PATIENCE = 20;

    /** A body has collapsed if this share of its tets has less than this share of its volume. */
    private static final float MANY = 0.25f, CRUSHED = 0.05f;
    /** The looks at a collapse after which it counts as meant: the game's own pins may hold the body so. */
    private static final int MOST_LOOKS = 6;

    private final Grain grain;
    private final RestBody rest;
    private final PackedBody body;
    private final Motion motion;
    /** In joules. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private int watchedSteps;
    private float watchedWobble;
    private int collapsedLooks;

    Governor(Grain grain, PackedBody body, Motion motion) {
        this.grain = grain;
        rest = grain.body;
        this.body = body;
        this.motion = motion;
    }

    /** Accepts whatever energy the game has just given the body. */
    void forgive() {
        ceiling = Double.POSITIVE_INFINITY;
    }

    /**
     * Counts one step, and returns whether the body has gained energy that nothing gave it.
     *
     * @param driven whether a moving hold or collider may have done work
     */
    boolean isRunningAway(Law law, float density, boolean driven) {
        Moduli moduli = body.conditions.moduli;
        if (motion.topWobble < QUIET * Math.sqrt(moduli.mu() / density)) {
            forgive();
            return false;
        }
        double mass = density * rest.amount, unitStrain = moduli.mu() * rest.amount;
        double elastic = grain.energy(law, moduli, body.position);
        double energy = elastic + mass * motion.meanSquareSpeed / 2;
        Vector3f pull = body.conditions.acceleration;
        ceiling += mass * World.STEP * (Math.max(0, pull.dot(motion.velocity)) + World.STEP * pull.lengthSquared());
        // Whatever drives a body, it seldom strains the whole of it by several hundred percent.
        boolean runaway = energy > ceiling && !(driven && elastic < 10 * unitStrain);
        double allowed = HEADROOM * energy + ALLOWANCE * unitStrain;
        ceiling = driven && !runaway ? allowed : Math.min(ceiling, allowed);
        return runaway;
    }

    /**
     * Counts one step, and returns whether a body with no holds keeps still under strain that no load or spin explains.
     * The energy has such false minima: a part twisted right round, or a body crushed to a point.
     *
     * @param alone whether nothing but itself may touch it
     */
    boolean isJammed(Law law, float density, boolean alone) {
        watchedWobble = Math.max(watchedWobble, motion.topWobble);
        if (++watchedSteps < PATIENCE) {
            return false;
        }
        Moduli moduli = body.conditions.moduli;
        double mass = density * rest.amount, wobble = mass * watchedWobble * watchedWobble;
        double spin = mass * (motion.meanSquareSpeed - motion.velocity.lengthSquared());
        double load = (double) body.summary[Layout.SUMMARY_LOAD] * rest.size, unitStrain = moduli.mu() * rest.amount;
        watchedWobble = watchedSteps = 0;
        double energy = grain.energy(law, moduli, body.position) - spin - 10 * wobble;
        // A finger that has knotted itself holds little energy, and the load on it is its own.
        // Dents leave stresses behind that no load explains.
        return (energy > load + 1e-3 * unitStrain && grain.dents().length == 0)
                || (alone && energy > 1e-5 * unitStrain && rest.invertedTets(body.position) > 0);
    }

    /**
     * Counts one step of a body whose strain says little, since it is held or quasistatic. Returns whether two looks in
     * a row have found it collapsed, with no load that explains it.
     */
    boolean hasCollapsed(Law law) {
        if (++watchedSteps < PATIENCE / 2) {
            return false;
        }
        watchedWobble = watchedSteps = 0;
        boolean collapsed = rest.crushedTets(body.position, CRUSHED) > MANY * rest.tetCount()
                && grain.energy(law, body.conditions.moduli, body.position)
                        > (double) body.summary[Layout.SUMMARY_LOAD] * rest.size;
        collapsedLooks = collapsed ? Math.min(collapsedLooks, MOST_LOOKS) + 1 : 0;
        return collapsed && collapsedLooks % 2 == 0;
    }
}
