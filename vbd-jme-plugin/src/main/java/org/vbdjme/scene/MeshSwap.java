package org.vbdjme.scene;

import com.jme3.material.MatParamOverride;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Usage;
import com.jme3.util.clone.Cloner;
import com.jme3.util.clone.IdentityCloneFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that is changed on a geometry while a deforming mesh stands in for its rest mesh, and how to undo it. */
final class MeshSwap {
    private final Geometry geometry;
    private final Mesh rest;
    private boolean swapped;

    /** Null in a swap read from a file, where the geometry's mesh is read after its controls. */
    private @Nullable Mesh standIn;

    private @Nullable MatParamOverride skinningOff;

    MeshSwap(Geometry geometry, Mesh rest) {
        this.geometry = geometry;
        this.rest = rest;
    }

    /** Returns the swap that was in force when a geometry was saved. */
    static MeshSwap loaded(Geometry geometry, Mesh rest, int overrideIndex) {
        MeshSwap swap = new MeshSwap(geometry, rest);
        swap.swapped = true;
        List<MatParamOverride> overrides = geometry.getLocalMatParamOverrides();
        if (overrideIndex >= 0
                && overrideIndex < overrides.size()
                && overrides.get(overrideIndex).equals(Skinning.newCancellation())) {
            swap.skinningOff = overrides.get(overrideIndex);
        }
        return swap;
    }

    Geometry geometry() {
        return geometry;
    }

    Mesh rest() {
        return rest;
    }

    /** Returns where the skinning override is among the geometry's own overrides, or -1. */
    int overrideIndex() {
        return indexOf(skinningOff, geometry.getLocalMatParamOverrides());
    }

    /** Returns whether the geometry holds the stand-in. */
    boolean isInForce() {
        return swapped && !isOverruled();
    }

    /** Returns whether the game has since given the geometry another mesh. */
    boolean isOverruled() {
        Mesh held = geometry.getMesh();
        if (!swapped) {
            return held != rest;
        }
        return standIn == null ? !resemblesStandIn(held) : held != standIn;
    }

    private boolean resemblesStandIn(@Nullable Mesh mesh) {
        VertexBuffer positions = mesh == null ? null : mesh.getBuffer(VertexBuffer.Type.Position);
        return positions != null
                && positions.getUsage() == Usage.Stream
                && positions.getNumElements() >= rest.getVertexCount();
    }

    /** Gives the geometry the stand-in, or tells it that the stand-in has changed. */
    void show(Mesh mesh) {
        // Unlike setModelBound, setMesh has the world bound refreshed without allocating another.
        geometry.setMesh(mesh);
        standIn = mesh;
        if (!swapped) {
            swapped = true;
            geometry.setDirtyMorph(true);
            if (rest.isAnimated()) {
                skinningOff = Skinning.newCancellation();
                geometry.addMatParamOverride(skinningOff);
            }
        }
    }

    void undo() {
        if (isInForce()) {
            // A BatchNode throws when the mesh of one of its geometries is set.
            geometry.unassociateFromGroupNode();
            Skinning.resume(geometry, rest);
            geometry.setMesh(rest);
            geometry.setDirtyMorph(true);
        }
        withdraw(skinningOff, geometry.getLocalMatParamOverrides());
        skinningOff = null;
        standIn = null;
        swapped = false;
    }

    /**
     * Undoes the swap on the geometry's clone. The cloner may have finished that clone, be part of the way through it
     * or not have begun, so this works on the cloner's index wherever it can.
     */
    @SuppressWarnings("ReferenceEquality")
    void undoInClone(Cloner cloner) {
        if (skinningOff != null) {
            withdraw(cloner.clone(skinningOff), cloner.clone(geometry.getLocalMatParamOverrides()));
        }
        if (!isInForce()) {
            return;
        }
        boolean sharesMeshes = cloner.getCloneFunction(Mesh.class) instanceof IdentityCloneFunction;
        boolean skinned = rest.getBuffer(VertexBuffer.Type.BindPosePosition) != null;
        Mesh restClone = sharesMeshes && skinned ? rest.cloneForAnim() : cloner.clone(rest);
        Skinning.resume(geometry, restClone);
        cloner.setClonedValue(geometry.getMesh(), restClone);

        Geometry clone = cloner.clone(geometry);
        clone.setDirtyMorph(true);
        // A geometry clones its world matrix along with its mesh. Until then it may still point at the original parent.
        boolean hasClonedMesh = clone.getWorldMatrix() != geometry.getWorldMatrix();
        if (hasClonedMesh) {
            clone.setMesh(restClone);
        }
    }

    /** Disabling the override silences it in the geometry's cached list of world overrides as well. */
    private static void withdraw(@Nullable MatParamOverride override, List<MatParamOverride> overrides) {
        int index = indexOf(override, overrides);
        if (index >= 0) {
            overrides.remove(index).setEnabled(false);
        }
    }

    /** Searches by identity, because jME's controls add overrides that equal ours. */
    @SuppressWarnings("ReferenceEquality")
    private static int indexOf(@Nullable MatParamOverride override, List<MatParamOverride> overrides) {
        for (int i = 0; i < overrides.size(); i++) {
            if (overrides.get(i) == override) {
                return i;
            }
        }
        return -1;
    }
}
