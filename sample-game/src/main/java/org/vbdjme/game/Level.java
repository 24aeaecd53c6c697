package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import java.util.function.Function;

/**
 * A scene, and the rules by which it is played.
 *
 * @param id the word that {@code --level} takes
 * @param title its name on the screen
 * @param goal how to win, in a sentence
 * @param hint how to play
 * @param scene makes a new copy of the scene, at each start
 * @param rules starts the rules, once the scene is on the stage
 */
public record Level(
        String id,
        String title,
        String goal,
        String hint,
        Function<AssetManager, Node> scene,
        Function<Stage, Rules> rules) {
    /** The user data of a scene's root that has the id of the level whose rules it follows. */
    public static final String RULES = "level.rules";

    /** Returns a level whose scene is the asset {@code Levels/ID.j3o}. */
    public static Level bundled(String id, String title, String goal, String hint, Function<Stage, Rules> rules) {
        return new Level(id, title, goal, hint, assets -> (Node) assets.loadModel("Levels/" + id + ".j3o"), rules);
    }

    /** Returns a scene with no goal, in which everything can be carried and cut. */
    static Level free(String name, Function<AssetManager, Node> scene) {
        String hint = "Drag a body to carry and throw it. Drag with the right button to cut cloth and ropes.";
        return new Level(name, "Free play", name, hint, scene, stage -> {
            stage.allow(Tool.HAND, Tool.KNIFE);
            return tpf -> {};
        });
    }

    Level withScene(Function<AssetManager, Node> other) {
        return new Level(id, title, goal, hint, other, rules);
    }
}
