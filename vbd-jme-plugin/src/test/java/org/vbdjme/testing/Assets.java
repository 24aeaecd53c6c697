package org.vbdjme.testing;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import java.nio.file.Path;

/** Asset managers with jME's own loaders, which see the test resources. */
public final class Assets {
    private Assets() {}

    public static AssetManager create() {
        return new DesktopAssetManager(true);
    }

    /** Returns one that sees a folder too. */
    public static AssetManager in(Path folder) {
        AssetManager assets = create();
        assets.registerLocator(folder.toString(), FileLocator.class);
        return assets;
    }
}
