package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.NeedsDisplay;

@NeedsDisplay
class HelloChainTest {
    @Test
    void theBallSwingsDownAtTheChainsLength() throws Exception {
        HelloChain program = new HelloChain();
        program.start();
        try {
            Spatial ball = ask(program, () -> program.getRootNode().getChild("ball"));
            await(program, "the ball is near the bottom", () -> ball.getWorldTranslation().y < 0.7f);
            assertEquals(
                    2.05f, ask(program, () -> ball.getWorldTranslation().distance(new Vector3f(0, 2.3f, 0))), 0.02f);
        } finally {
            program.stop(true);
        }
    }
}
