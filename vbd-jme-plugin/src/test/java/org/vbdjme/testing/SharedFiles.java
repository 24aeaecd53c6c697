package org.vbdjme.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's models and the reference motions, which lie beside the checkout. A test skips without them. */
public final class SharedFiles {
    private static final Path ROOT = Path.of("../../shared").toAbsolutePath().normalize();

    private SharedFiles() {}

    public static Path path(String relative) {
        assumeTrue(Files.isDirectory(ROOT), "needs the test data in " + ROOT);
        return ROOT.resolve(relative);
    }

    /** Returns an asset manager that finds "spot.obj", "Models/Jaime/Jaime.j3o", "armadillo.node" and so on. */
    public static AssetManager assets() {
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(path("meshes/surfaces").toString(), FileLocator.class);
        assets.registerLocator(path("meshes/tets").toString(), FileLocator.class);
        return assets;
    }
}
