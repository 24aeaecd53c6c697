package org.vbdjme.tutorial;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;

/** A Quad, pinned along one edge, becomes a flag in the wind. */
public class HelloCloth extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloCloth().start();
    }

    @Override
    void build() {
        add("pole", new Box(0.02f, 1.5f, 0.02f), ColorRGBA.Gray).move(-1, 0.5f, 0);
        Spatial flag = add("flag", new Quad(1.8f, 1.2f), ColorRGBA.Orange).move(-1, 0.8f, 0);

        VbdAppState physics = new VbdAppState();
        physics.setWind(new Vector3f(7, 0, 1));
        stateManager.attach(physics);

        VbdClothControl cloth = new VbdClothControl();
        // The box is in the flag's own space, where its left edge is at x = 0.
        cloth.pin(new BoundingBox(new Vector3f(), 0.01f, 2, 0.01f));
        flag.addControl(cloth);
    }
}
