package org.vbdjme.sim;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.BitSet;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.ThinConditions;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.ThinMesh;

/** How a thin material answers in a given shape: it sets the constants that the kernels need. */
record ThinResponse(ThinMaterial material, RestThin shape, PackedThin packed) {
    /** Of air, in kg/m^3. */
    private static final float AIR_DENSITY = 1.2f;
    /** The damping ratio of a pendulum's swing at full damping. */
    private static final float FULL_DAMPING = 0.6f;
    /** In m/s: the speed at which rubbing takes as much as viscosity does. */
    private static final float RUBBING_SPEED = 0.6f;
    /** A load's damping over the swing's frequency, at full damping, and the most that a step can apply, per second. */
    private static final float TAUT_RUBBING = 12, MOST_LOAD_DAMPING = 30;

    /** In m/s^2 at full damping: folds that lie on something hold against this much, and so do not creep and topple. */
    private static final float STICTION = 4;
    /**
     * In seconds: once a heap has lain for this long, that doubles in each sixth of a second. One fold would otherwise
     * topple the next, now and then for several seconds.
     */
    private static final float SETTING_TIME = 0.75f;

    /** Stiffness over density, in m^2/s^2. */
    private static final float COTTON_MODULUS = 5000;
    /** The share of the cloth's stiffness that its contacts match. Across itself it has none but inertia. */
    private static final float CONTACT_SHARE = 0.05f;
    /** A contact meets at most this many times a vertex's inertia. Beyond that, rounding would drown its weight. */
    private static final float FIRMEST = 25;

    /**
     * See {@link ThinConditions#easeAlong}. Along its wrinkles cloth is as stiff as ever, so there a sweep overshoots,
     * here by 37%. Only a restrained first guess damps the ripple that this leaves.
     */
    private static final float EASE_ALONG = 0.22f, EASE_ACROSS = 0.68f;

    /** Cloth is solved thoroughly if it is far stiffer than cotton, if a wave crosses this share of it in a substep, */
    private static final float STIFF_REACH = 0.25f;
    /** or if its bending is this many times as stiff as its inertia. */
    private static final float PLATE = 30;
    /** Cloth is at most this many times as stiff as a vertex's inertia. Beyond that, rounding would throw it about. */
    private static final float STIFFEST = 1e6f;

    /** Sets all that lasts until the effective substep, the material, the mesh or the held pieces change. */
    void apply(float h, BitSet heldPieces) {
        describeMaterial(h);
        describeBending();
        describeVertices(heldPieces);
    }

    /**
     * Sets what depends on how the body moves. Fibres rub, and rubbing does not fade with speed: it counts for little
     * in a whip, and ends a sway.
     *
     * @param lain the seconds for which it has lain loose and all but still
     * @param accelerated whether the schedule over-relaxes by itself
     */
    void follow(float h, Motion motion, float lain, boolean accelerated) {
        Vector3f calm = packed.thin.anchored ? packed.thin.calm : motion.velocity;
        float speed = FastMath.sqrt(
                Math.max(0, motion.meanSquareSpeed - 2 * calm.dot(motion.velocity) + calm.lengthSquared()));
        float damping = Math.min(1, material.damping() * (1 + RUBBING_SPEED / (speed + RUBBING_SPEED / 15)));
        packed.thin.wrinkling = wrinkling(speed);
        boolean resting = packed.summary[Layout.SUMMARY_LOAD] > 0;
        packed.thin.restraint = Math.min(1, (resting ? 0.5f : 0) + 4 * damping) * 2 / 3;
        ease(accelerated);
        float ageing = FastMath.pow(2, 6 * FastMath.clamp(lain - SETTING_TIME, 0, 2));
        float stiction = resting ? ageing * STICTION * material.damping() / (speed + 1e-3f) : 0;
        float loss = (2 * FULL_DAMPING * damping * swing() + stiction) * h;
        packed.conditions.wobbleLoss = loss / (1 + 2 * loss);
    }

    /** Eases wrinkles. That over-relaxes, which an accelerated schedule would compound. */
    private void ease(boolean accelerated) {
        boolean eased = packed.thin.membrane == Layout.STABLE_MEMBRANE && !accelerated;
        packed.thin.easeAcross = eased ? EASE_ACROSS : 0;
        packed.thin.easeAlong = eased ? EASE_ALONG * Math.min(1, 3 * packed.thin.restraint) : 0;
    }

    /** Returns the rate at which it damps a load. Fibres under tension rub far harder than slack ones. */
    float loadDamping(float h) {
        return Math.min(
                MOST_LOAD_DAMPING,
                Math.min(packed.conditions.wobbleLoss / h, 2 * FULL_DAMPING * swing())
                        + TAUT_RUBBING * material.damping() * swing());
    }

    /** Returns the angular frequency at which it would swing as a pendulum. */
    private float swing() {
        return FastMath.sqrt(1.5f * Response.EARTH_GRAVITY / Math.max(shape.size, 0.01f));
    }

    /**
     * Returns the share of its stiffness that cloth keeps in compression. Wrinkles finer than the mesh need time to
     * form, so a cloth that moves fast has few. In one far stiffer than cotton, a lopsided law would turn rounding into
     * tension.
     */
    private float wrinkling(float speed) {
        float stiffness = material.membrane().young() / material.membrane().density() / COTTON_MODULUS;
        return Math.min(0.25f, 0.008f * Math.max(1, stiffness * stiffness) + 0.15f * speed * speed);
    }

    private void describeMaterial(float h) {
        ThinMaterial.Membrane membrane = material.membrane();
        float poisson = membrane.poisson(), young = membrane.young();
        if (shape.triangles.length > 0) {
            young = Math.min(young, STIFFEST * membrane.density() / (h * h) * shape.amount / shape.vertexCount());
        }
        Conditions conditions = packed.conditions;
        conditions.moduli = new Moduli(
                material.membrane().density() / (h * h),
                young / (2 + 2 * poisson),
                young * poisson / (1 - poisson * poisson),
                0);

        conditions.firmest = Float.MAX_VALUE;

        ThinConditions into = packed.thin;
        into.young = young;
        into.membrane = membrane.law();
        into.drag = AIR_DENSITY / 2 * material.drag();
        into.lift = membrane.lift();
        into.pressure = Math.signum(shape.enclosed) * membrane.pressure();
        into.overVolume = shape.enclosed != 0 ? 1 / shape.enclosed : 0;
        into.longestMove = shape.size;
        into.thorough = shape.triangles.length > 0
                && (young / material.membrane().density() > 3 * COTTON_MODULUS
                        || FastMath.sqrt(young / material.membrane().density()) * h > STIFF_REACH * shape.size);
    }

    /** Bending stiffens a vertex of a grid by up to 64 B / spacing^2, and one of a line by 16 B / spacing^3. */
    private void describeBending() {
        boolean cloth = shape.triangles.length > 0;
        float spacing = shape.spacing(),
                stiffness = material.bending() * (cloth ? 64 : 16 / spacing) / (spacing * spacing);

        packed.thin.kinking = FastMath.sqrt((float) packed.nodes.count / shape.vertexCount());
        float lightest = Float.MAX_VALUE;
        for (float amount : shape.amounts) {
            lightest = Math.min(lightest, amount);
        }
        float inertia =
                packed.conditions.moduli.inertia() * (cloth ? shape.amount / shape.vertexCount() : 2 * lightest);
        packed.thin.bending = cloth && stiffness > STIFFEST * inertia
                ? material.bending() * STIFFEST * inertia / stiffness
                : material.bending();
        packed.thin.stiff = stiffness > 0.05f * inertia;
        packed.thin.thorough |= stiffness > PLATE * inertia;
        packed.thin.assemblyPeriod = cloth && !packed.thin.thorough ? 3 : 1;
    }

    private void describeVertices(BitSet held) {
        Moduli moduli = packed.conditions.moduli;
        float[] diagonals = new float[4 * shape.vertexCount()];
        for (int end = 0; end < shape.springEnds.length; end++) {
            ThinMesh.Spring spring = shape.source.springs().get(end / 2);
            diagonals[4 * shape.springEnds[end] + 1] += spring.stiffness();
            diagonals[4 * shape.springEnds[end] + 2] += spring.length() * material.radius();
        }
        // Pieces that have come off share no motion with the rest, and must not be dragged along by it.
        packed.thin.anchored = !held.isEmpty();
        for (int v = 0, at = 0; v < shape.vertexCount(); v++, at += 4) {
            float stiffness =
                    shape.triangles.length > 0 ? 4 * material.membrane().young() : diagonals[at + 1];
            diagonals[at] = shape.amounts[v];
            diagonals[at + 2] += shape.triangles.length > 0 ? shape.amounts[v] : 0;
            diagonals[at + 1] =
                    Math.min(CONTACT_SHARE * stiffness, FIRMEST * moduli.inertia() * shape.amounts[v]) / moduli.mu();
            diagonals[at + 3] = held.get(shape.pieces[v]) || shape.pieceCount == 1 ? 1 : 0;
        }
        packed.diagonals = diagonals;
    }
}
