package org.vbdjme.game;

import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.input.KeyInput;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.function.Supplier;

/** Throws balls from the camera while Space is held. */
final class Thrower implements EachFrame.Action {
    /** The oldest ball is then thrown again. */
    private static final int MOST_BALLS = 8;
    /** In seconds. */
    private static final float INTERVAL = 0.4f;
    /** In m/s: along the line of sight, and upward. */
    private static final float SPEED = 11, LOFT = 3;

    private final Stage stage;
    private final Supplier<RigidBodyControl> maker;
    private final ArrayDeque<RigidBodyControl> balls = new ArrayDeque<>();
    private float wait;

    Thrower(Stage stage, Supplier<RigidBodyControl> maker) {
        this.stage = stage;
        this.maker = maker;
    }

    @Override
    public void run(float tpf) {
        wait -= tpf;
        if (wait > 0 || !stage.keyboard().isHeld(KeyInput.KEY_SPACE)) {
            return;
        }
        wait = INTERVAL;
        RigidBodyControl ball = balls.size() < MOST_BALLS ? maker.get() : balls.remove();
        balls.add(ball);
        Ray sight = stage.camera().sight();
        ball.setPhysicsLocation(sight.getOrigin().add(sight.getDirection()).addLocal(0, -0.3f, 0));
        ball.setLinearVelocity(sight.getDirection().mult(SPEED).addLocal(0, LOFT, 0));
        ball.setAngularVelocity(Vector3f.ZERO);
    }
}
