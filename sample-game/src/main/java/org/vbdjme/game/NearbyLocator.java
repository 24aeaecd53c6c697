package org.vbdjme.game;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a model and the files that it names. No name leads outside the model's asset root: the nearest folder called
 * assets or resources, or else the one that holds its Models, Scenes or Levels folder, or else its own folder.
 * Public because the asset manager creates its locators by reflection.
 */
public final class NearbyLocator implements AssetLocator {
    private static final String ROOT = "(?i)assets|resources", BELOW_ROOT = "(?i)models|scenes|levels";
    private Path folder = Path.of(""), assetRoot = folder;

    @Override
    public void setRootPath(String modelFolder) {
        folder = Path.of(modelFolder);
        assetRoot =
                nearest(ROOT).or(() -> nearest(BELOW_ROOT).map(Path::getParent)).orElse(folder);
    }

    private Optional<Path> nearest(String name) {
        return Stream.iterate(folder, above -> above.getFileName() != null, Path::getParent)
                .filter(above -> above.getFileName().toString().matches(name))
                .findFirst();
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
                .map(Path::normalize)
                .filter(place -> place.startsWith(assetRoot) && Files.isRegularFile(place))
                .findFirst()
                .map(file -> open(assets, key, file))
                .orElse(null);
    }

    private static AssetInfo open(AssetManager assets, AssetKey<?> key, Path file) {
        return new AssetInfo(assets, key) {
            @Override
            public InputStream openStream() {
                try {
                    return switch (key.getExtension()) {
                        case "obj" -> new ByteArrayInputStream(ObjText.tidy(Files.readAllBytes(file)));
                        case "mtl" ->
                            new ByteArrayInputStream(
                                    ObjText.unmarked(Files.readAllBytes(file)).getBytes(StandardCharsets.ISO_8859_1));
                        default -> new FiniteStream(new BufferedInputStream(Files.newInputStream(file)));
                    };
                } catch (IOException e) {
                    throw new AssetLoadException(file + " cannot be read");
                }
            }
        };
    }
}
