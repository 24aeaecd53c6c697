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
    /** The most that its load moves it in a step, in cells, while something is near. */
    static final float SINKING = 0.5f;

    /** The same in a substep, as a share of its size, while it has pins or glue and nothing is near. */
    private static final float STRIDE = 0.25f;

    /** The least spring, as a share of the stiffness of the free body's slowest wobble. */
    private static final float TRACE = 1e-3f;

    /** In steps. Each change of pace factors the coarse matrix anew. */
    private static final int WARINESS = 30;

    private int wary;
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
        wary = near || !response.whole() || !(conditions.freedoms == Layout.PIN || body.actor.isGlued())
                ? WARINESS
                : Math.max(0, wary - 1);
        float stride = wary > 0 ? SINKING * conditions.spacing * h / World.STEP : STRIDE * response.size();
        Moduli moduli = conditions.moduli;
        float needed = Math.max(
                body.density() * conditions.acceleration.length() / stride,
                TRACE * moduli.mu() * response.waveNumber() * response.waveNumber());
        // A power of two stays the same under a force that changes in every frame.
        float inertia = Math.scalb(2f, Math.getExponent(needed));
        conditions.moduli = new Moduli(inertia, moduli.mu(), moduli.lambda(), 0);
        conditions.settling = body.density() / inertia;
        conditions.wobbleLoss = conditions.rollingLever = 0;
        if (unheld) {
            conditions.acceleration.zero();
        }
    }
}
