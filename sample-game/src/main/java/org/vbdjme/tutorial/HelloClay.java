package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Two balls fall. The jelly springs back, and the clay keeps its dent. */
public class HelloClay extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloClay().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        Mesh ball = new Sphere(16, 24, 0.4f);
        add("jelly", ball, ColorRGBA.Red).move(-0.8f, 2, 0).addControl(new VbdSoftBodyControl());
        Spatial lump = add("clay", ball, ColorRGBA.Brown).move(0.8f, 2, 0);

        VbdSoftBodyControl clay = new VbdSoftBodyControl();
        clay.setYieldStrain(0.05f); // it keeps any strain beyond 5%
        clay.setFlowRate(200); // per second; at 1 it oozes
        lump.addControl(clay);
    }
}
