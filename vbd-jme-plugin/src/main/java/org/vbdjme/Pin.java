package org.vbdjme;

import com.jme3.bounding.BoundingVolume;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A part of a body that is held. {@link VbdDeformableControl#pin} makes one, and {@code unpin} takes it back. */
public final class Pin implements Savable {
    /** What the vertices are held to. The names are saved. */
    enum Kind {
        POINT,
        LINE,
        PLANE,
        BOX
    }

    Kind kind = Kind.POINT;
    /** Selects the vertices. Null only if a file was damaged. */
    @Nullable
    BoundingVolume volume;
    /** A line's direction, a plane's normal or a box's half extents. */
    final Vector3f axis = new Vector3f(Vector3f.UNIT_Y);
    /** A box's centre. */
    final Vector3f centre = new Vector3f();

    @Nullable
    Spatial anchor;
    /** Where to find the anchor again, after a save. */
    @Nullable
    SpatialPath anchorPath;
    /** The body's rest pose in the anchor's space: see {@link Grips}. */
    @Nullable
    Transform grip;

    /** For jME's importers. */
    Pin() {}

    Pin(Kind kind, BoundingVolume volume) {
        this.kind = kind;
        this.volume = Require.present("volume", volume).clone();
    }

    /**
     * Returns the spatial that the pin follows, or null if that is the body's own or has yet to be found after a load.
     */
    public @Nullable Spatial getAnchor() {
        return anchor;
    }

    /**
     * Returns the pin of a clone. An anchor that is cloned along is replaced by its clone. Any other is shared, and
     * takes hold of the clone wherever the game puts that.
     */
    Pin copy(Cloner cloner, @Nullable Spatial owner) {
        Pin copy = new Pin();
        copy.kind = kind;
        copy.volume = volume;
        copy.axis.set(axis);
        copy.centre.set(centre);
        copy.anchorPath = anchorPath;
        copy.anchor = anchor;
        for (Spatial above = owner;
                above != null && cloner.isCloned(above) && cloner.clone(above) != null;
                above = above.getParent()) {
            if (anchor != null && SpatialPath.depthBelow(above, anchor) >= 0) {
                copy.anchor = cloner.clone(anchor);
            }
        }
        copy.grip = anchor != null && copy.anchor == anchor ? null : grip;
        return copy;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(kind, "kind", null);
        capsule.write(volume == null ? null : volume.clone(), "volume", null);
        capsule.write(axis, "axis", null);
        capsule.write(centre, "centre", null);
        if (anchorPath != null) {
            capsule.write(anchorPath.name(), "anchorName", null);
            capsule.write(anchorPath.levelsUp(), "anchorLevelsUp", -1);
            capsule.write(anchorPath.children(), "anchorChildren", null);
            capsule.write(grip == null ? null : grip.clone(), "grip", null);
        }
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        kind = capsule.readEnum("kind", Kind.class, kind);
        volume = capsule.readSavable("volume", null) instanceof BoundingVolume saved ? saved : null;
        axis.set((Vector3f) capsule.readSavable("axis", axis));
        centre.set((Vector3f) capsule.readSavable("centre", centre));
        int levelsUp = capsule.readInt("anchorLevelsUp", -1);
        if (levelsUp >= 0) {
            anchorPath = new SpatialPath(
                    capsule.readString("anchorName", ""), levelsUp, capsule.readIntArray("anchorChildren", new int[0]));
            grip = capsule.readSavable("grip", null) instanceof Transform saved && Poses.isFinite(saved) ? saved : null;
        }
    }
}
