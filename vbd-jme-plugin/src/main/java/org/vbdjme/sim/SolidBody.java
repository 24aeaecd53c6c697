package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.CoarseMatrix;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Grain;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.SlowestMode;
import org.vbdjme.mesh.Solid;

/** A soft solid. Vertices are numbered as in the solid. */
public final class SolidBody extends Body {
    /** The share of its angular momentum by which a body in flight may be out. */
    private static final float MOMENTUM_DRIFT = 2e-3f;

    /** A blow at this many times the speed of shear waves can turn a body inside out. */
    private static final float CRUSHING = 2;

    /** The mean strain that may flow into dents before the coarse matrix is factored for them. */
    private static final float STALE_FLOW = 0.15f;

    /** The steps for which a body does not yield while it springs to the shape of new dents. */
    private static final int MENDING = 90;

    /** The share of a change of load that counts in each step. A blow is over too soon to matter. */
    private static final float BEARING = 0.03f;

    /** A body in flight that has spread to this many times its size loses its spin, which might keep it so for ever. */
    private static final float BURST = 3;

    private final RestBody shape;
    private final float restGyration;
    private final Grain grain;
    private final CoarseLevel level;
    private final PackedSolid solid;
    private final Governor governor;
    private final Folding folding;
    private final Vector3f keptMomentum = new Vector3f();
    private Response response;
    private Behaviour behaviour = Behaviour.DEFAULT;
    private @Nullable Settling settling;
    /** The effective substep that the response was last applied for, or 0 if it is new. */
    private float appliedSubstep;

    private boolean wasMet;
    private boolean governed = true;

    // What the coarse factor was made for.
    private @Nullable Moduli factoredModuli;
    private BitSet factoredPins = new BitSet();
    private float flowSinceFactor;

    private int mending;

    /** In kilograms: what has lately lain on it. */
    private float borne;

    /** Builds a body at rest that behaves in the default way. */
    public SolidBody(Solid solid, Material material, Schedule schedule) {
        this(solid, material, Behaviour.DEFAULT, schedule);
    }

    /** Builds a body at rest, and factors its coarse matrix for the given schedule. That takes some milliseconds. */
    public SolidBody(Solid solid, Material material, Behaviour behaviour, Schedule schedule) {
        this(new Grain(new RestBody(solid)), material);
        setBehaviour(behaviour);
        tune(schedule);
    }

    private SolidBody(Grain grain, Material material) {
        this(grain, CoarseLevel.of(grain.body), material);
    }

    private SolidBody(Grain grain, CoarseLevel level, Material material) {
        super(grain.body, new PackedSolid(grain, level));
        this.grain = grain;
        shape = grain.body;
        this.level = level;
        solid = (PackedSolid) packed;
        Shell shell = shape.shell();
        actor.setShape(packed, shape, shell);
        actor.setCore(shape, shape.innerVertices());
        folding = new Folding(shape, solid, motion, shell.isConvex());
        governor = new Governor(grain, packed, motion);
        restGyration = motion.gyration();
        response = new Response(material, shape.size, SlowestMode.waveNumber(grain, level), shape.pieceCount == 1);
    }

    /** Changes the material. */
    public void setMaterial(Material material) {
        response = new Response(material, response.size(), response.waveNumber(), response.whole());
        appliedSubstep = 0;
        governor.forgive();
        wake();
    }

    /** Changes how it acts. A body that gets its inertia back starts from rest. */
    public void setBehaviour(Behaviour next) {
        if (next.method() != behaviour.method()
                || next.plasticity().isPossible() != behaviour.plasticity().isPossible()) {
            solid.weigh(next.method(), next.plasticity().isPossible());
        }
        if ((next.scheme() == Behaviour.Scheme.QUASISTATIC) != (settling != null)) {
            settling = settling == null ? new Settling() : null;
            editor.halt();
            motion.measure();
        }
        behaviour = next;
        packed.conditions.start = next.scheme().start;
        packed.conditions.hardContact = next.hardContact();
        appliedSubstep = 0;
        edited();
        wake();
    }

    /** Leaves it to the solver alone to get out of tangles, so that the solver can be measured. */
    public void dismissGovernor() {
        governed = false;
    }

    /** Returns the centre of each tet. Any thread may ask. */
    public Embedding tetCentres() {
        float[] quarters = new float[shape.tets.length];
        Arrays.fill(quarters, 0.25f);
        return new Embedding(
                Arrays.stream(shape.tets).map(v -> shape.sourceIndex[v]).toArray(), quarters);
    }

    /** Sets a factor on each tet's stiffness. */
    public void setStiffness(float[] factors) {
        grain.setStiffness(factors);
        regrain();
    }

    /** Returns its dents, as {@link Grain} has them. They are replaced, never edited. */
    float[] dents() {
        return grain.dents();
    }

    /** Replaces its dents. It springs to the shape that they give it. */
    public void setDents(float[] dents) {
        grain.setDents(dents);
        mending = MENDING;
        regrain();
    }

    /** Returns whether some dents are as many as its tets. Any thread may ask. */
    public boolean canHave(float[] dents) {
        return dents.length == 9 * shape.tetCount();
    }

    @Override
    public void resume(Transform frame, BodyState state) {
        if (state.dents().length > 0) {
            grain.setDents(state.dents());
            regrain();
        }
        super.resume(frame, state);
    }

    /** Returns whether it is quasistatic and nothing holds it, so that it stays where it is. */
    public boolean isUnheld() {
        return settling != null && settling.isUnheld();
    }

    /** Returns Young's modulus as it is used, which for a self-supporting material depends on the shape. */
    public float youngsModulus() {
        return response.youngsModulus();
    }

    @Override
    float density() {
        return response.material().density();
    }

    @Override
    float friction() {
        return response.material().friction();
    }

    @Override
    void tune(Schedule schedule) {
        // XPBD integrates by implicit Euler, whatever the others do.
        float h = packed.isProjected() ? schedule.substep() : schedule.effectiveSubstep();
        Yield plasticity = behaviour.plasticity();
        packed.conditions.yield = mending > 0
                ? Float.MAX_VALUE
                : plasticity.distortion(response.material().poissonRatio());
        packed.conditions.flowShare =
                plasticity.isPossible() ? Math.max(1e-9f, plasticity.shareIn(schedule.substep())) : 0;
        if (h != appliedSubstep) {
            appliedSubstep = h;
            response.apply(h, packed.conditions);
            packed.conditions.settling = 0;
        }
        if (settling != null) {
            settling.apply(this, response, h);
        }
        // Any stiffer, and the rounding of a resting body's positions would drown what it bears.
        // Glue bears levers, and may go up to that limit.
        packed.conditions.firmest =
                actor.isGlued() ? actor.weight / (1e-6f * shape.size) : 2 * Math.max(mass(), borne) / (h * h);
        Moduli moduli = packed.conditions.moduli;
        boolean stale =
                !moduli.equals(factoredModuli) || !holds.pinned.equals(factoredPins) || flowSinceFactor > STALE_FLOW;
        if (stale && !packed.isProjected()) {
            flowSinceFactor = 0;
            factoredModuli = moduli;
            factoredPins = holds.pinned;
            solid.factor = solid.nodes.pack(CoarseMatrix.factor(grain, level, moduli, holds.pinned));
        }
    }

    @Override
    void describeShape() {
        actor.sinking = settling == null ? 0 : Settling.SINKING * packed.conditions.spacing;
        actor.crushingSpeed = CRUSHING * FastMath.sqrt(packed.conditions.moduli.mu() / density());
    }

    @Override
    boolean mayTouchItself() {
        return folding.mayTouch();
    }

    @Override
    void edited() {
        keptMomentum.set(motion.momentum);
        governor.forgive();
    }

    @Override
    void review(boolean wasDriven) {
        if (selfColliding) {
            folding.observe();
        }
        // What lies on it presses both its sides.
        borne += BEARING * (packed.summary[Layout.SUMMARY_LOAD] / (2 * Response.EARTH_GRAVITY) - borne);
        mending = Math.max(0, mending - 1);
        if (packed.summary[Layout.SUMMARY_FLOW] > 0) {
            flowSinceFactor += packed.summary[Layout.SUMMARY_FLOW] / shape.tetCount();
            solid.keepDents();
        }
        if (settling == null && governed) {
            keepAngularMomentum();
            govern(wasDriven);
        }
        if (governed && (settling != null || isHeld()) && governor.hasCollapsed(behaviour.lawInUse())) {
            untangle(0.9f);
            wake();
        }
    }

    private void regrain() {
        solid.weigh(behaviour.method(), behaviour.plasticity().isPossible());
        factoredModuli = null;
        governor.forgive();
        wake();
    }

    private void govern(boolean wasDriven) {
        if (governor.isRunningAway(behaviour.lawInUse(), density(), wasDriven)) {
            untangle(0.5f);
        } else if (!isHeld()
                && governor.isJammed(
                        behaviour.lawInUse(),
                        density(),
                        packed.conditions.colliderCount == 0 && !actor.meetsOthers())) {
            untangle(0.9f);
            wake();
        }
    }

    /** In flight, the integrator slowly loses spin, and a body that bursts out of a tangle can gain it. */
    private void keepAngularMomentum() {
        boolean touched = packed.summary[Layout.SUMMARY_AIRBORNE] < 2 * World.STEP
                && (packed.conditions.colliderCount > 0 || actor.isMet() || wasMet);
        wasMet = actor.isMet();
        if (shape.pieceCount == 1 && motion.gyration() > BURST * restGyration) {
            keptMomentum.zero();
        }
        if (touched || isAsleep() || isHeld()) {
            keptMomentum.set(motion.momentum);
        } else if (keptMomentum.distance(motion.momentum)
                > MOMENTUM_DRIFT * (keptMomentum.length() + shape.size * shape.size)) {
            editor.addRigidVelocity(
                    Vector3f.ZERO, motion.toSpin(keptMomentum.subtract(motion.momentum)), motion.centre);
            motion.measure();
        }
    }

    /** Takes the body a share of the way to its rest shape, and leaves it only the velocity of its centre. */
    private void untangle(float share) {
        Vector3f term = new Vector3f();
        for (int v = 0; v < packed.vertexCount; v++) {
            motion.rotation.multLocal(load(shape.positions, 3 * v, term)).addLocal(motion.centre);
            store(packed.position, 4 * v, addTo(term.multLocal(share), 1 - share, packed.position, 4 * v));
        }
        editor.halt();
        editor.addRigidVelocity(motion.velocity, Vector3f.ZERO, motion.centre);
        motion.measure();
        packed.conditions.placed = true;
    }
}
