package org.vbdjme.tutorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vbdjme.testing.Running.ask;
import static org.vbdjme.testing.Running.await;

import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.scene.Spatial;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.NeedsDisplay;

@NeedsDisplay
class HelloMinieTest {
    @Test
    void theCrateComesToRestOnTheJelly() throws Exception {
        HelloMinie program = new HelloMinie();
        program.start();
        try {
            Spatial crate = ask(program, () -> program.getRootNode().getChild("crate"));
            await(program, "the crate sleeps", () -> !crate.getControl(RigidBodyControl.class)
                    .isActive());
            assertEquals(0.82, ask(program, () -> crate.getWorldTranslation().y), 0.04);
        } finally {
            program.stop(true);
        }
    }
}
