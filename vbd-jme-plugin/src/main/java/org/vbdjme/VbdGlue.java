package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Glue;

/**
 * Sticks part of a soft body, a cloth or a rope to another, with forces both ways. {@link VbdDeformableControl#glue}
 * makes one.
 *
 * <p>Each point of the surface in that part gets a spring to the other body: to where it is if that is inside a solid,
 * and otherwise to the nearest point, to which it is gently drawn. The glue takes hold once both bodies are ready, and
 * lets go for good when the other leaves the scene. Everything can change while they run.
 */
public final class VbdGlue implements Savable {
    /** The Control that it was added to. */
    @Nullable
    VbdControl owner;

    Region region = Region.NOTHING;

    @Nullable
    Spatial other;

    /** The way to the other, in a file and until that has been found. */
    @Nullable
    SpatialPath path;

    private float stiffness = Float.POSITIVE_INFINITY;
    private float slideStiffness = Float.POSITIVE_INFINITY;
    private boolean colliding;

    /** For jME's importers. */
    VbdGlue() {}

    VbdGlue(Region region, @Nullable Spatial other) {
        this.region = region;
        this.other = other;
    }

    /** Returns what the body is glued to, or null if that is saved and has yet to be found. */
    public @Nullable Spatial getOther() {
        return other;
    }

    /**
     * Sets the stiffness of the whole patch, in N/m, in every direction. The default is infinite, which makes it as
     * firm as the bodies themselves.
     */
    public void setStiffness(float stiffness) {
        VbdControl.requireRenderThreadOf(owner);
        this.stiffness = Require.between("stiffness", stiffness, 0, Float.POSITIVE_INFINITY);
        slideStiffness = stiffness;
    }

    /** Returns the stiffness along the other body's normal. */
    public float getStiffness() {
        return stiffness;
    }

    /** Sets the stiffness along the other body's surface alone. At 0 the two slide, as muscles do, and do not part. */
    public void setSlideStiffness(float slideStiffness) {
        VbdControl.requireRenderThreadOf(owner);
        this.slideStiffness = Require.between("slideStiffness", slideStiffness, 0, Float.POSITIVE_INFINITY);
    }

    /** Returns the stiffness along the other body's surface. */
    public float getSlideStiffness() {
        return slideStiffness;
    }

    /** Sets whether the two bodies still collide with each other. By default they do not, and may overlap. */
    public void setColliding(boolean colliding) {
        VbdControl.requireRenderThreadOf(owner);
        this.colliding = colliding;
    }

    /** Returns whether the two bodies collide. */
    public boolean isColliding() {
        return colliding;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        region.write(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(colliding, "colliding", false);
        if (path != null) {
            path.write(capsule);
        }
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = SavedFields.of(importer, this);
        region = Region.read(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        colliding = capsule.readBoolean("colliding", false);
        path = SpatialPath.read(capsule);
    }

    Glue.Terms terms() {
        return new Glue.Terms(stiffness, slideStiffness, colliding);
    }

    /** Returns the glue of a clone, given the spatial that this is on. */
    VbdGlue copy(Cloner cloner, @Nullable Spatial own) {
        VbdGlue copy = new VbdGlue(region, SpatialPath.inClone(cloner, own, other));
        copy.path = path;
        copy.colliding = colliding;
        SavedFloat.copyAll(savedFloats(), copy.savedFloats());
        return copy;
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("stiffness", stiffness, this::setStiffness),
            new SavedFloat("slideStiffness", slideStiffness, this::setSlideStiffness)
        };
    }
}
