package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import java.nio.file.Path;
import java.util.logging.Logger;

/**
 * Plays a scene from a file.
 *
 * @param id the file's name
 * @param scene what {@link SceneFile} has loaded; each start plays a copy
 */
record SavedLevel(String id, Node scene) implements Level {
    static SavedLevel load(AssetManager assets, Path file) {
        SceneFile loaded = SceneFile.load(assets, file);
        loaded.problems().forEach(Logger.getLogger(SavedLevel.class.getName())::warning);
        return new SavedLevel(String.valueOf(file.getFileName()), loaded.scene());
    }

    @Override
    public String title() {
        return "Your own scene";
    }

    @Override
    public void build(Stage stage) {
        Node copy = SceneFile.copyToShow(scene);
        stage.node().attachChild(copy);
        Surroundings.of(scene).apply(stage.physics(), stage.floor());
        stage.camera().frame(Surroundings.of(scene).viewOf(copy), 1);
    }
}
