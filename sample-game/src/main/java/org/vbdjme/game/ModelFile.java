package org.vbdjme.game;

import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.ModelKey;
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
import java.util.function.Function;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.TetMesh;

/** Reads a file from anywhere on the disk as a soft body that is ready to be drawn. */
final class ModelFile {
    static final String KINDS = ".obj, .gltf, .glb, .j3o, .node, .ele, .msh, .mesh or .vtk";

    private static final Set<String> MODELS = Set.of("obj", "gltf", "glb", "j3o");
    private static final Set<Mesh.Mode> SURFACES =
            Set.of(Mesh.Mode.Triangles, Mesh.Mode.TriangleStrip, Mesh.Mode.TriangleFan);

    private ModelFile() {}

    /** Returns a soft body with the file's name, or throws a {@link GameException}. */
    static Spatial load(AssetManager assets, Path file) {
        return load(assets, file, "model", model -> {
            boolean tets = !MODELS.contains(new AssetKey<>(file.toString()).getExtension());
            Spatial body = tets ? model : soften(model);
            body.setName(String.valueOf(file.getFileName()));
            prepare(assets, body);
            return body;
        });
    }

    /**
     * Reads a file as it is now on the disk, and finishes it. Tets come as a soft body.
     *
     * @param noun what an error calls the file
     */
    static <T> T load(AssetManager assets, Path file, String noun, Function<Spatial, T> finish) {
        String refusal = "Cannot load the " + noun + " " + file;
        if (!Files.isRegularFile(file)) {
            throw new GameException(refusal + (Files.exists(file) ? ": it is not a file" : ": there is no such file"));
        }
        Path whole = file.toAbsolutePath().normalize();
        String folder = String.valueOf(whole.getParent());
        assets.registerLocator(folder, NearbyLocator.class);
        try {
            return finish.apply(read(assets, whole));
        } catch (RuntimeException e) {
            throw new GameException(refusal, e);
        } finally {
            assets.unregisterLocator(folder, NearbyLocator.class);
        }
    }

    private static Spatial read(AssetManager assets, Path file) {
        String name = file.subpath(0, file.getNameCount()).toString().replace(File.separatorChar, '/');
        AssetKey<TetMesh> key = new AssetKey<>(name);
        if (MODELS.contains(key.getExtension())) {
            return readSurface(assets, key);
        }
        return switch (key.getExtension()) {
            case "node", "ele", "msh", "mesh", "vtk" -> {
                TetLoaders.register(assets);
                yield soften(assets.loadAsset(key));
            }
            default -> throw new GameException("its name must end in " + KINDS);
        };
    }

    private static Spatial readSurface(AssetManager assets, AssetKey<?> key) {
        ImportWatch watch = new ImportWatch();
        Spatial model;
        try (watch) {
            // The file may have been saved since it was last read.
            assets.deleteFromCache(new ModelKey(key.getName()));
            model = assets.loadModel(key.getName());
        } catch (AssetNotFoundException e) {
            throw new GameException("it needs a file that is missing", e);
        } catch (LinkageError e) {
            throw new GameException("it needs code that cannot be loaded", e);
        } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
            // jME's loaders trust their input, so a damaged file can raise any of these.
            watch.requireClasses();
            throw new GameException("it is not a valid ." + key.getExtension() + " file", e);
        }
        watch.requireWhole();
        return model;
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

    static boolean hasTriangles(Geometry part) {
        return SURFACES.contains(part.getMesh().getMode()) && part.getMesh().getTriangleCount() > 0;
    }

    /** Gives a part that has triangles the normals and the bound that its file may lack. */
    static void complete(Geometry part) {
        Mesh mesh = part.getMesh();
        if (mesh.getBuffer(VertexBuffer.Type.Normal) == null) {
            Normals.addTo(mesh);
        }
        mesh.setBound(new BoundingBox());
        part.updateModelBound();
    }

    private static void prepare(AssetManager assets, Spatial model) {
        for (Geometry part : Parts.of(model)) {
            if (hasTriangles(part)) {
                complete(part);
                ModelMaterials.dress(assets, part, true);
                ModelMaterials.light(part);
            } else {
                part.removeFromParent();
            }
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
