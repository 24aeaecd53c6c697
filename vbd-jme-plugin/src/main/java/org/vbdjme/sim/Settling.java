package org.vbdjme.sim;

import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.mesh.Moduli;

/**
 * Takes a solid's inertia away. A trace must stay, as a spring to where each substep begins: without one, a body that
 * can swing or slide has a singular matrix, and one that sinks could not be searched for contact. At rest that spring
 * pulls on nothing, so it limits how fast the body gets to its answer and does not change it.
 */
final class Settling {
    /** The most that its load moves it in a step, in cells, unless it has pins or glue. */
    static final float SINKING = 0.5f;

    /** The same in a substep, as a share of its size, if it has. That is no drag at any usual speed. */
    private static final float STRIDE = 0.25f;

    /** The least spring, as a share of the stiffness of the free body's slowest wobble. */
    private static final float TRACE = 1e-3f;

    /**
     * The steps over which such a body takes up its load if something is near, so that it does not jump through that.
     */
    private static final int LOADING = 30;

    private int loaded;
    private boolean unheld;

    /** Returns whether nothing held the body in its last step, so that it had no answer and bore no load. */
    boolean isUnheld() {
        return unheld;
    }

    /** Edits the conditions that a response has just been applied to. */
    void apply(Body body, Response response, float h) {
        Conditions conditions = body.packed.conditions;
        boolean near = conditions.colliderCount > 0 || body.actor.hasCompany();
        unheld = !near && !body.isHeld();
        boolean fixed = response.whole() && (conditions.freedoms == Layout.PIN || body.actor.isGlued());
        // One that has lain on something bears its load already.
        loaded = !fixed
                ? (body.packed.summary[Layout.SUMMARY_LOAD] > 0 ? LOADING : 0)
                : near ? Math.min(LOADING, loaded + 1) : LOADING;
        float stride = fixed ? STRIDE * response.size() : SINKING * conditions.spacing * h / World.STEP;
        Moduli moduli = conditions.moduli;
        float needed = Math.max(
                body.density() * conditions.acceleration.length() / stride,
                TRACE * moduli.mu() * response.waveNumber() * response.waveNumber());
        // A power of two stays the same under a force that changes in every frame.
        float inertia = Math.scalb(2f, Math.getExponent(needed));
        conditions.moduli = new Moduli(inertia, moduli.mu(), moduli.lambda(), 0);
        conditions.settling = body.density() / inertia;
        conditions.wobbleLoss = conditions.rollingLever = 0;
        conditions.acceleration.multLocal(unheld ? 0 : fixed ? (float) loaded / LOADING : 1);
    }
}
