package org.vbdjme.game.levels;

import com.jme3.scene.Spatial;
import org.vbdjme.game.Dwell;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;
import org.vbdjme.game.Tool;

/** A jelly is glued to three ropes. The mouse's knife does the cutting, so the rules only watch where it lands. */
final class Cut implements Rules {
    static final Level LEVEL = Level.bundled(
            "cut",
            "Cut the ropes",
            "Land the jelly in the hammock.",
            "Drag the mouse across a rope to cut it. Let the jelly swing, and pick your moment.",
            Cut::new);

    private final Stage stage;
    private final Spatial jelly, goal;
    private final Dwell lying = new Dwell(1);

    private Cut(Stage stage) {
        this.stage = stage;
        jelly = stage.find("Jelly");
        goal = stage.find("Goal");
        stage.allow(Tool.KNIFE);
        stage.limitTime(60);
    }

    @Override
    public void update(float tpf) {
        // A free body drives its spatial, so game code asks the scene graph where it is.
        if (lying.hasLasted(Stage.isIn(goal, jelly), tpf)) {
            stage.win("The jelly is safe in the hammock.");
        } else if (Stage.hasSunk(jelly)) {
            stage.lose("The jelly fell in the sea.");
        }
    }
}
