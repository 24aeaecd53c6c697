package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdContact;
import org.vbdjme.VbdSoftBodyControl;

/** A jelly changes colour when it hits something. */
public class HelloListener extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloListener().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        Geometry cube = addCube("jelly", 0.6f, ColorRGBA.Red);
        VbdSoftBodyControl jelly = new VbdSoftBodyControl();
        cube.move(0, 1.5f, 0).addControl(jelly);

        jelly.addContactListener(contact -> {
            if (contact.getPhase() == VbdContact.Phase.BEGAN) {
                paint(cube, ColorRGBA.Green);
            }
        });
    }
}
