package org.vbdjme.testing;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryLoader;
import com.jme3.export.xml.XMLImporter;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.scene.plugins.gltf.BinLoader;
import com.jme3.scene.plugins.gltf.GlbLoader;
import com.jme3.scene.plugins.gltf.GltfLoader;
import com.jme3.shader.plugins.GLSLLoader;
import java.nio.file.Path;

/** Asset managers for models, which see the test resources. */
public final class Assets {
    private Assets() {}

    public static AssetManager create() {
        AssetManager assets = new DesktopAssetManager(false);
        assets.registerLocator("/", ClasspathLocator.class);
        assets.registerLoader(BinaryLoader.class, "j3o");
        assets.registerLoader(XMLImporter.class, "xml");
        assets.registerLoader(GltfLoader.class, "gltf");
        assets.registerLoader(BinLoader.class, "bin");
        assets.registerLoader(GlbLoader.class, "glb");
        assets.registerLoader(J3MLoader.class, "j3md");
        assets.registerLoader(GLSLLoader.class, "vert", "frag", "glsllib");
        return assets;
    }

    /** Returns one that sees a folder too. */
    public static AssetManager in(Path folder) {
        AssetManager assets = create();
        assets.registerLocator(folder.toString(), FileLocator.class);
        return assets;
    }
}
