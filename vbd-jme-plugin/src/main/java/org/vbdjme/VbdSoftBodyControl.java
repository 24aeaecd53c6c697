package org.vbdjme;

import com.jme3.bounding.BoundingVolume;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Law;
import org.vbdjme.mesh.Limit;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.TetSurfaces;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.SolidBody;
import org.vbdjme.sim.Yield;

/**
 * Makes any model a soft solid. With no settings it is a jelly, as stiff as it must be to stand.
 *
 * <p>The model's inside is filled with tets on a background thread, and its drawn mesh rides on them. It may be open,
 * cross itself or come in parts. Every property can change while the body runs. Changing the tets, the resolution or
 * the spatial's scale builds the body anew, in its rest shape, with its pose and velocity.
 */
public class VbdSoftBodyControl extends VbdDeformableControl {
    KeptTets keptTets = new KeptTets();

    private float youngsModulus = SoftPreset.JELLY.material.youngsModulus();
    private float poissonRatio = SoftPreset.JELLY.material.poissonRatio();
    private float density = SoftPreset.JELLY.material.density();
    private float damping = SoftPreset.JELLY.material.damping();
    private float friction = SoftPreset.JELLY.material.friction();
    private boolean selfSupporting = true;
    private int resolution = 8;
    private boolean autoResolution = true;
    private @Nullable TetMesh tetMesh;
    private Elasticity elasticity = Elasticity.NEO_HOOKEAN;
    private Solver solver = Solver.VBD;
    private boolean quasistatic;

    /** Null until it is set. */
    private @Nullable Boolean hardContact;

    private float yieldStrain = Float.POSITIVE_INFINITY;
    private float flowRate = 200;

    /** It is replaced, never edited, so clones can share it. */
    private List<Stiffening> stiffenings = List.of();

    // Every frame asks for these, so they are kept until the next edit.
    private @Nullable Recipe recipe;
    private @Nullable Tuning tuning;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private float sleepThreshold;

    @SuppressWarnings("unused")
    private boolean selfCollision, sleepAllowed;
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a jelly. */
    public VbdSoftBodyControl() {}

    /**
     * Returns a mesh, with normals, that draws the outside of some tets: a model for a tet file that came with none.
     */
    public static Mesh surfaceOf(TetMesh tets) {
        return TetSurfaces.toMesh(Require.present("tets", tets));
    }

    /**
     * Sets the stiffness, Poisson's ratio, density, damping and friction together, and makes the body self-supporting.
     */
    public void setPreset(SoftPreset preset) {
        requireRenderThread();
        Material material = Require.present("preset", preset).material;
        youngsModulus = material.youngsModulus();
        poissonRatio = material.poissonRatio();
        density = material.density();
        damping = material.damping();
        friction = material.friction();
        selfSupporting = true;
    }

    /**
     * Sets the stiffness, from 1 to 1e12 Pa; 1e5 by default. The body then has just that, and is not self-supporting.
     */
    public void setYoungsModulus(float youngsModulus) {
        requireRenderThread();
        this.youngsModulus = Require.between("youngsModulus", youngsModulus, 1, 1e12f);
        selfSupporting = false;
    }

    /** Returns the stiffness that was set. */
    public float getYoungsModulus() {
        return youngsModulus;
    }

    /**
     * Lets the stiffness rise above what was set, as far as a large or slender model needs to bear its own weight on
     * Earth. It is on until {@link #setYoungsModulus} is called.
     */
    public void setSelfSupporting(boolean selfSupporting) {
        requireRenderThread();
        this.selfSupporting = selfSupporting;
    }

    /** Returns whether the stiffness may rise. */
    public boolean isSelfSupporting() {
        return selfSupporting;
    }

    /** Returns the stiffness that the last drawn step used, or the one that was set until the body is ready. */
    public float getEffectiveYoungsModulus() {
        Snapshot latest = latest();
        return latest == null ? youngsModulus : latest.youngsModulus;
    }

    /** Sets how far the body bulges when it is squashed, from 0, like foam, to 0.499, like water; 0.4 by default. */
    public void setPoissonRatio(float poissonRatio) {
        requireRenderThread();
        this.poissonRatio = Require.between("poissonRatio", poissonRatio, 0, 0.499f);
    }

    /** Returns Poisson's ratio. */
    public float getPoissonRatio() {
        return poissonRatio;
    }

    /** Sets the density, from 0.001 to 1e7 kg/m^3; 1000 by default. The mass is that times the model's volume. */
    public void setDensity(float density) {
        requireRenderThread();
        this.density = Require.between("density", density, 1e-3f, 1e7f);
    }

    /** Returns the density. */
    public float getDensity() {
        return density;
    }

    /** {@inheritDoc} The default is 0.3. */
    @Override
    public void setDamping(float damping) {
        requireRenderThread();
        this.damping = Require.damping(damping);
    }

    @Override
    public float getDamping() {
        return damping;
    }

    /** {@inheritDoc} The default is 0.6. */
    @Override
    public void setFriction(float friction) {
        requireRenderThread();
        this.friction = Require.friction(friction);
    }

    @Override
    public float getFriction() {
        return friction;
    }

    @Override
    public float getMass() {
        return density * amount();
    }

    /**
     * Sets the cells along the model's longest side, from 1 to 64, and turns the automatic choice off. Cost is cubic.
     */
    public void setResolution(int resolution) {
        requireRenderThread();
        this.resolution = Require.between("resolution", resolution, 1, Limit.RESOLUTION.most);
        autoResolution = false;
    }

    /** Returns the resolution that applies when it is not automatic; 8 by default. */
    public int getResolution() {
        return resolution;
    }

    /**
     * Chooses the resolution that gives the model some 600 vertices. It is on until {@link #setResolution} is called.
     */
    public void setAutoResolution(boolean autoResolution) {
        requireRenderThread();
        this.autoResolution = autoResolution;
    }

    /** Returns whether the resolution is automatic. */
    public boolean isAutoResolution() {
        return autoResolution;
    }

    /**
     * Simulates these tets, in the spatial's local space, and takes the mass from them. Null, the default, makes some.
     */
    public void setTetMesh(@Nullable TetMesh tetMesh) {
        requireRenderThread();
        this.tetMesh = tetMesh;
    }

    /** Returns the tets that were set, if any. */
    public @Nullable TetMesh getTetMesh() {
        return tetMesh;
    }

    /** Sets how the body resists large strains; Neo-Hookean by default. XPBD is Neo-Hookean whatever this is. */
    public void setElasticity(Elasticity elasticity) {
        requireRenderThread();
        this.elasticity = Require.present("elasticity", elasticity);
    }

    /** Returns how the body resists large strains. */
    public Elasticity getElasticity() {
        return elasticity;
    }

    /** Sets the solver; VBD by default. A quasistatic body is solved by VBD whatever this is. */
    public void setSolver(Solver solver) {
        requireRenderThread();
        this.solver = Require.present("solver", solver);
    }

    /** Returns the solver. */
    public Solver getSolver() {
        return solver;
    }

    /**
     * Takes the body's inertia away, or gives it back. Without it the body does not jiggle or fly: it takes the shape
     * in which its pins, its weight and what it touches balance, and sleeps once it has. If nothing holds it there is
     * no such shape, so it stays where it is and the log names it.
     */
    public void setQuasistatic(boolean quasistatic) {
        requireRenderThread();
        this.quasistatic = quasistatic;
    }

    /** Returns whether the body has no inertia. */
    public boolean isQuasistatic() {
        return quasistatic;
    }

    /**
     * Sets whether the body stays wholly out of colliders under a steady load, where it would otherwise sink in a
     * little. Flesh slides over hard bones if its friction is 0. Until this is called, contact is hard for a
     * quasistatic body alone.
     */
    public void setHardContact(boolean hardContact) {
        requireRenderThread();
        this.hardContact = hardContact;
    }

    /** Returns whether contact with colliders is hard. */
    public boolean isHardContact() {
        return hardContact != null ? hardContact : quasistatic;
    }

    /**
     * Sets the stretch, as a share of the length, beyond which the body keeps a dent: 0.01 for clay, or 0.1 for a tough
     * panel. The least is 1e-4. The default is infinite, and then it keeps the dents that it has and takes no more.
     */
    public void setYieldStrain(float yieldStrain) {
        requireRenderThread();
        this.yieldStrain = Require.between("yieldStrain", yieldStrain, 1e-4f, Float.POSITIVE_INFINITY);
    }

    /** Returns the yield strain. */
    public float getYieldStrain() {
        return yieldStrain;
    }

    /** Sets how fast strain beyond the yield becomes a dent, from 0 to 1e4 a second; 200 by default. At 1 it oozes. */
    public void setFlowRate(float flowRate) {
        requireRenderThread();
        this.flowRate = Require.between("flowRate", flowRate, 0, 1e4f);
    }

    /** Returns the rate of flow. */
    public float getFlowRate() {
        return flowRate;
    }

    /** Takes all dents out. The body springs back to its first shape, and takes no new ones for 1.5 s. */
    public void clearDents() {
        requireRenderThread();
        send(body -> ((SolidBody) body).setDents(new float[0]));
    }

    /** Multiplies the stiffness within a volume, in the spatial's local space, by a factor from 1e-4 to 1e4. */
    public void scaleStiffness(BoundingVolume volume, float factor) {
        requireRenderThread();
        add(new Stiffening(Region.inside(volume), factor));
    }

    /**
     * The same by painted weights: where one is 1 the whole factor applies, and where it is 0 none does.
     *
     * @param buffer such as {@code Color} or {@code TexCoord2}
     * @param component 0 for red or u, 1 for green or v, and so on
     * @param factor from 1e-4 to 1e4
     */
    public void scaleStiffnessPainted(VertexBuffer.Type buffer, int component, float factor) {
        requireRenderThread();
        add(new Stiffening(Region.painted(buffer, component), factor));
    }

    /** Makes the stiffness even again. */
    public void resetStiffness() {
        requireRenderThread();
        stiffenings = List.of();
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        keptTets = keptTets.copy();
        forgetDerived();
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(resolution, "resolution", 0);
        capsule.write(elasticity, "elasticity", null);
        capsule.write(solver, "solver", null);
        capsule.write(quasistatic, "quasistatic", false);
        capsule.write(hardContact == null ? -1 : hardContact ? 1 : 0, "hardContact", -1);
        capsule.writeSavableArrayList(new ArrayList<>(stiffenings), "stiffenings", null);
        capsule.write(selfSupporting, "selfSupporting", !selfSupporting);
        capsule.write(autoResolution, "autoResolution", !autoResolution);
        if (tetMesh != null) {
            capsule.write(tetMesh.getPositions(), "tetPositions", null);
            capsule.write(tetMesh.getTets(), "tets", null);
        } else {
            keptTets.write(capsule);
        }
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setResolution, capsule.readInt("resolution", resolution));
        selfSupporting = capsule.readBoolean("selfSupporting", true);
        elasticity = capsule.readEnum("elasticity", Elasticity.class, elasticity);
        solver = capsule.readEnum("solver", Solver.class, solver);
        quasistatic = capsule.readBoolean("quasistatic", false);
        int hard = capsule.readInt("hardContact", -1);
        hardContact = hard < 0 ? null : hard > 0;
        for (Object saved : capsule.readSavableArrayList("stiffenings", new ArrayList<>())) {
            if (saved instanceof Stiffening stiffening) {
                add(stiffening);
            }
        }
        autoResolution = capsule.readBoolean("autoResolution", true);
        keptTets.read(capsule);
        int[] tets = capsule.readIntArray("tets", new int[0]);
        if (tets.length > 0) {
            readLeniently(
                    positions -> setTetMesh(new TetMesh(positions, tets)),
                    capsule.readFloatArray("tetPositions", new float[0]));
        }
    }

    @Override
    Recipe recipe() {
        if (recipe == null) {
            recipe = new SolidRecipe(this, tetMesh, autoResolution || tetMesh != null ? 0 : resolution);
        }
        return recipe;
    }

    @Override
    Consumer<Body> tuning() {
        if (tuning == null) {
            tuning = new Tuning(material(), behaviour(), stiffenings);
        }
        return tuning;
    }

    @Override
    void forgetDerived() {
        recipe = null;
        tuning = null;
    }

    @Override
    void tuned(Twin twin, DrawnModel model, Consumer<Consumer<Body>> sender) {
        if (!twin.stiffenings.equals(stiffenings)) {
            twin.stiffenings = stiffenings;
            float[] factors = Stiffening.ofTets(
                    stiffenings,
                    ((SolidBody) twin.body).tetCentres(),
                    twin.anatomy,
                    model,
                    spatial.getWorldScale(),
                    this::warn);
            sender.accept(body -> ((SolidBody) body).setStiffness(factors));
        }
    }

    Behaviour behaviour() {
        Law law =
                switch (elasticity) {
                    case NEO_HOOKEAN -> Law.NEO_HOOKEAN;
                    case STABLE_NEO_HOOKEAN -> Law.STABLE_NEO_HOOKEAN;
                    case COROTATED -> Law.COROTATED;
                };
        Behaviour.Scheme scheme =
                switch (solver) {
                    case VBD -> Behaviour.Scheme.VBD;
                    case XPBD -> Behaviour.Scheme.XPBD;
                    case XPBD_DECOUPLED -> Behaviour.Scheme.DECOUPLED_XPBD;
                };
        return new Behaviour(
                law,
                quasistatic ? Behaviour.Scheme.QUASISTATIC : scheme,
                isHardContact(),
                new Yield(yieldStrain, flowRate));
    }

    Material material() {
        return new Material(youngsModulus, poissonRatio, density, damping, friction, selfSupporting);
    }

    List<Stiffening> stiffenings() {
        return stiffenings;
    }

    void add(Stiffening stiffening) {
        stiffenings = Stream.concat(stiffenings.stream(), Stream.of(stiffening)).toList();
        forgetDerived();
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("youngsModulus", youngsModulus, this::setYoungsModulus),
            new SavedFloat("poissonRatio", poissonRatio, this::setPoissonRatio),
            new SavedFloat("density", density, this::setDensity),
            new SavedFloat("damping", damping, this::setDamping),
            new SavedFloat("friction", friction, this::setFriction),
            new SavedFloat("yieldStrain", yieldStrain, this::setYieldStrain),
            new SavedFloat("flowRate", flowRate, this::setFlowRate)
        };
    }

    /** The stiffenings are only compared. They need the model, and so go separately. */
    private record Tuning(Material material, Behaviour behaviour, List<Stiffening> stiffenings)
            implements Consumer<Body> {
        @Override
        public void accept(Body body) {
            ((SolidBody) body).setMaterial(material);
            ((SolidBody) body).setBehaviour(behaviour);
        }
    }
}
