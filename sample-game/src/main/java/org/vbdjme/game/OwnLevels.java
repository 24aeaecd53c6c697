package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vbdjme.game.levels.Levels;

/** Makes levels of the player's own files. */
final class OwnLevels {
    /** In metres: a dropped model's longest side, and the height of its fall. */
    private static final float LONGEST_SIDE = 1, HEIGHT = 1.5f;

    private OwnLevels() {}

    /** A scene that names a level, as an edited copy of one does, has that level's rules. */
    static Level fromScene(AssetManager assets, Path file) {
        SceneFile loaded = SceneFile.load(assets, file);
        loaded.problems().forEach(Logger.getLogger(OwnLevels.class.getName())::warning);
        Function<AssetManager, Node> copy = unused -> SceneFile.copyToShow(loaded.scene());
        if (loaded.scene().getUserData(Level.RULES) instanceof String id) {
            return Levels.find(id)
                    .orElseThrow(() -> new GameException(
                            "The scene " + file + " asks for the rules \"" + id + "\"; there are: " + Levels.ids()))
                    .withScene(copy);
        }
        return Level.free(String.valueOf(file.getFileName()), copy);
    }

    /** Drops a model into a level or, with none, on a bare floor. */
    static Level fromModel(AssetManager assets, Path file, @Nullable Level host) {
        Spatial model = ModelFile.load(assets, file);
        if (host != null) {
            return host.withScene(host.scene().andThen(scene -> drop(model, scene)));
        }
        Level bare = Level.free(model.getName(), unused -> drop(model, new Node("scene")));
        return new Level(bare.id(), bare.title(), bare.goal(), bare.hint(), bare.scene(), stage -> {
            stage.camera().follow(stage.find(model.getName()), 3.2f);
            return bare.rules().apply(stage);
        });
    }

    private static Node drop(Spatial model, Node scene) {
        Spatial body = model.clone();
        BoundingBox box = Parts.bound(body);
        body.scale(LONGEST_SIDE / (2 * Math.max(box.getXExtent(), Math.max(box.getYExtent(), box.getZExtent()))));
        // A three-quarter view, and enough tilt to land on one side first.
        body.rotate(0.03f, -0.7f, 0.05f);
        box = Parts.bound(body);
        body.move(box.getCenter().negate().addLocal(0, HEIGHT + box.getYExtent(), 0));
        scene.attachChild(body);
        return scene;
    }
}
