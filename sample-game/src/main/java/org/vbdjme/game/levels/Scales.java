package org.vbdjme.game.levels;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.scene.Spatial;
import java.util.List;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.game.Dwell;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;
import org.vbdjme.game.Tool;

/** Soft bodies press on a rigid pan, which stands on a sprung slider joint. The joint's travel is the reading. */
final class Scales implements Rules {
    static final Level LEVEL = Level.bundled(
            "scales",
            "Market day",
            "Put exactly 100 kg on the scales.",
            "Drag a toy to carry it. Looks deceive, so weigh them first.",
            Scales::new);

    /** In kg: the goal, how near counts, and one whole turn of the needle. */
    private static final float WANTED = 100, TOLERANCE = 5, TURN = 200;

    private final Stage stage;
    private final VbdJoint spring;
    private final Spatial needle;
    private final List<Spatial> toys;
    private final Dwell balanced = new Dwell(1);

    private Scales(Stage stage) {
        this.stage = stage;
        spring = stage.find("Pan", VbdRigidBodyControl.class).getJoints().get(0);
        needle = stage.find("Needle");
        toys = stage.findAllWith("toy");
        stage.allow(Tool.HAND);
        stage.limitTime(120);
    }

    @Override
    public void update(float tpf) {
        needle.setLocalRotation(new Quaternion().fromAngles(0, 0, -FastMath.TWO_PI * kilograms() / TURN));
        if (balanced.hasLasted(Math.abs(kilograms() - WANTED) < TOLERANCE && !stage.isCarrying(), tpf)) {
            stage.win("Fair weight.");
        } else if (toys.stream().anyMatch(Stage::hasSunk)) {
            stage.lose("A toy fell in the sea.");
        }
    }

    @Override
    public String status() {
        return "On the scales: " + Math.max(0, Math.round(kilograms())) + " kg";
    }

    /** Hooke's law. The spring's rest coordinate takes up the pan's own weight. */
    private float kilograms() {
        return -spring.getCoordinate() * spring.getStiffness() / 9.81f;
    }
}
