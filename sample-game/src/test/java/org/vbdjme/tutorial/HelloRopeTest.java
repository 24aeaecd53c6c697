package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.testing.NeedsDisplay;

@NeedsDisplay
class HelloRopeTest {
    @Test
    void theRopeHangsAsACatenary() throws Exception {
        HelloRope program = new HelloRope();
        program.start();
        try {
            Spatial rope = ask(program, () -> program.getRootNode().getChild("rope"));
            VbdAppState physics = program.getStateManager().getState(VbdAppState.class);
            await(program, "the rope is ready", rope.getControl(VbdRopeControl.class)::isReady);
            long ready = ask(program, () -> physics.getStats().getSteps());
            await(program, "it has had time to settle", () -> physics.getStats().getSteps() > ready + 240);
            // 4 m over a span of 3 m: 2a sinh(1.5 / a) = 4 gives a = 1.110, and a sag of sqrt(a^2 + 4) - a.
            double sag = 1.177, radius = 0.025;
            assertEquals(
                    2 - sag - radius, ask(program, () -> ((BoundingBox) rope.getWorldBound()).getMin(null).y), 0.03);
        } finally {
            program.stop(true);
        }
    }
}
