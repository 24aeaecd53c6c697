package org.vbdjme.game;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a model and the files that it names. A .j3o names them from an asset root, which may be any folder above it.
 * Public because the asset manager creates its locators by reflection.
 */
public final class NearbyLocator implements AssetLocator {
    private Path folder = Path.of("");

    @Override
    public void setRootPath(String modelFolder) {
        folder = Path.of(modelFolder);
    }

    @Override
    @SuppressWarnings("rawtypes") // As the interface has it.
    public @Nullable AssetInfo locate(AssetManager assets, AssetKey key) {
        List<Path> places = new ArrayList<>();
        // The model's own name, and those relative to it, start at the root of the disk.
        places.add(folder.getRoot().resolve(key.getName()));
        for (Path root = folder; root != null; root = root.getParent()) {
            places.add(root.resolve(key.getName()));
        }
        places.add(folder.resolve(key.getName().substring(key.getFolder().length())));
        return places.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> open(assets, key, file))
                .orElse(null);
    }

    private static AssetInfo open(AssetManager assets, AssetKey<?> key, Path file) {
        return new AssetInfo(assets, key) {
            @Override
            public InputStream openStream() {
                try {
                    return new FiniteStream(new BufferedInputStream(Files.newInputStream(file)));
                } catch (IOException e) {
                    throw new AssetLoadException(file + " cannot be read");
                }
            }
        };
    }
}
