package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;
import org.vbdjme.testing.NeedsDisplay;

@NeedsDisplay
class HelloClothTest {
    @Test
    void theFlagFliesFromItsPole() throws Exception {
        HelloCloth program = new HelloCloth();
        program.start();
        try {
            Spatial flag = ask(program, () -> program.getRootNode().getChild("flag"));
            VbdAppState physics = program.getStateManager().getState(VbdAppState.class);
            await(program, "the flag is ready", flag.getControl(VbdClothControl.class)::isReady);
            long ready = ask(program, () -> physics.getStats().getSteps());
            await(program, "it has had time to droop", () -> physics.getStats().getSteps() > ready + 120);
            await(
                    program,
                    "it flies and ripples",
                    () -> flag.getWorldBound() instanceof BoundingBox box
                            && box.getXExtent() > 0.7f
                            && box.getZExtent() > 0.05f);
            assertEquals(-1, ask(program, () -> ((BoundingBox) flag.getWorldBound()).getMin(null).x), 0.05);
        } finally {
            program.stop(true);
        }
    }
}
