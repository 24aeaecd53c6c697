package org.vbdjme.game;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.TetMesh;

/** Reads a file from anywhere on the disk as a soft body that is ready to be drawn. */
final class ModelFile {
    static final String KINDS = ".obj, .gltf, .glb, .j3o, .node, .ele, .msh, .mesh or .vtk";

    private static final Set<Mesh.Mode> SURFACES =
            Set.of(Mesh.Mode.Triangles, Mesh.Mode.TriangleStrip, Mesh.Mode.TriangleFan);

    private ModelFile() {}

    /** Returns a spatial with the file's name, or throws a {@link GameException}. */
    static Spatial load(AssetManager assets, Path file) {
        String refusal = "Cannot load the model " + file;
        if (!Files.isRegularFile(file)) {
            throw new GameException(refusal + (Files.exists(file) ? ": it is not a file" : ": there is no such file"));
        }
        try {
            Spatial model = read(assets, file.toAbsolutePath().normalize());
            model.setName(String.valueOf(file.getFileName()));
            prepare(assets, model);
            return model;
        } catch (RuntimeException e) {
            throw new GameException(refusal, e);
        }
    }

    private static Spatial read(AssetManager assets, Path file) {
        assets.registerLocator(String.valueOf(file.getParent()), NearbyLocator.class);
        String name = file.subpath(0, file.getNameCount()).toString().replace(File.separatorChar, '/');
        AssetKey<TetMesh> key = new AssetKey<>(name);
        return switch (key.getExtension()) {
            case "obj", "gltf", "glb", "j3o" -> soften(readSurface(assets, key));
            case "node", "ele", "msh", "mesh", "vtk" -> {
                TetLoaders.register(assets);
                yield soften(assets.loadAsset(key));
            }
            default -> throw new GameException("its name must end in " + KINDS);
        };
    }

    private static Spatial readSurface(AssetManager assets, AssetKey<?> key) {
        try {
            return assets.loadModel(key.getName());
        } catch (AssetNotFoundException e) {
            throw new GameException("it needs a file that is missing", e);
        } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
            // jME's loaders trust their input, so a damaged file can raise any of these.
            throw new GameException("it is not a valid ." + key.getExtension() + " file", e);
        }
    }

    private static Spatial soften(Spatial model) {
        // The drop moves this node, and leaves the model's own transform alone.
        Node body = new Node();
        body.attachChild(model);
        // A .j3o may have been saved with its own Controls.
        if (!isSoft(model)) {
            body.addControl(new VbdSoftBodyControl());
        }
        return body;
    }

    private static Spatial soften(TetMesh tets) {
        Geometry body = new Geometry("tets", VbdSoftBodyControl.surfaceOf(tets));
        VbdSoftBodyControl control = new VbdSoftBodyControl();
        control.setTetMesh(tets);
        body.addControl(control);
        return body;
    }

    private static boolean isSoft(Spatial spatial) {
        return spatial.getControl(VbdDeformableControl.class) != null
                || (spatial instanceof Node node && node.getChildren().stream().anyMatch(ModelFile::isSoft));
    }

    private static void prepare(AssetManager assets, Spatial model) {
        for (Geometry part : Parts.of(model)) {
            Mesh mesh = part.getMesh();
            if (!SURFACES.contains(mesh.getMode()) || mesh.getTriangleCount() <= 0) {
                part.removeFromParent();
                continue;
            }
            if (mesh.getBuffer(VertexBuffer.Type.Normal) == null) {
                Normals.addTo(mesh);
            }
            mesh.setBound(new BoundingBox());
            part.updateModelBound();
            ModelMaterials.dress(assets, part);
        }
        if (Parts.of(model).isEmpty()) {
            throw new GameException("it has no triangles");
        }
        Vector3f extent = Parts.bound(model).getExtent(null);
        if (!Vector3f.isValidVector(extent) || extent.lengthSquared() == 0) {
            throw new GameException("its size is zero or not finite");
        }
    }
}
