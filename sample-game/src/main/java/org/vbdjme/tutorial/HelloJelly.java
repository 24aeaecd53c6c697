package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Three lines turn a model into a jelly, and give it a floor to land on. */
public class HelloJelly extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloJelly().start();
    }

    @Override
    void build() {
        Geometry floor = add("floor", new Box(4, 0.1f, 4), ColorRGBA.Gray);
        floor.move(0, -0.1f, 0);
        Geometry ring = add("ring", new Torus(48, 24, 0.2f, 0.4f), ColorRGBA.Red);
        ring.move(0, 2, 0).rotate(-1, 0, 0.3f);

        stateManager.attach(new VbdAppState());
        ring.addControl(new VbdSoftBodyControl());
        floor.addControl(new VbdColliderControl());
    }
}
