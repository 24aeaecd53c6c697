package org.vbdjme.game.levels;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Level;
import org.vbdjme.game.Rules;
import org.vbdjme.game.Stage;

/** A force rolls a soft ball along a course. The windmill is a collider that the rules turn. */
final class Squeeze implements Rules {
    static final Level LEVEL = Level.bundled(
            "squeeze",
            "Tight squeeze",
            "Roll the jelly to the flag.",
            "The arrow keys push it. Keep pushing to get through the gate, and mind the sails.",
            Squeeze::new);

    /** In m/s^2. */
    private static final float PUSH = 7;

    /** In 1/s. It limits the speed, and stops the jelly when the keys are let go. */
    private static final float BRAKE = 2.5f;

    /** In rad/s. */
    private static final float SAILS = 0.6f;

    private final Stage stage;
    private final VbdSoftBodyControl jelly;
    private final Spatial sails, goal;

    private Squeeze(Stage stage) {
        this.stage = stage;
        jelly = stage.find("Jelly", VbdSoftBodyControl.class);
        sails = stage.find("Sails");
        goal = stage.find("Goal");
        stage.limitTime(60);
    }

    @Override
    public void update(float tpf) {
        sails.rotate(SAILS * tpf, 0, 0);

        Vector3f ahead = stage.camera().ahead(), right = ahead.cross(Vector3f.UNIT_Y);
        Vector3f push = ahead.mult(stage.keyboard().up())
                .addLocal(right.mult(stage.keyboard().right()));
        Vector3f brake = jelly.getVelocity(null).multLocal(BRAKE, 0, BRAKE);
        jelly.setForce(
                push.normalizeLocal().multLocal(PUSH).subtractLocal(brake).multLocal(jelly.getMass()));

        if (Stage.isIn(goal, jelly.getSpatial())) {
            stage.win("Squashed, but all in one piece.");
        } else if (Stage.hasSunk(jelly.getSpatial())) {
            stage.lose("The jelly fell in the sea.");
        }
    }
}
