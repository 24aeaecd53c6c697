package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.shape.Box;
import org.vbdjme.Quality;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** A far jelly waits in the air, and costs nothing, until the camera comes near. Fly there with W. */
public class HelloBudget extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloBudget().start();
    }

    @Override
    void build() {
        add("floor", new Box(4, 0.1f, 40), ColorRGBA.Gray).move(0, -0.1f, 0).addControl(new VbdColliderControl());
        addCube("near", 0.6f, ColorRGBA.Red).move(-1, 1.5f, 0).addControl(new VbdSoftBodyControl());
        addCube("far", 0.6f, ColorRGBA.Green).move(1, 1.5f, -20).addControl(new VbdSoftBodyControl());
        flyCam.setMoveSpeed(10);

        VbdAppState physics = new VbdAppState();
        physics.setQuality(Quality.LOW);
        physics.setTimeBudget(8); // milliseconds a step, on the worker thread
        physics.setDetailDistance(10); // metres
        physics.setFreezeDistance(15);
        stateManager.attach(physics);
    }
}
