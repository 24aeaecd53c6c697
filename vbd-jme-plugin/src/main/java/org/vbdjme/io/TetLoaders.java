package org.vbdjme.io;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import org.vbdjme.mesh.TetMesh;

/**
 * Teaches an asset manager to load a {@link TetMesh} from TetGen (.node and .ele), Gmsh (.msh), MEDIT (.mesh) and
 * legacy VTK (.vtk) files.
 *
 * <p>A file that cannot be read raises an {@link AssetLoadException} whose message gives the file, the line (the byte
 * offset in a binary file) and the cause.
 */
public final class TetLoaders {
    private TetLoaders() {}

    /** Registers the five extensions. {@code VbdAppState} does so when it is initialised; a second call is harmless. */
    public static void register(AssetManager assets) {
        assets.registerLoader(Loader.class, "node", "ele", "msh", "mesh", "vtk");
    }

    /** Picks the reader by the extension. Public because the asset manager creates its loaders by reflection. */
    public static final class Loader implements AssetLoader {
        @Override
        public TetMesh load(AssetInfo asset) {
            SourceFile file = SourceFile.read(asset);
            return switch (asset.getKey().getExtension()) {
                case "node" -> TetGenReader.read(file, SourceFile.readPartner(asset, "ele"));
                case "ele" -> TetGenReader.read(SourceFile.readPartner(asset, "node"), file);
                case "msh" -> GmshReader.read(file);
                case "mesh" -> MeditReader.read(file);
                case "vtk" -> VtkReader.read(file);
                default -> throw file.error("the name must end in .node, .ele, .msh, .mesh or .vtk");
            };
        }
    }
}
