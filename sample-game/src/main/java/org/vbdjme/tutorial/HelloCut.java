package org.vbdjme.tutorial;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;

/** A plane cuts a curtain in two, and the lower part falls. */
public class HelloCut extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloCut().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        Geometry curtain = add("curtain", new Quad(1.6f, 1.6f), ColorRGBA.Orange);
        VbdClothControl cloth = new VbdClothControl();
        cloth.pin(new BoundingBox(new Vector3f(0, 1.6f, 0), 2, 0.01f, 0.01f));
        curtain.move(-0.8f, 0.6f, 0).rotate(-0.2f, 0, 0).addControl(cloth);

        cloth.addTearListener((body, points) -> paint(curtain, ColorRGBA.Red));
        cloth.cut(new Plane(Vector3f.UNIT_Y, 1.2f));
    }
}
