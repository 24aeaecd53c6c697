package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Spatial;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** A block of rubber holds its shape, and one with a low Young's modulus sags as much as that implies. */
public class HelloSoftness extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloSoftness().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        Spatial left = addCube("firm", 1, ColorRGBA.Green).move(-0.8f, 0.5f, 0);
        Spatial right = addCube("soft", 1, ColorRGBA.Red).move(0.8f, 0.5f, 0);

        VbdSoftBodyControl firm = new VbdSoftBodyControl();
        firm.setPreset(SoftPreset.RUBBER);
        left.addControl(firm);

        VbdSoftBodyControl soft = new VbdSoftBodyControl();
        soft.setYoungsModulus(5e4f); // Pa
        soft.setPoissonRatio(0);
        right.addControl(soft);
    }
}
