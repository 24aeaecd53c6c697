package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import java.io.IOException;
import java.util.function.Consumer;
import org.vbdjme.mesh.Limit;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.ThinMaterial;

/**
 * Makes any triangle mesh a cloth. With no settings it is cotton.
 *
 * <p>Seams are welded for the solver, and stay in what is drawn. A mesh too coarse to drape gets more vertices, after
 * its own. One too fine to afford rides on a coarser one. The material is the same at any resolution. Every property
 * can change while the body runs; the resolution and the spatial's scale build it anew.
 */
public class VbdClothControl extends VbdThinControl {
    private float arealDensity = ClothPreset.COTTON.arealDensity;
    private float stretchStiffness = ClothPreset.COTTON.stretchStiffness;
    private float poissonRatio;
    private float thickness = 0.006f;
    private float lift = 1;
    private float pressure;
    private int resolution;
    private Membrane membrane = Membrane.STABLE;
    private boolean multiresolution;
    // Whether each stiffness still follows the density.
    private boolean stretchesByWeight = true;
    private boolean bendsByWeight = true;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private float damping, friction, drag, bendStiffness, tearStrain, sleepThreshold;
    @SuppressWarnings("unused")
    private boolean selfCollision, sleepAllowed;
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a cotton cloth. */
    public VbdClothControl() {
        super(ClothPreset.COTTON.bendStiffness);
    }

    /** Sets the density, both stiffnesses, Poisson's ratio, damping and friction together. */
    public void setPreset(ClothPreset preset) {
        requireRenderThread();
        arealDensity = Require.present("preset", preset).arealDensity;
        setStretchStiffness(preset.stretchStiffness);
        poissonRatio = preset.poissonRatio;
        setBendStiffness(preset.bendStiffness);
        setDamping(preset.damping);
        setFriction(preset.friction);
    }

    /**
     * Sets the mass of a square metre, from 1e-4 to 1e4 kg; 0.2 by default. A stiffness that has not been set, directly
     * or by a preset, changes in proportion, so that any weight drapes like cotton.
     */
    public void setArealDensity(float arealDensity) {
        requireRenderThread();
        this.arealDensity = Require.between("arealDensity", arealDensity, 1e-4f, 1e4f);
        float weight = arealDensity / ClothPreset.COTTON.arealDensity;
        if (stretchesByWeight) {
            stretchStiffness = weight * ClothPreset.COTTON.stretchStiffness;
        }
        if (bendsByWeight) {
            super.setBendStiffness(weight * ClothPreset.COTTON.bendStiffness);
        }
    }

    /** Returns the mass of a square metre. */
    public float getArealDensity() {
        return arealDensity;
    }

    /** {@inheritDoc} The default is 2e-5. Once set, it no longer follows the density. */
    @Override
    public void setBendStiffness(float bendStiffness) {
        super.setBendStiffness(bendStiffness);
        bendsByWeight = false;
    }

    /** Sets the two-dimensional Young's modulus, from 0.01 to 1e9 N/m; 1000 by default. */
    public void setStretchStiffness(float stretchStiffness) {
        requireRenderThread();
        this.stretchStiffness = Require.between("stretchStiffness", stretchStiffness, 0.01f, 1e9f);
        stretchesByWeight = false;
    }

    /** Returns that modulus. */
    public float getStretchStiffness() {
        return stretchStiffness;
    }

    /** Sets how far it narrows as it stretches, from 0, the default, to 0.5. */
    public void setPoissonRatio(float poissonRatio) {
        requireRenderThread();
        this.poissonRatio = Require.between("poissonRatio", poissonRatio, 0, 0.5f);
    }

    /** Returns Poisson's ratio. */
    public float getPoissonRatio() {
        return poissonRatio;
    }

    /** Sets the thickness, from 0 to 1 m; 0.006 by default. Its vertices stay half of that from any collider. */
    public void setThickness(float thickness) {
        requireRenderThread();
        this.thickness = Require.between("thickness", thickness, 0, 1);
    }

    /** Returns the thickness. */
    public float getThickness() {
        return thickness;
    }

    /** Sets the lift, from 0 to 2 times that of a flat plate with the same drag; 1 by default. */
    public void setLift(float lift) {
        requireRenderThread();
        this.lift = Require.between("lift", lift, 0, 2);
    }

    /** Returns the lift. */
    public float getLift() {
        return lift;
    }

    /**
     * Inflates a closed mesh, by 0, the default, to 1e7 Pa above the air outside. That is at the model's own volume,
     * and falls as the volume grows. A tear lets it out.
     */
    public void setPressure(float pressure) {
        requireRenderThread();
        this.pressure = Require.between("pressure", pressure, 0, 1e7f);
    }

    /** Returns the pressure. */
    public float getPressure() {
        return pressure;
    }

    /** Chooses the energy of stretch; {@link Membrane#STABLE} by default. */
    public void setMembrane(Membrane membrane) {
        requireRenderThread();
        this.membrane = Require.present("membrane", membrane);
    }

    /** Returns the energy of stretch. */
    public Membrane getMembrane() {
        return membrane;
    }

    /**
     * Solves it with a coarser layer of cloth that is tied to it, in place of the coarse step. That is there to compare
     * with: it needs many more iterations to stretch as little. A cloth that has torn takes the coarse step again.
     */
    public void setMultiresolution(boolean multiresolution) {
        requireRenderThread();
        this.multiresolution = multiresolution;
    }

    /** Returns whether a layer takes the place of the coarse step. */
    public boolean isMultiresolution() {
        return multiresolution;
    }

    /**
     * Sets about how many cells are simulated along the longest side, up to 500. At 0, the default, the mesh decides.
     */
    public void setResolution(int resolution) {
        requireRenderThread();
        this.resolution = Require.between("resolution", resolution, 0, Limit.CLOTH_RESOLUTION.most);
    }

    /** Returns the resolution that was set. */
    public int getResolution() {
        return resolution;
    }

    @Override
    public float getMass() {
        return arealDensity * amount();
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(resolution, "resolution", -1);
        capsule.write(multiresolution, "multiresolution", false);
        capsule.write(bendsByWeight, "bendsByWeight", !bendsByWeight);
        capsule.write(stretchesByWeight, "stretchesByWeight", !stretchesByWeight);
        capsule.write(membrane, "membrane", null);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        multiresolution = capsule.readBoolean("multiresolution", false);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setResolution, capsule.readInt("resolution", 0));
        bendsByWeight = capsule.readBoolean("bendsByWeight", false);
        stretchesByWeight = capsule.readBoolean("stretchesByWeight", false);
        membrane = capsule.readEnum("membrane", Membrane.class, membrane);
    }

    @Override
    Recipe recipe() {
        return new ClothRecipe(this, resolution);
    }

    @Override
    ThinMaterial material() {
        return material(
                new ThinMaterial.Membrane(
                        arealDensity,
                        stretchStiffness,
                        poissonRatio,
                        membrane.ordinal(),
                        lift,
                        pressure,
                        multiresolution),
                thickness / 2);
    }

    @Override
    void tuned(Twin twin, DrawnModel model, Consumer<Consumer<Body>> sender) {
        if (pressure > 0 && !twin.closed) {
            warn("its mesh is not closed, so it holds no pressure");
        }
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("arealDensity", arealDensity, this::setArealDensity),
            new SavedFloat("stretchStiffness", stretchStiffness, this::setStretchStiffness),
            new SavedFloat("poissonRatio", poissonRatio, this::setPoissonRatio),
            new SavedFloat("thickness", thickness, this::setThickness),
            new SavedFloat("lift", lift, this::setLift),
            new SavedFloat("pressure", pressure, this::setPressure)
        };
    }
}
