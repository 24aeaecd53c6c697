package org.vbdjme.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.StreamAssetInfo;
import java.io.ByteArrayInputStream;
import java.util.Map;
import org.vbdjme.mesh.TetMesh;

/** Loads files that exist only as bytes. */
final class MemoryFiles {
    private MemoryFiles() {}

    static TetMesh load(String name, Map<String, byte[]> files) {
        AssetManager assets = new DesktopAssetManager() {
            @Override
            public AssetInfo locateAsset(AssetKey<?> key) {
                return new StreamAssetInfo(this, key, new ByteArrayInputStream(files.get(key.getName())));
            }
        };
        TetLoaders.register(assets);
        return assets.loadAssetFromStream(new AssetKey<TetMesh>(name), new ByteArrayInputStream(files.get(name)));
    }

    static void assertSameMesh(TetMesh expected, TetMesh actual) {
        assertArrayEquals(expected.getPositions(), actual.getPositions());
        assertArrayEquals(expected.getTets(), actual.getTets());
    }
}
