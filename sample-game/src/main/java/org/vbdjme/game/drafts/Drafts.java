package org.vbdjme.game.drafts;

import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Node;
import com.jme3.system.JmeSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vbdjme.game.levels.Levels;

/** Writes the levels' scenes and the game's art anew. That undoes whatever the editor has done to them. */
public final class Drafts {
    private static final Map<String, Function<AssetManager, Draft>> LEVELS = Map.of(
            "cut", CutDraft::new,
            "squeeze", SqueezeDraft::new,
            "scales", ScalesDraft::new,
            "wreck", WreckDraft::new,
            "bridge", BridgeDraft::new,
            "catch", CatchDraft::new,
            "sandbox", SandboxDraft::new);

    private static final String ART = "art";

    private Drafts() {}

    /** Takes the assets folder, and then what to write in it: ids of levels, or "art" for the textures and font. */
    public static void main(String[] args) throws IOException {
        List<String> wanted = Stream.of(args).skip(1).toList();
        if (wanted.isEmpty()
                || !Files.isDirectory(Path.of(args[0]))
                || !wanted.stream().allMatch(id -> id.equals(ART) || LEVELS.containsKey(id))) {
            System.err.println("Give the assets folder, and then any of: " + ART + ", " + Levels.ids());
            System.exit(2);
        }
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(java.util.logging.Level.WARNING);
        Path folder = Path.of(args[0]);
        if (wanted.contains(ART)) {
            Textures.write(folder);
            Lettering.write(folder);
        }
        AssetManager assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());
        assets.registerLocator(folder.toString(), FileLocator.class);
        for (String id : wanted) {
            Function<AssetManager, Draft> draft = LEVELS.get(id);
            if (draft != null) {
                Node scene = draft.apply(assets).finish(id);
                new BinaryExporter()
                        .save(scene, folder.resolve("Levels/" + id + ".j3o").toFile());
            }
        }
    }
}
