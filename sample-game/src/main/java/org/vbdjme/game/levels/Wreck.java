package org.vbdjme.game.levels;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.List;
import org.vbdjme.game.Dwell;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;

/** The keys move a plain spatial. A chain is tied to it, and a rigid ball to the chain. */
final class Wreck implements Rules {
    static final Level LEVEL = Level.bundled(
            "wreck",
            "Demolition",
            "Knock the tower down to the red line, and spare the jelly.",
            "Left and Right move the trolley. Move it in time with the ball to build up a swing.",
            Wreck::new);

    /** In m/s, and in 1/s. */
    private static final float SPEED = 1.6f, RESPONSE = 6;

    private final Stage stage;
    private final Spatial trolley, jelly, perch;
    private final List<Spatial> blocks;
    private final float leftStop, rightStop, line;
    private final Dwell down = new Dwell(1);
    private float speed;

    private Wreck(Stage stage) {
        this.stage = stage;
        trolley = stage.find("Trolley");
        jelly = stage.find("Jelly");
        perch = stage.find("Perch");
        blocks = stage.findAllWith("tower");
        leftStop = stage.find("Left stop").getWorldTranslation().x + 0.35f;
        rightStop = stage.find("Right stop").getWorldTranslation().x - 0.35f;
        line = stage.find("Line").getWorldTranslation().y;
        stage.limitTime(45);
    }

    @Override
    public void update(float tpf) {
        speed += (SPEED * stage.keyboard().right() - speed) * RESPONSE * tpf;
        Vector3f at = trolley.getLocalTranslation();
        trolley.setLocalTranslation(FastMath.clamp(at.x + speed * tpf, leftStop, rightStop), at.y, at.z);

        if (!Stage.isIn(perch, jelly)) {
            stage.lose("The jelly was knocked off its perch.");
        } else if (down.hasLasted(blocksTooHigh() == 0, tpf)) {
            stage.win("The tower is down, and the jelly never felt a thing.");
        }
    }

    @Override
    public String status() {
        return "Blocks above the line: " + blocksTooHigh();
    }

    private long blocksTooHigh() {
        return blocks.stream()
                .filter(block -> block.getWorldTranslation().y > line)
                .count();
    }
}
