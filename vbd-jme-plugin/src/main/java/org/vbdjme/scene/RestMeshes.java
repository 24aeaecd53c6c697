package org.vbdjme.scene;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import com.jme3.util.clone.JmeCloneable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The meshes that a model's geometries had before they were deformed. A Control that saves and clones this along with
 * itself gives every copy of the model its rest shape.
 *
 * <p>A Node writes its controls before its children but reads them after, and jME's XML importer takes a reference to
 * an object that it has not yet read for null. So the saved form shares nothing with the scene but the owner: it names
 * each geometry by its path of child indices, and holds each mesh as a .j3o file of its own.
 */
public final class RestMeshes implements Savable, JmeCloneable {
    private static final Logger LOGGER = Logger.getLogger(RestMeshes.class.getName());

    private @Nullable Spatial owner;
    private List<MeshSwap> swaps;

    /** Creates one that holds no mesh. */
    public RestMeshes() {
        this(null, List.of());
    }

    RestMeshes(@Nullable Spatial owner, List<MeshSwap> swaps) {
        this.owner = owner;
        this.swaps = swaps;
    }

    /**
     * Gives each geometry its rest mesh back, unless the game has given it another. Calling it again does nothing. Do
     * not call it while a file is being read.
     */
    public void restore() {
        swaps.forEach(MeshSwap::undo);
    }

    @Override
    public RestMeshes jmeClone() {
        return new RestMeshes(owner, swaps);
    }

    /** Gives the cloned geometries their rest meshes, which leaves this clone with nothing to restore. */
    @Override
    public void cloneFields(Cloner cloner, Object original) {
        for (MeshSwap swap : swaps) {
            if (pathTo(swap.geometry()) != null) {
                swap.undoInClone(cloner);
            }
        }
        owner = null;
        swaps = List.of();
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        int count = 0;
        for (MeshSwap swap : swaps) {
            int[] path = pathTo(swap.geometry());
            if (path != null && swap.isInForce()) {
                capsule.write(path, "path" + count, null);
                capsule.write(SavedMesh.write(swap.rest()), "mesh" + count, null);
                capsule.write(swap.overrideIndex(), "override" + count, -1);
                count++;
            }
        }
        capsule.write(count, "count", 0);
        capsule.write(owner, "owner", null);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = importer.getCapsule(this);
        owner = capsule.readSavable("owner", null) instanceof Spatial spatial ? spatial : null;
        swaps = new ArrayList<>();
        int count = capsule.readInt("count", 0);
        for (int i = 0; i < count; i++) {
            byte[] file = capsule.readByteArray("mesh" + i, null);
            if (file == null) {
                warn("the file holds only " + i + " of " + count + " meshes");
                return;
            }
            Geometry geometry = geometryAt(capsule.readIntArray("path" + i, new int[0]));
            int override = capsule.readInt("override" + i, -1);
            try {
                if (geometry == null) {
                    warn("its geometry is not where it was");
                } else {
                    swaps.add(MeshSwap.loaded(geometry, SavedMesh.read(file), override));
                }
            } catch (IOException e) {
                warn(e.getMessage());
            }
        }
    }

    private void warn(@Nullable String cause) {
        LOGGER.warning("Part of " + owner + " has lost its rest mesh, and keeps its deformed shape: " + cause);
    }

    /** Returns the child indices that lead from the owner to a geometry, or null if it has left the owner. */
    private int @Nullable [] pathTo(Geometry geometry) {
        Deque<Integer> path = new ArrayDeque<>();
        for (Spatial spatial = geometry; spatial != owner; spatial = spatial.getParent()) {
            if (spatial.getParent() == null) {
                return null;
            }
            path.addFirst(spatial.getParent().getChildIndex(spatial));
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }

    private @Nullable Geometry geometryAt(int[] path) {
        Spatial spatial = owner;
        for (int index : path) {
            if (!(spatial instanceof Node node) || index < 0 || index >= node.getQuantity()) {
                return null;
            }
            spatial = node.getChild(index);
        }
        return spatial instanceof Geometry geometry ? geometry : null;
    }
}
