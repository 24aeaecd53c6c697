package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;

import com.jme3.bounding.BoundingBox;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.testing.NeedsDisplay;

@NeedsDisplay
class HelloJellyTest {
    @Test
    void theRingComesToRestOnTheFloor() throws Exception {
        HelloJelly program = new HelloJelly();
        program.start();
        try {
            Spatial ring = ask(program, () -> program.getRootNode().getChild("ring"));
            await(program, "the ring sleeps", ring.getControl(VbdSoftBodyControl.class)::isAsleep);
            float bottom = ask(program, () -> ((BoundingBox) ring.getWorldBound()).getMin(null).y);
            assertEquals(0, bottom, 0.02);
        } finally {
            program.stop(true);
        }
    }
}
