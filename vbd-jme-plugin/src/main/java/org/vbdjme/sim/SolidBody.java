package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.CoarseMatrix;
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

    private final RestBody shape;
    private final CoarseLevel level;
    private final PackedSolid solid;
    private final Governor governor;
    private final Folding folding;
    private final Vector3f keptMomentum = new Vector3f();
    private Response response;
    /** The effective substep that the response was last applied for, or 0 if it is new. */
    private float appliedSubstep;

    private boolean wasMet;

    // What the coarse factor was made for.
    private @Nullable Moduli factoredModuli;
    private BitSet factoredPins = new BitSet();

    /** Builds a body at rest, and factors its coarse matrix for the given schedule. That takes some milliseconds. */
    public SolidBody(Solid solid, Material material, Schedule schedule) {
        this(new RestBody(solid), material, schedule);
    }

    private SolidBody(RestBody shape, Material material, Schedule schedule) {
        this(shape, CoarseLevel.of(shape), material, schedule);
    }

    private SolidBody(RestBody shape, CoarseLevel level, Material material, Schedule schedule) {
        super(shape, new PackedSolid(shape, level));
        this.shape = shape;
        this.level = level;
        solid = (PackedSolid) packed;
        Shell shell = shape.shell();
        actor.setShape(packed, shape, shell);
        actor.setCore(shape, shape.innerVertices());
        folding = new Folding(shape, solid, motion, shell.isConvex());
        governor = new Governor(shape, packed, motion);
        response = new Response(material, shape.size, SlowestMode.waveNumber(shape, level), shape.pieceCount == 1);
        tune(schedule.effectiveSubstep());
    }

    /** Changes the material. */
    public void setMaterial(Material material) {
        response = new Response(material, response.size(), response.waveNumber(), response.whole());
        appliedSubstep = 0;
        governor.forgive();
        wake();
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
    void tune(float h) {
        if (h != appliedSubstep) {
            appliedSubstep = h;
            response.apply(h, packed.conditions);
        }
        // Any stiffer, and the rounding of a resting body's positions would drown its weight.
        packed.conditions.firmest = 2 * mass() / (h * h);
        Moduli moduli = packed.conditions.moduli;
        if (!moduli.equals(factoredModuli) || !holds.pinned.equals(factoredPins)) {
            factoredModuli = moduli;
            factoredPins = holds.pinned;
            solid.factor = solid.nodes.pack(CoarseMatrix.factor(shape, level, moduli, holds.pinned));
        }
    }

    @Override
    void describeShape() {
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
        keepAngularMomentum();
        folding.observe();
        if (governor.isRunningAway(density(), wasDriven)) {
            untangle(0.5f);
        } else if (holds.isEmpty()
                && governor.isJammed(density(), packed.conditions.colliderCount == 0 && !actor.meetsOthers())) {
            untangle(0.9f);
            wake();
        }
    }

    /** In flight, the integrator slowly loses spin, and a body that bursts out of a tangle can gain it. */
    private void keepAngularMomentum() {
        boolean touched = packed.summary[Layout.SUMMARY_AIRBORNE] < 2 * World.STEP
                && (packed.conditions.colliderCount > 0 || actor.isMet() || wasMet);
        wasMet = actor.isMet();
        if (touched || isAsleep() || !holds.isEmpty()) {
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
